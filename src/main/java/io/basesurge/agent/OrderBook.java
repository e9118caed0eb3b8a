package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Allocation;
import io.basesurge.model.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a party owes to other parties, and the shipping of it. */
final class OrderBook {
  private final int self;

  /** Orders that are still on their way, and those that came in behind them. */
  private final Agenda post = new Agenda();

  /** What it needs to know of a link on which it sells. */
  record Outlet(OrderBook book, Entries queue, IntUnaryOperator leadTime) {}

  private final Outlet[] outlets;

  /**
   * Each is served oldest first. Allocation decides which buyer waits in which, and their turns.
   */
  private Entries[] queues = {};

  private @Nullable Shares shares;
  private Network network;
  private double dust;
  private int inPost;
  private int lines;
  private boolean outOfOrder;
  private double owed;
  private double demand;
  private long lastClaim = Event.UNCAUSED;
  private long outage = Event.UNCAUSED;
  private long relief = Event.UNCAUSED;
  private double shipped;
  private @Nullable Quoter quoter;

  OrderBook(Network network, int self, Draws draws) {
    this.self = self;
    this.network = network;
    outlets = new Outlet[network.outlets(self).size()];
    adopt(network, draws);
  }

  void adopt(Network terms, Draws draws) {
    network = terms;
    dust = terms.dust(self);
    List<Network.Link> links = terms.outlets(self);
    Allocation allocation = terms.party(self).allocation();
    boolean proportional = allocation.rule() == Allocation.Rule.PROPORTIONAL;
    Map<String, Integer> ranks = new HashMap<>();
    allocation.priority().forEach(buyer -> ranks.put(buyer, ranks.size()));
    List<String> buyers = links.stream().map(link -> terms.party(link.buyer()).name()).toList();
    if (proportional) {
      buyers.forEach(buyer -> ranks.putIfAbsent(buyer, ranks.size()));
    }
    Entries[] before = queues;
    queues = Stream.generate(Entries::new).limit(ranks.size() + 1L).toArray(Entries[]::new);
    Arrays.setAll(
        outlets,
        i ->
            new Outlet(
                this,
                queues[ranks.getOrDefault(buyers.get(i), ranks.size())],
                links.get(i).part() == null ? draws.leadTime(links.get(i).index()) : period -> 0));
    shares = proportional ? new Shares(queues, terms.wholeUnits(self)) : null;
    for (Entries queue : before) {
      while (!queue.isEmpty()) {
        Entry line = queue.removeFirst();
        outlet(line.link)
            .queue()
            .add()
            .set(line.number, line.link, line.due, line.quantity, line.price);
      }
    }
    sortFrom(Integer.MIN_VALUE);
  }

  /** Tells this pricing rule of every shipment. */
  void reportTo(@Nullable Quoter pricing) {
    quoter = pricing;
  }

  /** Takes in an order, or word of an outage. */
  void receive(Event message) {
    if (message instanceof Event.Outage news) {
      outage = news.starts() ? news.number() : Event.UNCAUSED;
      relief = news.starts() ? relief : news.number();
    } else if (message instanceof Event.Order order) {
      take(
          outlet(order.link()).queue(),
          order.period(),
          order.number(),
          order.link(),
          order.quantity(),
          order.price(),
          order.due());
    } else {
      throw new IllegalStateException("it has no use for a " + message.type().key());
    }
  }

  void take(
      Entries queue, int period, long number, int link, double quantity, double price, int due) {
    if (inPost == 0 && due <= period) {
      file(queue, number, link, quantity, price, due);
    } else {
      post.add(period, Math.max(period, due)).set(number, link, due, quantity, price).delayed =
          due > period;
      inPost++;
    }
  }

  /** Takes in the orders that are due to be seen. */
  void openPost(int period, Port port) {
    while (inPost > 0 && !post.in(period).isEmpty()) {
      Entry order = post.in(period).removeFirst();
      inPost--;
      if (order.delayed) {
        port.orderArrival(order.link, order.number, order.quantity);
      }
      file(
          outlet(order.link).queue(),
          order.number,
          order.link,
          order.quantity,
          order.price,
          order.due);
    }
  }

