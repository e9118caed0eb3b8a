package io.basesurge.optimize.exact;

import io.basesurge.model.grid.GridDistribution;

/**
 * The limits that make the states finite. They restrict the orders and leave demand as it is, so
 * the rule that is found runs at exactly the cost that is found.
 *
 * @param floor the near position is always expedited to this at least
 * @param ceiling the highest position after ordering
 * @param largestOrder from the regular source
 */
record Truncation(int floor, int ceiling, int largestOrder) {
  /** A limit that is touched less often than this does not bind. */
  static final double NEVER = 1e-8;

  /** Limits a little beyond where the optimal rule is likely to go. */
  static Truncation guess(WholeUnitChain problem, WorkLimit budget) {
    GridDistribution demand = problem.demand;
    double h = problem.holdingCost;
    double b = problem.backorderCost;
    double c = problem.premium;
    GridDistribution overGap = demand.timesExactly(problem.gap, budget::spend);
    // With a second source, the position need never pass the level for the regular one alone.
    int ceiling =
        problem.cover.plusExactly(overGap, budget::spend).quantile(problem.criticalRatio()) + 1;
    // A further regular unit saves c, and waits P(D <= r) / P(D > r) periods at h for its demand.
    int order = demand.quantile(c / (c + h)) + 1;
    // A unit that saves more than c within one period is expedited; a backlog may wait c / b
    // periods.
    int waits = (int) (c / b);
    int floor =
        waits == 0
            ? problem.cover.quantile((b - c) / (b + h)) - 1
            : problem.cover.min() - waits * order - 1;
    floor = Math.max(floor, ceiling - 2 - overGap.quantile(1 - NEVER / 10));
    // A backlog that waits is left to the regular order.
    int largest = Math.min(demand.max() + 1, order + 2 * waits);
    return new Truncation(Math.min(floor, ceiling - 2), ceiling, largest).within(problem);
  }

  private Truncation within(WholeUnitChain problem) {
    return new Truncation(
        floor, ceiling, problem.gap == 1 ? span() : Math.min(span(), largestOrder));
  }

  int span() {
    return ceiling - floor;
  }

  /** How often, in the long run, a rule orders up to each limit. */
  record Touches(double floor, double ceiling, double largestOrder) {
    double most() {
      return Math.max(floor, Math.max(ceiling, largestOrder));
    }
  }

  Truncation widened(Touches touches, WholeUnitChain problem) {
    int step = 1 + span() / 8;
    return new Truncation(
            floor - (touches.floor > NEVER ? step : 0),
            ceiling + (touches.ceiling > NEVER ? step : 0),
            largestOrder + (touches.largestOrder > NEVER ? 1 + largestOrder / 6 : 0))
        .within(problem);
  }
}
