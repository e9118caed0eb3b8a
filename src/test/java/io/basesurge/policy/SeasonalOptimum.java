package io.basesurge.policy;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * The least long-run cost per period with lead times of 0 and 2 and seasonal gamma demand, by
 * dynamic programming on whole units. With x the net stock after this period's arrival, q the order
 * that arrives next, and G the period's holding and backorder cost,
 *
 * <p>V_t(x, q) = min over y &ge; x of premium (y - x) + G_t(y) + min over r of E V_t+1(y + q - D,
 * r).
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record SeasonalOptimum(
    double[] means, double cv, double premium, double holding, double backorder) {
  private static final int OWED = 120;
  private static final int STOCKS = 300;
  private static final int ORDERS = 80;
  private static final int DEMANDS = 160;
  private static final int CYCLES = 5;

  double cost() {
    double[][] value = new double[ORDERS][STOCKS];
    double before = 0;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      before = value[0][OWED];
      for (int t = means.length - 1; t >= 0; t--) {
        value = earlier(value, chances(means[t]));
      }
    }
    return (value[0][OWED] - before) / means.length;
  }

  private double[] chances(double mean) {
    GammaDistribution demand = new GammaDistribution(1 / (cv * cv), mean * cv * cv);
    double[] chances = new double[DEMANDS];
    Arrays.setAll(chances, d -> demand.probability(d - 0.5, d + 0.5));
    return chances;
  }

  private double[][] earlier(double[][] later, double[] chances) {
    double[] future = new double[STOCKS];
    double[] present = new double[STOCKS];
    for (int y = 0; y < STOCKS; y++) {
      future[y] = Double.POSITIVE_INFINITY;
      for (double[] afterOrder : later) {
        double expected = 0;
        for (int d = 0; d < DEMANDS; d++) {
          expected += chances[d] * (afterOrder[Math.max(0, y - d)] + premium * Math.max(0, d - y));
        }
        future[y] = Math.min(future[y], expected);
      }
      for (int d = 0; d < DEMANDS; d++) {
        int net = y - OWED - d;
        present[y] += chances[d] * (net > 0 ? holding * net : -backorder * net);
      }
    }
    double[][] value = new double[ORDERS][STOCKS];
    for (int q = 0; q < ORDERS; q++) {
      double expediting = Double.POSITIVE_INFINITY;
      for (int x = STOCKS - 1; x >= 0; x--) {
        value[q][x] = Math.min(expediting, present[x] + future[Math.min(STOCKS - 1, x + q)]);
        expediting = value[q][x] + premium;
      }
    }
    return value;
  }
}
