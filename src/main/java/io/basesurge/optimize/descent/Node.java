package io.basesurge.optimize.descent;

import static io.basesurge.model.PolicySpec.NONE;

import io.basesurge.agent.Draws;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Site;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One party on a sample path. A long run starts with a level on hand and nothing on order, so that
 * raising the level changes no order. A level below zero starts as a debt that comes before all
 * others, which leaves the same net stock once the pipeline has filled.
 */
final class Node {
  private static final int SHIPPED_ALL = 1;
  private static final int RATIONED = 2;
  private static final int OVERTIME = 4;
  private static final int SOLD_ALL = 8;
  private static final int SOLD_OUT = 16;
  private static final int HELD = 32;

  final int index;
  final Party party;

  /** From the fastest to the slowest. */
  final Route[] routes;

  final Lane[] outlets;
  final boolean losesSales;
  final boolean watchesDeliveries;

  /** Whether it starts from its levels, and not from a given stock. */
  final boolean steady;

  /** Of holding, owing and losing sales, over the measured periods. */
  double cost;

  // Open shares are weights, by which their routes divide what the given shares leave.
  double weights;
  double openShare;

  private final Tape tape;
  private final Rationing rationing;
  private final boolean makes;
  private final boolean inPlace;
  private final boolean hasDemand;
  private final boolean hasOutages;
  private final boolean worksOvertime;
  private final double capacity;
  private final double holdingCost;
  private final double backorderCost;
  private final double lostSaleCost;
  private final double dust;
  private final byte[] branches;
  private final List<Goal> goals;

  /** The places of its own among the goals. */
  private final int[] promises;

  // Columns of the tape: its buyers' new orders, their slopes, its own customers' demand, and what
  // its promises add to the backorder cost.
  private final int claims;
  private final int claimSlopes;
  private final int demands;
  private final int penalties;

  private IntToDoubleFunction customers = period -> 0;
  private IntPredicate down = period -> false;

  private double position;
  private double onHand;
  private double owed;
  private double waiting;
  private double asked;
  private double positionSlope;
  private double onHandSlope;
  private double owedSlope;
  private double waitingSlope;
  private boolean own;
  private boolean live;
  private double lostSaleSlope;

  Node(Network network, int index, Route[] routes, Lane[] outlets, List<Goal> goals, Tape tape) {
    this.goals = goals;
    promises =
        IntStream.range(0, goals.size()).filter(i -> goals.get(i).party() == index).toArray();
    this.tape = tape;
    this.index = index;
    this.routes = routes;
    this.outlets = outlets;
    party = network.party(index);
    rationing = Rationing.of(network, party.allocation(), outlets, tape);
    makes = !party.holdsStock();
    steady = network.scenario().isLongRun() && party.initialStock() == null;
    inPlace = !makes && Boolean.parseBoolean(Keys.IN_PLACE.at(new Site(network, index)));
    hasDemand = party.demand() != null;
    hasOutages = !party.outages().isNone();
    losesSales = party.lostSaleCost() != null;
    watchesDeliveries = watchesDeliveries(network, index);
    worksOvertime = party.overtimeCost() != null;
    capacity = Objects.requireNonNullElse(party.capacity(), Double.POSITIVE_INFINITY);
    holdingCost = party.holdingCost();
    backorderCost = party.backorderCost();
    lostSaleCost = Objects.requireNonNullElse(party.lostSaleCost(), 0.0);
    dust = 100 * network.dust(index);
    branches = new byte[network.scenario().lastPeriod() + 1];
    Arrays.fill(branches, (byte) SHIPPED_ALL);
    claims = tape.columnIf(outlets.length > 0);
    claimSlopes = tape.columnIf(outlets.length > 0);
    demands = tape.columnIf(hasDemand);
    penalties = tape.columnIf(promises.length > 0);
  }

  /** Such a maker ships each order as it sees it, so a forward pass can leave it out. */
  static boolean isNeverShort(Party party) {
    return !party.holdsStock() && party.capacity() == null && party.outages().isNone();
  }

  /** Whether a party's orders depend on what it has received. */
  static boolean watchesDeliveries(Network network, int index) {
    Party party = network.party(index);
    return party.lostSaleCost() != null
        || (party.sources().size() > 1
            && Rule.of(new Site(network, index), party.regular()).orElseThrow().near());
  }

