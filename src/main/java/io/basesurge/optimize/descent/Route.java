package io.basesurge.optimize.descent;

import static io.basesurge.model.PolicySpec.NONE;

import io.basesurge.agent.Draws;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One source of one party on a sample path: its orders, the units that it starts, and their
 * arrivals. To buy is to assemble from one input. Totals count from period 1.
 */
final class Route {
  private static final byte IDLE = 0;
  private static final byte FILLED_GAP = 1;
  private static final byte CAPPED = 2;
  private static final byte STANDING = 3;
  private static final int AT_CAPACITY = -1;

  final Network.Link link;
  final Rule rule;
  final Lane[] lanes;

  /** The order delay plus the mean lead time, rounded up. */
  final int time;

  private final Source source;
  private final Lots lots;
  private final boolean inAnySize;
  private final int delay;
  private final int last;
  private final int horizon;
  private final double capacity;
  private final double partsCost;
  private final double dust;

  double level;
  double cap;
  double share;
  private double width;
  private double batch;
  double levelSlope;
  double capSlope;
  double shareSlope;

  /** The total that the suppliers have seen. */
  double seen;

  /** Of that, the present period's. */
  double newlySeen;

  private double total;
  private double started;
  private double arrived;
  private double startedSlope;
  private double arrivedSlope;

  /** By period of arrival, in a ring. It holds their slopes during a backward pass. */
  private double[] arrivals = {};

  // By period.
  private final double[] orders;
  private final int column;
  private final int columns;
  private final int[] leadTimes;
  private final int[] scarcest;
  private final byte[] choices;
  private double[] orderedSlope = {};

  /** Whether this backward pass follows its orders. */
  boolean live;

  private boolean own;
  private Margins.Rates rates = Margins.Rates.NONE;

  /** Faster sources of the party look at most {@code horizon} periods ahead. */
  Route(Network network, Network.Link link, Rule rule, int horizon, Trail trail, int column) {
    this.horizon = horizon;
    this.column = column;
    this.link = link;
    this.rule = rule;
    source = link.source();
    lots = source.lots();
    inAnySize = lots.isNone();
    time = source.wholeTime();
    delay = source.orderDelay();
    last = network.scenario().lastPeriod();
    Source.Assembly assembly = source.assembly();
    capacity =
        assembly == null || assembly.capacity() == null
            ? Double.POSITIVE_INFINITY
            : assembly.capacity();
    dust = 100 * network.dust(link.buyer());
    lanes = network.inputs(link).stream().map(l -> new Lane(network, l, this)).toArray(Lane[]::new);
    partsCost = Arrays.stream(lanes).mapToDouble(lane -> lane.holdingCost).sum();
    orders = trail.ordered;
    columns = trail.routes;
    leadTimes = new int[source.leadTime().isRandom() ? last + 1 : 0];
    scarcest = new int[lanes.length > 1 || Double.isFinite(capacity) ? last + 1 : 0];
    choices = new byte[last + 1];
  }

  /** Takes the values of its rule's parameters. */
  void set(ToDoubleFunction<@Nullable String> values) {
    double reorderPoint = values.applyAsDouble(rule.reorderPoint());
    batch = Math.max(0, values.applyAsDouble(rule.batch()));
    level = batch > 0 ? reorderPoint + batch : values.applyAsDouble(rule.level());
    level = rule.reorderPoint() != null && reorderPoint == NONE ? NONE : level;
    width = reorderPoint == NONE ? 0 : level - reorderPoint;
    cap = values.applyAsDouble(rule.cap());
    share = rule.share() == null ? 1 : values.applyAsDouble(rule.share());
  }

  boolean isStanding() {
    return level == NONE && cap != NONE;
  }

  /** Begins a path, and returns what is under way. */
  double open(Draws draws, boolean inPlace, boolean steady) {
    List<Double> given = steady ? null : source.onOrder();
    int periods = given != null ? given.size() : inPlace && isStanding() ? time : 0;
    int longest = Math.max(Math.max(time, horizon), periods);
    if (leadTimes.length > 0) {
      IntUnaryOperator draw = draws.leadTime(link.index());
      for (int period = 1; period <= last; period++) {
        leadTimes[period] = draw.applyAsInt(period);
        longest = Math.max(longest, leadTimes[period]);
      }
    }
    if (longest >= arrivals.length) {
      arrivals = new double[Math.max(1, 2 * Integer.highestOneBit(longest))];
    }
    Arrays.fill(arrivals, 0);
    for (Lane lane : lanes) {
      lane.shipped = 0;
    }
    total = seen = started = arrived = 0;
    for (int period = 1; period <= periods; period++) {
      double quantity = given != null ? given.get(period - 1) : cap;
      arrivals[slot(period)] += quantity;
      arrived -= quantity;
    }
    return -arrived;
  }

  void unopen(boolean inPlace, boolean steady, double positionSlope) {
    if (inPlace && isStanding() && (steady || source.onOrder() == null)) {
      for (int period = 1; period <= time; period++) {
        capSlope += arrivals[slot(period)] + positionSlope - arrivedSlope + charge(1, period - 1);
      }
    }
  }

  private int slot(int period) {
    return period & (arrivals.length - 1);
  }

  /** The total ordered up to a period. */
  private double ordered(int period) {
    return orders[period * columns + column];
  }

  private int leadTime(int period) {
    return leadTimes.length == 0 ? time - delay : leadTimes[period];
  }

