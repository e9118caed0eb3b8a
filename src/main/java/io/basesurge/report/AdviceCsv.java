package io.basesurge.report;

import static io.basesurge.report.AdviceDocument.ofBest;
import static io.basesurge.report.AdviceDocument.ofOrder;

import io.basesurge.forecast.DemandFit;
import io.basesurge.model.KeyPath;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Option;
import io.basesurge.policy.Parameter;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.OrderNow;
import io.basesurge.study.advice.Recommendation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row per item. Columns are named by their paths in the JSON. */
final class AdviceCsv {
  private static final List<String> PARAMETERS =
      Stream.of(
              Keys.STANDING_ORDER,
              Keys.EXPEDITED_LEVEL,
              Keys.REGULAR_LEVEL,
              Keys.CAP,
              Keys.LEVEL,
              Keys.REORDER_POINT)
          .map(Parameter::key)
          .toList();
  private static final List<String> MORE_PARAMETERS =
      List.of(
          Keys.QUANTILE.key(),
          Keys.EXPEDITED_QUANTILE.key(),
          Keys.REGULAR_QUANTILE.key(),
          Keys.EXPEDITED_REORDER_POINT.key(),
          Keys.REGULAR_REORDER_POINT.key());

  private final Table<ItemAdvice> table;

  private AdviceCsv(Advice advice) {
    AdviceWords words = new AdviceWords(advice);
    table =
        new Table<>("", advice.items())
            .text("item", ItemAdvice::name)
            .text("status", item -> item.status().key())
            .text("advice", words::policy)
            .text(
                "flags",
                item ->
                    String.join(" ", item.flags().stream().map(flag -> flag.kind().key()).toList()))
            .number("periods", ItemAdvice::periods)
            .number("demand.mean", ItemAdvice::mean)
            .number("demand.sd", ItemAdvice::sd);
    column("fit.model", ItemAdvice::fit, DemandFit::model);
    column("fit.pattern", ItemAdvice::fit, fit -> fit.pattern().key());
    column("fit.periods", ItemAdvice::plan, ItemAdvice.Plan::fittedPeriods);
    column("fit.mean", ItemAdvice::fit, fit -> fit.distribution().mean());
    column("fit.sd", ItemAdvice::fit, fit -> fit.distribution().sd());
    column("fit.quality", ItemAdvice::fit, fit -> fit.quality().key());
    column("fit.distance", ItemAdvice::fit, DemandFit::distance);
    column("fit.p_value", ItemAdvice::fit, DemandFit::pValue);
    column("policy.type", ItemAdvice::recommendation, best -> best.policy().type());
    option(Option.SOURCE.key());
    PARAMETERS.forEach(this::parameter);
    table
        .number("cost", ofBest(Recommendation::cost))
        .number("fill_rate", ofBest(best -> best.fillRate().mean()));
    advice.sources().forEach(source -> against(source, advice.parties()));
    column("backtest.periods", ItemAdvice::backtest, BacktestResult::periods);
    column("backtest.cost", ItemAdvice::backtest, test -> test.advised().cost());
    column("backtest.fill_rate", ItemAdvice::backtest, test -> test.advised().fillRate());
    for (String source : advice.sources()) {
      column(
          KeyPath.of("backtest", "against", source, "saving").toString(),
          ItemAdvice::backtest,
          test -> test.saving(source));
    }
    table.text("notes", item -> String.join(" ", Notes.words(item.remarks())));
    for (String source : advice.sources()) {
      table.number(
          KeyPath.of("order_now", source).toString(), ofOrder(order -> order.quantity(source)));
    }
    table
        .text("why", words::why)
        .number("stock.on_hand", ofOrder(order -> order.position().netStock()))
        .number("stock.on_order", ofOrder(order -> order.position().onOrder()))
        .number(
            "stock.runs_out_in",
            ofOrder(order -> order.runsOutIn() > 0 ? order.runsOutIn() : Double.NaN))
        .number("stock.shortfall", ofOrder(OrderNow::shortfall))
        .number("demand.expected", ofBest(Recommendation::demand));
    column("forecast.method", ItemAdvice::plan, plan -> plan.forecast().basis().key());
    MORE_PARAMETERS.forEach(this::parameter);
    if (advice.sources().size() > 2) {
      List.of("regular", "expedited").forEach(this::option);
    }
    advice.items().stream()
        .flatMap(item -> Stream.ofNullable(item.recommendation()))
        .flatMap(best -> best.policy().parameters().keySet().stream())
        .filter(key -> !PARAMETERS.contains(key) && !MORE_PARAMETERS.contains(key))
        .distinct()
        .sorted()
        .forEach(this::parameter);
  }

  static Table<ItemAdvice> of(Advice advice) {
    return new AdviceCsv(advice).table;
  }

  private void parameter(String key) {
    table.number(
        "policy." + key, ofBest(best -> best.policy().parameters().getOrDefault(key, Double.NaN)));
  }

  private void option(String key) {
    column(
        "policy." + key,
        ItemAdvice::recommendation,
        best -> best.policy().options().getOrDefault(key, ""));
  }

  private void against(String source, List<String> parties) {
    KeyPath path = KeyPath.of("against", source);
    table.number(
        path.then("saving").toString(), ofBest(best -> best.against(source).saving().mean()));
    table.number(path.then("saving_share").toString(), ofBest(best -> best.savingShare(source)));
    for (String party : parties) {
      table.number(
          path.then("profit_change", "parties", party).toString(),
          ofBest(best -> best.against(source).change().of(party).mean()));
    }
  }

  /** Blank where the item lacks that part. */
  private <P> void column(
      String name, Function<ItemAdvice, @Nullable P> part, Function<P, Object> cell) {
    table.text(name, item -> Optional.ofNullable(part.apply(item)).map(cell).orElse(""));
  }
}