  /** Takes its policy's values: those of its levers, by key, and else the given ones. */
  void set(Map<String, Integer> levers, double[] values) {
    weights = 0;
    openShare = 1;
    for (Route route : routes) {
      route.set(
          key -> {
            Integer lever = levers.get(key);
            return lever == null ? Rule.value(party.orderingPolicy(), key) : values[lever];
          });
      if (levers.containsKey(route.rule.share())) {
        weights += route.share;
      } else {
        openShare = Math.max(0, openShare - route.share);
      }
    }
    for (Route route : routes) {
      route.share *= levers.containsKey(route.rule.share()) ? openShare / weights : 1;
    }
  }

  /** The route whose level a long run starts from: the highest, and without a cap if one is. */
  private Route anchor() {
    Route anchor = routes[0];
    for (Route route : routes) {
      if (anchor.level == NONE || (route.cap == NONE && route.level > anchor.level)) {
        anchor = route;
      }
    }
    return anchor;
  }

  void open(Draws draws) {
    customers = hasDemand ? draws.demand(index) : customers;
    down = hasOutages ? draws.outage(index) : down;
    rationing.settle(0);
    cost = asked = owed = waiting = onHand = 0;
    if (steady && !makes) {
      onHand = anchor().level == NONE ? 0 : anchor().level;
    } else if (party.initialStock() != null) {
      onHand = Math.max(0, party.initialStock());
      waiting = Math.max(0, -party.initialStock());
    }
    position = onHand - waiting;
    for (Route route : routes) {
      position += route.open(draws, inPlace, steady);
    }
  }

  void unopen() {
    if (steady && !makes) {
      anchor().levelSlope += onHandSlope + positionSlope;
    }
    for (Route route : routes) {
      route.unopen(inPlace, steady, positionSlope);
    }
  }

  /** Orders, and then learns what its customers want. */
  void order(int period) {
    if (outlets.length > 0) {
      double total = 0;
      for (Lane lane : outlets) {
        total += lane.quantity * tape.get(lane.seen, period);
      }
      tape.set(claims, period, total - asked);
      position -= total - asked;
      asked = total;
    }
    double before = position;
    for (int i = 0; i < routes.length; i++) {
      Route route = routes[i];
      double seen = route.rule.share() == null ? position : before;
      for (int slower = i + 1; slower < routes.length && route.rule.near(); slower++) {
        seen -= routes[slower].later(period, route.time);
      }
      position += route.order(period, seen);
    }
    if (hasDemand) {
      double demand = customers.applyAsDouble(period);
      tape.set(demands, period, demand);
      position -= demand;
    }
  }

  void unorder(int period, boolean measured) {
    double beforeSlope = 0;
    for (int i = routes.length - 1; i >= 0 && live; i--) {
      Route route = routes[i];
      double gapSlope = route.unorder(period, positionSlope, measured);
      if (route.rule.share() == null) {
        positionSlope -= gapSlope;
      } else {
        beforeSlope -= gapSlope;
      }
      for (int slower = i + 1; slower < routes.length && route.rule.near(); slower++) {
        routes[slower].unlater(period, route.time, gapSlope);
      }
    }
    positionSlope += beforeSlope;
    for (int i = 0; i < outlets.length && rationing.ordersMove; i++) {
      double slope = tape.get(claimSlopes, period) - positionSlope;
      outlets[i].route.addOrderSlope(period, outlets[i].quantity * slope);
    }
  }

  /** Receives, ships, sells and pays for the period. */
  void serve(int period, boolean measured, Slopes.Reading sum) {
    double costs = 0;
    for (Route route : routes) {
      costs += route.start(period);
      onHand += route.receive(period);
    }
    int branch = outlets.length == 0 ? 0 : ship(period);
    double demand = hasDemand ? tape.get(demands, period) : 0;
    waiting += demand;
    if (waiting > 0 && onHand > 0) {
      branch |= waiting <= onHand ? SOLD_ALL : SOLD_OUT;
      double sold = waiting <= onHand ? waiting : onHand;
      waiting -= sold;
      onHand -= sold;
    }
    if (promises.length > 0 && measured) {
      account(period, demand, sum);
    }
    if (losesSales) {
      costs += lostSaleCost * waiting;
      position += waiting;
      waiting = 0;
    }
    if (onHand > 0) {
      branch |= HELD;
      costs += holdingCost * onHand;
    }
    branches[period] = (byte) branch;
    cost += measured ? costs + backorderCost * (waiting + owed) : 0;
  }

