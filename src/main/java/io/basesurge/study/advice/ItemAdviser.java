package io.basesurge.study.advice;

import io.basesurge.forecast.DemandForecast;
import io.basesurge.forecast.Flag;
import io.basesurge.forecast.PathSampler;
import io.basesurge.input.history.Inventory;
import io.basesurge.model.Note;
import io.basesurge.policy.Policies;
import io.basesurge.study.advice.Newsvendor.Shifts;
import io.basesurge.study.advice.ProjectedRule.Setting;
import io.basesurge.study.advice.RollingBacktest.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives an item its policy and its orders, once the file's backtest has spoken. Threads may share
 * it.
 */
record ItemAdviser(
    PolicySelection selection,
    Policies policies,
    Shifts shifts,
    Verdict steady,
    Verdict flagged,
    PathSampler coarse,
    PathSampler fine) {

  /** A rule, and the setting that runs it if it looks ahead. */
  private record Rule(Recommendation expected, @Nullable Setting setting) {}

  /** One item's advice. The score is null if the item has no backtest. */
  ItemAdvice advise(Item item, List<Flag> screened, DemandForecast own, @Nullable Score score) {
    Inventory.Position position = item.position;
    Ordering ordering =
        position == null || Double.isNaN(position.netStock())
            ? null
            : new Ordering(item, item.supply.buyer(), position);
    boolean sold = Arrays.stream(item.demand).anyMatch(y -> y > 0);
    boolean withheld = Flag.any(screened, Flag.Effect.WITHHOLDS);
    if (withheld && Arrays.stream(item.planned).noneMatch(mean -> mean > 0)) {
      return advice(item, screened, null, ordering == null ? null : ordering.owed());
    }
    boolean thin = Flag.any(screened, Flag.Effect.THIN);
    boolean planned = item.plannedPeriods() > 0;
    Evidence evidence = sold ? item.evidence(item.today, screened) : null;
    List<Flag> flags = evidence == null || thin || withheld ? screened : evidence.flags();
    Verdict verdict = flags.isEmpty() ? steady : flagged;
    DemandForecast forecast = planned ? own.withMeans(item.planned) : own;
    Rule rule =
        evidence == null || thin || planned || verdict.looksAhead()
            ? lookAhead(item, forecast, thin && !planned)
            : new Rule(selection.best(item.supply, evidence), null);
    Recommendation best = corrected(rule.expected(), verdict, item.supply);
    double[][] paths =
        coarse.draw(forecast, 0, Math.max(item.supply.cover(), Item.outlook(item.today)));
    ItemAdvice.Plan plan =
        new ItemAdvice.Plan(
            evidence == null ? null : evidence.fit(),
            evidence == null ? 0 : item.before(item.today).length - evidence.from(),
            forecast,
            IntStream.range(0, paths.length)
                .mapToObj(h -> Band.of(forecast.mean(h), paths[h]))
                .toList(),
            best,
            best.cost() - item.supply.unavoidable(best.demand()),
            score == null
                ? null
                : new BacktestResult(score.of(best.looksAhead()).run(), score.alone()));
    return advice(
        item, flags, plan, ordering == null ? null : order(item, ordering, rule, forecast));
  }

  private Rule lookAhead(Item item, DemandForecast forecast, boolean cautious) {
    LookAhead ahead = new LookAhead(item, forecast, coarse.of(item.history.name()), cautious);
    LookAhead.Choice choice = ahead.choose(shifts);
    Setting setting = ahead.own(shifts).applyTo(choice.setting());
    List<Note> notes = new ArrayList<>();
    if (cautious) {
      notes.add(AdviceNote.CAUTIOUS.of());
    }
    if (item.plannedPeriods() > 0) {
      notes.add(AdviceNote.PLANNERS_FORECAST.of(item.unit.count(item.plannedPeriods())));
    }
    if (setting.lot() > 0) {
      notes.add(
          AdviceNote.ECONOMIC_LOT.of(
              item.supply.buyer().sources().get(setting.regular()).name(), setting.lot()));
    }
    return new Rule(choice.expected().with(notes), setting);
  }

  private static Recommendation corrected(
      Recommendation model, Verdict verdict, SupplyTerms supply) {
    Recommendation best = verdict.of(model.looksAhead()).correct(model, supply);
    Double target = supply.buyer().fillRateTarget();
    return target != null
            && best.fillRate().mean() < target - Math.max(0.01, best.fillRate().halfWidth())
        ? best.with(List.of(AdviceNote.BELOW_TARGET.of(best.fillRate().mean(), target)))
        : best;
  }

  private OrderNow order(Item item, Ordering ordering, Rule rule, DemandForecast forecast) {
    boolean counted = forecast.uncertainty().counted();
    double[][] paths = fine.draw(forecast, 0, item.sight());
    double[][] cover = Arrays.copyOf(paths, item.supply.cover());
    Setting setting = rule.setting();
    if (setting == null) {
      return ordering.under(rule.expected().policy(), policies, counted, cover);
    }
    ForecastPaths outlook = new ForecastPaths(paths);
    ProjectedRule projected = new ProjectedRule(item.supply, setting, period -> outlook);
    return ordering.under(ProjectedRule.SPEC, projected.policies(), counted, cover);
  }

  private static ItemAdvice advice(
      Item item, List<Flag> ofDemand, ItemAdvice.@Nullable Plan plan, @Nullable OrderNow order) {
    List<Flag> flags = new ArrayList<>(ofDemand);
    if (item.position != null) {
      flags.addAll(Ordering.flags(item.position, item.unit));
    }
    int first = item.history.first();
    List<Integer> withoutStock =
        IntStream.range(first, first + item.history.demand().size())
            .filter(t -> Double.isNaN(item.demand[t]))
            .boxed()
            .toList();
    return new ItemAdvice(item.history, item.supply.buyer(), withoutStock, flags, plan, order);
  }
}
