package io.basesurge.study.advice;

import io.basesurge.forecast.DemandForecast;
import io.basesurge.forecast.Flag;
import io.basesurge.forecast.PathSampler;
import io.basesurge.model.PolicySpec;
import io.basesurge.policy.Policies;
import io.basesurge.policy.projected.DemandPaths;
import io.basesurge.study.advice.Newsvendor.Shifts;
import io.basesurge.study.advice.ProjectedRule.Setting;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Does with one item what a planner would have done: forecast, order, observe, and forecast again.
 * Against that stand the fixed levels that were best before the periods held out.
 */
final class RollingBacktest {
  /** What was expected of a rule at the cut, and what came of it. */
  record Trial(SupplyTerms supply, Recommendation expected, Run run) {
    /** Of the expected cost. */
    double avoidable() {
      return expected.cost() - supply.unavoidable(expected.demand());
    }
  }

  /**
   * One item's last quarter.
   *
   * @param fixed null if its history is too thin for a fit
   * @param steady whether it had no flag at the cut
   * @param flagged whether it had one then, or has one today
   */
  record Score(
      Trial projected,
      @Nullable Trial fixed,
      Map<String, Run> alone,
      boolean steady,
      boolean flagged) {
    Trial of(boolean looksAhead) {
      return looksAhead || fixed == null ? projected : fixed;
    }
  }

  private final Item item;
  private final IntFunction<DemandForecast> forecasts;
  private final PolicySelection selection;
  private final IntFunction<DemandPaths> outlook;
  private final List<Flag> flags;
  private final LookAhead atCut;

  /** Takes the item's forecasts by origin, and its flags at the cut. */
  RollingBacktest(
      Item item,
      IntFunction<DemandForecast> forecasts,
      List<Flag> flags,
      PathSampler sampler,
      PolicySelection selection) {
    this.item = item;
    this.forecasts = forecasts;
    this.flags = flags;
    this.selection = selection;
    outlook = ForecastPaths.kept(origin -> sampler.draw(forecasts.apply(origin), 0, item.sight()));
    atCut =
        new LookAhead(item, forecasts.apply(item.cut), sampler, Flag.any(flags, Flag.Effect.THIN));
  }

  /** What each shift would have cost, from the first arrival of an order by forecast. */
  Optional<Tuning.Trial> tune() {
    int first = item.start + item.supply.cover() - 1;
    if (first >= item.today) {
      return Optional.empty();
    }
    Setting setting = atCut.setting();
    return Optional.of(
        Tuning.Trial.of(item, setting.isDual(), first, shifts -> play(setting, shifts, first)));
  }

  /** Plays the periods held out by forecast, and by fixed levels. Takes today's flags. */
  Score score(Shifts shifts, List<Flag> since, Policies policies) {
    LookAhead.Choice choice = atCut.choose(shifts);
    Trial projected =
        new Trial(item.supply, choice.expected(), play(choice.setting(), shifts, item.cut));
    if (Flag.any(flags, Flag.Effect.THIN) && Flag.any(since, Flag.Effect.THIN)) {
      return new Score(projected, null, Map.of(), false, true);
    }
    Evidence evidence = item.evidence(item.cut, flags);
    Recommendation then = selection.bestForBacktest(item.supply, evidence);
    SupplyTerms supply = item.supply.facing(evidence.fit().distribution());
    double mean = evidence.counted() ? Math.rint(then.demand()) : then.demand();
    int from =
        IntStream.range(0, item.cut)
            .filter(t -> item.demand[t] >= 0)
            .skip(evidence.from())
            .findFirst()
            .orElseThrow();
    Map<PolicySpec, Run> runs = new HashMap<>();
    Function<PolicySpec, Run> play =
        policy ->
            new Backtest(supply, policies, policy, policy, item.cut - from, item.today - item.cut)
                .play(t -> demand(from + t, mean), t -> item.demand[from + t] >= 0);
    Map<String, Run> alone = new LinkedHashMap<>();
    then.alone()
        .forEach(each -> alone.put(each.source(), runs.computeIfAbsent(each.policy(), play)));
    Trial fixed = new Trial(item.supply, then, runs.computeIfAbsent(then.policy(), play));
    boolean steady = evidence.flags().isEmpty();
    return new Score(projected, fixed, alone, steady, !steady || !since.isEmpty());
  }

  /** Scores from period {@code first}, with whatever stock the earlier orders have left over. */
  private Run play(Setting base, Shifts shifts, int first) {
    int from = item.start;
    Setting setting = atCut.own(shifts).applyTo(base);
    DemandForecast opening = forecasts.apply(from);
    SupplyTerms supply = item.supply.facing(opening.mean(0), opening.uncertainty().counted());
    return new ProjectedRule(supply, setting, period -> outlook.apply(from + period - 1))
        .backtest(first - from, item.today - first)
        .play(t -> demand(from + t, 0), t -> item.demand[from + t] >= 0);
  }

  /** Where there was no stock, the forecast stands in for demand, but no less than was sold. */
  private double demand(int period, double before) {
    if (item.demand[period] >= 0) {
      return item.demand[period];
    } else if (period < item.start) {
      return Math.max(item.sales(period), before);
    }
    DemandForecast forecast = forecasts.apply(period);
    return Math.max(
        item.sales(period),
        forecast.uncertainty().counted() ? Math.rint(forecast.mean(0)) : forecast.mean(0));
  }
}
