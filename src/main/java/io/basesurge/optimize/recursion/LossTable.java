package io.basesurge.optimize.recursion;

import io.basesurge.optimize.grid.GridDistribution;

/**
 * The loss function E(X - y)+ of some periods' demand X, and its slope, between the grid's points.
 *
 * @param beyond what the points lack of the true mean, which lies in a tail beyond the last
 */
record LossTable(GridDistribution points, double mean, double beyond, boolean smooth) {
  LossTable(GridDistribution points, double mean, boolean smooth) {
    this(points, mean, Math.max(0, mean - points.mean()), smooth);
  }

  double loss(double y) {
    double x = (y - points.origin) * (1 / points.step);
    if (x <= 0 || x >= points.max()) {
      return x <= 0 ? mean - y : beyond;
    }
    int k = (int) x;
    double part = x - k;
    // A straight line is right for whole units. A density makes the function sag below it.
    double sag = smooth && k > 0 ? (1 - part) * (points.at(k) + points.at(k + 1)) / 4 : 0;
    return beyond + points.step * (points.loss(k) - part * (points.atLeast(k + 1) + sag));
  }

  /** P(X &gt; y), with each point's mass spread over the step around it. */
  double above(double y) {
    double x = (y - points.origin) * (1 / points.step) + 0.5;
    if (x <= 0 || x >= points.max() + 1) {
      return x <= 0 ? 1 : 0;
    }
    int k = (int) x;
    return points.atLeast(k + 1) + (k + 1 - x) * points.at(k);
  }
}
