package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.policy.Policies;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Distance;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Comparison.TurningPoints;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.comparison.TurningPoint;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code compare} prints. */
public record ComparisonReport(Comparison comparison, Policies policies) implements Printable {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  @Override
  public String table() {
    return ComparisonTable.of(comparison);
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
    TurningPoints points = comparison.turningPoints();
    if (points == null) {
      json.putNull("turning_points").putNull("turning_point_details");
    } else {
      Sides<TurningPoint> sides = new Sides<>(points.chain(), points.parties());
      json.set("turning_points", sides(sides, point -> NODES.numberNode(point.gap())));
      json.set("turning_point_details", sides(sides, ComparisonReport::details));
    }
    Notes.words(comparison.notes()).forEach(json.putArray("notes")::add);
    return json;
  }

  private ObjectNode result(Round round, Entry entry) {
    ObjectNode json = NODES.objectNode().put("label", entry.label());
    if (round.gap() > 0 && Numbers.isWhole(round.gap())) {
      json.put("gap", (int) round.gap());
    } else {
      json.put("gap", gap(round));
    }
    json.setAll(new ResultReport(entry.result(), policies).json());
    json.set(
        "difference",
        sides(entry.difference(), Json::estimate).put("against", round.entries().get(0).label()));
    json.set(
        "best",
        sides(round.best(), best -> NODES.booleanNode(best.labels().contains(entry.label()))));
    Distance distance = entry.distance();
    if (distance != null) {
      ObjectNode node = json.putObject("distance_from_optimum");
      node.set("profit", Json.estimate(distance.loss()));
      node.set("percent", Json.estimate(distance.percent()));
    }
    return json;
  }

  private static @Nullable Double gap(Round round) {
    return round.gap() > 0 ? round.gap() : null;
  }

  private static JsonNode details(TurningPoint point) {
    return NODES
        .objectNode()
        .put("prefers", point.prefers())
        .put("too_close_to_call", point.tooCloseToCall())
        .put("earliest", point.earliest())
        .put("latest", point.latest())
        .put("turns_back", point.turnsBack());
  }

  static <T> ObjectNode sides(Sides<T> sides, Function<T, JsonNode> node) {
    ObjectNode json = NODES.objectNode().set("chain", node.apply(sides.chain()));
    ObjectNode parties = json.putObject("parties");
    sides.parties().forEach((name, value) -> parties.set(name, node.apply(value)));
    return json;
  }

  /** A row per figure, as {@code run} gives them; a turning point has neither gap nor label. */
  @Override
  public String csv() {
    Csv csv = new Csv().row("gap", "label", "party", "source", "figure", "mean", "half_width");
    for (Round round : comparison.rounds()) {
      round.entries().forEach(entry -> rows(csv, gap(round), entry));
    }
    TurningPoints points = comparison.turningPoints();
    if (points != null) {
      rows(csv, null, points.chain());
      points.parties().forEach((party, point) -> rows(csv, party, point));
    }
    return csv.toString();
  }

  private static void rows(Csv csv, @Nullable String party, TurningPoint point) {
    csv.row(null, null, party, null, "turning_point", point.gap(), null);
    csv.row(null, null, party, null, "turning_point_earliest", point.earliest(), null);
    csv.row(null, null, party, null, "turning_point_latest", point.latest(), null);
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
      String name = party.name();
      PartyResult own = entry.result().party(name);
      if (party.holdsStock()) {
        party
            .orderingPolicy()
            .parameters()
            .forEach((key, value) -> csv.row(gap, label, name, null, "policy." + key, value, null));
      }
      csv.row(gap, label, name, null, "profit_difference", entry.difference().party(name));
      own.figures()
          .forEach((figure, value) -> csv.row(gap, label, name, null, figure.key(), value));
      own.orders()
          .forEach(
              (source, order) ->
                  csv.row(gap, label, name, source, "order_mean", order.mean())
                      .row(gap, label, name, source, "order_sd", order.sd()));
    }
  }
}
