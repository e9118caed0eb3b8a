package io.basesurge.ledger;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.RunFailedException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every party's goods and money, rebuilt from the events alone.
 *
 * <p>Audited books are settled in every period. They check each party's own closing count against
 * their sums, and fail the run where the two differ. Books kept for a search take the counts on
 * trust, so only their sums mean anything. They are settled once for many periods, which gives the
 * same totals since every cost is linear.
 */
public final class Ledger {
  private final Account[] accounts;
  private final Account firstAccount;

  /** There is one for each source. */
  final @Nullable Supply firstSupply;

  /** By link. Those of parts have none. */
  private final @Nullable Supply[] supplyOf;

  private final Account[] buyerOf;
  private final Account[] supplierOf;
  private final Parts parts;

  /** Whether it knows where goods are between counts, as an audit or a cost of transit needs. */
  private boolean followsGoods;

  private final boolean audited;
  private Network network;
  private Supply[] withRunningCosts = {};
  private int period;
  private int unsettled;

  /** The chain's profit since the last settling, kept apart from the parties' to check them. */
  private double chainProfit;

  public Ledger(Network network) {
    this(network, true);
  }

  public Ledger(Network network, boolean audited) {
    this.network = network;
    this.audited = audited;
    accounts = Stream.generate(Account::new).limit(network.size()).toArray(Account[]::new);
    for (int i = 1; i < accounts.length; i++) {
      accounts[i - 1].next = accounts[i];
    }
    firstAccount = accounts[0];
    supplyOf = new Supply[network.links().size()];
    buyerOf = new Account[supplyOf.length];
    supplierOf = new Account[supplyOf.length];
    Supply previous = null;
    for (int i = 0; i < supplyOf.length; i++) {
      buyerOf[i] = accounts[network.buyer(i)];
      supplierOf[i] = accounts[network.supplier(i)];
      if (network.link(i).part() == null) {
        Supply supply = new Supply(network.link(i), accounts);
        supplyOf[i] = supply;
        if (previous != null) {
          previous.next = supply;
        }
        previous = supply;
      }
    }
    firstSupply = supplyOf.length == 0 ? null : supplyOf[0];
    parts = new Parts(network);
    adopt(network);
  }

  private Stream<Supply> supplies() {
    return Stream.of(supplyOf).filter(Objects::nonNull);
  }

  private Supply supply(int link) {
    Supply supply = supplyOf[link];
    if (supply == null) {
      throw new RunFailedException("Parts have neither deliveries nor quotes.");
    }
    return supply;
  }

  public Ledger copy() {
    Ledger copy = new Ledger(network, audited);
    IntStream.range(0, accounts.length).forEach(i -> copy.accounts[i].copy(accounts[i]));
    supplies().forEach(supply -> copy.supply(supply.link).copy(supply));
    copy.parts.copy(parts);
    copy.period = period;
    copy.unsettled = unsettled;
    copy.chainProfit = chainProfit;
    return copy;
  }

  /** Once settled: books what follows by the costs of a network of the same shape. */
  public void adopt(Network terms) {
    network = terms;
    IntStream.range(0, accounts.length)
        .forEach(i -> accounts[i].takeTerms(terms.party(i), terms.dust(i)));
    supplies().forEach(supply -> supply.takeTerms(terms));
    withRunningCosts =
        supplies()
            .filter(supply -> supply.transitCost != 0 || supply.fixedFee != 0)
            .toArray(Supply[]::new);
    followsGoods = audited || withRunningCosts.length > 0;
    parts.takeTerms(terms);
  }

  public Network network() {
    return network;
  }

  /** The open period. */
  public int period() {
    return period;
  }

  public Account account(int party) {
    return accounts[party];
  }

  public Lane lane(int link) {
    Supply supply = supplyOf[link];
    if (supply != null) {
      return new Lane(supply.ordered, supply.delivered, supply.inTransit, 0, supply.price);
    }
    double price = network.link(link).price();
    return new Lane(parts.ordered[link], parts.delivered[link], 0, parts.waiting[link], price);
  }

  /** Complete once the books are settled. */
  public double chainProfit() {
    return chainProfit;
  }

