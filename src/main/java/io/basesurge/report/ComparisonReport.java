package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult.Reading;
import io.basesurge.model.Side;
import io.basesurge.policy.Policies;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Distance;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.comparison.TurningPoint;
import org.jspecify.annotations.Nullable;

/** What {@code compare} prints. */
public record ComparisonReport(Comparison comparison, Policies policies) implements Printable {

  @Override
  public String table() {
    return ComparisonDocument.of(comparison).text();
  }

  @Override
  public ObjectNode json() {
    ObjectNode json = Json.document();
    json.put("name", comparison.scenario().name());
    json.put("party", comparison.party());
    json.put("summary", ComparisonWords.summary(comparison));
    ArrayNode results = json.putArray("results");
    for (Round round : comparison.rounds()) {
      round.entries().forEach(entry -> results.add(result(round, entry)));
    }
    Sides<TurningPoint> points = comparison.turningPoints();
    return json.putPOJO(
            "turning_points", points == null ? null : Json.sides(points, TurningPoint::gap))
        .putPOJO(
            "turning_point_details",
            points == null ? null : Json.sides(points, ComparisonReport::details))
        .putPOJO("notes", Notes.words(comparison.notes()));
  }

  private ObjectNode result(Round round, Entry entry) {
    ObjectNode json = Json.object().put("label", entry.label());
    if (round.gap() > 0 && Numbers.isWhole(round.gap())) {
      json.put("gap", (int) round.gap());
    } else {
      json.put("gap", gap(round));
    }
    json.setAll(new ResultReport(entry.result(), policies).json());
    json.set(
        "difference",
        Json.sides(entry.difference(), value -> value)
            .put("against", round.entries().get(0).label()));
    json.putPOJO("best", Json.sides(round.best(), best -> best.labels().contains(entry.label())));
    Distance distance = entry.distance();
    if (distance != null) {
      json.putObject("distance_from_optimum")
          .putPOJO("profit", distance.loss())
          .putPOJO("percent", distance.percent());
    }
    return json;
  }

  private static @Nullable Double gap(Round round) {
    return round.gap() > 0 ? round.gap() : null;
  }

  private static JsonNode details(TurningPoint point) {
    return Json.object()
        .put("prefers", point.prefers())
        .put("too_close_to_call", point.tooCloseToCall())
        .put("earliest", point.earliest())
        .put("latest", point.latest())
        .put("turns_back", point.turnsBack());
  }

  /** A row per figure, as {@code run} gives them; a turning point has neither gap nor label. */
  @Override
  public String csv() {
    Csv csv = new Csv().row("gap", "label", "party", "source", "figure", "mean", "half_width");
    for (Round round : comparison.rounds()) {
      round.entries().forEach(entry -> rows(csv, gap(round), entry));
    }
    Sides<TurningPoint> points = comparison.turningPoints();
    if (points != null) {
      points.all().forEach((side, point) -> rows(csv, side, point));
    }
    return csv.toString();
  }

  private static void rows(Csv csv, Side side, TurningPoint point) {
    String party = side.kind() == Side.Kind.PARTY ? side.name() : null;
    String figure = (side.kind() == Side.Kind.OWNER ? side.path() + "." : "") + "turning_point";
    csv.row(null, null, party, null, figure, point.gap(), null);
    csv.row(null, null, party, null, figure + "_earliest", point.earliest(), null);
    csv.row(null, null, party, null, figure + "_latest", point.latest(), null);
  }

  private static void rows(Csv csv, @Nullable Double gap, Entry entry) {
    String label = entry.label();
    csv.row(gap, label, null, null, "chain_profit", entry.result().chainProfit());
    csv.row(gap, label, null, null, "chain_profit_difference", entry.difference().chain());
    Distance distance = entry.distance();
    if (distance != null) {
      csv.row(gap, label, null, null, "distance_from_optimum", distance.loss());
      csv.row(gap, label, null, null, "distance_from_optimum_percent", distance.percent());
    }
    for (Party party : entry.result().scenario().parties()) {
      Reading difference =
          new Reading(null, "profit_difference", entry.difference().party(party.name()));
      for (Reading row : ResultReport.readings(entry.result(), party, difference)) {
        csv.row(gap, label, party.name(), row.source(), row.key(), row.value());
      }
    }
    for (String owner : entry.result().owners().keySet()) {
      Side side = Side.owner(owner);
      KeyPath figure = ResultReport.profitOf(owner);
      csv.row(gap, label, null, null, figure + "_difference", entry.difference().of(side));
      csv.row(gap, label, null, null, figure, entry.result().profit(side));
    }
  }
}
