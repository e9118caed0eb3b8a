package io.basesurge.api;

import io.basesurge.model.Numbers;

/** A figure, and how precisely it is known. */
public final class Estimate {
  private final double mean;
  private final double halfWidth;

  Estimate(io.basesurge.stats.Estimate estimate) {
    this.mean = estimate.mean();
    this.halfWidth = estimate.halfWidth();
  }

  /** NaN where the figure does not apply. */
  public double mean() {
    return mean;
  }

  /** Of its 95% interval: 0 if the figure is exact, NaN if its precision is unknown. */
  public double halfWidth() {
    return halfWidth;
  }

  @Override
  public String toString() {
    String figure = Numbers.rounded(mean, 6);
    return halfWidth > 0 ? figure + " +/- " + Numbers.rounded(halfWidth, 2) : figure;
  }
}
