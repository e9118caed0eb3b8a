package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Horizon;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import java.util.Locale;

/** What {@code run} and {@code optimize} print. */
public record ResultReport(Result result, Policies policies) implements Printable {
  @Override
  public String table() {
    return ResultTable.of(result);
  }

  @Override
  public ObjectNode json() {
    Scenario scenario = result.scenario();
    ObjectNode json = Json.document();
    if (result.fingerprint() != null) {
      json.put("fingerprint", result.fingerprint());
    }
    json.put("name", scenario.name());
    json.put("horizon", scenario.horizon() == Horizon.LONG_RUN ? "long-run" : "finite");
    json.put("control", scenario.control().name().toLowerCase(Locale.ROOT));
    json.put("method", Notes.wordsOrNull(result.method()));
    json.putObject("chain").set("profit", Json.estimate(result.chainProfit()));
    ObjectNode parties = json.putObject("parties");
    scenario.parties().forEach(party -> party(party, parties.putObject(party.name())));
    Notes.words(result.notes()).forEach(json.putArray("notes")::add);
    return json;
  }

  private void party(Party party, ObjectNode json) {
    PartyResult figures = result.party(party.name());
    if (party.holdsStock()) {
      json.set("policy", ScenarioWriter.policyJson(party.orderingPolicy(), policies));
    }
    figures
        .figures()
        .forEach((figure, estimate) -> json.set(figure.key(), Json.estimate(estimate)));
    ObjectNode orders = json.putObject("orders");
    figures
        .orders()
        .forEach(
            (source, order) -> {
              ObjectNode node = orders.putObject(source);
              node.set("mean", Json.estimate(order.mean()));
              node.set("sd", Json.estimate(order.sd()));
            });
  }

  /** A row per figure. The chain's has no party, and a parameter has no interval. */
  @Override
  public String csv() {
    Csv csv = new Csv().row("party", "policy", "source", "figure", "mean", "half_width");
    csv.row(null, null, null, "chain_profit", result.chainProfit());
    for (Party party : result.scenario().parties()) {
      String name = party.name();
      String type = party.holdsStock() ? party.orderingPolicy().type() : null;
      if (party.holdsStock()) {
        party
            .orderingPolicy()
            .parameters()
            .forEach((key, value) -> csv.row(name, type, null, "policy." + key, value, null));
      }
      result
          .party(name)
          .figures()
          .forEach((figure, estimate) -> csv.row(name, type, null, figure.key(), estimate));
      result
          .party(name)
          .orders()
          .forEach(
              (source, order) -> {
                csv.row(name, type, source, "order_mean", order.mean());
                csv.row(name, type, source, "order_sd", order.sd());
              });
    }
    return csv.toString();
  }
}
