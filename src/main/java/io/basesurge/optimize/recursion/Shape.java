package io.basesurge.optimize.recursion;

/**
 * A policy but for its expedited level. One source alone is a standing order of 0 beside it.
 *
 * @param spread the regular level less the expedited level; infinite under a standing order
 * @param cap the cap or standing order; infinite if there is none
 * @param head over a finite horizon, the opening position less the expedited level
 */
record Shape(double spread, double cap, double head) {
  static final double UNLIMITED = Double.POSITIVE_INFINITY;

  boolean isStanding() {
    return spread == UNLIMITED;
  }

  boolean expeditesAll() {
    return spread == 0 || cap == 0;
  }

  /** The regular order if demand never varied. */
  double steadyOrder(double demand, SupplyLine setting) {
    return Math.min(Math.min(demand, cap), setting.singleIndex() ? spread : spread / setting.gap());
  }
}
