package io.basesurge.optimize.exact;

/** A policy on {@link States}. Positions are measured from the floor, and never stay below it. */
interface StateRule {
  /** The periods after which the rule repeats. */
  default int phases() {
    return 1;
  }

  int regularOrder(int phase, int row, int z);

  /**
   * What a near position of x &ge; 0 is expedited to.
   *
   * @param successor see {@link States#successor}
   * @param ceiling see {@link States#ceiling}
   */
  default int raise(int x, int successor, int ceiling) {
    return x;
  }
}
