package io.basesurge.optimize.exact;

import org.jspecify.annotations.Nullable;

/**
 * All that decides a two-source policy's {@link Overshoot}.
 *
 * @param spread the regular level less the expedited one, or one of the two constants
 * @param rate the cap or standing order, if there is one
 */
record SpreadAndCap(int spread, @Nullable Rate rate) {
  static final int NO_REGULAR_LEVEL = Integer.MAX_VALUE;
  static final int NEVER_EXPEDITES = Integer.MIN_VALUE;

  static final SpreadAndCap REGULAR_ONLY = new SpreadAndCap(NEVER_EXPEDITES, null);
  static final SpreadAndCap EXPEDITED_ONLY = new SpreadAndCap(NO_REGULAR_LEVEL, null);

  Overshoot overshoot(
      WholeUnitChain problem, boolean singleIndex, double tolerance, WorkLimit budget) {
    if (spread == NEVER_EXPEDITES) {
      return Overshoot.regularOnly(problem, budget);
    }
    if (spread <= 0 || Rate.ZERO.equals(rate)) {
      return Overshoot.expeditedOnly(problem);
    }
    if (spread == NO_REGULAR_LEVEL) {
      return rate == null
          ? Overshoot.expeditedOnly(problem)
          : StandingOrder.overshoot(problem, rate, budget);
    }
    return singleIndex
        ? Overshoot.singleIndex(problem, spread, spread, budget)
        : CappedRule.overshoot(problem, spread, rate, tolerance, budget);
  }
}
