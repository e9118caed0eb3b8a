package io.basesurge.report;

import io.basesurge.forecast.DemandFit;
import io.basesurge.model.Figure;
import io.basesurge.model.KeyPath;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Option;
import io.basesurge.policy.Parameter;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.Recommendation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row per item. Columns are named by their paths in the JSON. */
final class AdviceCsv {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Keys.STANDING_ORDER,
          Keys.EXPEDITED_LEVEL,
          Keys.REGULAR_LEVEL,
          Keys.CAP,
          Keys.LEVEL,
          Keys.REORDER_POINT);

  private final Map<String, Function<ItemAdvice, Optional<?>>> columns = new LinkedHashMap<>();

  private AdviceCsv(Advice advice) {
    item("item", ItemAdvice::name);
    item("status", item -> item.status().key());
    item("advice", ItemAdvice::words);
    item("flags", item -> joined(item.flags().stream().map(flag -> flag.kind().key())));
    item("periods", ItemAdvice::periods);
    item("demand.mean", ItemAdvice::mean);
    item("demand.sd", ItemAdvice::sd);
    fit("model", DemandFit::model);
    fit("pattern", fit -> fit.pattern().key());
    columns.put(
        "fit.periods", item -> Optional.ofNullable(item.fit()).map(fit -> item.fittedPeriods()));
    fit("mean", fit -> fit.distribution().mean());
    fit("sd", fit -> fit.distribution().sd());
    fit("quality", fit -> fit.quality().key());
    fit("distance", DemandFit::distance);
    fit("p_value", DemandFit::pValue);
    best("policy.type", best -> best.policy().type());
    best("policy.source", best -> best.policy().options().getOrDefault(Option.SOURCE.key(), ""));
    PARAMETERS.forEach(
        p ->
            best(
                "policy." + p.key(),
                best -> best.policy().parameters().getOrDefault(p.key(), Double.NaN)));
    best("cost", Recommendation::cost);
    best("fill_rate", best -> best.result().party(advice.buyer()).get(Figure.FILL_RATE).mean());
    advice.sources().forEach(source -> against(source, advice.parties()));
    backtest("periods", BacktestResult::periods);
    backtest("cost", test -> test.advised().cost());
    backtest("fill_rate", test -> test.advised().fillRate());
    advice
        .sources()
        .forEach(
            source ->
                backtest(
                    KeyPath.of("against", source, "saving").toString(),
                    test -> test.saving(source)));
    item("notes", item -> joined(Notes.words(item.remarks()).stream()));
  }

  static String of(Advice advice) {
    Map<String, Function<ItemAdvice, Optional<?>>> columns = new AdviceCsv(advice).columns;
    Csv csv = new Csv().row(List.copyOf(columns.keySet()));
    for (ItemAdvice item : advice.items()) {
      csv.row(
          columns.values().stream()
              .map(column -> column.apply(item))
              .map(cell -> cell.isPresent() ? cell.get() : "")
              .toList());
    }
    return csv.toString();
  }

  private void against(String source, List<String> parties) {
    KeyPath path = KeyPath.of("against", source);
    best(path.then("saving").toString(), best -> best.against(source).saving().mean());
    best(path.then("saving_share").toString(), best -> best.savingShare(source));
    for (String party : parties) {
      best(
          path.then("profit_change", "parties", party).toString(),
          best -> best.against(source).effectOn(party).mean());
    }
  }

  private static String joined(Stream<String> texts) {
    return texts.collect(Collectors.joining(" "));
  }

  private void item(String name, Function<ItemAdvice, Object> cell) {
    columns.put(name, item -> Optional.of(cell.apply(item)));
  }

  private void fit(String name, Function<DemandFit, Object> cell) {
    columns.put("fit." + name, item -> Optional.ofNullable(item.fit()).map(cell));
  }

  private void best(String name, Function<Recommendation, Object> cell) {
    columns.put(name, item -> Optional.ofNullable(item.recommendation()).map(cell));
  }

  private void backtest(String name, Function<BacktestResult, Object> cell) {
    columns.put("backtest." + name, item -> Optional.ofNullable(item.backtest()).map(cell));
  }
}
