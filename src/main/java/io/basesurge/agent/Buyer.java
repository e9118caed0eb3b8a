package io.basesurge.agent;

import io.basesurge.event.Event;

/** A party that holds stock. It buys by its policy, and serves end customers, parties or both. */
public final class Buyer implements Agent {
  private static final Chain.Subscriber[] NOBODY = {};

  final Purchasing purchasing;
  final OrderBook book;
  private final int self;
  private final Start start;
  private final boolean retails;
  private final boolean countsLast;
  private Chain.Subscriber[] subscribers = NOBODY;
  private boolean losesSales;
  private double dust;
  private double onHand;

  /** Owed to end customers. */
  private double waiting;

  /** The latest demand of end customers, and its event until they have been served. */
  private double customers;

  private long arrival = Event.UNCAUSED;

  Buyer(Chain chain, int self, Draws draws) {
    this.self = self;
    start = chain.start(self);
    retails = chain.network().party(self).demand() != null;
    countsLast = chain.network().countsLast(self);
    purchasing = new Purchasing(chain, self, draws);
    book = new OrderBook(chain.network(), self, draws);
    onHand = Math.max(0, start.netStock());
    waiting = Math.max(0, -start.netStock());
    customers = start.customerDemand();
    takeTerms(chain);
  }

  @Override
  public void adopt(Chain chain, Draws draws) {
    purchasing.adopt(chain, draws);
    book.adopt(chain.network(), draws);
    takeTerms(chain);
  }

  private void takeTerms(Chain chain) {
    subscribers = chain.subscribers(self).toArray(NOBODY);
    losesSales = chain.network().party(self).lostSaleCost() != null;
    dust = chain.network().dust(self);
  }

  @Override
  public void receive(Event message) {
    if (message instanceof Event.Shipment shipment) {
      purchasing.route(shipment.link()).receive(shipment);
    } else if (message instanceof Event.CustomerDemand demand) {
      customers(demand.number(), demand.quantity());
    } else if (message instanceof Event.DemandReport report) {
      purchasing.reported(report.quantity());
    } else if (message instanceof Event.Quote quote) {
      purchasing.quoted(quote);
    } else {
      book.receive(message);
    }
  }

  void customers(long event, double quantity) {
    arrival = event;
    customers = quantity;
  }

  void restock(long delivery, double quantity) {
    onHand += quantity;
    book.restocked(delivery);
  }

  @Override
  public void act(int period, Step step, Port port) {
    if (step == Step.ORDERS) {
      order(period, port);
    } else if (step == Step.SHIPMENTS) {
      receiveAndShip(period, port);
    } else if (step == Step.SALES) {
      sell(port);
    } else {
      throw new IllegalStateException("a buyer has no part in " + step);
    }
  }

  public void order(int period, Port port) {
    book.openPost(period, port);
    if (period > 0) {
      double net = onHand - waiting - book.owed();
      purchasing.order(period, net, book.demand(), customers, book.lastClaim(), port);
      return;
    }
    long opening =
        port.post(
            new Event.Opening(port.nextEvent(), 0, self, self, Event.UNCAUSED, start.netStock()));
    book.restartDemand(customers, opening);
    purchasing.open(start, opening, port);
  }

  public void receiveAndShip(int period, Port port) {
    purchasing.receive(period, this, port);
    if (!book.isEmpty()) {
      remove(book.ship(period, onHand, port));
    }
    if (!countsLast && period > 0) {
      sell(port);
    }
  }

  public void sell(Port port) {
    if (retails && arrival == Event.UNCAUSED) {
      throw new IllegalStateException("no word of its end customers has come");
    }
    long claim = retails ? arrival : book.lastClaim();
    arrival = Event.UNCAUSED;
    book.restartDemand(customers, claim);
    for (Chain.Subscriber subscriber : subscribers) {
      port.demandReport(self, subscriber.party(), claim, subscriber.units() * customers);
    }
    double late = waiting > 0 ? take(waiting) : 0;
    double onTime = take(customers);
    waiting -= late;
    if (late + onTime > 0) {
      port.sale(self, claim, late + onTime, onTime);
    }
    if (!losesSales) {
      waiting += customers - onTime;
    } else if (onTime < customers) {
      port.lostSale(self, claim, customers - onTime);
    }
    port.closing(
        self, claim, onHand, waiting + book.owed(), purchasing.onOrder(), purchasing.parts());
  }

  /** Takes up to {@code wanted} from stock. A shortfall that is only a rounding error is none. */
  private double take(double wanted) {
    double taken = wanted <= onHand + dust ? wanted : onHand;
    remove(taken);
    return taken;
  }

  private void remove(double quantity) {
    onHand = quantity < onHand ? onHand - quantity : 0;
  }
}
