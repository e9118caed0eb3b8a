package io.basesurge.forecast;

import io.basesurge.model.Distribution;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** How far a sorted history lies from a model, given by its distribution function. */
final class FitTests {
  private static final double FEWEST_EXPECTED = 3;

  private FitTests() {}

  /** The Kolmogorov distance, taken on both sides of each step. */
  static double distance(double[] sorted, DoubleUnaryOperator cdf) {
    double largest = 0;
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      double value = sorted[from];
      while (to < sorted.length && sorted[to] == value) {
        to++;
      }
      double before = cdf.applyAsDouble(Math.nextDown(value)) - (double) from / sorted.length;
      double at = cdf.applyAsDouble(value) - (double) to / sorted.length;
      largest = Math.max(largest, Math.max(Math.abs(before), Math.abs(at)));
    }
    return largest;
  }

  /**
   * Pearson's test on about 2 n^0.4 classes that the model makes as equally likely as it can.
   *
   * @return the p-value, or NaN if the fitted parameters leave no degree of freedom
   */
  static double chiSquare(
      double[] sorted, Distribution model, DoubleUnaryOperator cdf, int parameters) {
    int n = sorted.length;
    int wanted = (int) Math.ceil(2 * StrictMath.pow(n, 0.4));
    double statistic = 0;
    int classes = 1;
    double below = 0;
    int seen = 0;
    // Each class takes its share of what is left, so that a heap of zeros uses up only one.
    for (int left = wanted; left > 1; left--) {
      double share = below + Math.max((1 - below) / left, FEWEST_EXPECTED / n);
      if (share >= 1) {
        break;
      }
      double edge = model.quantile(share);
      double upTo = cdf.applyAsDouble(edge);
      if (n * (1 - upTo) >= FEWEST_EXPECTED / 2 && upTo > below) {
        int from = seen;
        while (seen < n && sorted[seen] <= edge) {
          seen++;
        }
        statistic += term(seen - from, n * (upTo - below));
        below = upTo;
        classes++;
      }
    }
    statistic += term(n - seen, n * (1 - below));
    int freedom = classes - 1 - parameters;
    return freedom < 1 ? Double.NaN : Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2);
  }

  private static double term(int observed, double expected) {
    return (observed - expected) * (observed - expected) / expected;
  }
}
