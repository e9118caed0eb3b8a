package io.basesurge.optimize.recursion;

import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;
import java.util.Arrays;

/** Adds up orders and demand along paths, and the periods before anything can arrive. */
final class OrderSums {
  private final SupplyLine setting;
  private final double cap;
  private final boolean whole;
  private final double meanDemand;
  private final boolean withVariances;
  private final int paths;
  private final Sums regular;
  private final Sums expedited;
  private final Sums total;
  private final Sums demand;
  private int periods;
  private double regularDelivered;
  private double expeditedDelivered;
  private Inventory early = Inventory.NONE;

  /** One quantity and its square, summed along each path. */
  private final class Sums {
    final double[] sum;
    final double[] squares;

    Sums(int paths) {
      sum = new double[paths];
      squares = new double[paths];
    }

    void add(double[] values) {
      if (withVariances) {
        for (int i = 0; i < sum.length; i++) {
          double value = values[i];
          sum[i] += value;
          squares[i] += value * value;
        }
      } else {
        for (int i = 0; i < sum.length; i++) {
          sum[i] += values[i];
        }
      }
    }

    /** Of {@code these} there may be one for all paths. */
    void add(double[] these, double[] those) {
      boolean shared = these.length < those.length;
      for (int i = 0; i < sum.length; i++) {
        double both = (shared ? these[0] : these[i]) + those[i];
        sum[i] += both;
        squares[i] += both * both;
      }
    }

    double perPath() {
      return mean(sum);
    }

    /** In the long run over all paths, and otherwise each path's own, as a run measures it. */
    private double[] variances() {
      if (!withVariances || setting.isLongRun()) {
        return new double[] {withVariances ? variance(perPath(), mean(squares)) : 0};
      }
      double[] variances = new double[sum.length];
      Arrays.setAll(variances, i -> variance(sum[i], squares[i]));
      return variances;
    }

    private double variance(double pathSum, double pathSquares) {
      double mean = pathSum / periods;
      double variance = pathSquares / periods - mean * mean;
      return variance > 1e-11 * mean * mean ? variance : 0;
    }

    Flows.Supply supply(double delivered) {
      double[] sds = variances();
      Arrays.setAll(sds, i -> Math.sqrt(sds[i]));
      double sd = mean(sds);
      double ordered = perPath() / periods;
      return new Flows.Supply(
          ordered, sd * sd, setting.isLongRun() ? ordered : delivered / periods, 0);
    }
  }

  OrderSums(SupplyLine setting, Shape shape, Scale scale, int paths, boolean withVariances) {
    this.setting = setting;
    this.cap = shape.cap();
    this.whole = scale.whole();
    this.meanDemand = scale.mean();
    this.withVariances = withVariances;
    this.paths = paths;
    // A standing order is the same on all paths.
    regular = new Sums(shape.isStanding() ? 1 : paths);
    expedited = new Sums(paths);
    // Beside one that is also the same in all periods, the total varies as the expedited order
    // does.
    total = shape.isStanding() && !whole ? expedited : new Sums(paths);
    demand = new Sums(paths);
  }

  void add(int period, double[] regularOrders, double[] expeditedOrders, double[] demands) {
    periods = period;
    regular.add(regularOrders);
    expedited.add(expeditedOrders);
    if (!setting.isLongRun() && period <= setting.expeditedTime()) {
      beforeArrivals(period, demands);
    }
    if (withVariances || period <= setting.expeditedTime()) {
      demand.add(demands);
    }
    if (withVariances && !total.equals(expedited)) {
      total.add(regularOrders, expeditedOrders);
    }
    // Trade is booked on delivery, so the last orders of a finite horizon are never paid for.
    if (period == setting.reachablePeriods()) {
      expeditedDelivered = expedited.perPath();
    }
    if (period == setting.reachablePeriods() - setting.gap()) {
      regularDelivered = regular.perPath();
    }
  }

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  private void beforeArrivals(int period, double[] demands) {
    double supply = setting.initialStock() + setting.underWay(cap, period, whole);
    for (int i = 0; i < paths; i++) {
      double net = supply - demand.sum[i] - demands[i];
      double owed = Math.max(0, -net);
      double unmet = Math.min(demands[i], owed);
      early =
          early.plus(
              1, new Inventory(Math.max(0, net), owed, unmet, unmet > 1e-10 * demands[i] ? 1 : 0));
    }
  }

  /** Means per period, with stock, backlog and unmet demand only until the first arrival. */
  Flows flows() {

    return new Flows(
        meanDemand,
        mean(demand.variances()),
        Inventory.NONE.plus(1.0 / paths / periods, early),
        regular.supply(regularDelivered + setting.underWay(cap, periods, whole)),
        expedited.supply(expeditedDelivered),
        mean(total.variances()));
  }
}
