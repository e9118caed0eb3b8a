package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.forecast.DemandFit;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.model.Figure;
import io.basesurge.model.Result;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.Recommendation;
import java.util.List;
import java.util.function.Function;

/** Advice as the command prints it. */
public record AdviceReport(Advice advice, Policies policies) implements Printable {
  @Override
  public String table() {
    return new AdviceTable(advice).toString();
  }

  @Override
  public String csv() {
    return AdviceCsv.of(advice);
  }

  @Override
  public ObjectNode json() {
    ObjectNode json = Json.document();
    json.put("finding", advice.finding());
    json.put("period", advice.history().unit().noun());
    ItemHistory.Counts counts = advice.history().counts();
    json.putObject("history")
        .put("periods", advice.history().periods().size())
        .put("zero_filled", counts.filled())
        .put("outside_life", counts.outside())
        .put("rows_added_up", counts.added())
        .put("returns", counts.returns())
        .put("returned_units", counts.returnedUnits());
    advice.notes().forEach(json.putArray("notes")::add);
    ArrayNode items = json.putArray("items");
    advice.items().forEach(item -> item(item, items.addObject()));
    return json;
  }

  private void item(ItemAdvice item, ObjectNode json) {
    json.put("item", item.name()).put("status", item.status().key()).put("periods", item.periods());
    json.put(
        "first_period",
        item.periods() == 0 ? null : advice.history().periods().get(item.history().first()));
    ObjectNode demand = json.putObject("demand");
    demand.set("mean", Json.number(item.mean()));
    demand.set("sd", Json.number(item.sd()));
    DemandFit fit = item.fit();
    json.set("fit", fit == null ? null : fit(fit, item.fittedPeriods()));
    ArrayNode flags = json.putArray("flags");
    item.flags()
        .forEach(
            flag ->
                flags.addObject().put("flag", flag.kind().key()).put("message", flag.message()));
    json.put("advice", item.words());
    List.of("policy", "cost", "fill_rate", "profit", "against").forEach(json::putNull);
    ArrayNode notes = json.putArray("notes");
    Recommendation best = item.recommendation();
    if (best != null) {
      recommendation(best, json);
      Notes.words(best.notes()).forEach(notes::add);
    }
    BacktestResult backtest = item.backtest();
    json.set("backtest", backtest == null ? null : backtest(backtest));
  }

  private static ObjectNode fit(DemandFit fit, int periods) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("model", fit.model()).put("pattern", fit.pattern().key()).put("periods", periods);
    json.put("mean", fit.distribution().mean()).put("sd", fit.distribution().sd());
    json.put("zero_share", fit.zeroShare());
    json.put("quality", fit.quality().key()).put("distance", fit.distance());
    return json.set("p_value", Json.number(fit.pValue()));
  }

  private void recommendation(Recommendation best, ObjectNode json) {
    Result result = best.result();
    json.set("policy", ScenarioWriter.policyJson(best.policy(), policies));
    json.set("cost", Json.number(best.cost()));
    json.set("fill_rate", Json.estimate(result.party(advice.buyer()).get(Figure.FILL_RATE)));
    byParty(json.putObject("profit"), result.chainProfit(), party -> result.party(party).profit());
    ObjectNode against = json.putObject("against");
    for (String source : advice.sources()) {
      Recommendation.Alone alone = best.against(source);
      ObjectNode node = against.putObject(source);
      node.set(
          "policy",
          ScenarioWriter.policyJson(
              alone.result().scenario().party(advice.buyer()).orderingPolicy(), policies));
      node.set("saving", Json.estimate(alone.saving()));
      node.set("saving_share", Json.number(best.savingShare(source)));
      byParty(node.putObject("profit_change"), alone.chainEffect(), alone::effectOn);
    }
  }

  private void byParty(ObjectNode json, Estimate chain, Function<String, Estimate> figure) {
    json.set("chain", Json.estimate(chain));
    ObjectNode parties = json.putObject("parties");
    advice.parties().forEach(party -> parties.set(party, Json.estimate(figure.apply(party))));
  }

  private ObjectNode backtest(BacktestResult backtest) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("periods", backtest.periods());
    run(backtest.advised(), json);
    ObjectNode against = json.putObject("against");
    backtest
        .alone()
        .forEach(
            (source, run) ->
                run(run, against.putObject(source))
                    .set("saving", Json.number(backtest.saving(source))));
    return json;
  }

  private ObjectNode run(BacktestResult.Run run, ObjectNode json) {
    json.set("policy", ScenarioWriter.policyJson(run.policy(), policies));
    json.set("cost", Json.number(run.cost()));
    return json.set("fill_rate", Json.number(run.fillRate()));
  }
}
