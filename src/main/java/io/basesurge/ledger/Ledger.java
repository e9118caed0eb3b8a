package io.basesurge.ledger;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.RunFailedException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every party's goods and money, rebuilt from the events alone. It checks each party's own closing
 * count against its sums, and fails the run where they differ.
 */
public final class Ledger {

  private final Account[] accounts;
  private final Lane[] lanes;
  private final Party[] parties;
  private final Network.Link[] links;
  private Network network;
  private Network.Link[] withRunningCosts;
  private int period;

  /** The chain's profit in the open period, kept apart from the parties' to check them. */
  private double chainProfit;

  public Ledger(Network network) {
    this.network = network;
    parties = network.scenario().parties().toArray(Party[]::new);
    links = network.links().toArray(Network.Link[]::new);
    withRunningCosts = withRunningCosts(links);
    accounts = Stream.generate(Account::new).limit(parties.length).toArray(Account[]::new);
    lanes = Stream.of(links).map(link -> new Lane(link.source().price())).toArray(Lane[]::new);
  }

  private static Network.Link[] withRunningCosts(Network.Link[] links) {
    return Stream.of(links)
        .filter(link -> link.source().transitCost() != 0 || link.source().fixedFee() != 0)
        .toArray(Network.Link[]::new);
  }

  public Ledger copy() {
    Ledger copy = new Ledger(network);
    Arrays.setAll(copy.accounts, i -> accounts[i].copy());
    Arrays.setAll(copy.lanes, i -> lanes[i].copy());
    copy.period = period;
    copy.chainProfit = chainProfit;
    return copy;
  }

