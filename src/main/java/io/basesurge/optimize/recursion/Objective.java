package io.basesurge.optimize.recursion;

import io.basesurge.model.Party;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.ServiceTargets;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** What is minimised: costs per unit, and perhaps a service that must be reached. */
record Objective(
    double holding, double backorder, double regular, double expedited, ServiceTargets targets) {
  /** A service this close to its target has reached it. */
  private static final double NEAR = 1e-9;

  static Objective of(PaperChain chain) {
    Party buyer = chain.buyer();
    return new Objective(
        buyer.holdingCost(),
        buyer.backorderCost(),
        chain.unitCost(buyer.regular()),
        chain.unitCost(buyer.expedited()),
        chain.targets());
  }

  double premium() {
    return expedited - regular;
  }

  Objective withPrices(double regularPrice, double expeditedPrice) {
    return new Objective(holding, backorder, regularPrice, expeditedPrice, targets);
  }

  /** With {@code extra} more units a period from the expedited source than the profile has. */
  CostedLevels price(Profile profile, Shape shape, double level, double extra) {
    Flows flows = at(profile, level);
    double inventory =
        holding * flows.inventory().stock() + backorder * flows.inventory().backlog();
    double fast = flows.expedited().delivered() + extra;
    double cost = inventory + regular * flows.regular().delivered() + expedited * fast;
    double miss = miss(flows);
    return new CostedLevels(
        level, shape.spread(), shape.cap(), cost, inventory, fast, miss > NEAR ? miss : 0);
  }

  private Flows at(Profile profile, double level) {
    return profile.at(level, targets.serviceLevel() > 0);
  }

  private double miss(Flows flows) {
    return targets.miss(flows.inventory(), flows.demand());
  }

  /**
   * The newsvendor level, raised to meet the target if need be. Over a finite horizon each unit of
   * the level must also be bought, once. If that never pays, the cost falls all the way down to the
   * {@code opening} position, below which the profile does not hold.
   */
  double bestLevel(Profile profile, double reachablePeriods, double opening) {
    double risk = (holding + expedited / reachablePeriods) / (holding + backorder);
    double level =
        risk < 1
            ? profile.closing().exceededWith(risk)
            : Math.min(profile.opening().lowest(), opening);
    if (!targets.any() || miss(at(profile, level)) <= 0) {
      return level;
    }
    double highest = Math.max(level, profile.closing().highest());
    if (miss(at(profile, highest)) >= 0) {
      return highest;
    }
    double accuracy = 1e-11 * (highest - level);
    return new BrentSolver(accuracy).solve(1000, y -> miss(at(profile, y)), level, highest)
        + 2 * accuracy;
  }

  /** The same in the long run. */
  double bestLevel(Profile profile) {
    return bestLevel(profile, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
