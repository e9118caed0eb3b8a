package io.basesurge.study.comparison;

import io.basesurge.stats.Estimate;

/**
 * By how much one policy out-earns another.
 *
 * @param dust a difference so small that rounding explains it
 * @param slack what the imprecision of the optimised parameters may add to the interval
 */
record Lead(Estimate difference, double dust, double slack) {
  /** The sign of the estimate. */
  int sign() {
    return Math.abs(difference.mean()) <= dust ? 0 : (int) Math.signum(difference.mean());
  }

  /** Never true where the precision is unknown. */
  boolean isClear() {
    return Math.abs(difference.mean()) > difference.halfWidth() + dust + slack;
  }

  boolean isTie() {
    return sign() == 0 && difference.halfWidth() <= dust;
  }

  Estimate shown() {
    return isTie() ? Estimate.exact(0) : difference;
  }

  boolean isClearly(int sign) {
    return isClear() && sign() == sign;
  }
}
