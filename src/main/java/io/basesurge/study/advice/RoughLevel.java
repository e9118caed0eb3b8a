package io.basesurge.study.advice;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.UnrecordedRun;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.PolicySpec;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A base-stock level under lost sales, for which there is no exact method, from a walk on one short
 * path of demand. It serves the backtest of a large file, where a full search would take most of
 * the time.
 */
final class RoughLevel {
  private RoughLevel() {}

  static boolean suits(SupplyTerms supply, PolicySpec open) {
    return open.is(Policies.BASE_STOCK)
        && !open.has(Keys.LEVEL.key())
        && supply.buyer().lostSaleCost() != null
        && supply.target() == 0
        && supply.buyer().sources().stream().allMatch(source -> source.lots().isNone());
  }

  /** From the mean demand over the cover, in steps that are halved where neither way gains. */
  static PolicySpec of(SupplyTerms supply, PolicySpec open) {
    Distribution demand = supply.demand().independent().orElseThrow();
    int cover = 1 + supply.buyer().sources().get(supply.sourceOf(open)).wholeTime();
    double finest = demand.wholeUnits() ? 1 : Math.max(demand.sd(), demand.mean() / 100) / 8;
    Map<Long, Double> known = new HashMap<>();
    Function<Long, Double> profit =
        steps -> profit(supply, open.with(Keys.LEVEL.key(), steps * finest));
    long level = Math.round(cover * demand.mean() / finest);
    for (long step = Math.max(1, Math.round(demand.sd() / finest)), moves = 0;
        step > 0 && moves < 40;
        moves++) {
      double here = known.computeIfAbsent(level, profit);
      if (known.computeIfAbsent(level + step, profit) > here) {
        level += step;
      } else if (level >= step && known.computeIfAbsent(level - step, profit) > here) {
        level -= step;
      } else {
        step /= 2;
      }
    }
    return open.with(Keys.LEVEL.key(), level * finest);
  }

  private static double profit(SupplyTerms supply, PolicySpec policy) {
    Chain chain = Chain.of(supply.under(policy), Policies.builtIn());
    Ledger books = UnrecordedRun.totals(chain, Draws.seeded(chain.network(), 0));
    return supply.isCentralized()
        ? books.chainProfit()
        : books.account(supply.scenario().indexOf(supply.buyer().name())).get(Figure.PROFIT);
  }
}
