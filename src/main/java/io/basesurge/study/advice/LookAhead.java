package io.basesurge.study.advice;

import io.basesurge.forecast.DemandForecast;
import io.basesurge.forecast.PathSampler;
import io.basesurge.model.Scenario;
import io.basesurge.policy.projected.DemandPaths;
import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import io.basesurge.study.advice.Newsvendor.Shifts;
import io.basesurge.study.advice.ProjectedRule.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Ordering one item by one forecast: which sources to use, and what to expect of that. It simulates
 * the coming periods on paths of the forecast itself. For one thread.
 */
final class LookAhead {
  private final SupplyTerms supply;
  private final DemandForecast forecast;
  private final PathSampler sampler;
  private final IntFunction<DemandPaths> outlook;
  private final List<Setting> candidates;
  private final int periods;
  private final int replications;

  private final boolean cautious;

  /** A setting before any shift, and what to expect of it after. */
  record Choice(Setting setting, Recommendation expected) {}

  LookAhead(Item item, DemandForecast forecast, PathSampler sampler, boolean cautious) {
    this.forecast = forecast;
    this.sampler = sampler;
    this.cautious = cautious;
    supply = item.supply.facing(forecast.mean(0), forecast.uncertainty().counted());
    outlook = ForecastPaths.kept(period -> sampler.draw(forecast, period - 1, item.sight()));
    candidates =
        new Newsvendor(supply, supply.buyer(), forecast, outlook.apply(1), !cautious).candidates();
    periods = Item.outlook(item.today);
    replications = periods + supply.cover() > 24 ? 8 : 16;
  }

  Shifts own(Shifts ofFile) {
    return cautious ? ofFile.cautious() : ofFile;
  }

  /** The setting of the sources that are best before any shift. */
  Setting setting() {
    return candidates.size() == 1 ? candidates.get(0) : choose(Shifts.NONE).setting();
  }

  /** The best source alone, or a pair if that clearly saves. */
  Choice choose(Shifts shifts) {
    double[][] demand = sampler.draw(forecast, 0, supply.cover() - 1 + periods);
    List<List<Run>> runs =
        candidates.stream().map(c -> simulate(own(shifts).applyTo(c), demand)).toList();
    ToDoubleFunction<Run> score = run -> Run.sum(run.scores());
    int best = 0;
    for (int i = 1; i < runs.size(); i++) {
      double needed = candidates.get(i).isDual() ? 1 - PolicySelection.WORTHWHILE : 1;
      best = mean(runs.get(i), score) < needed * mean(runs.get(best), score) ? i : best;
    }
    return new Choice(candidates.get(best), recommend(runs.get(best), runs));
  }

  private List<Run> simulate(Setting setting, double[][] demand) {
    Backtest backtest =
        new ProjectedRule(supply, setting, outlook).backtest(supply.cover() - 1, periods);
    // Paths are in order of their error in the level, so even steps through them are stratified.
    int step = sampler.paths() / replications;
    return IntStream.range(0, replications)
        .mapToObj(i -> backtest.simulate(t -> demand[t][i * step + sampler.turn() % step], i + 1))
        .toList();
  }

  /** The paths' demand is scaled to the forecast's, which removes most of the sampling error. */
  private Recommendation recommend(List<Run> best, List<List<Run>> all) {
    int warmup = supply.cover() - 1;
    double demand = (forecast.total(warmup + periods) - forecast.total(warmup)) / periods;
    double drawn = mean(best, run -> Run.sum(run.demand));
    double scale = drawn > 0 ? demand * periods / drawn : 1;
    double unserved = drawn > 0 ? mean(best, run -> Run.sum(run.unserved)) / drawn : 0;
    Estimate residual =
        estimate(i -> Run.sum(best.get(i).unserved) - unserved * Run.sum(best.get(i).demand));
    double cost = supply.unavoidable(demand) + mean(best, run -> Run.sum(run.avoidable)) / periods;
    List<Recommendation.Alone> alone = new ArrayList<>();
    for (int s = 0; s < supply.buyer().sources().size(); s++) {
      List<Run> other = all.get(s);
      alone.add(
          new Recommendation.Alone(
              supply.buyer().sources().get(s).name(),
              other.get(0).policy(),
              estimate(i -> other.get(i).cost() - best.get(i).cost()),
              profits(
                  party ->
                      i -> (best.get(i).profits[party] - other.get(i).profits[party]) / periods)));
    }
    int buyer = supply.scenario().indexOf(supply.buyer().name());
    return new Recommendation(
        best.get(0).policy(),
        demand,
        cost,
        new Estimate(1 - unserved, drawn > 0 ? residual.halfWidth() / drawn : 0),
        profits(party -> i -> profit(best.get(i), party, party == buyer, scale)),
        alone,
        List.of());
  }

  /** Trade grows with the scale, and the buyer's avoidable cost does not. */
  private double profit(Run run, int party, boolean buyer, double scale) {
    return (scale * run.profits[party] + (buyer ? (scale - 1) * Run.sum(run.avoidable) : 0))
        / periods;
  }

  private Recommendation.Profits profits(IntFunction<IntToDoubleFunction> ofParty) {
    Scenario terms = supply.scenario();
    return supply.profits(
        side ->
            estimate(
                i ->
                    side.members(terms).stream()
                        .mapToDouble(party -> ofParty.apply(terms.indexOf(party)).applyAsDouble(i))
                        .sum()));
  }

  private Estimate estimate(IntToDoubleFunction ofReplication) {
    return Moments.of(IntStream.range(0, replications).mapToDouble(ofReplication).toArray())
        .estimate(true);
  }

  private static double mean(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).average().orElse(0);
  }
}
