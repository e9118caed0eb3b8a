package io.basesurge.optimize.exact;

import io.basesurge.model.Distribution;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.grid.GridDistribution;

/** A chain's demand and costs, and what they make of an {@link Overshoot}. */
final class WholeUnitChain {
  /** Probabilities this close count as equal, so that rounding does not decide a tie. */
  private static final double TIE = 1e-11;

  private static final int LARGEST = 100_000;

  final GridDistribution demand;
  final int gap;
  final double holdingCost;
  final double backorderCost;
  final double premium;

  /** Demand over the expedited time. */
  private final GridDistribution before;

  /** Demand over the expedited time and one period more. */
  final GridDistribution cover;

  WholeUnitChain(PaperChain chain, WorkLimit budget) {
    Distribution each = chain.demand().independent().orElseThrow();
    if (each.mean() > LARGEST || each.cdf(LARGEST) < 1 - GridDistribution.TAIL) {
      throw new WorkLimit.Exhausted();
    }
    demand = GridDistribution.counts(each, budget::spend);
    gap = chain.gap();
    holdingCost = chain.buyer().holdingCost();
    backorderCost = chain.buyer().backorderCost();
    premium = chain.premium();
    before = demand.timesExactly(chain.expeditedTime(), budget::spend);
    cover = before.plusExactly(demand, budget::spend);
  }

  /** Whether the faster source is no dearer, so that no rule gains from the slower one. */
  boolean regularNeverPays() {
    return premium <= 0;
  }

  /** An expedited unit saves at most a backorder in each period of the gap. */
  boolean expeditingNeverPays() {
    return premium > 0 && (premium >= gap * backorderCost || demand.min() == demand.max());
  }

  double criticalRatio() {
    return backorderCost / (backorderCost + holdingCost);
  }

  /** The holding and backorder cost that follows from a near position of y. */
  double inventoryCost(int y) {
    return holdingCost * cover.leftOver(y) + backorderCost * cover.loss(y);
  }

  /** Holding and backorder cost, and the premium on what is expedited. */
  double cost(Overshoot pattern, int level) {
    return pattern.mean(level, this::inventoryCost) + premium * pattern.expedited().ordered();
  }

  double fillRate(Overshoot pattern, int level) {
    return demand.mean() > 0 ? 1 - unmet(pattern, level) / demand.mean() : 1;
  }

  /** A period's unmet demand is its closing backlog less the backlog just before its demand. */
  private double unmet(Overshoot pattern, int level) {
    return pattern.mean(level, y -> cover.loss(y) - before.loss(y));
  }

  /** The cheapest level that reaches the fill rate: the newsvendor's, or the first above it. */
  int bestLevel(Overshoot pattern, double fillRate) {
    int tooLow = -pattern.highest() - 1;
    int enough = cover.max() - pattern.lowest();
    while (enough - tooLow > 1) {
      int level = Math.floorDiv(tooLow + enough, 2);
      if (1 - pattern.mean(level, y -> cover.atLeast(y + 1)) >= criticalRatio() - TIE
          && (fillRate == 0 || reaches(pattern, level, fillRate))) {
        enough = level;
      } else {
        tooLow = level;
      }
    }
    return enough;
  }

  boolean reaches(Overshoot pattern, int level, double fillRate) {
    return fillRate(pattern, level) >= fillRate - TIE;
  }

  Flows flows(Overshoot pattern, int level) {
    Inventory inventory =
        new Inventory(
            pattern.mean(level, cover::leftOver),
            pattern.mean(level, cover::loss),
            unmet(pattern, level));
    return new Flows(
        demand.mean(),
        demand.variance(),
        inventory,
        pattern.regular(),
        pattern.expedited(),
        pattern.orderVariance());
  }
}
