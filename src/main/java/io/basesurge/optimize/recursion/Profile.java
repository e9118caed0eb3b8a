package io.basesurge.optimize.recursion;

import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;

/**
 * What a shape leads to, at any level.
 *
 * @param closing the shortfall at a period's close
 * @param opening the shortfall just before end customers arrive
 * @param share of the periods in which the level matters
 * @param fixed the orders, and what the other periods add to stock, backlog and unmet demand
 */
record Profile(Shortfall closing, Shortfall opening, double share, Flows fixed) {
  Flows at(double level) {
    double backlog = closing.backlog(level);
    double stock = Math.max(0, backlog + level - closing.mean());
    double unmet = Math.max(0, backlog - opening.backlog(level));
    return fixed.with(fixed.inventory().plus(share, new Inventory(stock, backlog, unmet)));
  }

  long size() {
    return 100L + closing.size();
  }
}
