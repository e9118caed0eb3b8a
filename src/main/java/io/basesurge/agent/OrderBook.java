package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Allocation;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** What a party owes to other parties, and the shipping of it. */
final class OrderBook {
  private static final Comparator<Event.Order> BY_AGE =
      Comparator.comparingInt(Event.Order::due).thenComparingInt(Event.Order::link);

  /** An order that is not yet shipped in full. */
  private static final class Line {
    final Event.Order order;
    double remaining;

    Line(Event.Order order) {
      this.order = order;
      remaining = order.quantity();
    }
  }

  private final int self;
  private final List<Line> fresh = new ArrayList<>();

  /**
   * Each is served oldest first. Allocation decides which buyer waits in which, and their turns.
   */
  private final List<ArrayDeque<Line>> queues = new ArrayList<>();

  private final int[] queueOfOutlet;
  private final IntUnaryOperator[] leadTimes;
  private Network network;
  private boolean proportional;
  private double dust;
  private double owed;
  private int lines;
  private long outage = Event.UNCAUSED;
  private long relief = Event.UNCAUSED;
  private long lastOrder = Event.UNCAUSED;
  private double shipped;

  OrderBook(Network network, int self, Draws draws) {
    this.self = self;
    this.network = network;
    queueOfOutlet = new int[network.outlets(self).size()];
    leadTimes = new IntUnaryOperator[queueOfOutlet.length];
    adopt(network, draws);
  }

  void adopt(Network terms, Draws draws) {
    network = terms;
    dust = terms.dust(self);
    Arrays.setAll(leadTimes, i -> draws.leadTime(terms.outlets(self).get(i).index()));
    queues.forEach(fresh::addAll);
    queues.clear();
    Allocation allocation = terms.party(self).allocation();
    proportional = allocation.rule() == Allocation.Rule.PROPORTIONAL;
    Map<String, Integer> ranks = new HashMap<>();
    allocation.priority().forEach(buyer -> ranks.put(buyer, ranks.size()));
    for (int i = 0; i < queueOfOutlet.length; i++) {
      String buyer = terms.party(terms.outlets(self).get(i).buyer()).name();
      if (proportional) {
        ranks.putIfAbsent(buyer, ranks.size());
      }
      queueOfOutlet[i] = ranks.getOrDefault(buyer, ranks.size());
    }
    for (int i = 0; i <= ranks.size(); i++) {
      queues.add(new ArrayDeque<>(2));
    }
  }

  /** Takes in an order, or word of an outage. */
  void receive(Event event, int period, Outbox outbox) {
    if (event instanceof Event.Outage news) {
      outage = news.starts() ? news.number() : Event.UNCAUSED;
      relief = news.starts() ? relief : news.number();
      return;
    }
    Event.Order order = (Event.Order) event;
    if (order.isDelayed()) {
      outbox.post(
          new Event.OrderArrival(
              outbox.number(),
              period,
              order.sender(),
              self,
              order.number(),
              order.link(),
              order.quantity()));
    }
    fresh.add(new Line(order));
    lines++;
    owed += order.quantity();
    lastOrder = order.number();
  }

  /** Notes the delivery that lets waiting orders go out. */
  void restocked(long delivery) {
    relief = delivery;
  }

  double owed() {
    return owed;
  }

  /** Why something is owed: the outage, if there is one, else the latest order. */
  long holdUp() {
    return outage != Event.UNCAUSED ? outage : lastOrder;
  }

  /**
   * Ships as much as is owed and available, and returns how much that was. What exceeds {@code
   * capacity} counts as overtime. In period 0 it only records what is already under way.
   */
  double ship(int period, double available, double capacity, Outbox outbox) {
    if (lines == 0) {
      return 0;
    }
    file();
    shipped = 0;
    if (period == 0) {
      queues.forEach(
          queue -> serve(queue, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, outbox));
      return 0;
    }
    if (outage != Event.UNCAUSED) {
      return 0;
    }
    if (proportional && available < owed - dust) {
      double[] claims =
          queues.stream()
              .mapToDouble(q -> q.stream().mapToDouble(l -> l.remaining).sum())
              .toArray();
      double[] shares = Shares.proportional(available, claims, network.wholeUnits(self));
      for (int i = 0; i < shares.length; i++) {
        serve(queues.get(i), shares[i], period, capacity, outbox);
      }
    } else {
      for (int i = 0; i < queues.size(); i++) {
        serve(queues.get(i), available - shipped, period, capacity, outbox);
      }
    }
    return shipped;
  }

  private void file() {
    if (fresh.size() > 1) {
      fresh.sort((a, b) -> BY_AGE.compare(a.order, b.order));
    }
    for (int i = 0; i < fresh.size(); i++) {
      Line line = fresh.get(i);
      queues.get(queueOfOutlet[network.outletPlace(line.order.link())]).add(line);
    }
    fresh.clear();
  }

  private void serve(
      ArrayDeque<Line> queue, double allowance, int period, double capacity, Outbox outbox) {
    double left = allowance;
    while (!queue.isEmpty()) {
      Line line = queue.getFirst();
      boolean inFull = line.remaining <= left + dust;
      if (!inFull && left <= dust) {
        return;
      }
      double quantity = inFull ? line.remaining : left;
      line.remaining -= quantity;
      left -= quantity;
      shipped += quantity;
      owed -= quantity;
      if (inFull) {
        queue.removeFirst();
        owed = --lines == 0 ? 0 : owed;
      }
      post(line, quantity, Math.max(0, Math.min(quantity, shipped - capacity)), period, outbox);
    }
  }

  private void post(Line line, double quantity, double overtime, int period, Outbox outbox) {
    Event.Order order = line.order;
    int due;
    if (period == 0) {
      Source source = network.link(order.link()).source();
      due = order.due() - source.orderDelay() + source.wholeTime();
    } else {
      due = period + leadTimes[network.outletPlace(order.link())].applyAsInt(period);
    }
    int waited = period == 0 ? 0 : period - order.due();
    long cause = waited > 0 ? Math.max(relief, order.number()) : order.number();
    outbox.post(
        new Event.Shipment(
            outbox.number(),
            period,
            self,
            order.sender(),
            cause,
            order.link(),
            quantity,
            order.price(),
            order.number(),
            due,
            waited,
            line.remaining,
            overtime));
  }
}
