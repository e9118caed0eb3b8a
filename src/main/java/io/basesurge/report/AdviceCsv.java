package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.model.KeyPath;
import io.basesurge.policy.Parameter;
import io.basesurge.stats.Estimate;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.ItemAdvice;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row per item. Each column holds what its name is the path to in the item's JSON. */
final class AdviceCsv {
  record Row(ItemAdvice item, JsonNode json) {}

  private final Table<Row> table;

  private AdviceCsv(AdviceReport report) {
    Advice advice = report.advice();
    table = new Table<>("", advice.items().stream().map(i -> new Row(i, report.json(i))).toList());
    add(KeyPath.ROOT, "item status advice");
    table.text("flags", row -> String.join(" ", row.json().findValuesAsText("flag")));
    add(KeyPath.ROOT, "periods demand.mean demand.sd");
    add(KeyPath.of("fit"), "model pattern periods mean sd quality distance p_value");
    KeyPath policy = KeyPath.of("policy");
    add(policy, "type source standing_order expedited_level regular_level cap level reorder_point");
    add(KeyPath.ROOT, "cost fill_rate");
    for (String source : advice.sources()) {
      KeyPath against = KeyPath.of("against", source);
      add(against, "saving saving_share");
      advice.parties().forEach(party -> add(against.then("profit_change", "parties", party)));
    }
    add(KeyPath.of("backtest"), "periods cost fill_rate");
    advice.sources().forEach(source -> add(KeyPath.of("backtest", "against", source, "saving")));
    table.text("notes", row -> String.join(" ", Notes.words(row.item().remarks())));
    advice.sources().forEach(source -> add(KeyPath.of("order_now", source)));
    add(KeyPath.ROOT, "why stock.on_hand stock.on_order stock.runs_out_in stock.shortfall");
    add(KeyPath.ROOT, "demand.expected forecast.method");
    add(policy, "quantile expedited_quantile regular_quantile");
    add(policy, "expedited_reorder_point regular_reorder_point");
    if (advice.sources().size() > 2) {
      add(policy, "regular expedited");
    }
    advice.items().stream()
        .flatMap(item -> Stream.ofNullable(item.recommendation()))
        .flatMap(best -> best.policy().parameters().keySet().stream())
        .sorted()
        .map(key -> policy.then(Parameter.path(key)))
        .distinct()
        .filter(path -> !table.header().contains(path.toString()))
        .forEach(this::add);
  }

  static Table<Row> of(AdviceReport report) {
    return new AdviceCsv(report).table;
  }

  private void add(KeyPath under, String paths) {
    Stream.of(paths.split(" ")).forEach(path -> add(under.then(path.split("\\."))));
  }

  private void add(KeyPath path) {
    table.text(path.toString(), row -> at(row.json(), path));
  }

  /** Of an estimate, the mean. */
  private static @Nullable Object at(JsonNode json, KeyPath path) {
    JsonNode node = json;
    for (String key : path.keys()) {
      node = node.path(key);
    }
    Object cell = Json.cell(node);
    return cell instanceof Estimate estimate ? (Object) estimate.mean() : cell;
  }
}
