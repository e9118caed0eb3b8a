package io.basesurge.optimize.recursion;

import io.basesurge.model.grid.GridDistribution;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;
import java.util.function.DoubleUnaryOperator;

/**
 * What a shape leads to, at any level.
 *
 * @param closing the shortfall at a period's close
 * @param opening the shortfall just before end customers arrive
 * @param stockouts by level, the chance that a period has demand that is not served
 * @param share of the periods in which the level matters
 * @param fixed the orders, and what the other periods add to stock, backlog and unmet demand
 */
record Profile(
    Shortfall closing,
    Shortfall opening,
    DoubleUnaryOperator stockouts,
    double share,
    Flows fixed) {
  /**
   * Under independent demand, where an order takes so many periods. A period that closes with a
   * backlog has fallen short, unless it had no demand.
   */
  static Profile of(
      DemandGrid grid, int time, GridDistribution overshoot, double share, Flows fixed) {
    Convolved closing = new Convolved(grid.over(time + 1), overshoot);
    Convolved opening = new Convolved(grid.over(Math.max(0, time)), overshoot);
    return new Profile(
        closing,
        opening,
        level -> closing.exceeds(level) - grid.idle * opening.exceeds(level),
        share,
        fixed);
  }

  Flows at(double level) {
    return at(level, true);
  }

  /** A search that has no use for the stockouts leaves them at 0. */
  Flows at(double level, boolean withStockouts) {
    double backlog = closing.backlog(level);
    double stock = Math.max(0, backlog + level - closing.mean());
    double unmet = Math.max(0, backlog - opening.backlog(level));
    return fixed.with(
        fixed
            .inventory()
            .plus(
                share,
                new Inventory(
                    stock, backlog, unmet, withStockouts ? stockouts.applyAsDouble(level) : 0)));
  }

  long size() {
    return 100L + closing.size();
  }
}
