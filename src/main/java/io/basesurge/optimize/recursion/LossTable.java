package io.basesurge.optimize.recursion;

import io.basesurge.model.grid.GridDistribution;

/**
 * The loss function E(X - y)+ of some periods' demand X, and its slope, between the grid's points.
 *
 * @param beyond what the points lack of the true mean, which lies in a tail beyond the last
 * @param idle P(X = 0)
 */
record LossTable(
    GridDistribution points, double mean, double beyond, double idle, Scale scale, double perStep) {
  LossTable(GridDistribution points, double mean, double idle, Scale scale) {
    this(points, mean, Math.max(0, mean - points.mean()), idle, scale, 1 / points.step);
  }

  double loss(double y) {
    double x = (y - points.origin) * perStep;
    if (x <= 0 || x >= points.max()) {
      return x <= 0 ? mean - y : beyond;
    }
    int k = (int) x;
    double part = x - k;
    // A straight line is right for whole units. A density makes the function sag below it.
    double sag = scale.smooth() && k > 0 ? (1 - part) * (points.at(k) + points.at(k + 1)) / 4 : 0;
    return beyond + points.step * (points.loss(k) - part * (points.atLeast(k + 1) + sag));
  }

  /** P(X &gt; y), with each point's mass spread over the step around it. */
  double above(double y) {
    double x = (y - points.origin) * perStep + 0.5;
    if (x <= 0 || x >= points.max() + 1) {
      return x <= 0 ? 1 : 0;
    }
    int k = (int) x;
    return points.atLeast(k + 1) + (k + 1 - x) * points.at(k);
  }

  /** P(X &gt; y) itself. Among whole units, a fraction y stands for one rounded at random. */
  double exceeds(double y) {
    if (scale.whole() && (scale.smooth() || scale.countsUnits())) {
      return above(y + 0.5);
    }
    if (!scale.smooth()) {
      return points.atLeast((int) Math.floor((y - points.origin) / points.step + 1e-9) + 1);
    }
    return y < -1e-9 * points.step
        ? 1
        : y < 1e-9 * points.step ? 1 - idle : Math.min(1 - idle, above(y));
  }
}
