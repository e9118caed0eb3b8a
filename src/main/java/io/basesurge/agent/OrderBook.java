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

  /** Orders that it has yet to look at, by the period in which it will. */
  private final Agenda post = new Agenda();

  /** By outlet. Parts have no lead time. */
  private final @Nullable IntUnaryOperator[] leadTimes;

  private final Entries[] queueOfOutlet;

  /**
   * Each is served oldest first, and an entry's quantity is what is still owed on it. Allocation
   * decides which buyer waits in which, and their turns.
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
    queueOfOutlet = new Entries[network.outlets(self).size()];
    leadTimes = new IntUnaryOperator[queueOfOutlet.length];
    adopt(network, draws);
  }

  void adopt(Network terms, Draws draws) {
    network = terms;
    dust = terms.dust(self);
    List<Network.Link> outlets = terms.outlets(self);
    for (int i = 0; i < leadTimes.length; i++) {
      leadTimes[i] = outlets.get(i).part() == null ? draws.leadTime(outlets.get(i).index()) : null;
    }
    Allocation allocation = terms.party(self).allocation();
    boolean proportional = allocation.rule() == Allocation.Rule.PROPORTIONAL;
    Map<String, Integer> ranks = new HashMap<>();
    allocation.priority().forEach(buyer -> ranks.put(buyer, ranks.size()));
    List<String> buyers = outlets.stream().map(link -> terms.party(link.buyer()).name()).toList();
    if (proportional) {
      buyers.forEach(buyer -> ranks.putIfAbsent(buyer, ranks.size()));
    }
    Entries[] before = queues;
    queues = Stream.generate(Entries::new).limit(ranks.size() + 1L).toArray(Entries[]::new);
    Arrays.setAll(queueOfOutlet, i -> queues[ranks.getOrDefault(buyers.get(i), ranks.size())]);
    shares = proportional ? new Shares(queues, terms.wholeUnits(self)) : null;
    for (Entries old : before) {
      for (; !old.isEmpty(); old.removeFirst()) {
        queueOf(old.link())
            .add(old.number(), old.link(), old.due(), old.quantity(), old.price(), 0);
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

  /** Several queues are filled in one go, at the party's turn, while they are in the cache. */
  void take(int period, long number, int link, double quantity, double price, int due) {
    if (inPost == 0 && due <= period && queues.length == 1) {
      file(queues[0], number, link, quantity, price, due);
    } else {
      post.reaching(period, Math.max(period, due)).add(number, link, due, quantity, price, period);
      inPost++;
    }
  }

  /** Takes in the orders that are due to be seen. */
  void openPost(int period, Port port) {
    if (inPost == 0) {
      return;
    }
    for (Entries due = post.in(period); !due.isEmpty(); due.removeFirst()) {
      inPost--;
      if (due.reference() < period) {
        port.orderArrival(due.link(), due.number(), due.quantity());
      }
      file(queueOf(due.link()), due.number(), due.link(), due.quantity(), due.price(), due.due());
    }
  }

  private void file(Entries queue, long number, int link, double quantity, double price, int due) {
    queue.add(number, link, due, quantity, price, 0);
    if (queue.endsOutOfOrder()) {
      outOfOrder = true;
    }
    lines++;
    owed += quantity;
    demand += quantity;
    lastClaim = number;
  }

  private Entries queueOf(int link) {
    return queueOfOutlet[network.outletPlace(link)];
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
      allocate(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, port);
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

  private void serve(Entries queue, double allowance, int period, double capacity, Port port) {
    double left = allowance;
    while (!queue.isEmpty()) {
      double open = queue.quantity();
      boolean inFull = open <= left + dust;
      if (!inFull && left <= dust) {
        return;
      }
      double quantity = inFull ? open : left;
      left -= quantity;
      shipped += quantity;
      owed -= quantity;
      double overtime = shipped > capacity ? Math.min(quantity, shipped - capacity) : 0;
      send(queue, quantity, open - quantity, overtime, period, port);
      if (inFull) {
        queue.removeFirst();
        owed = --lines == 0 ? 0 : owed;
      } else {
        queue.setQuantity(open - quantity);
      }
    }
  }

  private void send(
      Entries oldest, double quantity, double remaining, double overtime, int period, Port port) {
    int link = oldest.link();
    long order = oldest.number();
    IntUnaryOperator leadTime = leadTimes[network.outletPlace(link)];
    int due =
        period == 0
            ? oldest.due() + network.link(link).source().openingLeadTime()
            : period + (leadTime == null ? 0 : leadTime.applyAsInt(period));
    int waited = period == 0 ? 0 : period - oldest.due();
    long cause = waited > 0 ? Math.max(relief, order) : order;
    port.shipment(link, cause, quantity, oldest.price(), order, due, waited, remaining, overtime);
    if (quoter != null && period > 0) {
      quoter.shipped(quantity, oldest.price(), overtime);
    }
  }
}
