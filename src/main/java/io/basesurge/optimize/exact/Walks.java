package io.basesurge.optimize.exact;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Searches along one parameter of a policy. */
final class Walks {
  /** A step that saves less than this share of the cost has reached a plateau. */
  private static final double PROGRESS = 2e-6;

  private Walks() {}

  /**
   * Walks both ways from the start in ever shorter strides, and gives up a direction after so many
   * steps without progress. Whole-number levels make costs saw-toothed, so one step is too few.
   */
  static CostedRule overWholeNumbers(
      IntFunction<CostedRule> at, int low, int start, int high, int firstStride, int patience) {
    int place = Math.max(low, Math.min(start, high));
    CostedRule best = at.apply(place);
    for (int stride = firstStride; stride >= 1; stride /= 2) {
      for (int step : new int[] {stride, -stride}) {
        CostedRule previous = best;
        int misses = 0;
        for (int i = place + step; low <= i && i <= high && misses < patience; i += step) {
          CostedRule next = at.apply(i);
          misses = next.beats(best, PROGRESS) || promises(next, previous, best) ? 0 : misses + 1;
          if (next.beats(best, 0)) {
            best = next;
            place = i;
          }
          previous = next;
        }
      }
    }
    return best;
  }

  /** Whether only the rounding of its level keeps it from being best, and that still changes. */
  private static boolean promises(CostedRule next, CostedRule previous, CostedRule best) {
    return next.bound() < best.cost()
        && next.bound() < next.cost()
        && Math.abs(next.bound() - previous.bound()) > 1e-4 * Math.abs(best.cost());
  }

  /**
   * Narrows a bracket around a rate, probing the simplest fraction near the middle of its wider
   * side. Costs have their kinks at simple fractions, and a short cycle is quick to evaluate.
   *
   * @param worthTrying whether a probe is simple enough, and far enough from the best rate so far
   */
  static CostedRule overFractions(
      Function<Rate, CostedRule> at,
      double low,
      Rate start,
      double high,
      BiPredicate<Rate, Rate> worthTrying) {
    Rate middle = start;
    CostedRule best = at.apply(middle);
    double[] ends = {low, high};
    while (ends[0] < middle.value() || middle.value() < ends[1]) {
      double centre = middle.value();
      int side = centre - ends[0] >= ends[1] - centre ? 0 : 1;
      Rate from = middle;
      double end = ends[side];
      Rate probe =
          probe(centre, end, 0.25, 0.7)
              .filter(rate -> worthTrying.test(rate, from))
              .or(
                  () ->
                      probe(centre, end, 1e-6, 1 - 1e-6)
                          .filter(rate -> worthTrying.test(rate, from)))
              .orElse(middle);
      if (probe.equals(middle)) {
        ends[side] = centre;
        continue;
      }
      CostedRule next = at.apply(probe);
      if (next.beats(best, 0)) {
        ends[1 - side] = centre;
        middle = probe;
        best = next;
      } else {
        ends[side] = probe.value();
      }
    }
    return best;
  }

  /** The simplest fraction between these shares of the way from the centre to an end. */
  private static Optional<Rate> probe(double centre, double end, double first, double last) {
    double near = centre + first * (end - centre);
    double far = centre + last * (end - centre);
    return Rate.simplest(Math.min(near, far), Math.max(near, far));
  }
}
