package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import java.util.List;

/** A party that holds stock. It buys by its policy, and serves end customers, parties or both. */
final class Buyer implements Agent {
  private final int self;
  private final Start start;
  private final Purchasing purchasing;
  private final OrderBook book;
  private List<Integer> subscribers = List.of();
  private boolean losesSales;
  private double dust;
  private double onHand;

  /** Owed to end customers. */
  private double waiting;

  private double lastCustomerDemand;

  /** The latest event that asked goods of it: the cause of its next order and closing count. */
  private long lastClaim = Event.UNCAUSED;

  Buyer(Chain chain, int self, Draws draws) {
    this.self = self;
    start = chain.stance(self).start();
    purchasing = new Purchasing(chain, self);
    book = new OrderBook(chain.network(), self, draws);
    onHand = Math.max(0, start.netStock());
    waiting = Math.max(0, -start.netStock());
    lastCustomerDemand = start.customerDemand();
    takeTerms(chain);
  }

  @Override
  public void adopt(Chain chain, Draws draws) {
    purchasing.adopt(chain);
    book.adopt(chain.network(), draws);
    takeTerms(chain);
  }

  private void takeTerms(Chain chain) {
    subscribers = chain.subscribers(self);
    losesSales = chain.network().party(self).lostSaleCost() != null;
    dust = chain.network().dust(self);
  }

  @Override
  public void act(int period, Step step, List<Event> inbox, Outbox outbox) {
    switch (step) {
      case ORDERS -> order(period, inbox, outbox);
      case SHIPMENTS -> receiveAndShip(period, inbox, outbox);
      case SALES -> sell(period, inbox, outbox);
      default -> throw new IllegalStateException("a buyer has no part in " + step);
    }
  }

  private void order(int period, List<Event> inbox, Outbox outbox) {
    double demand = lastCustomerDemand;
    double endDemand = lastCustomerDemand;
    long quote = Event.UNCAUSED;
    for (int i = 0; i < inbox.size(); i++) {
      Event event = inbox.get(i);
      if (event instanceof Event.DemandReport report) {
        endDemand += report.quantity();
      } else if (event instanceof Event.Quote offer) {
        purchasing.quoted(offer);
        quote = offer.number();
      } else {
        book.receive(event, period, outbox);
        if (event instanceof Event.Order order) {
          demand += order.quantity();
          lastClaim = order.number();
        }
      }
    }
    if (period == 0) {
      lastClaim =
          outbox.post(
              new Event.Opening(outbox.number(), 0, self, self, Event.UNCAUSED, start.netStock()));
      purchasing.open(start, lastClaim, outbox);
      return;
    }
    if (quote != Event.UNCAUSED) {
      purchasing.answer(period, quote, outbox);
    }
    purchasing.order(period, onHand - waiting - book.owed(), demand, endDemand, lastClaim, outbox);
  }

  private void receiveAndShip(int period, List<Event> inbox, Outbox outbox) {
    for (int i = 0; i < inbox.size(); i++) {
      double received = purchasing.receive((Event.Shipment) inbox.get(i), period, outbox);
      if (received > 0) {
        onHand += received;
        book.restocked(outbox.number() - 1);
      }
    }
    purchasing.closeDock(period);
    onHand = Math.max(0, onHand - book.ship(period, onHand, Double.POSITIVE_INFINITY, outbox));
  }

  private void sell(int period, List<Event> inbox, Outbox outbox) {
    double demand = 0;
    if (!inbox.isEmpty()) {
      Event.CustomerDemand customers = (Event.CustomerDemand) inbox.get(0);
      demand = customers.quantity();
      lastClaim = customers.number();
      for (int i = 0; i < subscribers.size(); i++) {
        outbox.post(
            new Event.DemandReport(
                outbox.number(), period, self, subscribers.get(i), lastClaim, demand));
      }
    }
    lastCustomerDemand = demand;
    double late = take(waiting);
    double onTime = take(demand);
    waiting -= late;
    if (late + onTime > 0) {
      outbox.post(
          new Event.Sale(
              outbox.number(), period, self, Network.OUTSIDE, lastClaim, late + onTime, onTime));
    }
    if (!losesSales) {
      waiting += demand - onTime;
    } else if (onTime < demand) {
      outbox.post(
          new Event.LostSale(
              outbox.number(), period, self, Network.OUTSIDE, lastClaim, demand - onTime));
    }
    outbox.post(
        new Event.Closing(
            outbox.number(),
            period,
            self,
            self,
            lastClaim,
            onHand,
            waiting + book.owed(),
            purchasing.onOrder()));
  }

  /** Takes up to {@code wanted} from stock. A shortfall that is only a rounding error is none. */
  private double take(double wanted) {
    double taken = wanted <= onHand + dust ? wanted : onHand;
    onHand = Math.max(0, onHand - taken);
    return taken;
  }
}
