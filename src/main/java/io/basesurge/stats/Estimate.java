package io.basesurge.stats;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A figure and the half-width of its 95% interval.
 *
 * @param mean NaN where the figure has no value, such as bullwhip under a demand that never varies
 * @param halfWidth 0 if the figure is exact, NaN if its precision is unknown
 */
public record Estimate(double mean, double halfWidth) {
  public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN);

  private static final Map<Long, Double> T_QUANTILES = new ConcurrentHashMap<>();

  public static Estimate exact(double value) {
    return new Estimate(value, 0);
  }

  /** Student's interval for the mean of {@code count} independent samples with this variance. */
  public static Estimate sampled(double mean, double variance, long count) {
    return new Estimate(
        mean,
        count < 2
            ? Double.NaN
            : studentQuantile(count - 1) * Math.sqrt(Math.max(0, variance) / count));
  }

  /** The 97.5% point of Student's t. */
  public static double studentQuantile(long degreesOfFreedom) {
    return T_QUANTILES.computeIfAbsent(
        Math.min(degreesOfFreedom, 100_000),
        df -> new TDistribution(null, df, 1e-12).inverseCumulativeProbability(0.975));
  }

  public Estimate times(double factor) {
    return new Estimate(factor * mean, Math.abs(factor) * halfWidth);
  }

  public boolean isDefined() {
    return !Double.isNaN(mean);
  }

  /** Whether the interval lies wholly on one side of zero. */
  public boolean excludesZero() {
    return Math.abs(mean) > halfWidth;
  }
}
