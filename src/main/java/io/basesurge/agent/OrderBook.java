package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Allocation;
import io.basesurge.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a party owes to other parties, and the shipping of it. */
final class OrderBook {
  // In place of a lead time.
  private static final int PARTS = Integer.MIN_VALUE;
  private static final int VARIOUS = PARTS + 1;
  private static final Draws.Fixed AT_ONCE = new Draws.Fixed(PARTS);

  private final int self;

  /**
   * Orders that it has yet to look at, by the period in which it will. The reference is the period
   * in which an order was placed.
   */
  private @Nullable Agenda post;

  /** The lead time of all outlets, where they have the same fixed one; else {@link #VARIOUS}. */
  private int onlyLeadTime;

  /** By outlet. */
  private IntUnaryOperator[] leadTimes = {};

  /** Whether buyers differ in {@link Network#rank}, or goods are shared. */
  private boolean ranked;

  private final Entries first = new Entries(1);

  /** One for each rank, served oldest first. Where goods are shared, a table holds the orders. */
  private Entries[] queues = {first};

  private @Nullable OrderTable shared;
  private Network network;
  private double dust;
  private int inPost;
  private int lines;

  /** Of the latest order since its last turn to ship. */
  private int lastLink;

  private boolean outOfOrder;
  private double owed;
  private double demand;
  private long lastClaim = Event.UNCAUSED;
  private long outage = Event.UNCAUSED;
  private long relief = Event.UNCAUSED;

  /** In its present turn. What exceeds the capacity counts as overtime. */
  private double shipped;

  private double capacity;
  private @Nullable Quoter quoter;

  OrderBook(Network network, int self, Draws draws) {
    this.self = self;
    this.network = network;
    adopt(network, draws);
  }

  void adopt(Network terms, Draws draws) {
    network = terms;
    dust = terms.dust(self);
    capacity = Objects.requireNonNullElse(terms.party(self).capacity(), Double.POSITIVE_INFINITY);
    List<Network.Link> outlets = terms.outlets(self);
    leadTimes = new IntUnaryOperator[outlets.size()];
    int last = 0;
    for (int i = 0; i < leadTimes.length; i++) {
      int link = outlets.get(i).index();
      leadTimes[i] = outlets.get(i).part() == null ? draws.leadTime(link) : AT_ONCE;
      int own = leadTimes[i] instanceof Draws.Fixed fixed ? fixed.periods() : VARIOUS;
      onlyLeadTime = i == 0 || own == onlyLeadTime ? own : VARIOUS;
      last = Math.max(last, terms.rank(link));
    }
    boolean proportional = terms.party(self).allocation().rule() == Allocation.Rule.PROPORTIONAL;
    ranked = proportional || last > 0;
    Entries before = takeAll();
    shared = proportional ? new OrderTable(last + 1, terms.wholeUnits(self)) : null;
    queues = new Entries[proportional ? 1 : last + 1];
    Arrays.setAll(queues, rank -> rank == 0 ? first : new Entries(1));
    for (; !before.isEmpty(); before.removeFirst()) {
      enqueue(before.number(), before.link(), before.quantity(), before.price(), before.due());
    }
    putInOrder(Integer.MIN_VALUE);
  }

