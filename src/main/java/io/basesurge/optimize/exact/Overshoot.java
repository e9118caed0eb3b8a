package io.basesurge.optimize.exact;

import io.basesurge.model.grid.GridDistribution;
import io.basesurge.optimize.Flows.Supply;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How a policy behaves in the long run, apart from the level at which it is set.
 *
 * @param near the near position after expediting, less the level
 * @param orderVariance of a period's two orders together
 */
record Overshoot(GridDistribution near, Supply regular, Supply expedited, double orderVariance) {
  /** From the means of r, r^2, e, e^2 and re, for a period's regular and expedited order. */
  static Overshoot ofMoments(double[] near, double r, double rr, double e, double ee, double re) {
    Supply regular = Supply.steady(r, Math.max(0, rr - r * r));
    Supply expedited = Supply.steady(e, Math.max(0, ee - e * e));
    double total = Math.max(0, regular.variance() + expedited.variance() + 2 * (re - r * e));
    return new Overshoot(new GridDistribution(0, 1, near), regular, expedited, total);
  }

  /**
   * Single-index: each period's demand is bought again, regular up to the spread between the levels
   * and expedited beyond it. The near position lacks the last {@code gap} regular orders.
   *
   * @param regularLevel how far that lies above the level from which the position is measured
   */
  static Overshoot singleIndex(
      WholeUnitChain problem, int spread, int regularLevel, WorkLimit budget) {
    GridDistribution demand = problem.demand;
    GridDistribution regular = demand.cappedAt(spread);
    GridDistribution underWay = regular.timesExactly(problem.gap, budget::spend);
    double[] near = new double[underWay.max() + 1];
    Arrays.setAll(near, i -> underWay.at(underWay.max() - i));
    double expedited = demand.loss(spread);
    return new Overshoot(
        new GridDistribution(regularLevel - underWay.max(), 1, near),
        Supply.steady(regular.mean(), regular.variance()),
        Supply.steady(expedited, Math.max(0, demand.squaredLoss(spread) - expedited * expedited)),
        demand.variance());
  }

  /** Base-stock at the regular source. */
  static Overshoot regularOnly(WholeUnitChain problem, WorkLimit budget) {
    return singleIndex(problem, problem.demand.max(), 0, budget);
  }

  /** Base-stock at the expedited source. */
  static Overshoot expeditedOnly(WholeUnitChain problem) {
    Supply all = Supply.steady(problem.demand.mean(), problem.demand.variance());
    return new Overshoot(GridDistribution.zero(1), Supply.NONE, all, all.variance());
  }

  /** The long-run mean of a function of the near position. */
  double mean(int level, IntToDoubleFunction function) {
    return near.expected(units -> function.applyAsDouble(level + (int) units));
  }

  int lowest() {
    return (int) near.origin;
  }

  int highest() {
    return (int) near.highest();
  }
}
