package io.basesurge.ledger;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.RunFailedException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every party's goods and money, rebuilt from the events alone.
 *
 * <p>Audited books are settled in every period. They check each party's own closing count against
 * their sums, and fail the run where the two differ. Books kept for a search trust the counts, and
 * are settled once for many periods, which gives the same totals since every cost is linear.
 */
public final class Ledger {
  private final Account[] accounts;
  private final Lane[] lanes;

  /** By link. Parts are never on the way, so their shipping can leave the lane out of the cache. */
  private final boolean[] carriesParts;

  private final boolean audited;
  private Network network;
  private Lane[] withRunningCosts = {};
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
    lanes = network.links().stream().map(link -> new Lane(link, accounts)).toArray(Lane[]::new);
    carriesParts = new boolean[lanes.length];
    IntStream.range(0, lanes.length).forEach(link -> carriesParts[link] = lanes[link].carriesParts);
    for (int party = 0; party < accounts.length; party++) {
      accounts[party].parts =
          network.inlets(party).stream()
              .map(link -> lanes[link.index()])
              .filter(lane -> lane.carriesParts)
              .toArray(Lane[]::new);
    }
    adopt(network);
  }

  public Ledger copy() {
    Ledger copy = new Ledger(network, audited);
    IntStream.range(0, accounts.length).forEach(i -> copy.accounts[i].copy(accounts[i]));
    IntStream.range(0, lanes.length).forEach(i -> copy.lanes[i].copy(lanes[i]));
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
    Stream.of(lanes).forEach(lane -> lane.takeTerms(terms));
    withRunningCosts =
        Stream.of(lanes)
            .filter(lane -> !lane.carriesParts)
            .filter(lane -> lane.carryingCost != 0 || lane.link.source().fixedFee() != 0)
            .toArray(Lane[]::new);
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
    return lanes[link];
  }

  /** Complete once the books are settled. */
  public double chainProfit() {
    return chainProfit;
  }

  /** Books an event of the open period. The methods that follow do so without the event. */
  public void book(Event event) {
    if (event instanceof Event.Order order) {
      order(order.link(), order.quantity(), order.isDelayed());
    } else if (event instanceof Event.Shipment shipment) {
      shipment(shipment.link(), shipment.quantity(), shipment.waited() == 0, shipment.overtime());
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
      lanes[quote.link()].price = quote.price();
    }
  }

  public void order(int link, double quantity, boolean delayed) {
    Lane lane = lanes[link];
    lane.ordered += quantity;
    if (!lane.carriesParts) {
      lane.buyer.onOrder += quantity;
      lane.buyer.ordered += quantity;
      lane.buyer.period.orderCost += spend(lane.orderCost);
    }
    if (!delayed && !lane.isLine) {
      lane.supplier.claim(quantity);
    }
  }

  public void orderArrival(int link, double quantity) {
    lanes[link].supplier.claim(quantity);
  }

  public void shipment(int link, double quantity, boolean onTime, double overtime) {
    if (!carriesParts[link]) {
      Lane lane = lanes[link];
      lane.inTransit += quantity;
      lane.shipments++;
      if (lane.isLine) {
        useParts(lane, quantity);
        return;
      }
    }
    Account supplier = accounts[network.supplier(link)];
    supplier.backlog -= quantity;
    if (supplier.holdsStock && period > 0) {
      supplier.onHand -= quantity;
    }
    if (onTime) {
      supplier.serveOnTime(quantity);
    }
    if (overtime > 0) {
      supplier.period.overtimeCost += spend(supplier.overtimeCost * overtime);
    }
  }

  /** What is under way in period 0 took its parts before the run. */
  private void useParts(Lane line, double units) {
    double dust = network.dust(line.link.buyer());
    int first = line.link.index() + 1;
    for (int i = first; period > 0 && i < lanes.length && carriesParts[i]; i++) {
      Lane part = lanes[i];
      part.waiting = Numbers.lessDust(part.waiting - part.quantity * units, part.quantity * dust);
      if (audited && part.waiting < -part.quantity * line.buyer.slack()) {
        throw line.buyer.unbalanced(
            "parts",
            period,
            "it starts units without enough from " + network.party(part.link.supplier()).name());
      }
    }
  }

  public void delivery(int link, double quantity, double price) {
    Lane lane = lanes[link];
    Account buyer = lane.buyer;
    if (lane.carriesParts) {
      lane.waiting += quantity;
    } else {
      buyer.onHand += quantity;
      buyer.onOrder -= quantity;
      lane.inTransit = --lane.shipments == 0 ? 0 : lane.inTransit - quantity;
      if (audited && quantity > buyer.peak) {
        buyer.peak = quantity;
      }
    }
    lane.delivered += quantity;

    pay(lane, price * quantity);
    lane.supplier.period.productionCost += spend(lane.unitCost * quantity);
  }

  public void demand(int party, double quantity) {
    accounts[party].claim(quantity);
    earn(accounts[party], quantity);
  }

  public void sale(int party, double quantity, double onTime) {
    Account account = accounts[party];
    account.onHand -= quantity;
    account.backlog -= quantity;
    account.serveOnTime(onTime);
  }

  public void lostSale(int party, double quantity) {
    Account account = accounts[party];
    account.backlog -= quantity;
    account.period.lostSales += quantity;
    earn(account, -quantity);
    account.period.lostSaleCost += spend(account.lostSaleCost * quantity);
  }

  private static void pay(Lane lane, double amount) {
    lane.buyer.period.purchaseCost += amount;
    lane.supplier.period.revenue += amount;
  }

  private void earn(Account account, double quantity) {
    double amount = account.price * quantity;
    account.period.revenue += amount;
    chainProfit += amount;
  }

  /** Takes from the chain's profit a cost that leaves the chain, and returns it. */
  private double spend(double amount) {
    chainProfit -= amount;
    return amount;
  }

  /** Takes over the party's own count once it agrees, so that rounding errors never gather. */
  public void closing(int party, double onHand, double backlog, double onOrder, double parts) {
    Account account = accounts[party];
    if (audited) {
      account.checkGoods(period, onHand, backlog, onOrder);
    }
    if (account.parts.length > 0) {
      holdParts(account, parts);
    }
    account.onHand = onHand;
    account.backlog = backlog;
    account.onOrder = onOrder;
    account.period.stock += onHand;
    account.period.backlog += backlog;
    account.periodsShort += account.unserved > account.tolerance ? 1 : 0;
    account.unserved = 0;
    account.counted = true;
  }

  private void holdParts(Account account, double counted) {
    double sum = 0;
    double perUnit = 0;
    for (Lane lane : account.parts) {
      sum += lane.waiting;
      perUnit += lane.quantity;
      account.period.holdingCost += spend(lane.carryingCost * lane.waiting);
    }
    if (audited && !(Math.abs(sum - counted) <= perUnit * account.slack())) {
      throw account.unbalanced(
          "parts", period, "it counts %s, but its events add up to %s".formatted(counted, sum));
    }
  }

  /** Ends the open period, settles and shows it, and opens the next. */
  public void closePeriod(Consumer<Ledger> closed) {
    endPeriod();
    if (period > 0) {
      settle();
      closed.accept(this);
    }
    clear();
    nextPeriod();
  }

  /** Notes what is on the way at the close. */
  public void endPeriod() {
    for (Lane lane : withRunningCosts) {
      lane.carried += lane.inTransit;
    }
    unsettled++;
  }

  public void nextPeriod() {
    period++;
  }

  /** Charges the costs of the periods that have ended, and works out each party's profit. */
  public void settle() {
    for (Lane lane : withRunningCosts) {
      lane.buyer.period.transitCost += spend(lane.carryingCost * lane.carried);
      pay(lane, lane.link.source().fixedFee() * unsettled);
    }
    double sum = 0;
    double turnover = 0;
    for (int i = 0; i < accounts.length; i++) {
      Account account = accounts[i];
      Amounts amounts = account.period;
      if (account.counted) {
        amounts.holdingCost += spend(account.holdingCost * amounts.stock);
        amounts.backorderCost += spend(account.backorderCost * amounts.backlog);
      } else if (audited && (account.backlog != 0 || account.holdsStock)) {
        closing(i, 0, 0, 0, 0);
      }
      double costs = amounts.costs();
      double profit = amounts.revenue - costs;
      amounts.profit += profit;
      account.cumulativeProfit += profit;
      sum += profit;
      turnover += Math.abs(amounts.revenue) + Math.abs(costs) + account.price * amounts.demand;
    }
    if (audited && !(Math.abs(sum - chainProfit) <= 1e-9 * turnover)) {
      throw new RunFailedException(
          "Money does not balance in period %s: the parties' profits add up to %s, but the chain's is %s."
              .formatted(period, sum, chainProfit));
    }
  }

  /** Starts all figures again from 0. Goods stay as they are. */
  public void clear() {
    for (Account account : accounts) {
      account.clear();
    }
    for (Lane lane : lanes) {
      lane.ordered = 0;
      lane.delivered = 0;
      lane.carried = 0;
    }
    chainProfit = 0;
    unsettled = 0;
  }
}
