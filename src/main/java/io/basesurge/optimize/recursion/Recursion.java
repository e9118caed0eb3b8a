package io.basesurge.optimize.recursion;

import io.basesurge.optimize.Flows;
import io.basesurge.policy.Rates;
import java.util.Arrays;

/**
 * Runs a policy on many paths of demand side by side, with the expedited level as zero. These are
 * the rules for two sources as loops over arrays, which allocate nothing.
 */
final class Recursion {
  /** Writes each path's demand of the next period. */
  interface Demands {
    void next(double[] demand);
  }

  /** Sees each path's near position after ordering, in the periods whose orders can arrive. */
  interface Watcher {
    void see(int period, double[] overshoot);
  }

  /**
   * The periods to run. Those from 1 on are measured.
   *
   * @param phase added to a period's number, for its share of a fractional cap in whole units
   */
  record Span(int first, int last, int phase) {}

  private final SupplyLine setting;
  private final Shape shape;
  private final Scale scale;
  private final Span span;
  private final double[] near;

  /** With all that is on order. Under a standing order nothing reads it. */
  private final double[] position;

  private final double[] expedited;
  private final double[] demand;

  /**
   * The regular orders of the last {@code gap} periods. A standing one is the same on all paths.
   */
  private final double[][] ring;

  Recursion(SupplyLine setting, Shape shape, Scale scale, Span span, int paths) {
    this.setting = setting;
    this.shape = shape;
    this.scale = scale;
    this.span = span;
    near = new double[paths];
    position = new double[paths];
    expedited = new double[paths];
    demand = new double[paths];
    ring = new double[setting.gap()][shape.isStanding() ? 1 : paths];
    double underWay =
        setting.isLongRun()
            ? shape.steadyOrder(scale.mean(), setting)
            : setting.inPlace() ? shape.cap() : 0;
    double far = 0;
    for (int slot = 0; slot < ring.length; slot++) {
      Arrays.fill(ring[slot], inPeriod(underWay, span.first() - ring.length + slot));
      far += slot == 0 ? 0 : ring[slot][0];
    }
    Arrays.fill(position, shape.head() + far);
    Arrays.fill(near, shape.head() - ring[0][0]);
  }

  /** max(0, x), without a branch. */
  static double positive(double x) {
    return 0.5 * (x + Math.abs(x));
  }

  private double inPeriod(double rate, int period) {
    return rate == Shape.UNLIMITED
        ? rate
        : Rates.inPeriod(rate, period + span.phase(), scale.whole());
  }

  /** See {@link OrderSums#flows}. */
  Flows run(Demands demands, Watcher watcher, boolean withVariances) {
    OrderSums tally = new OrderSums(setting, shape, scale, near.length, withVariances);
    int reachable = setting.isLongRun() ? span.last() : setting.reachablePeriods();
    for (int period = span.first(), slot = 0; period <= span.last(); period++) {
      double[] regular = ring[slot];
      slot = slot + 1 == ring.length ? 0 : slot + 1;
      expedite(regular);
      orderRegular(regular, inPeriod(shape.cap(), period));
      demands.next(demand);
      if (period >= 1) {
        tally.add(period, regular, expedited, demand);
        if (period <= reachable) {
          watcher.see(period, near);
        }
      }
    }
    return tally.flows();
  }

  private void expedite(double[] due) {
    if (shape.isStanding()) {
      double standing = due[0];
      for (int i = 0; i < near.length; i++) {
        double left = near[i] + standing - demand[i];
        near[i] = positive(left);
        expedited[i] = positive(left) - left;
      }
    } else if (setting.singleIndex()) {
      for (int i = 0; i < due.length; i++) {
        expedited[i] = positive(demand[i] - position[i]);
        near[i] += due[i] - demand[i] + expedited[i];
      }
    } else {
      for (int i = 0; i < due.length; i++) {
        double left = near[i] + due[i] - demand[i];
        near[i] = positive(left);
        expedited[i] = positive(left) - left;
      }
    }
  }

  private void orderRegular(double[] order, double cap) {
    double spread = shape.spread();
    if (shape.isStanding()) {
      order[0] = cap;
      return;
    }
    for (int i = 0; i < order.length; i++) {
      double before = position[i] + expedited[i] - demand[i];
      double wish = positive(spread - before);
      order[i] = wish;
      position[i] = before + wish;
    }
    for (int i = 0; cap != Shape.UNLIMITED && i < order.length; i++) {
      double excess = positive(order[i] - cap);
      order[i] -= excess;
      position[i] -= excess;
    }
  }
}
