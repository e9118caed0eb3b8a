package io.basesurge.policy.projected;

/** Equally likely paths of the demand to come. Periods may depend on each other in any way. */
@FunctionalInterface
public interface DemandPaths {
  /** Each path's demand so many periods from now; 0 is this period. Callers only read it. */
  double[] in(int ahead);

  /** Each path's total demand of so many periods, the first of which is {@code ahead}. */
  default double[] totals(int ahead, int periods) {
    double[] totals = new double[in(ahead).length];
    for (int k = ahead; k < ahead + periods; k++) {
      double[] demand = in(k);
      for (int i = 0; i < totals.length; i++) {
        totals[i] += demand[i];
      }
    }
    return totals;
  }

  /** A quantile of those totals. */
  default double quantile(int ahead, int periods, double probability) {
    double[] totals = totals(ahead, periods);
    return Selection.quantile(totals, new double[totals.length], probability);
  }
}
