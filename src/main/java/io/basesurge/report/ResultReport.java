package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Figure;
import io.basesurge.model.Horizon;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PartyResult.Reading;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What {@code run} and {@code optimize} print. */
public record ResultReport(Result result, Policies policies) implements Printable {
  @Override
  public String table() {
    return ResultDocument.ofOptimum(result).text();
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
    json.putObject("chain").putPOJO("profit", result.chainProfit());
    ObjectNode parties = json.putObject("parties");
    scenario.parties().forEach(party -> party(party, parties.putObject(party.name())));
    result.owners().forEach((owner, profit) -> Json.put(json, profitOf(owner), profit));
    return json.putPOJO("notes", Notes.words(result.notes()))
        .put("intervals_trusted", result.intervalsTrusted());
  }

  private void party(Party party, ObjectNode json) {
    PartyResult figures = result.party(party.name());
    if (party.holdsStock()) {
      json.set("policy", ScenarioWriter.policyJson(party.orderingPolicy(), policies));
    }
    figures.figures().forEach((figure, estimate) -> json.putPOJO(figure.key(), estimate));
    json.putPOJO("orders", figures.orders());
  }

  /** A row per figure. The chain's and the owners' have no party. */
  @Override
  public String csv() {
    Csv csv = new Csv().row("party", "policy", "source", "figure", "mean", "half_width");
    csv.row(null, null, null, "chain_profit", result.chainProfit());
    for (Party party : result.scenario().parties()) {
      String type = party.holdsStock() ? party.orderingPolicy().type() : null;
      for (Reading row : readings(result, party)) {
        csv.row(party.name(), type, row.source(), row.key(), row.value());
      }
    }
    result.owners().forEach((owner, profit) -> csv.row(null, null, null, profitOf(owner), profit));
    return csv.toString();
  }

  public static KeyPath profitOf(String owner) {
    return Side.owner(owner).path().then(Figure.PROFIT.key());
  }

  /** A party's parameters, which have no interval, then {@code more}, then its figures. */
  static List<Reading> readings(Result result, Party party, Reading... more) {
    List<Reading> rows = new ArrayList<>();
    if (party.holdsStock()) {
      party
          .orderingPolicy()
          .parameters()
          .forEach(
              (key, value) ->
                  rows.add(new Reading(null, "policy." + key, new Estimate(value, Double.NaN))));
    }
    rows.addAll(List.of(more));
    rows.addAll(result.party(party.name()).readings());
    return rows;
  }
}
