package io.basesurge.optimize.exact;

import io.basesurge.model.PolicySpec;

/**
 * Values for a two-source policy's parameters, and their cost.
 *
 * @param level from which the shape's pattern is measured: the expedited level, if there is one
 * @param shortfall by how much the service misses its target
 * @param bound the cost if a level could be a fraction, and so meet a service target exactly
 */
record CostedRule(SpreadAndCap shape, int level, double cost, double shortfall, double bound) {
  /** Whether it is nearer to the target or, failing that, cheaper by more than this share. */
  boolean beats(CostedRule other, double share) {
    return shortfall == other.shortfall
        ? cost < other.cost - share * Math.abs(other.cost)
        : shortfall < other.shortfall;
  }

  /** The better of the two; this one if they are as good as equal. */
  CostedRule or(CostedRule other) {
    return other.beats(this, 1e-7) ? other : this;
  }

  double expeditedLevel() {
    return shape.spread() == SpreadAndCap.NEVER_EXPEDITES ? PolicySpec.NONE : level;
  }

  double regularLevel() {
    return switch (shape.spread()) {
      case SpreadAndCap.NO_REGULAR_LEVEL -> PolicySpec.NONE;
      case SpreadAndCap.NEVER_EXPEDITES -> level;
      default -> level + shape.spread();
    };
  }

  double rate() {
    Rate rate = shape.rate();
    return rate == null ? PolicySpec.NONE : rate.value();
  }
}
