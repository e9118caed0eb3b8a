package io.basesurge.optimize.recursion;

import io.basesurge.model.grid.GridDistribution;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The shortfall as demand over a lead time, less an overshoot that is independent of it. */
record Convolved(LossTable demand, GridDistribution overshoot, double mean) implements Shortfall {
  Convolved(LossTable demand, GridDistribution overshoot) {
    this(demand, overshoot, demand.mean() - overshoot.mean());
  }

  @Override
  public double backlog(double level) {
    double sum = 0;
    for (int k = 0; k <= overshoot.max(); k++) {
      sum += overshoot.at(k) * demand.loss(level + overshoot.value(k));
    }
    return sum;
  }

  /** The chance that the shortfall is above this level. */
  double exceeds(double level) {
    return overshoot.expected(units -> demand.exceeds(level + units));
  }

  private double above(double level) {
    double sum = 0;
    for (int k = 0; k <= overshoot.max(); k++) {
      sum += overshoot.at(k) * demand.above(level + overshoot.value(k));
    }
    return sum;
  }

  @Override
  public double exceededWith(double probability) {
    double step = demand.points().step;
    double sought = Math.min(probability, 1 - 1e-10);
    double level =
        new BrentSolver(1e-4 * step)
            .solve(1000, y -> above(y) - sought, lowest() - step, highest() + step);
    return demand.scale().smooth() ? level : Math.rint(level / step) * step;
  }

  @Override
  public double lowest() {
    return demand.points().origin - overshoot.highest();
  }

  @Override
  public double highest() {
    return demand.points().highest() - overshoot.origin;
  }

  @Override
  public int size() {
    return overshoot.max() + demand.points().max();
  }
}
