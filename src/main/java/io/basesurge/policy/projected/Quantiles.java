package io.basesurge.policy.projected;

import io.basesurge.model.Distribution;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * A distribution as n equally likely values: the quantiles at (j + 1/2) / n. About a hundred are
 * found from the distribution function, and the rest lie between them, linear in the normal score.
 * Listed values, and the steps of small whole numbers, are all found.
 */
final class Quantiles {
  private static final int COUNT = Ranks.FINE.paths();
  private static final double SMOOTH_SCORES = 0.12;
  private static final int SMOOTH_UNITS = 4;
  private static final int HALVINGS = 16;

  /** The standard normal's own quantiles. */
  private static final double[] SCORES =
      IntStream.range(0, COUNT)
          .mapToDouble(j -> Math.sqrt(2) * Erf.erfInv(2 * probability(j) - 1))
          .toArray();

  private final Distribution distribution;
  private final boolean whole;
  private final boolean listed;
  private final double[] values = new double[COUNT];

  private Quantiles(Distribution distribution) {
    this.distribution = distribution;
    whole = distribution.wholeUnits();
    listed = distribution instanceof Distribution.Discrete;
    values[0] = distribution.quantile(probability(0));
    values[COUNT - 1] = distribution.quantile(probability(COUNT - 1));
    fill(0, COUNT - 1);
  }

  /** One value for each of the fine paths, in rising order. */
  static double[] of(Distribution distribution) {
    return new Quantiles(distribution).values;
  }

  /** The standard normal score of a fine rank. */
  static double score(int rank) {
    return SCORES[rank];
  }

  /** The fine rank at which a standard normal score lies. */
  static int rank(double score) {
    int found = Arrays.binarySearch(SCORES, score);
    int above = Math.max(1, Math.min(COUNT - 1, found < 0 ? -found - 1 : found));
    return score - SCORES[above - 1] < SCORES[above] - score ? above - 1 : above;
  }

  private static double probability(int rank) {
    return (rank + 0.5) / COUNT;
  }

  private void fill(int low, int high) {
    double rise = values[high] - values[low];
    double width = SCORES[high] - SCORES[low];
    if (rise == 0 || (width < SMOOTH_SCORES && !listed && (!whole || rise > SMOOTH_UNITS))) {
      for (int j = low + 1; j < high; j++) {
        double value = values[low] + rise * (SCORES[j] - SCORES[low]) / width;
        values[j] = whole ? Math.rint(value) : value;
      }
    } else if (high - low > 1) {
      int middle = (low + high) / 2;
      values[middle] = between(values[low], values[high], probability(middle));
      fill(low, middle);
      fill(middle, high);
    }
  }

  /** The quantile, by bisection between two values that are known to enclose it. */
  private double between(double low, double high, double probability) {
    if (listed) {
      return distribution.quantile(probability);
    }
    if (distribution.cdf(low) >= probability) {
      return low;
    }
    for (int i = 0; whole ? high - low > 1 : i < HALVINGS; i++) {
      double middle = whole ? Math.floor((low + high) / 2) : (low + high) / 2;
      if (distribution.cdf(middle) >= probability) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
