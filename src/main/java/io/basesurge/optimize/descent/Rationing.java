package io.basesurge.optimize.descent;

import io.basesurge.model.Allocation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** How a supplier shares out what is too little for all of its lanes. */
abstract sealed class Rationing {
  private final Trail trail;
  private final int size;

  /** Where its latest notes are. They begin with the place of those before. */
  private int latest;

  private int unread;

  /** The slope in what was owed, as {@link #unration} found it. */
  double owedSlope;

  /** Whether this backward pass follows the orders on any lane. */
  boolean ordersMove;

  private Rationing(Trail trail, int size) {
    this.trail = trail;
    this.size = size;
  }

  static Rationing of(
      Allocation allocation, Lane[] lanes, Function<Lane, String> buyer, Trail trail) {
    if (lanes.length <= 1 || allocation.rule() == Allocation.Rule.PROPORTIONAL) {
      return new InProportion(lanes, trail);
    }
    List<Queue> queues = new ArrayList<>();
    for (String name : allocation.priority()) {
      queues.add(
          new Queue(
              Arrays.stream(lanes).filter(l -> buyer.apply(l).equals(name)).toArray(Lane[]::new)));
    }
    queues.add(
        new Queue(
            Arrays.stream(lanes)
                .filter(lane -> !allocation.priority().contains(buyer.apply(lane)))
                .toArray(Lane[]::new)));
    return new InTurn(queues.stream().filter(q -> q.lanes.length > 0).toArray(Queue[]::new), trail);
  }

  final void ration(int period, double available, double owed) {
    int at = trail.reserve(size + 1);
    trail.notes()[at] = latest;
    latest = at;
    ration(period, available, owed, trail.notes(), at + 1);
  }

  /** Returns the slope in what was available. */
  final double unration(int period) {
    int at = unread;
    unread = (int) trail.notes()[at];
    return unration(period, trail.notes(), at + 1);
  }

  abstract void ration(int period, double available, double owed, double[] notes, int at);

  abstract double unration(int period, double[] notes, int at);

  /** All that was owed up to this period has been shipped. */
  void settle(int period) {}

  void unsettle() {}

  final void rewind() {
    unread = latest;
    unsettle();
  }

  /** Every lane gets the same share of what it is owed. */
  private static final class InProportion extends Rationing {
    private final Lane[] lanes;

    InProportion(Lane[] lanes, Trail trail) {
      super(trail, lanes.length + 1);
      this.lanes = lanes;
    }

    @Override
    void ration(int period, double available, double owed, double[] notes, int at) {
      double perUnit = 1 / owed;
      double share = available * perUnit;
      notes[at] = share;
      for (int i = 0; i < lanes.length; i++) {
        Lane lane = lanes[i];
        double claim = lane.route.seen - lane.shipped;
        lane.shipped += share * claim;
        notes[at + 1 + i] = claim * perUnit;
      }
    }

    @Override
    double unration(int period, double[] notes, int at) {
      double share = notes[at];
      double slope = 0;
      for (int i = 0; i < lanes.length; i++) {
        Lane lane = lanes[i];
        slope += lane.shippedSlope * notes[at + 1 + i];
        if (ordersMove) {
          lane.route.addSeenSlope(period, share * lane.shippedSlope);
        }
        lane.shippedSlope *= 1 - share;
      }
      owedSlope = -slope * share;
      return slope;
    }
  }

  /** Lanes that are served oldest order first. Line k is lane k mod n's order of period k / n. */
  private static final class Queue {
    final Lane[] lanes;
    long head;

    /** What has left of the line at the head. */
    double done;

    double doneSlope;

    Queue(Lane[] lanes) {
      this.lanes = lanes;
    }

    Lane lane(long line) {
      return lanes[(int) (line % lanes.length)];
    }

    /** Returns what is left, or -1 if it ran out. */
    double serve(int period, double available) {
      int seen = (int) (head / lanes.length);
      int place = (int) (head % lanes.length);
      lanes[place].shipped -= done / lanes[place].quantity;
      double left = available + done;
      done = 0;
      while (seen <= period) {
        Lane lane = lanes[place];
        double order = lane.route.seenIn(seen);
        if (order * lane.quantity > left) {
          lane.shipped += left / lane.quantity;
          done = left;
          return -1;
        }
        lane.shipped += order;
        left -= order * lane.quantity;
        head++;
        if (++place == lanes.length) {
          place = 0;
          seen++;
        }
      }
      return left;
    }

    /** Takes back the serving of these lines, and of a part of the next if it ran out there. */
    double unserve(long from, long to, boolean ranOut, double leftSlope, boolean anyLive) {
      double slope = ranOut ? lane(to).shippedSlope / lane(to).quantity + doneSlope : leftSlope;
      for (long line = from; anyLive && line < to; line++) {
        Lane lane = lane(line);
        lane.route.addOrderSlope(
            (int) (line / lanes.length), lane.shippedSlope - slope * lane.quantity);
      }
      doneSlope = slope - lane(from).shippedSlope / lane(from).quantity;
      return slope;
    }
  }

  /** One queue after the other. */
  private static final class InTurn extends Rationing {
    private final Queue[] queues;

    InTurn(Queue[] queues, Trail trail) {
      super(trail, 2 + 2 * queues.length);
      this.queues = queues;
    }

    @Override
    void ration(int period, double available, double owed, double[] notes, int at) {
      double left = available;
      int served = 0;
      for (; served < queues.length && left >= 0; served++) {
        notes[at + 2 + 2 * served] = (double) queues[served].head;
        left = queues[served].serve(period, left);
        notes[at + 3 + 2 * served] = (double) queues[served].head;
      }
      notes[at] = served;
      notes[at + 1] = left;
    }

    @Override
    double unration(int period, double[] notes, int at) {
      boolean ranOut = notes[at + 1] < 0;
      double slope = 0;
      for (int i = (int) notes[at] - 1; i >= 0; i--) {
        long from = (long) notes[at + 2 + 2 * i];
        slope = queues[i].unserve(from, (long) notes[at + 3 + 2 * i], ranOut, slope, ordersMove);
        ranOut = false;
      }
      return slope;
    }

    @Override
    void settle(int period) {
      for (Queue queue : queues) {
        queue.head = (period + 1L) * queue.lanes.length;
        queue.done = 0;
      }
    }

    @Override
    void unsettle() {
      for (Queue queue : queues) {
        queue.doneSlope = 0;
      }
    }
  }
}
