package io.basesurge.optimize.recursion;

import io.basesurge.model.Party;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.PaperChain;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * What is minimised: costs per unit, and perhaps a fill rate that must be reached.
 *
 * @param target 0 if there is none
 */
record Objective(
    double holding, double backorder, double regular, double expedited, double target) {
  /** A fill rate this close to its target has reached it. */
  private static final double NEAR = 1e-9;

  static Objective of(PaperChain chain) {
    Party buyer = chain.buyer();
    return new Objective(
        buyer.holdingCost(),
        buyer.backorderCost(),
        chain.unitCost(buyer.regular()),
        chain.unitCost(buyer.expedited()),
        chain.fillRateTarget());
  }

  double premium() {
    return expedited - regular;
  }

  Objective withPrices(double regularPrice, double expeditedPrice) {
    return new Objective(holding, backorder, regularPrice, expeditedPrice, target);
  }

  /** With {@code extra} more units a period from the expedited source than the profile has. */
  CostedLevels price(Profile profile, Shape shape, double level, double extra) {
    Flows flows = profile.at(level);
    double inventory =
        holding * flows.inventory().stock() + backorder * flows.inventory().backlog();
    double fast = flows.expedited().delivered() + extra;
    double cost = inventory + regular * flows.regular().delivered() + expedited * fast;
    double miss = miss(flows);
    return new CostedLevels(
        level, shape.spread(), shape.cap(), cost, inventory, fast, miss > NEAR ? miss : 0);
  }

  private double miss(Flows flows) {
    return target > 0 && flows.demand() > 0
        ? target - 1 + flows.inventory().unmet() / flows.demand()
        : -1;
  }

  /**
   * The newsvendor level, raised to meet the target if need be. Over a finite horizon each unit of
   * the level must also be bought, once. If that never pays, the cost falls all the way down to the
   * {@code opening} position, below which the profile does not hold.
   */
  double bestLevel(Profile profile, SupplyLine setting, double opening) {
    double overage = holding + (setting.isLongRun() ? 0 : expedited / setting.reachablePeriods());
    double risk = overage / (holding + backorder);
    double level =
        risk < 1
            ? profile.closing().exceededWith(risk)
            : Math.min(
                profile.opening().lowest(),
                setting.isLongRun() ? Double.POSITIVE_INFINITY : opening);
    if (target == 0 || miss(profile.at(level)) <= 0) {
      return level;
    }
    double highest = Math.max(level, profile.closing().highest());
    if (miss(profile.at(highest)) >= 0) {
      return highest;
    }
    double accuracy = 1e-11 * (highest - level);
    return new BrentSolver(accuracy).solve(1000, y -> miss(profile.at(y)), level, highest)
        + 2 * accuracy;
  }
}