  /** Places the period's order, and returns it. */
  double order(int period, double position) {
    double gap = level - position;
    double wish = 0;
    byte choice = IDLE;
    if (gap > dust && gap >= width - dust) {
      wish = batch > 0 ? batch * Math.floor((gap + dust) / batch) : share * gap;
      choice = FILLED_GAP;
      if (cap != NONE && wish > cap) {
        wish = cap;
        choice = CAPPED;
      }
    } else if (isStanding()) {
      wish = cap * (period + lots.reviewPeriod() - 1) - ordered(period - 1);
      choice = STANDING;
    }
    double order = inAnySize ? wish : lots.order(wish - dust, period);
    choices[period] = order > 0 ? choice : IDLE;
    total += order;
    orders[period * columns + column] = total;
    double before = seen;
    seen = delay == 0 ? total : ordered(Math.max(0, period - delay));
    newlySeen = seen - before;
    return order;
  }

  /** Returns the slope in the gap. A lot counts as if it followed the wish. */
  double unorder(int period, double positionSlope, boolean measured) {
    orderedSlope[period - 1] += orderedSlope[period];
    double slope = orderedSlope[period] + positionSlope + (measured ? rates.ordered() : 0);
    switch (choices[period]) {
      case FILLED_GAP -> {
        levelSlope += share * slope;
        shareSlope += slope * (ordered(period) - ordered(period - 1)) / share;
        return share * slope;
      }
      case CAPPED -> capSlope += slope;
      case STANDING -> {
        capSlope += slope * (period + lots.reviewPeriod() - 1);
        orderedSlope[period - 1] -= slope;
      }
      default -> {}
    }
    return 0;
  }

  /** The order that the suppliers see in a period. */
  double seenIn(int period) {
    int placed = period - delay;
    return placed < 1 ? 0 : ordered(placed) - ordered(placed - 1);
  }

  /** Adds to the slope in {@link #seen}, as it stood in this period. */
  void addSeenSlope(int period, double slope) {
    if (live && period > delay) {
      orderedSlope[period - delay] += slope;
    }
  }

  /** Adds to the slope in {@link #seenIn}. */
  void addOrderSlope(int period, double slope) {
    addSeenSlope(period, slope);
    addSeenSlope(period - 1, -slope);
  }

  /** What is on order, but not expected within so many periods. */
  double later(int period, int within) {
    double later = ordered(period - 1) - arrived;
    if (time - delay <= within) {
      later -= ordered(lastInTime(period, within)) - started;
    }
    for (int ahead = 0; ahead <= within; ahead++) {
      later -= arrivals[slot(period + ahead)];
    }
    return later;
  }

  private int lastInTime(int period, int within) {
    return Math.max(0, Math.min(period - 1, period + within - time));
  }

  void unlater(int period, int within, double slope) {
    orderedSlope[period - 1] += slope;
    arrivedSlope -= slope;
    if (time - delay <= within) {
      orderedSlope[lastInTime(period, within)] -= slope;
      startedSlope += slope;
    }
    for (int ahead = 0; ahead <= within; ahead++) {
      arrivals[slot(period + ahead)] -= slope;
    }
  }

  /** Starts what its inputs and capacity allow, and returns the cost of the parts left waiting. */
  double start(int period) {
    double before = started;
    double waiting = 0;
    if (scarcest.length == 0) {
      started = lanes[0].shipped;
    } else {
      int scarce = AT_CAPACITY;
      double most = before + capacity;
      for (int i = 0; i < lanes.length; i++) {
        Lane lane = lanes[i];
        waiting += lane.holdingCost * lane.shipped;
        if (lane.shipped < most) {
          most = lane.shipped;
          scarce = i;
        }
      }
      scarcest[period] = scarce;
      started = most;
      waiting -= partsCost * most;
    }
    arrivals[slot(period + leadTime(period))] += started - before;
    return waiting;
  }

  /** Returns what arrives. */
  double receive(int period) {
    double quantity = arrivals[slot(period)];
    arrivals[slot(period)] = 0;
    arrived += quantity;
    return quantity;
  }

  /** Takes back both {@link #receive} and {@link #start}. */
  void unstart(int period, double onHandSlope, boolean measured) {
    arrivals[slot(period)] = onHandSlope + arrivedSlope;
    int lead = leadTime(period);
    double slope = arrivals[slot(period + lead)] + charge(period, lead);
    double sum = startedSlope + slope;
    int scarce = 0;
    if (scarcest.length > 0) {
      scarce = scarcest[period];
      if (own && measured) {
        sum -= partsCost;
        for (Lane lane : lanes) {
          lane.shippedSlope += lane.holdingCost;
        }
      }
    }
    if (scarce == AT_CAPACITY) {
      startedSlope = sum - slope;
    } else {
      lanes[scarce].shippedSlope += sum;
      startedSlope = -slope;
    }
  }

  /** What a unit costs within the horizon, if it leaves in this period. */
  private double charge(int period, int lead) {
    return rates.inTransit() * Math.min(lead, last - period + 1)
        + (period + lead <= last ? rates.delivered() : 0);
  }

  /** Begins a backward pass over the cost of one firm. */
  void rewind(Margins margins, int firm, boolean follow) {
    live = follow;
    own = margins.firm(link.buyer()) == firm;
    rates = margins.rates(link, firm);
    if (live && orderedSlope.length == 0) {
      orderedSlope = new double[last + 1];
    } else if (live) {
      Arrays.fill(orderedSlope, 0);
    }
    Arrays.fill(arrivals, 0);
    startedSlope = arrivedSlope = levelSlope = capSlope = shareSlope = 0;
    for (Lane lane : lanes) {
      lane.shippedSlope = margins.shipped(lane.link, firm);
    }
  }
}