  /** Books an event of the open period. The methods that follow do so without the event. */
  public void book(Event event) {
    if (event instanceof Event.Order order) {
      if (supplyOf[order.link()] == null) {
        partOrder(order.link(), order.quantity(), order.isDelayed());
      } else {
        order(order.link(), order.quantity(), order.isDelayed());
      }
    } else if (event instanceof Event.Shipment shipment) {
      boolean onTime = shipment.waited() == 0;
      if (supplyOf[shipment.link()] == null) {
        partShipment(
            shipment.link(), shipment.quantity(), shipment.price(), onTime, shipment.overtime());
      } else {
        shipment(shipment.link(), shipment.quantity(), onTime, shipment.overtime());
      }
    } else if (event instanceof Event.Delivery delivery) {
      delivery(delivery.link(), delivery.quantity(), delivery.price());
    } else if (event instanceof Event.CustomerDemand demand) {
      demand(demand.receiver(), demand.quantity());
    } else if (event instanceof Event.Sale sale) {
      sale(sale.sender(), sale.quantity(), sale.onTime());
    } else if (event instanceof Event.Closing count) {
      closing(count.sender(), count.onHand(), count.backlog(), count.onOrder(), count.parts());
    } else if (event instanceof Event.LostSale lost) {
      lostSale(lost.sender(), lost.quantity());
    } else if (event instanceof Event.OrderArrival arrival) {
      orderArrival(arrival.link(), arrival.quantity());
    } else if (event instanceof Event.Opening opening) {
      accounts[opening.sender()].onHand += Math.max(0, opening.netStock());
      accounts[opening.sender()].backlog += Math.max(0, -opening.netStock());
    } else if (event instanceof Event.Outage outage) {
      accounts[outage.receiver()].inOutage = outage.starts();
    } else if (event instanceof Event.Quote quote) {
      supply(quote.link()).price = quote.price();
    }
  }

  public void partOrder(int link, double quantity, boolean delayed) {
    parts.ordered[link] += quantity;
    if (!delayed) {
      orderArrival(link, quantity);
    }
  }

  public void order(int link, double quantity, boolean delayed) {
    Supply supply = supply(link);
    Account buyer = supply.buyer;
    supply.ordered += quantity;
    if (audited) {
      buyer.onOrder += quantity;
      buyer.ordered += quantity;
    }
    if (supply.orderCost != 0) {
      buyer.orderCost += spendOnSundries(buyer, supply.orderCost);
    }
    if (!delayed && !supply.isLine()) {
      supply.supplier.claim(quantity);
    }
  }

  public void orderArrival(int link, double quantity) {
    supplierOf[link].claim(quantity);
  }

  /** Parts are traded as they are shipped. */
  public void partShipment(
      int link, double quantity, double price, boolean onTime, double overtime) {
    Account supplier = supplierOf[link];
    parts.waiting[link] += quantity;
    parts.delivered[link] += quantity;
    if (price != 0 || supplier.unitCost != 0) {
      trade(buyerOf[link], supplier, price * quantity, supplier.unitCost * quantity);
    }
    dispatch(supplier, quantity, onTime, overtime);
  }

  public void shipment(int link, double quantity, boolean onTime, double overtime) {
    Supply supply = supply(link);
    if (followsGoods) {
      supply.inTransit += quantity;
      supply.shipments++;
    }
    if (supply.isLine()) {
      start(supply, quantity);
    } else {
      dispatch(supply.supplier, quantity, onTime, overtime);
    }
  }

  private void dispatch(Account supplier, double quantity, boolean onTime, double overtime) {
    if (followsGoods) {
      supplier.backlog -= quantity;
      if (supplier.holdsStock && period > 0) {
        supplier.onHand -= quantity;
      }
    }
    if (onTime) {
      supplier.serveOnTime(quantity);
    }
    if (overtime > 0) {
      supplier.overtimeCost += spendOnSundries(supplier, supplier.overtimeRate * overtime);
    }
  }

  /** Takes the parts for so many units. What is under way in period 0 took them before the run. */
  private void start(Supply line, double units) {
    double dust = network.dust(network.buyer(line.link));
    int lacking = period == 0 ? -1 : parts.use(line, units, dust, line.buyer.slack());
    if (audited && lacking >= 0) {
      String from = network.name(network.supplier(lacking));
      throw line.buyer.unbalanced("parts", period, "it starts units without enough from " + from);
    }
  }

  public void delivery(int link, double quantity, double price) {
    Supply supply = supply(link);
    Account buyer = supply.buyer;
    if (followsGoods) {
      supply.inTransit = --supply.shipments == 0 ? 0 : supply.inTransit - quantity;
      buyer.onHand += quantity;
      buyer.onOrder -= quantity;
      if (quantity > buyer.peak) {
        buyer.peak = quantity;
      }
      trade(buyer, supply.supplier, price * quantity, supply.unitCost * quantity);
    } else {
      supply.unpaid += price * quantity;
    }
    supply.delivered += quantity;
  }