  private Entries takeAll() {
    Entries all = new Entries(1);
    if (shared != null) {
      shared.copyTo(all);
    }
    for (Entries old : queues) {
      for (; !old.isEmpty(); old.removeFirst()) {
        all.add(old.number(), old.link(), old.due(), old.quantity(), old.price(), 0);
      }
    }
    return all;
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

  void take(int period, long number, int link, double quantity, double price, int due) {
    if (inPost == 0 && due <= period) {
      file(number, link, quantity, price, due);
    } else {
      post = post == null ? new Agenda() : post;
      post.reaching(period, Math.max(period, due)).add(number, link, due, quantity, price, period);
      inPost++;
    }
  }

  /** Takes in the orders that are due to be seen. */
  void openPost(int period, Port port) {
    if (inPost == 0) {
      return;
    }
    for (Entries due = Objects.requireNonNull(post).in(period); !due.isEmpty(); due.removeFirst()) {
      inPost--;
      if (due.reference() < period) {
        port.orderArrival(due.link(), due.number(), due.quantity());
      }
      file(due.number(), due.link(), due.quantity(), due.price(), due.due());
    }
  }

  private void file(long number, int link, double quantity, double price, int due) {
    enqueue(number, link, quantity, price, due);
    lines++;
    owed += quantity;
    demand += quantity;
    lastClaim = number;
  }

  private void enqueue(long number, int link, double quantity, double price, int due) {
    if (shared != null) {
      shared.add(network.rank(link), number, link, due, quantity, price);
    } else {
      queueUp(number, link, quantity, price, due);
    }
  }

  private void queueUp(long number, int link, double quantity, double price, int due) {
    (ranked ? queues[network.rank(link)] : first).add(number, link, due, quantity, price, 0);
    if (link < lastLink) {
      outOfOrder = true;
    }
    lastLink = link;
  }

  /** Gives the orders that were seen from this period on their places. */
  private void putInOrder(int period) {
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
   * Ships as much as is owed and available, and returns how much that was. In period 0 it only
   * records what is already under way.
   */
  double ship(int period, double available, Port port) {
    shipped = 0;
    lastLink = 0;
    if (period == 0) {
      putInOrder(Integer.MIN_VALUE);
      allocate(0, Double.POSITIVE_INFINITY, port);
      return 0;
    }
    if (outOfOrder) {
      putInOrder(period);
    }
    if (outage != Event.UNCAUSED) {
      return 0;
    }
    if (ranked) {
      allocate(period, available, port);
    } else {
      serve(first, available, period, port);
    }
    return shipped;
  }

  private void allocate(int period, double available, Port port) {
    if (shared != null) {
      shared.serve(this, available, available < owed - dust, period, port);
      return;
    }
    for (int rank = 0; lines > 0 && rank < queues.length; rank++) {
      serve(queues[rank], available - shipped, period, port);
    }
  }

  private void serve(Entries queue, double allowance, int period, Port port) {
    for (double left = allowance; !queue.isEmpty() && reaches(left, queue.quantity()); ) {
      double open = queue.quantity();
      double sent =
          fill(queue.number(), queue.link(), queue.due(), open, queue.price(), left, period, port);
      if (sent != open) {
        queue.setQuantity(open - sent);
        return;
      }
      left -= sent;
      queue.removeFirst();
    }
  }

  double shipped() {
    return shipped;
  }

  /** Whether what is left will do for an order, or for more than a rounding error of it. */
  boolean reaches(double left, double open) {
    return open <= left + dust || left > dust;
  }

  /** Ships what is open on an order, or else what is left, and returns how much that was. */
  double fill(
      long order,
      int link,
      int seen,
      double open,
      double price,
      double left,
      int period,
      Port port) {
    boolean inFull = open <= left + dust;
    double quantity = inFull ? open : left;
    owed = inFull && --lines == 0 ? 0 : owed - quantity;
    if (period == 0) {
      int due = seen + network.link(link).source().openingLeadTime();
      port.shipment(link, order, quantity, price, order, due, 0, 0, 0);
      return quantity;
    }
    shipped += quantity;
    double overtime = shipped > capacity ? Math.min(quantity, shipped - capacity) : 0;
    int waited = period - seen;
    long cause = waited > 0 ? Math.max(relief, order) : order;
    double remaining = open - quantity;
    int leadTime = leadTime(link, period);
    if (leadTime == PARTS) {
      port.partShipment(link, cause, quantity, price, order, waited, remaining, overtime);
    } else {
      port.shipment(
          link, cause, quantity, price, order, period + leadTime, waited, remaining, overtime);
    }
    if (quoter != null) {
      quoter.shipped(quantity, price, overtime);
    }
    return quantity;
  }

  private int leadTime(int link, int period) {
    return onlyLeadTime != VARIOUS
        ? onlyLeadTime
        : leadTimes[network.outletPlace(link)].applyAsInt(period);
  }
}
