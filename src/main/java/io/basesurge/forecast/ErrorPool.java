package io.basesurge.forecast;

import java.util.HashMap;
import java.util.Map;

/**
 * The recent forecast errors of a file's items, by size of demand. They speak for an item whose own
 * errors are too few.
 */
final class ErrorPool {
  /** Where a file has shown nothing yet. */
  static final double ASSUMED_LEVEL_ERROR = 0.3;

  /** A ratio of discounted sums. */
  static final class Ratio {
    private double above;
    private double below;

    void add(double numerator, double denominator) {
      above += numerator;
      below += denominator;
    }

    void fade(double keep) {
      above *= keep;
      below *= keep;
    }

    /** As if {@code weight} more of the denominator had shown the ratio {@code prior}. */
    double given(double prior, double weight) {
      return below + weight > 0 ? (above + weight * prior) / (below + weight) : prior;
    }
  }

  /** Squared errors of one period over their shape, and of the level over the squared forecast. */
  record Errors(Ratio dispersion, Ratio level) {
    Errors() {
      this(new Ratio(), new Ratio());
    }

    void fade(double keep) {
      dispersion.fade(keep);
      level.fade(keep);
    }
  }

  private final Map<Integer, Errors> bySize = new HashMap<>();

  /** Poisson chance, and a coefficient of variation of a half on top of it. */
  static double assumedDispersion(double mean, boolean counted) {
    return mean > 0
        ? ((counted ? mean : 0) + mean * mean / 4) / DemandForecast.Uncertainty.shape(mean, counted)
        : 1;
  }

  /** Those of the items whose mean lies between the same powers of 4. */
  Errors near(double mean) {
    return bySize.computeIfAbsent(
        Math.floorDiv(Math.getExponent(Math.max(mean, 1.0 / 16)), 2), size -> new Errors());
  }

  void fade(double keep) {
    bySize.values().forEach(errors -> errors.fade(keep));
  }
}