  /** Between periods: books what follows by the costs of a network of the same shape. */
  public void adopt(Network terms) {
    network = terms;
    Arrays.setAll(parties, terms::party);
    for (Network.Link link : terms.links()) {
      if (link.source().price() != links[link.index()].source().price()) {
        lanes[link.index()].price = link.source().price();
      }
      links[link.index()] = link;
    }
    withRunningCosts = withRunningCosts(links);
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

  /** The chain's profit in the open period; complete once its costs are charged. */
  public double chainProfit() {
    return chainProfit;
  }

  /** Books an event of the open period. */
  public void book(Event event) {
    if (event instanceof Event.Order order) {
      order(order);
    } else if (event instanceof Event.Shipment shipment) {
      ship(shipment);
    } else if (event instanceof Event.Delivery delivery) {
      deliver(delivery);
    } else if (event instanceof Event.CustomerDemand demand) {
      claim(accounts[demand.receiver()], demand.quantity());
      earn(demand.receiver(), demand.quantity());
    } else if (event instanceof Event.Sale sale) {
      Account account = accounts[sale.sender()];
      account.onHand -= sale.quantity();
      account.backlog -= sale.quantity();
      account.servedOnTime += sale.onTime();
    } else if (event instanceof Event.Closing closing) {
      count(closing.sender(), closing.onHand(), closing.backlog(), closing.onOrder());
    } else {
      bookRare(event);
    }
  }

  private void bookRare(Event event) {
    if (event instanceof Event.LostSale lost) {
      Account account = accounts[lost.sender()];
      account.backlog -= lost.quantity();
      account.period.lostSales += lost.quantity();
      earn(lost.sender(), -lost.quantity());
      account.period.lostSaleCost +=
          spend(orZero(parties[lost.sender()].lostSaleCost()) * lost.quantity());
    } else if (event instanceof Event.OrderArrival arrival) {
      claim(accounts[arrival.receiver()], arrival.quantity());
    } else if (event instanceof Event.Opening opening) {
      accounts[opening.sender()].onHand += Math.max(0, opening.netStock());
      accounts[opening.sender()].backlog += Math.max(0, -opening.netStock());
    } else if (event instanceof Event.Outage outage) {
      accounts[outage.receiver()].inOutage = outage.starts();
    } else if (event instanceof Event.Quote quote) {
      lanes[quote.link()].price = quote.price();
    }
  }

  private void order(Event.Order order) {
    Account buyer = accounts[order.sender()];
    buyer.onOrder += order.quantity();
    buyer.ordered += order.quantity();
    lanes[order.link()].ordered += order.quantity();
    buyer.period.orderCost += spend(links[order.link()].source().orderCost());
    if (!order.isDelayed()) {
      claim(accounts[order.receiver()], order.quantity());
    }
  }

  private static void claim(Account account, double quantity) {
    account.backlog += quantity;
    account.period.demand += quantity;
  }

  private void ship(Event.Shipment shipment) {
    Account supplier = accounts[shipment.sender()];
    Party party = parties[shipment.sender()];
    supplier.backlog -= shipment.quantity();
    if (period > 0 && party.holdsStock()) {
      supplier.onHand -= shipment.quantity();
    }
    if (shipment.waited() == 0) {
      supplier.servedOnTime += shipment.quantity();
    }
    if (shipment.overtime() > 0) {
      supplier.period.overtimeCost += spend(orZero(party.overtimeCost()) * shipment.overtime());
    }
    lanes[shipment.link()].inTransit += shipment.quantity();
    lanes[shipment.link()].shipments++;
  }

  private void deliver(Event.Delivery delivery) {
    double quantity = delivery.quantity();
    Account buyer = accounts[delivery.receiver()];
    Account supplier = accounts[delivery.sender()];
    Lane lane = lanes[delivery.link()];
    buyer.onHand += quantity;
    buyer.onOrder -= quantity;
    buyer.peak = quantity > buyer.peak ? quantity : buyer.peak;
    lane.delivered += quantity;
    lane.inTransit = --lane.shipments == 0 ? 0 : lane.inTransit - quantity;
    pay(buyer, supplier, delivery.price() * quantity);
    supplier.period.productionCost += spend(parties[delivery.sender()].unitCost() * quantity);
  }

  private static void pay(Account buyer, Account supplier, double amount) {
    buyer.period.purchaseCost += amount;
    supplier.period.revenue += amount;
  }

  private void earn(int party, double quantity) {
    double amount = parties[party].price() * quantity;
    accounts[party].period.revenue += amount;
    chainProfit += amount;
  }

  /** Takes from the chain's profit a cost that leaves the chain, and returns it. */
  private double spend(double amount) {
    chainProfit -= amount;
    return amount;
  }

  private static double orZero(@Nullable Double cost) {
    return cost == null ? 0 : cost;
  }

  /** Takes over the party's own count once it agrees, so that rounding errors never gather. */
  private void count(int party, double onHand, double backlog, double onOrder) {
    Account account = accounts[party];
    double size = onHand + backlog + onOrder + account.period.demand;
    account.peak = size > account.peak ? size : account.peak;
    double error =
        Math.abs(account.onHand - onHand)
            + Math.abs(account.backlog - backlog)
            + Math.abs(account.onOrder - onOrder);
    if (!(error <= 100 * network.dust(party) + 1e-9 * account.peak)) {
      throw unbalanced(party, onHand, backlog, onOrder);
    }
    account.onHand = onHand;
    account.backlog = backlog;
    account.onOrder = onOrder;
    account.counted = true;
  }

  private RunFailedException unbalanced(int party, double onHand, double backlog, double onOrder) {
    Account account = accounts[party];
    return new RunFailedException(
        "The goods of %s do not balance in period %s: it counts %s on hand, %s owed and %s on order, but its events add up to %s, %s and %s."
            .formatted(
                parties[party].name(),
                period,
                onHand,
                backlog,
                onOrder,
                account.onHand,
                account.backlog,
                account.onOrder));
  }

  /** Charges the open period's closing costs and checks it, shows it, and opens the next. */
  public void closePeriod(Consumer<Ledger> closed) {
    if (period > 0) {
      charge();
      closed.accept(this);
    }
    for (Account account : accounts) {
      account.period.clear();
      account.servedOnTime = 0;
      account.ordered = 0;
      account.counted = false;
    }
    for (Lane lane : lanes) {
      lane.ordered = 0;
      lane.delivered = 0;
    }
    chainProfit = 0;
    period++;
  }

  private void charge() {
    for (Network.Link link : withRunningCosts) {
      Account buyer = accounts[link.buyer()];
      buyer.period.transitCost +=
          spend(link.source().transitCost() * lanes[link.index()].inTransit);
      pay(buyer, accounts[link.supplier()], link.source().fixedFee());
    }
    double sum = 0;
    double turnover = 0;
    for (int i = 0; i < accounts.length; i++) {
      Account account = accounts[i];
      if (!account.counted) {
        count(i, 0, 0, 0);
      }
      account.period.holdingCost += spend(parties[i].holdingCost() * account.onHand);
      account.period.backorderCost += spend(parties[i].backorderCost() * account.backlog);
      double costs = account.period.costs();
      double profit = account.period.revenue - costs;
      account.period.profit += profit;
      account.period.stock += account.onHand;
      account.period.backlog += account.backlog;
      account.cumulativeProfit += profit;
      sum += profit;
      turnover +=
          Math.abs(account.period.revenue)
              + Math.abs(costs)
              + parties[i].price() * account.period.demand;
    }
    if (!(Math.abs(sum - chainProfit) <= 1e-9 * turnover)) {
      throw new RunFailedException(
          "Money does not balance in period %s: the parties' profits add up to %s, but the chain's is %s."
              .formatted(period, sum, chainProfit));
    }
  }
}
