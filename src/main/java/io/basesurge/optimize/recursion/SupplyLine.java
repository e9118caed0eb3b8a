package io.basesurge.optimize.recursion;

import io.basesurge.model.Demand;
import io.basesurge.optimize.IndexPolicy;
import io.basesurge.optimize.PaperChain;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Rates;

/**
 * All that a profile depends on but the policy's shape. It holds no price and no cost.
 *
 * @param periods of a finite horizon; 0 for the long run
 * @param inPlace whether the cap is a standing order that is under way before period 1
 * @param seed with {@code party}, the key of the random streams
 */
record SupplyLine(
    Demand demand,
    int expeditedTime,
    int gap,
    int periods,
    double initialStock,
    boolean singleIndex,
    boolean inPlace,
    long seed,
    String party) {

  /** Beyond so many periods of independent demand, the start and the end no longer matter. */
  private static final int LONGEST_SAMPLED = 20_000;

  /** One source alone is set up as the expedited one. What makes no difference is left out. */
  static SupplyLine of(IndexPolicy given, Form form) {
    PaperChain chain = given.chain();
    boolean inPlace =
        form == Form.STANDING_ORDER
            && !chain.isLongRun()
            && given.is(Policies.BASE_SURGE)
            && Boolean.parseBoolean(chain.policy().options().getOrDefault("in_place", "true"));
    boolean gapMatters =
        switch (form) {
          case REGULAR_ONLY, EXPEDITED_ONLY -> false;
          case STANDING_ORDER -> !chain.isLongRun() && (!inPlace || chain.wholeUnits());
          case TWO_LEVELS, CAPPED -> true;
        };
    return new SupplyLine(
        chain.demand(),
        form == Form.REGULAR_ONLY ? chain.regularTime() : chain.expeditedTime(),
        gapMatters ? chain.gap() : 1,
        periods(chain),
        initialStock(chain),
        form == Form.TWO_LEVELS && given.is(Policies.SINGLE_INDEX),
        inPlace,
        chain.scenario().seed(),
        chain.buyer().name());
  }

  /** Those on which parameters are chosen; 0 in the long run. */
  static int periods(PaperChain chain) {
    int periods = chain.isLongRun() ? 0 : chain.scenario().periods();
    boolean alike = chain.demand().independent().isPresent();
    return alike ? Math.min(periods, LONGEST_SAMPLED + 2 * chain.regularTime()) : periods;
  }

  static boolean isShortened(PaperChain chain) {
    return !chain.isLongRun() && periods(chain) < chain.scenario().periods();
  }

  static double initialStock(PaperChain chain) {
    Double stock = chain.buyer().initialStock();
    return chain.isLongRun() || stock == null ? 0 : stock;
  }

  boolean isLongRun() {
    return periods == 0;
  }

  /** The periods of a finite horizon in which something that is ordered in it can arrive. */
  int reachablePeriods() {
    return periods - expeditedTime;
  }

  /** What arrives in periods 1 to {@code last} of the orders placed before period 1. */
  double underWay(double cap, int last, boolean whole) {
    double sum = 0;
    for (int period = 1; inPlace && period <= Math.min(last, expeditedTime + gap); period++) {
      sum += Rates.inPeriod(cap, period - expeditedTime - gap, whole);
    }
    return sum;
  }

  /** The near position in period 1, before ordering. The long run has forgotten it. */
  double openingPosition(double cap, boolean whole) {
    return isLongRun() ? 0 : initialStock + underWay(cap, expeditedTime + 1, whole);
  }
}
