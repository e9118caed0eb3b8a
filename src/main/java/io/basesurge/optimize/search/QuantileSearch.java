package io.basesurge.optimize.search;

import io.basesurge.policy.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds one party's quantiles. A trial of {@code projected} is dear, and in whole units its cost is
 * a staircase, which misleads a model of a smooth one. So this search climbs on the log-odds, walks
 * on across flat steps, and judges each expedited quantile with its best regular one. Every round
 * halves the stride and takes a fresh sample four times as large.
 *
 * @param probe a small sample, which is enough to tell whether two points act alike
 */
record QuantileSearch(Trials trials, Trials probe, double stride) {
  private static final double FIRST_STRIDE = 0.6;
  private static final int ROUNDS = 4;

  /** The multiples of a stride at which a flat step is probed for its end. */
  private static final int[] WALK = {1, 2, 3, 4, 6, 9, 14, 21};

  /** The log-odds of 0.0001 and 0.9999, beyond which the paths tell no difference. */
  private static final double FURTHEST = 9.2;

  static boolean suits(Space space) {
    return space.parties().size() == 1
        && space.goals().isEmpty()
        && space.variables().stream()
            .allMatch(v -> v.parameter().kind() == Parameter.Kind.QUANTILE);
  }

  /** A source that is switched off makes a peak of its own, which drops out once it lies lower. */
  static Point best(Space space, Budget budget) {
    int party = space.parties().get(0);
    Guesses guesses = space.guesses(party);
    List<Point> peaks =
        Stream.concat(guesses.extremes.stream(), guesses.likely.stream())
            .map(guess -> space.with(space.start(), party, guess))
            .toList();
    double periods = budget.periods() / (1 << (2 * (ROUNDS - 1)));
    Trials probe = budget.fresh(2, periods);
    QuantileSearch search = new QuantileSearch(probe, probe, FIRST_STRIDE);
    for (int round = 1; round < ROUNDS; round++) {
      peaks = search.highestPeaks(peaks, ROUNDS - round);
      periods *= 4;
      Trials trials = budget.fresh(round == 1 ? 2 : Budget.BATCHES / 2, periods);
      probe = round == 1 ? trials : probe;
      search = new QuantileSearch(trials, probe, search.stride / 2);
    }
    return search.peak(peaks.get(0));
  }

  private List<Point> highestPeaks(List<Point> starts, int most) {
    Comparator<Point> byProfit = Comparator.comparingDouble(point -> -profit(trials, point));
    return starts.stream().distinct().map(this::peak).sorted(byProfit).limit(most).toList();
  }

  private Point peak(Point start) {
    List<Variable> all = trials.space().variables();
    Variable last = all.get(all.size() - 1);
    UnaryOperator<Point> inner = point -> climb(point, last, UnaryOperator.identity());
    return all.size() == 1 ? inner.apply(start) : climb(inner.apply(start), all.get(0), inner);
  }

  /** Along one variable, with each point on the way improved by {@code settle}. */
  private Point climb(Point start, Variable variable, UnaryOperator<Point> settle) {
    Point best = start;
    for (int sign = 1; sign >= -1 && best.equals(start) && start.get(variable) > 0; sign -= 2) {
      for (boolean gained = true; gained && trials.left() > 0; ) {
        Point next = settle.apply(neighbour(best, variable, sign));
        gained = profit(trials, next) > profit(trials, best);
        best = gained ? next : best;
      }
    }
    return best;
  }

  /** The nearest point on one side at which anything changes, or else the point itself. */
  private Point neighbour(Point point, Variable variable, int sign) {
    double now = point.get(variable);
    for (int strides : WALK) {
      double odds = StrictMath.log(now / (1 - now)) + sign * strides * stride;
      double next = 1 / (1 + StrictMath.exp(-Math.max(-FURTHEST, Math.min(FURTHEST, odds))));
      Point moved = trials.space().moved(point, Map.of(variable, next - now), 1);
      if (trials.left() > 0 && profit(probe, moved) != profit(probe, point)) {
        return moved;
      }
    }
    return point;
  }

  private static double profit(Trials sample, Point point) {
    return sample.score(point).profit(sample.space().firms().get(0));
  }
}