  private void trade(Account buyer, Account supplier, double paid, double productionCost) {
    buyer.purchaseCost += paid;
    supplier.revenue += paid;
    supplier.productionCost += spend(productionCost);
  }

  public void demand(int party, double quantity) {
    accounts[party].claim(quantity);
    earn(accounts[party], quantity);
  }

  public void sale(int party, double quantity, double onTime) {
    Account account = accounts[party];
    if (audited) {
      account.onHand -= quantity;
      account.backlog -= quantity;
    }
    account.serveOnTime(onTime);
  }

  public void lostSale(int party, double quantity) {
    Account account = accounts[party];
    account.backlog -= quantity;
    account.lostSales += quantity;
    earn(account, -quantity);
    account.lostSaleCost += spendOnSundries(account, account.lostSaleRate * quantity);
  }

  private void earn(Account account, double quantity) {
    double amount = account.price * quantity;
    account.revenue += amount;
    chainProfit += amount;
  }

  /** Takes from the chain's profit a cost that leaves the chain, and returns it. */
  private double spend(double amount) {
    chainProfit -= amount;
    return amount;
  }

  private double spendOnSundries(Account account, double amount) {
    account.sundry = true;
    return spend(amount);
  }

  /** Takes over the party's own count once it agrees, so that rounding errors never gather. */
  public void closing(int party, double onHand, double backlog, double onOrder, double waiting) {
    close(accounts[party], onHand, backlog, onOrder, waiting);
  }

  private void close(
      Account account, double onHand, double backlog, double onOrder, double waiting) {
    if (audited) {
      account.checkGoods(period, onHand, backlog, onOrder);
    }
    if (account.firstLine != null) {
      account.holdingCost += spend(parts.hold(account, period, waiting, audited));
    }
    account.takeCount(onHand, backlog, onOrder);
  }

  /** Ends the open period, settles and shows it, and opens the next. Gives the chain's profit. */
  public double closePeriod(Consumer<Ledger> closed) {
    endPeriod();
    if (period > 0) {
      settle();
      closed.accept(this);
    }
    double profit = chainProfit;
    clear();
    nextPeriod();
    return profit;
  }

  /** Notes what is on the way at the close. */
  public void endPeriod() {
    for (Supply supply : withRunningCosts) {
      supply.carried += supply.inTransit;
    }
    unsettled++;
  }

  public void nextPeriod() {
    period++;
  }

  /** Charges the costs of the periods that have ended, and works out each party's profit. */
  public void settle() {
    for (Supply supply = firstSupply; !followsGoods && supply != null; supply = supply.next) {
      trade(supply.buyer, supply.supplier, supply.unpaid, supply.unitCost * supply.delivered);
    }
    for (Supply supply : withRunningCosts) {
      supply.buyer.transitCost +=
          spendOnSundries(supply.buyer, supply.transitCost * supply.carried);
      trade(supply.buyer, supply.supplier, supply.fixedFee * unsettled, 0);
    }
    double sum = 0;
    for (Account account = firstAccount; account != null; account = account.next) {
      if (account.counted) {
        account.holdingCost += spend(account.holdingRate * account.stockHeld);
        account.backorderCost += spend(account.backorderRate * account.backlogHeld);
      } else if (audited && (account.backlog != 0 || account.holdsStock)) {
        close(account, 0, 0, 0, 0);
      }
      double profit = account.revenue - account.costs();
      account.profit += profit;
      account.cumulativeProfit += profit;
      sum += profit;
    }
    // The turnover is at least the sum, so it seldom needs working out.
    double error = Math.abs(sum - chainProfit);
    if (audited && !(error <= 1e-9 * Math.abs(sum) || error <= 1e-9 * turnover())) {
      throw new RunFailedException(
          "Money does not balance in period %s: the parties' profits add up to %s, but the chain's is %s."
              .formatted(period, sum, chainProfit));
    }
  }

  private double turnover() {
    double sum = 0;
    for (Account account : accounts) {
      sum += account.turnover();
    }
    return sum;
  }

  /** Starts all figures again from 0. Goods stay as they are. */
  public void clear() {
    for (Account account = firstAccount; account != null; account = account.next) {
      account.clear();
    }
    for (Supply supply = firstSupply; supply != null; supply = supply.next) {
      supply.clear();
    }
    if (network.assembles()) {
      parts.clear();
    }
    chainProfit = 0;
    unsettled = 0;
  }
}
