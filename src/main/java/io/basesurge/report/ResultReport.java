package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.policy.Policies;
import io.basesurge.study.OutageImpact;
import io.basesurge.study.OutageStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code run} and {@code optimize} print. */
public record ResultReport(Result result, Policies policies, @Nullable OutageStudy outages)
    implements Printable {
  /** Of a result that was not run, and so has no study of its outages. */
  public ResultReport(Result result, Policies policies) {
    this(result, policies, null);
  }

  @Override
  public String table() {
    return (outages == null
            ? ResultDocument.ofOptimum(result)
            : ResultDocument.ofRun(result, outages, List.of()))
        .text();
  }

  @Override
  public ObjectNode json() {
    Scenario scenario = result.scenario();
    ObjectNode json = Json.document();
    if (result.fingerprint() != null) {
      json.put("fingerprint", result.fingerprint());
    }
    json.put("name", scenario.name());
    json.put("horizon", scenario.horizon().key());
    json.put("control", scenario.control().key());
    json.put("method", Notes.wordsOrNull(result.method()));
    json.putObject("chain").putPOJO("profit", result.chainProfit());
    ObjectNode parties = json.putObject("parties");
    scenario.parties().forEach(party -> party(party, parties.putObject(party.name())));
    result
        .owners()
        .forEach(
            (owner, profit) ->
                Json.put(json, Side.owner(owner).path().then(Reading.PROFIT), profit));
    json.putPOJO(
        "notes",
        Notes.words(result.withNotes(outages == null ? List.of() : outages.notes()).notes()));
    json.put("intervals_trusted", result.intervalsTrusted());
    return outages == null
        ? json
        : json.putPOJO("outages", outages.impacts().stream().map(ResultReport::json).toList());
  }

  private static ObjectNode json(OutageImpact impact) {
    ObjectNode json = Json.object().put("party", impact.party());
    json.put("from", impact.span().from()).put("to", impact.span().to());
    json.putObject("profit_lost")
        .putPOJO("chain", impact.chainLoss())
        .putPOJO("parties", impact.losses());
    return json.putPOJO("time_to_recover", impact.recovery())
        .put("unrecovered_replications", impact.unrecovered());
  }

  private void party(Party party, ObjectNode json) {
    PartyResult figures = result.party(party.name());
    if (party.holdsStock()) {
      json.set("policy", ScenarioWriter.policyJson(party.orderingPolicy(), policies));
    }
    figures.figures().forEach((figure, estimate) -> json.putPOJO(figure.key(), estimate));
    json.putPOJO("orders", figures.orders());
  }

  /** A row per parameter and figure. Those of an outage are named after it. */
  @Override
  public String csv() {
    List<ObjectNode> rows = new ArrayList<>();
    for (Side side : Side.all(result.scenario())) {
      String type = Reading.policy(result, side).map(PolicySpec::type).orElse(null);
      Stream.concat(
              Reading.parameters(result, side).stream(), Reading.figures(result, side).stream())
          .forEach(reading -> rows.add(reading.row().put("policy", type)));
    }
    for (OutageImpact impact : outages == null ? List.<OutageImpact>of() : outages.impacts()) {
      readings(impact).forEach(reading -> rows.add(reading.row()));
    }
    return Table.of(rows, "party", "policy", "source", "figure", "mean", "half_width").csv();
  }

  private static List<Reading> readings(OutageImpact impact) {
    String span = impact.span().from() + "-" + impact.span().to();
    String name = KeyPath.of("outage", impact.party(), span) + ".";
    List<Reading> all = new ArrayList<>();
    all.add(new Reading(Side.CHAIN, name + "chain_profit_lost", impact.chainLoss()));
    impact
        .losses()
        .forEach(
            (party, loss) -> all.add(new Reading(Side.party(party), name + "profit_lost", loss)));
    all.add(new Reading(Side.CHAIN, name + "time_to_recover", impact.recovery()));
    all.add(new Reading(Side.CHAIN, null, name + "unrecovered_replications", impact.unrecovered()));
    return all;
  }
}
