package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.Flag;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.model.Numbers;
import io.basesurge.policy.Policies;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.Expectation;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.OrderNow;
import io.basesurge.study.advice.Recommendation;
import io.basesurge.study.advice.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Advice in each of its forms. */
public record AdviceReport(Advice advice, Policies policies) implements Printable {
  @Override
  public String table() {
    return new AdviceDocument(advice).text();
  }

  @Override
  public String csv() {
    return AdviceCsv.of(this).csv();
  }

  public Document page() {
    return new AdviceDocument(advice).page();
  }

  public void workbook(OutputStream out) throws IOException {
    Spreadsheet.write(new AdviceDocument(advice).workbook(AdviceCsv.of(this)), out);
  }

  @Override
  public ObjectNode json() {
    ObjectNode json = Json.document();
    json.put("finding", new AdviceWords(advice).finding());
    json.put("period", advice.history().unit().noun());
    ItemHistory.Counts counts = advice.history().counts();
    json.putObject("history")
        .put("periods", advice.history().periods().size())
        .put("zero_filled", counts.filled())
        .put("outside_life", counts.outside())
        .put("rows_added_up", counts.added())
        .put("returns", counts.returns())
        .put("returned_units", counts.returnedUnits());
    List.of("expected", "orders").forEach(json::putNull);
    Expectation expected = advice.expected();
    if (expected != null) {
      json.putObject("expected")
          .put("periods", expected.periods())
          .putPOJO("cost", expected.cost())
          .putPOJO("fill_rate", expected.fillRate());
    }
    if (advice.hasOrders()) {
      ObjectNode orders = json.putObject("orders");
      for (Advice.Total total : advice.totals()) {
        orders
            .putObject(total.source().name())
            .put("items", total.items())
            .put("units", total.units())
            .put("spend", total.spend());
      }
    }
    Notes.words(advice.notes()).forEach(json.putArray("notes")::add);
    ArrayNode items = json.putArray("items");
    advice.items().forEach(item -> items.add(json(item)));
    return json;
  }

  ObjectNode json(ItemAdvice item) {
    ObjectNode json = Json.object();
    AdviceWords words = new AdviceWords(advice);
    json.put("item", item.name()).put("status", item.status().key()).put("periods", item.periods());
    json.put(
        "first_period",
        item.periods() == 0 ? null : advice.history().periods().get(item.history().first()));
    json.putObject("demand")
        .putPOJO("mean", item.mean())
        .putPOJO("sd", item.sd())
        .putPOJO("expected", AdviceDocument.ofBest(Recommendation::demand).applyAsDouble(item));
    json.putNull("fit");
    ArrayNode flags = json.putArray("flags");
    for (Flag flag : item.flags()) {
      flags.addObject().put("flag", flag.kind().key()).put("message", Notes.words(flag.note()));
    }
    json.put("advice", words.policy(item));
    List.of("policy", "cost", "fill_rate", "profit", "against").forEach(json::putNull);
    ArrayNode notes = json.putArray("notes");
    List.of("backtest", "forecast", "order_now", "why", "stock").forEach(json::putNull);
    ItemAdvice.Plan plan = item.plan();
    if (plan != null) {
      plan(plan, json);
      Notes.words(plan.recommendation().notes()).forEach(notes::add);
    }
    OrderNow order = item.order();
    if (order != null) {
      ObjectNode quantities = json.putObject("order_now");
      advice.sources().forEach(source -> quantities.set(source, quantity(order.quantity(source))));
      json.put("why", words.why(item));
      json.putObject("stock")
          .put("on_hand", order.position().netStock())
          .put("on_order", order.position().onOrder())
          .put("runs_out_in", order.runsOutIn() > 0 ? Integer.valueOf(order.runsOutIn()) : null)
          .put("shortfall", order.shortfall());
      if (plan == null) {
        notes.add(words.why(item));
      }
    }
    return json;
  }

  /** A whole quantity has no decimal point. */
  private static JsonNode quantity(double value) {
    return Numbers.isWhole(value) ? Block.number(value) : Json.number(value);
  }

  private void plan(ItemAdvice.Plan plan, ObjectNode json) {
    DemandFit fit = plan.fit();
    if (fit != null) {
      ObjectNode node = json.putObject("fit");
      node.put("model", fit.model())
          .put("pattern", fit.pattern().key())
          .put("periods", plan.fittedPeriods());
      node.put("mean", fit.distribution().mean()).put("sd", fit.distribution().sd());
      node.put("zero_share", fit.zeroShare());
      node.put("quality", fit.quality().key()).put("distance", fit.distance());
      node.putPOJO("p_value", fit.pValue());
    }
    recommendation(plan.recommendation(), json);
    BacktestResult backtest = plan.backtest();
    if (backtest != null) {
      ObjectNode node = json.putObject("backtest").put("periods", backtest.periods());
      ObjectNode against = run(backtest.advised(), node).putObject("against");
      backtest
          .alone()
          .forEach(
              (source, run) ->
                  run(run, against.putObject(source)).putPOJO("saving", backtest.saving(source)));
    }
    json.putObject("forecast")
        .put("method", plan.forecast().basis().key())
        .put("seasonal", plan.forecast().isSeasonal())
        .putPOJO("mean", plan.outlook().stream().map(band -> Block.number(band.mean())).toList())
        .putPOJO("low", plan.outlook().stream().map(band -> Block.number(band.low())).toList())
        .putPOJO("high", plan.outlook().stream().map(band -> Block.number(band.high())).toList());
  }

  private void recommendation(Recommendation best, ObjectNode json) {
    json.set("policy", ScenarioWriter.policyJson(best.policy(), policies));
    json.putPOJO("cost", best.cost());
    json.putPOJO("fill_rate", best.fillRate());
    profits(best.profits(), json.putObject("profit"));
    ObjectNode against = json.putObject("against");
    for (String source : advice.sources()) {
      Recommendation.Alone alone = best.against(source);
      ObjectNode node = against.putObject(source);
      node.set("policy", ScenarioWriter.policyJson(alone.policy(), policies));
      node.putPOJO("saving", alone.saving());
      node.putPOJO("saving_share", best.savingShare(source));
      profits(alone.change(), node.putObject("profit_change"));
    }
  }

  private void profits(Recommendation.Profits profits, ObjectNode json) {
    json.putPOJO("chain", profits.chain());
    ObjectNode parties = json.putObject("parties");
    advice.parties().forEach(party -> parties.putPOJO(party, profits.of(party)));
  }

  private ObjectNode run(Run run, ObjectNode json) {
    json.set("policy", ScenarioWriter.policyJson(run.policy(), policies));
    json.putPOJO("cost", run.cost());
    return json.putPOJO("fill_rate", run.fillRate());
  }
}
