package io.basesurge.stats;

/**
 * The ratio of two means over paired samples. Unlike a mean of ratios it has no bias that more
 * replications would leave in place.
 */
public final class RatioMoments {
  private final Moments top = new Moments();
  private final Moments bottom = new Moments();
  private double products;

  public void add(double numerator, double denominator) {
    double step = numerator - top.mean();
    top.add(numerator);
    bottom.add(denominator);
    products += step * (denominator - bottom.mean());
  }

  /** The interval is that of the mean of (x - ratio * y), over the mean of y: the delta method. */
  public Estimate estimate(boolean random) {
    if (!(bottom.mean() > 0)) {
      return Estimate.UNDEFINED;
    }
    double ratio = top.mean() / bottom.mean();
    if (!random) {
      return Estimate.exact(ratio);
    }
    double covariance = products / Math.max(1, top.count() - 1);
    double variance = top.variance() - 2 * ratio * covariance + ratio * ratio * bottom.variance();
    return Estimate.sampled(ratio, variance / (bottom.mean() * bottom.mean()), top.count());
  }
}