  private void file(Entries queue, long number, int link, double quantity, double price, int due) {
    queue.add().set(number, link, due, quantity, price);
    if (queue.endsOutOfOrder()) {
      outOfOrder = true;
    }
    lines++;
    owed += quantity;
    demand += quantity;
    lastClaim = number;
  }

  Outlet outlet(int link) {
    return outlets[network.outletPlace(link)];
  }

  private void sortFrom(int period) {
    for (Entries queue : queues) {
      queue.sortFrom(period);
    }
    outOfOrder = false;
  }

  /** Starts the count of demand again, from that of end customers. */
  void restartDemand(double customers, long claim) {
    demand = customers;
    lastClaim = claim;
  }

  double demand() {
    return demand;
  }

  /** The latest event that asked goods of the party. */
  long lastClaim() {
    return lastClaim;
  }

  /** Notes the delivery that lets waiting orders go out. */
  void restocked(long delivery) {
    relief = delivery;
  }

  /** Whether no order waits, in the post or in a queue. */
  boolean isEmpty() {
    return lines + inPost == 0;
  }

  double owed() {
    return owed;
  }

  /** Why something is owed: the outage, if there is one, else the latest order. */
  long holdUp() {
    return outage != Event.UNCAUSED ? outage : lastClaim;
  }

  /**
   * Ships as much as is owed and available, and returns how much that was. What exceeds {@code
   * capacity} counts as overtime. In period 0 it only records what is already under way.
   */
  double ship(int period, double available, double capacity, Port port) {
    if (outOfOrder) {
      sortFrom(period == 0 ? Integer.MIN_VALUE : period);
    }
    shipped = 0;
    if (period == 0) {
      for (Entries queue : queues) {
        serve(queue, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, port);
      }
      return 0;
    }
    if (outage != Event.UNCAUSED) {
      return 0;
    }
    if (queues.length == 1) {
      serve(queues[0], available, period, capacity, port);
    } else {
      allocate(period, available, capacity, port);
    }
    return shipped;
  }

  private void allocate(int period, double available, double capacity, Port port) {
    Shares rationed = available < owed - dust ? shares : null;
    if (rationed != null) {
      rationed.divide(available);
    }
    for (int i = 0; lines > 0 && i < queues.length; i++) {
      serve(
          queues[i],
          rationed == null ? available - shipped : rationed.of(i),
          period,
          capacity,
          port);
    }
  }

  /** A line's quantity is what is still owed on it. */
  private void serve(Entries queue, double allowance, int period, double capacity, Port port) {
    double left = allowance;
    while (!queue.isEmpty()) {
      Entry line = queue.first();
      boolean inFull = line.quantity <= left + dust;
      if (!inFull && left <= dust) {
        return;
      }
      double quantity = inFull ? line.quantity : left;
      line.quantity -= quantity;
      left -= quantity;
      shipped += quantity;
      owed -= quantity;
      if (inFull) {
        queue.removeFirst();
        owed = --lines == 0 ? 0 : owed;
      }
      send(
          line,
          quantity,
          shipped > capacity ? Math.min(quantity, shipped - capacity) : 0,
          period,
          port);
    }
  }

  private void send(Entry line, double quantity, double overtime, int period, Port port) {
    int due =
        period == 0
            ? line.due + network.link(line.link).source().openingLeadTime()
            : period + outlet(line.link).leadTime().applyAsInt(period);
    int waited = period == 0 ? 0 : period - line.due;
    long cause = waited > 0 ? Math.max(relief, line.number) : line.number;
    port.shipment(
        line.link, cause, quantity, line.price, line.number, due, waited, line.quantity, overtime);
    if (quoter != null && period > 0) {
      quoter.shipped(quantity, line.price, overtime);
    }
  }
}
