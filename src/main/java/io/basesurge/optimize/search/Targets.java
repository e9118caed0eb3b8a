package io.basesurge.optimize.search;

import io.basesurge.optimize.descent.Goal;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The fill rates and service levels that a decision must reach. A miss is measured as log((1 -
 * service) / (1 - target)), which falls about in a straight line as stock rises, and is priced by
 * an augmented Lagrangian, which keeps the merit smooth.
 */
final class Targets {
  /** A miss this small, 1% more unserved demand than allowed, is left to {@link #reach}. */
  static final double SLACK = 0.01;

  private static final int DOUBLINGS = 12;
  private static final int HALVINGS = 5;

  private final Space space;
  private final Map<Goal, Double> multipliers = new LinkedHashMap<>();

  /** Those of these parties. */
  Targets(Space space, List<Integer> parties) {
    this.space = space;
    space.goals().stream()
        .filter(goal -> parties.contains(goal.party()))
        .forEach(goal -> multipliers.put(goal, stiffness(goal) / 10));
  }

  boolean isEmpty() {
    return multipliers.isEmpty();
  }

  private double stiffness(Goal goal) {
    Exposure exposure = space.exposure(goal.party());
    double holding = exposure.party().holdingCost();
    return 4 * (holding > 0 ? holding : 1) * exposure.stockStep();
  }

  /** With the service taken so many half-widths below its estimate. */
  static double miss(Goal goal, Score score, double caution) {
    Estimate service = score.service(goal);
    double unserved = 1 - service.mean() + caution * service.halfWidth();
    return StrictMath.log(Math.max(1e-12, unserved) / (1 - goal.target())) - 1e-9;
  }

  /** The goals that are missed by more than this. */
  List<Goal> missed(Score score, double slack) {
    return multipliers.keySet().stream().filter(goal -> miss(goal, score, 0) > slack).toList();
  }

  private double price(Goal goal, Score score) {
    return Math.max(
        0, multipliers.getOrDefault(goal, 0.0) + stiffness(goal) * miss(goal, score, 0));
  }

  double penalty(Score score) {
    return multipliers.keySet().stream()
        .mapToDouble(goal -> price(goal, score) * price(goal, score) / (2 * stiffness(goal)))
        .sum();
  }

  /** Moves the multipliers towards the targets' shadow prices, and says if they had far to go. */
  boolean reprice(Score score) {
    boolean far = false;
    for (Map.Entry<Goal, Double> multiplier : multipliers.entrySet()) {
      double price = price(multiplier.getKey(), score);
      far |= Math.abs(price - multiplier.getValue()) > 3 * SLACK * stiffness(multiplier.getKey());
      multiplier.setValue(price);
    }
    return far;
  }

  /**
   * Moves each party that misses a target just far enough to meet it, where its variables can.
   *
   * @param caution see {@link #miss}
   */
  Point reach(Trials trials, Point start, double caution) {
    Point point = start;
    for (Goal goal : multipliers.keySet()) {
      Predicate<Point> meets = candidate -> miss(goal, trials.score(candidate), caution) <= 0;
      if (trials.left() > 0 && !meets.test(point)) {
        point = cheapest(trials, point, goal.party(), meets);
      }
    }
    return point;
  }

  private Point cheapest(Trials trials, Point from, int party, Predicate<Point> meets) {
    List<Integer> earners = space.firmOf(party);
    Point best = from;
    double bestProfit = Double.NEGATIVE_INFINITY;
    for (Map<Variable, Double> move : moves(party)) {
      double toBeat = bestProfit;
      Predicate<Point> hopeless = point -> trials.score(point).profit(earners) <= toBeat;
      Point end = least(from, move, meets.or(hopeless));
      if (meets.test(end) && !hopeless.test(end)) {
        best = end;
        bestProfit = trials.score(end).profit(earners);
      }
    }
    return best;
  }

  /** All levels upwards, as the built-in policies need; then each variable either way. */
  private List<Map<Variable, Double>> moves(int party) {
    List<Map<Variable, Double>> moves = new ArrayList<>();
    Map<Variable, Double> levels = new HashMap<>();
    moves.add(levels);
    for (Variable variable : space.variablesOf(party)) {
      double stride = variable.stride(1.0 / 16);
      if (variable.isLevel()) {
        levels.put(variable, stride);
      }
      moves.add(Map.of(variable, stride));
      moves.add(Map.of(variable, -stride));
    }
    return moves;
  }

  private Point least(Point from, Map<Variable, Double> move, Predicate<Point> meets) {
    double low = 0;
    double high = 1;
    for (int i = 0; !meets.test(space.moved(from, move, high)); i++) {
      if (i == DOUBLINGS) {
        return from;
      }
      low = high;
      high *= 2;
    }
    for (int i = 0; i < HALVINGS && high - low > 0.25; i++) {
      double middle = (low + high) / 2;
      if (meets.test(space.moved(from, move, middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return space.moved(from, move, high);
  }
}
