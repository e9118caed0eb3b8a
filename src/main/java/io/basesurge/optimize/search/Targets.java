package io.basesurge.optimize.search;

import io.basesurge.model.Control;
import io.basesurge.model.Network;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The fill rates that a decision must reach. A miss is measured as log((1 - fill rate) / (1 -
 * target)), which falls about in a straight line as stock rises, and is priced by an augmented
 * Lagrangian, which keeps the merit smooth.
 */
final class Targets {
  /** A miss this small, 1% more unserved demand than allowed, is left to {@link #reach}. */
  static final double SLACK = 0.01;

  private static final int DOUBLINGS = 12;
  private static final int HALVINGS = 5;

  private final Space space;
  private final Map<Integer, Double> multipliers = new TreeMap<>();

  /** Those of these parties. */
  Targets(Space space, List<Integer> parties) {
    this.space = space;
    parties.stream()
        .filter(party -> space.network().party(party).fillRateTarget() != null)
        .forEach(party -> multipliers.put(party, stiffness(party) / 10));
  }

  boolean isEmpty() {
    return multipliers.isEmpty();
  }

  private double stiffness(int party) {
    Exposure exposure = space.exposure(party);
    double holding = exposure.party().holdingCost();
    return 4 * (holding > 0 ? holding : 1) * exposure.stockStep();
  }

  private double miss(int party, double fillRate) {
    double target = Objects.requireNonNull(space.network().party(party).fillRateTarget());
    return StrictMath.log(Math.max(1e-12, 1 - fillRate) / (1 - target));
  }

  private double miss(int party, Score score) {
    return miss(party, score.fillRate(party).mean());
  }

  /** The parties that miss their target by more than this. */
  List<Integer> missed(Score score, double slack) {
    return multipliers.keySet().stream().filter(party -> miss(party, score) > slack).toList();
  }

  private double price(int party, Score score) {
    return Math.max(
        0, multipliers.getOrDefault(party, 0.0) + stiffness(party) * miss(party, score));
  }

  double penalty(Score score) {
    return multipliers.keySet().stream()
        .mapToDouble(party -> price(party, score) * price(party, score) / (2 * stiffness(party)))
        .sum();
  }

  /** Moves the multipliers towards the targets' shadow prices, and says if they had far to go. */
  boolean reprice(Score score) {
    Map<Integer, Double> before = new TreeMap<>(multipliers);
    multipliers.replaceAll((party, old) -> price(party, score));
    return before.entrySet().stream()
        .anyMatch(
            old ->
                Math.abs(multipliers.getOrDefault(old.getKey(), 0.0) - old.getValue())
                    > 3 * SLACK * stiffness(old.getKey()));
  }

  /**
   * Moves each party that misses its target just far enough to meet it, where its variables can.
   *
   * @param surely whether the whole 95% interval must meet it
   */
  Point reach(Trials trials, Point start, boolean surely) {
    Point point = start;
    for (int party : multipliers.keySet()) {
      Predicate<Point> meets =
          candidate -> {
            Estimate fill = trials.score(candidate).fillRate(party);
            return miss(party, fill.mean() - (surely ? fill.halfWidth() : 0)) <= 0;
          };
      if (trials.left() > 0 && !meets.test(point)) {
        point = cheapest(trials, point, party, meets);
      }
    }
    return point;
  }

  private Point cheapest(Trials trials, Point from, int party, Predicate<Point> meets) {
    Network network = space.network();
    List<Integer> earners =
        network.scenario().control() == Control.CENTRALIZED
            ? network.downstreamFirst()
            : List.of(party);
    Point best = from;
    double bestProfit = Double.NEGATIVE_INFINITY;
    for (Map<Integer, Double> move : moves(party)) {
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
  private List<Map<Integer, Double>> moves(int party) {
    List<Map<Integer, Double>> moves = new ArrayList<>();
    Map<Integer, Double> levels = new HashMap<>();
    moves.add(levels);
    for (int i : space.variablesOf(party)) {
      double stride = space.variable(i).stride(1.0 / 16);
      if (space.variable(i).isLevel()) {
        levels.put(i, stride);
      }
      moves.add(Map.of(i, stride));
      moves.add(Map.of(i, -stride));
    }
    return moves;
  }

  private Point least(Point from, Map<Integer, Double> move, Predicate<Point> meets) {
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
