package io.basesurge.optimize.exact;

import io.basesurge.model.grid.GridDistribution;
import org.jspecify.annotations.Nullable;

/** Dual-index with a cap for each phase. The floor is its expedited level, the span its spread. */
@SuppressWarnings("ArrayRecordComponent") // Rules are never compared.
record CappedRule(States states, int[] caps) implements StateRule {
  /**
   * The least positive spread between the levels at which the long run is the same from any start.
   * From there on, a run of the smallest demand brings every pipeline to one state. Below it, a
   * pipeline of small orders is placed again and again as it stands.
   */
  static int leastSpread(WholeUnitChain problem, @Nullable Rate cap) {
    int least = problem.demand.min();
    return Math.max(1, problem.gap * (cap == null ? least : Math.min(least, cap.roundedUp())));
  }

  /** The behaviour from the expedited level, with no cap if it is null. */
  static Overshoot overshoot(
      WholeUnitChain problem, int spread, @Nullable Rate cap, double tolerance, WorkLimit budget) {
    GridDistribution demand = problem.demand;
    boolean binds = cap != null && cap.value() < Math.min(spread, demand.max());
    if (!binds && spread >= (long) problem.gap * demand.max()) {
      return Overshoot.singleIndex(problem, demand.max(), spread, budget);
    }
    Rate rate = cap != null && binds ? cap : new Rate(Math.min(spread, demand.max()), 1);
    budget.spend(3.0 * problem.gap * spread);
    double size = States.count(problem.gap, spread, rate.roundedUp());
    // No chain settles in fewer rounds than this takes.
    budget.expect(size * (100 + 20.0 * problem.gap));
    budget.spend(size * (2 + problem.gap));
    States states = new States(problem.gap, spread, rate.roundedUp());
    StateRule rule = new CappedRule(states, rate.cycle());
    return new Stationary(states, rule, demand, tolerance, budget).overshoot();
  }

  @Override
  public int phases() {
    return caps.length;
  }

  @Override
  public int regularOrder(int phase, int row, int z) {
    return Math.min(caps[phase], states.room(row) - z);
  }
}
