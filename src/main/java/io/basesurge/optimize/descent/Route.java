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

  private final Tape tape;
  private final Source source;
  private final Lots lots;
  private final boolean inAnySize;
  private final int delay;
  private final int last;
  private final int horizon;
  private final double capacity;
  private final double partsCost;
  private final double dust;

  /** Of its party among the path's nodes. */
  int place;

  double level;
  double cap;
  double share;
  private double width;
  private double batch;
  double levelSlope;
  double capSlope;
  double shareSlope;

  // Columns of the tape: the total that is ordered, and that the suppliers have seen; the place of
  // the input that limits the starts, and the slope in what that input has shipped.
  private final int ordered;
  final int seen;
  final int scarcest;
  final int startSlopes;

  private double total;
  private double started;
  private double arrived;
  private double startedSlope;
  private double arrivedSlope;

  /** By period of arrival, in a ring. It holds their slopes during a backward pass. */
  private double[] arrivals = {};

  // By period.
  private final int[] leadTimes;
  private final byte[] choices;
  private final double[] orderedSlope;

  /** Whether this backward pass follows its orders. */
  boolean live;

  private boolean paysForParts;
  private Margins.Rates rates = Margins.Rates.NONE;

  /** Faster sources of the party look at most {@code horizon} periods ahead. */
  Route(Network network, Network.Link link, Rule rule, int horizon, Tape tape) {
    this.horizon = horizon;
    this.tape = tape;
    this.link = link;
    this.rule = rule;
    source = link.source();
    lots = source.lots();
    inAnySize = lots.isNone();
    time = source.wholeTime();
    delay = source.orderDelay();
    last = network.scenario().lastPeriod();
    capacity = source.limit();
    dust = 100 * network.dust(link.buyer());
    List<Network.Link> inputs = network.inputs(link);
    ordered = tape.column();
    seen = delay == 0 ? ordered : tape.column();
    scarcest = tape.columnIf(inputs.size() > 1 || Double.isFinite(capacity));
    startSlopes = tape.column();
    lanes = inputs.stream().map(l -> new Lane(network, l, this, tape)).toArray(Lane[]::new);
    partsCost = Arrays.stream(lanes).mapToDouble(lane -> lane.holdingCost).sum();
    leadTimes = new int[source.leadTime().isRandom() ? last + 1 : 0];
    choices = new byte[last + 1];
    orderedSlope = new double[last + 1];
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
    total = started = arrived = 0;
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
    return tape.get(ordered, period);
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
    tape.set(ordered, period, total);
    if (delay > 0) {
      tape.set(seen, period, ordered(Math.max(0, period - delay)));
    }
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

  /** Adds to the slope in {@link #seen}, as it stood in this period. */
  void addSeenSlope(int period, double slope) {
    if (live && period > delay) {
      orderedSlope[period - delay] += slope;
    }
  }

  /** Adds to the slope in {@link Lane#order}. */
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
    if (scarcest == Tape.BLANK) {
      started = tape.get(lanes[0].shipped, period);
    } else {
      int scarce = AT_CAPACITY;
      double most = before + capacity;
      for (int i = 0; i < lanes.length; i++) {
        double shipped = tape.get(lanes[i].shipped, period);
        waiting += lanes[i].holdingCost * shipped;
        if (shipped < most) {
          most = shipped;
          scarce = i;
        }
      }
      tape.set(scarcest, period, scarce);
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
    double sum = startedSlope + slope - (paysForParts && measured ? partsCost : 0);
    tape.set(startSlopes, period, sum);
    startedSlope = tape.get(scarcest, period) == AT_CAPACITY ? sum - slope : -slope;
  }

  /** What a unit costs within the horizon, if it leaves in this period. */
  private double charge(int period, int lead) {
    return rates.inTransit() * Math.min(lead, last - period + 1)
        + (period + lead <= last ? rates.delivered() : 0);
  }

  /** Begins a backward pass over the cost of one firm. */
  void rewind(Margins margins, int firm, boolean follow) {
    live = follow;
    paysForParts = scarcest != Tape.BLANK && margins.firm(link.buyer()) == firm;
    rates = margins.rates(link, firm);
    Arrays.fill(orderedSlope, 0, live ? last + 1 : 0, 0);
    Arrays.fill(arrivals, 0);
    startedSlope = arrivedSlope = levelSlope = capSlope = shareSlope = 0;
    for (int i = 0; i < lanes.length; i++) {
      lanes[i].rewind(i, paysForParts, margins.shipped(lanes[i].link, firm));
    }
  }
}