  private int ship(int period) {
    owed += tape.get(claims, period);
    double available = !makes ? onHand : worksOvertime ? owed : capacity;
    boolean working = !hasOutages || !down.test(period);
    if (working && owed <= available + dust) {
      for (Lane lane : outlets) {
        tape.set(lane.shipped, period, tape.get(lane.seen, period));
      }
      rationing.settle(period);
      int branch = owed > capacity + dust ? SHIPPED_ALL | OVERTIME : SHIPPED_ALL;
      onHand -= makes ? 0 : owed;
      owed = 0;
      return branch;
    }
    if (!working || available <= 0) {
      rationing.withhold(period);
      return 0;
    }
    rationing.ration(period, available, owed);
    owed -= available;
    onHand = 0;
    return RATIONED;
  }

  private void account(int period, double demand, Slopes.Reading sum) {
    double unserved = Math.min(waiting, demand);
    for (int i = 0; i < outlets.length && owed > 0; i++) {
      Lane lane = outlets[i];
      double open = tape.get(lane.seen, period) - tape.get(lane.shipped, period);
      unserved += lane.quantity * Math.min(open, lane.order(tape, period));
    }
    double penalty = 0;
    double wanted = tape.get(claims, period) + demand;
    for (int i : promises) {
      Goal goal = goals.get(i);
      sum.chances[i] += goal.byPeriod() ? 1 : wanted;
      if (unserved > dust) {
        sum.missed[i] += goal.byPeriod() ? 1 : unserved;
        penalty += sum.prices[i] * goal.weight(wanted, waiting + owed);
      }
    }
    tape.set(penalties, period, penalty);
  }

  void unserve(int period, boolean measured) {
    int branch = branches[period];
    boolean pays = own && measured;
    double penalty = pays && promises.length > 0 ? tape.get(penalties, period) : 0;
    if (pays) {
      onHandSlope += (branch & HELD) != 0 ? holdingCost : 0;
      owedSlope += backorderCost + penalty;
      waitingSlope += backorderCost + penalty;
    }
    if (losesSales) {
      waitingSlope = positionSlope + (pays ? lostSaleSlope + penalty : 0);
    }
    if ((branch & SOLD_ALL) != 0) {
      waitingSlope = -onHandSlope;
    } else if ((branch & SOLD_OUT) != 0) {
      onHandSlope = -waitingSlope;
    }
    if ((branch & SHIPPED_ALL) != 0) {
      for (Lane lane : outlets) {
        if (rationing.ordersMove) {
          lane.route.addSeenSlope(period, lane.slope(tape, period, measured));
        }
        lane.shippedSlope = 0;
      }
      rationing.unsettle();
      owedSlope = makes ? 0 : -onHandSlope;
      if (pays && (branch & OVERTIME) != 0) {
        owedSlope += Objects.requireNonNullElse(party.overtimeCost(), 0.0);
      }
    } else if ((branch & RATIONED) != 0) {
      onHandSlope = rationing.unration(period, measured) - owedSlope;
      owedSlope += rationing.owedSlope;
    } else {
      rationing.unwithhold(period, measured);
    }
    if (rationing.ordersMove) {
      tape.set(claimSlopes, period, owedSlope);
    }
    for (Route route : routes) {
      route.unstart(period, onHandSlope, measured);
    }
  }

  /**
   * Begins a backward pass over the cost of one firm, after its suppliers and before its buyers.
   */
  void rewind(Margins margins, int firm, boolean follow) {
    own = margins.firm(index) == firm;
    live = follow;
    lostSaleSlope = margins.lostSale(index);
    positionSlope = onHandSlope = owedSlope = waitingSlope = 0;
    rationing.unsettle();
    for (Lane lane : outlets) {
      lane.rewind(Lane.IGNORED, false, 0);
      lane.route.live = false;
    }
    for (Route route : routes) {
      route.rewind(margins, firm, follow);
    }
  }

  /** Once all have rewound: whether the pass has any of its orders or its buyers' to follow. */
  boolean followsOrders() {
    rationing.ordersMove = Arrays.stream(outlets).anyMatch(lane -> lane.route.live);
    return live || rationing.ordersMove;
  }

  /** Once {@link #followsOrders} is known: whether its serving passes any slope on. */
  boolean hasSlopes() {
    return rationing.ordersMove || !isNeverShort(party);
  }
}
