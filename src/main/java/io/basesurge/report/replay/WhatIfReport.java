package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.WhatIf;
import io.basesurge.model.Figure;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Side;
import io.basesurge.report.Block;
import io.basesurge.report.Csv;
import io.basesurge.report.Document;
import io.basesurge.report.Json;
import io.basesurge.report.Notes;
import io.basesurge.report.Printable;
import io.basesurge.report.ResultReport;
import io.basesurge.report.Table;
import io.basesurge.report.Words;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A what-if: each party's figures as logged, under the change, and the difference. */
public record WhatIfReport(LogHeader log, WhatIf whatIf) implements Printable {
  private static final int MOST_PARTIES_IN_DETAIL = 24;

  /** NaN stands for a figure that one side lacks. */
  private record Row(String key, String label, double logged, double changed) {
    double difference() {
      return changed - logged;
    }

    boolean differs() {
      return Double.isNaN(logged) != Double.isNaN(changed)
          || Math.abs(difference()) > 1e-12 * Math.abs(logged);
    }
  }

  private Row chain() {
    return new Row(
        Figure.PROFIT.key(),
        "Whole chain",
        whatIf.logged().result().chainProfit().mean(),
        whatIf.changed().result().chainProfit().mean());
  }

  /** The profit of each owner that either side names. */
  private List<Row> owners() {
    Map<String, Estimate> logged = whatIf.logged().result().owners();
    Map<String, Estimate> changed = whatIf.changed().result().owners();
    return Stream.concat(logged.keySet().stream(), changed.keySet().stream())
        .distinct()
        .map(
            name ->
                new Row(
                    name,
                    Words.label(Side.owner(name)),
                    logged.getOrDefault(name, Estimate.UNDEFINED).mean(),
                    changed.getOrDefault(name, Estimate.UNDEFINED).mean()))
        .toList();
  }

  private Set<String> parties() {
    Set<String> names = new TreeSet<>(whatIf.logged().result().parties().keySet());
    names.addAll(whatIf.changed().result().parties().keySet());
    return names;
  }

  /** The profit first. */
  private List<Row> rows(String party) {
    List<Row> rows = new ArrayList<>();
    PartyResult none = new PartyResult(Map.of(Figure.PROFIT, Estimate.UNDEFINED), Map.of());
    PartyResult logged = whatIf.logged().result().parties().getOrDefault(party, none);
    PartyResult changed = whatIf.changed().result().parties().getOrDefault(party, none);
    for (Figure figure : Figure.values()) {
      double before = logged.get(figure).mean();
      rows.add(new Row(figure.key(), Words.label(figure), before, changed.get(figure).mean()));
    }
    rows.add(
        new Row(
            "peak_backlog",
            "Largest backlog (units)",
            whatIf.logged().peakBacklog().getOrDefault(party, Double.NaN),
            whatIf.changed().peakBacklog().getOrDefault(party, Double.NaN)));
    Set<String> sources = new LinkedHashSet<>(logged.orders().keySet());
    sources.addAll(changed.orders().keySet());
    for (String source : sources) {
      String label = "Orders to " + source + " (units)";
      rows.add(
          new Row("orders." + source, label, ordered(logged, source), ordered(changed, source)));
    }
    return rows;
  }

  private static double ordered(PartyResult party, String source) {
    return party.orders().containsKey(source) ? party.ordersTo(source).mean().mean() : Double.NaN;
  }

  @Override
  public String table() {
    Document text =
        Document.of(
                Words.say(
                    "What if, from {0?period {0}|the start}, on the logged demand, outages and lead times. Figures are averages per period over periods {1} to {2} of this one replication: they tell what would have happened here, not what to expect.",
                    whatIf.from(), whatIf.first(), whatIf.last()))
            .notes(Notes.words(whatIf.notes()))
            .section(
                "Changes",
                whatIf.changes().isEmpty()
                    ? Block.text("None.")
                    : Lines.table(whatIf.changes(), "Logged", "What if"),
                whatIf.method() == null
                    ? null
                    : Block.text(
                        "Open parameters were optimised for the scenario, not for the logged draws. Method: "
                            + Notes.words(whatIf.method())));
    List<Row> profits = new ArrayList<>();
    for (String party : parties()) {
      Row profit = rows(party).get(0);
      profits.add(new Row(profit.key(), party, profit.logged(), profit.changed()));
    }
    profits.addAll(owners());
    profits.add(chain());
    if (parties().size() > MOST_PARTIES_IN_DETAIL) {
      profits.sort(Comparator.comparingDouble(row -> -Math.abs(row.difference())));
      profits.remove(chain());
      profits.add(0, chain());
      text.section(
          "The largest changes", table("Profit", profits).mostInText(MOST_PARTIES_IN_DETAIL));
      return text.closing("For each party's other figures, use --format csv or --format json.")
          .text();
    }
    text.section("", table("Profit", profits));
    for (String party : parties()) {
      text.section("", table(party, rows(party).stream().skip(1).filter(Row::differs).toList()));
    }
    return text.text();
  }

  private static Table<Row> table(String heading, List<Row> rows) {
    return new Table<>("", rows)
        .text(heading, Row::label)
        .number("Logged", Row::logged)
        .number("What if", Row::changed)
        .number(
            "Difference",
            Row::difference,
            row -> Words.say(row.differs() ? "{0?+|}{0}" : "0", row.difference()));
  }

  @Override
  public JsonNode json() {
    ObjectNode json =
        Json.document()
            .put("from", whatIf.from())
            .put("first_period", whatIf.first())
            .put("last_period", whatIf.last());
    json.putPOJO("changes", Lines.json(whatIf.changes(), "logged", "what_if"));
    json.put("method", Notes.wordsOrNull(whatIf.method()));
    put(json.putObject("chain"), chain());
    ObjectNode parties = json.putObject("parties");
    for (String party : parties()) {
      ObjectNode figures = parties.putObject(party);
      rows(party).forEach(row -> put(figures, row));
    }
    for (Row owner : owners()) {
      Row profit = new Row(Figure.PROFIT.key(), owner.label(), owner.logged(), owner.changed());
      put(json.withObjectProperty("owners").putObject(owner.key()), profit);
    }
    return json.putPOJO("notes", Notes.words(whatIf.notes()));
  }

  private static void put(ObjectNode figures, Row row) {
    int dot = row.key().indexOf('.');
    (dot < 0 ? figures : figures.withObjectProperty(row.key().substring(0, dot)))
        .putObject(row.key().substring(dot + 1))
        .putPOJO("logged", row.logged())
        .putPOJO("what_if", row.changed())
        .putPOJO("difference", row.difference());
  }

  @Override
  public String csv() {
    Csv csv = new Csv().row("party", "figure", "logged", "what_if", "difference");
    csv.row(null, "chain_profit", chain().logged(), chain().changed(), chain().difference());
    for (String party : parties()) {
      for (Row row : rows(party)) {
        csv.row(party, row.key(), row.logged(), row.changed(), row.difference());
      }
    }
    for (Row row : owners()) {
      csv.row(
          null, ResultReport.profitOf(row.key()), row.logged(), row.changed(), row.difference());
    }
    return csv.toString();
  }
}
