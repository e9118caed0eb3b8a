package io.basesurge.optimize.recursion;

import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Adds up orders and demand along a block of paths, and the periods before anything can arrive. */
final class OrderSums {
  private final SupplyLine setting;
  private final double cap;
  private final boolean whole;
  private final boolean withVariances;
  private final int paths;
  private final Sums regular;
  private final Sums expedited;
  private final Sums total;
  private final Sums demand;
  private final double[] scratch;
  private int periods;
  private double regularDelivered;
  private double expeditedDelivered;
  private Inventory early = Inventory.NONE;

  /** One quantity and its square, summed along each path. */
  private final class Sums {
    final double[] sum = new double[paths];
    final double[] squares = new double[paths];

    void add(double[] values) {
      if (withVariances) {
        for (int i = 0; i < sum.length; i++) {
          sum[i] += values[i];
          squares[i] += values[i] * values[i];
        }
      } else {
        for (int i = 0; i < sum.length; i++) {
          sum[i] += values[i];
        }
      }
    }

    double perPath() {
      return Arrays.stream(sum).sum() / paths;
    }

    /** Over a finite horizon, each path's own variance, as a run measures it. */
    DoubleStream variances() {
      return setting.isLongRun()
          ? DoubleStream.of(variance(perPath(), Arrays.stream(squares).sum() / paths))
          : IntStream.range(0, paths).mapToDouble(i -> variance(sum[i], squares[i]));
    }

    private double variance(double pathSum, double pathSquares) {
      double mean = pathSum / periods;
      double variance = pathSquares / periods - mean * mean;
      return variance > 1e-11 * mean * mean ? variance : 0;
    }

    double variance() {
      return withVariances ? variances().average().orElseThrow() : 0;
    }

    Flows.Supply supply(double delivered) {
      double sd = withVariances ? variances().map(Math::sqrt).average().orElseThrow() : 0;
      double ordered = perPath() / periods;
      return new Flows.Supply(
          ordered, sd * sd, setting.isLongRun() ? ordered : delivered / periods);
    }
  }

  OrderSums(SupplyLine setting, Shape shape, Scale scale, int paths, boolean withVariances) {
    this.setting = setting;
    this.cap = shape.cap();
    this.whole = scale.whole();
    this.withVariances = withVariances;
    this.paths = paths;
    regular = new Sums();
    expedited = new Sums();
    total = new Sums();
    demand = new Sums();
    scratch = new double[paths];
  }

  void add(int period, double[] regularOrders, double[] expeditedOrders, double[] demands) {
    periods = period;
    regular.add(regularOrders);
    expedited.add(expeditedOrders);
    if (!setting.isLongRun() && period <= setting.expeditedTime()) {
      beforeArrivals(period, demands);
    }
    demand.add(demands);
    if (withVariances) {
      for (int i = 0; i < paths; i++) {
        scratch[i] = regularOrders[i] + expeditedOrders[i];
      }
      total.add(scratch);
    }
    // Trade is booked on delivery, so the last orders of a finite horizon are never paid for.
    if (period == setting.reachablePeriods()) {
      expeditedDelivered = expedited.perPath();
    }
    if (period == setting.reachablePeriods() - setting.gap()) {
      regularDelivered = regular.perPath();
    }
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
        demand.perPath() / periods,
        demand.variance(),
        Inventory.NONE.plus(1.0 / paths / periods, early),
        regular.supply(regularDelivered + setting.underWay(cap, periods, whole)),
        expedited.supply(expeditedDelivered),
        total.variance());
  }
}
