package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.WhatIf;
import io.basesurge.model.Figure;
import io.basesurge.model.PartyResult;
import io.basesurge.report.Csv;
import io.basesurge.report.Json;
import io.basesurge.report.Notes;
import io.basesurge.report.Printable;
import io.basesurge.report.TextTable;
import io.basesurge.report.Words;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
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
      rows.add(
          new Row(
              figure.key(),
              Words.label(figure),
              logged.get(figure).mean(),
              changed.get(figure).mean()));
    }
    rows.add(
        new Row(
            "peak_backlog",
            "Largest backlog (units)",
            whatIf.logged().peakBacklog().getOrDefault(party, Double.NaN),
            whatIf.changed().peakBacklog().getOrDefault(party, Double.NaN)));
    Stream.concat(logged.orders().keySet().stream(), changed.orders().keySet().stream())
        .distinct()
        .forEach(
            source ->
                rows.add(
                    new Row(
                        "orders." + source,
                        "Orders to " + source + " (units)",
                        ordered(logged, source),
                        ordered(changed, source))));
    return rows;
  }

  private static double ordered(PartyResult party, String source) {
    return party.orders().containsKey(source) ? party.ordersTo(source).mean().mean() : Double.NaN;
  }

  @Override
  public String table() {
    StringBuilder text =
        new StringBuilder(
            Words.paragraph(
                "",
                "What if, from %s, on the logged demand, outages and lead times. Figures are averages per period over periods %s to %s of this one replication: they tell what would have happened here, not what to expect."
                    .formatted(
                        whatIf.from() == 0 ? "the start" : "period " + whatIf.from(),
                        whatIf.first(),
                        whatIf.last())));
    text.append("\nChanges\n")
        .append(
            whatIf.changes().isEmpty()
                ? "  None.\n"
                : Lines.table(whatIf.changes(), "Key", "Logged", "What if"));
    if (whatIf.method() != null) {
      text.append(
          Words.paragraph(
              "  ",
              "Open parameters were optimised for the scenario, not for the logged draws. Method: "
                  + Notes.words(whatIf.method())));
    }
    TextTable profits = table("Profit");
    parties().forEach(party -> add(profits, party, rows(party).get(0)));
    text.append('\n').append(add(profits, chain().label(), chain()));
    for (String party : parties().size() > MOST_PARTIES_IN_DETAIL ? Set.<String>of() : parties()) {
      List<Row> differing = rows(party).stream().skip(1).filter(Row::differs).toList();
      TextTable table = table(party);
      differing.forEach(row -> add(table, row.label(), row));
      text.append(differing.isEmpty() ? "" : "\n" + table);
    }
    text.append(
        parties().size() > MOST_PARTIES_IN_DETAIL
            ? "\nFor each party's other figures, use --format csv or --format json.\n"
            : "");
    return text + Lines.notes(Notes.words(whatIf.notes()));
  }

  private static TextTable table(String heading) {
    return new TextTable(1, List.of(heading, "Logged", "What if", "Difference"));
  }

  private static TextTable add(TextTable table, String label, Row row) {
    return table.row(
        label,
        number(row.logged()),
        number(row.changed()),
        !row.differs() ? "0" : (row.difference() > 0 ? "+" : "") + number(row.difference()));
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "-" : Words.number(value);
  }

  @Override
  public JsonNode json() {
    ObjectNode json =
        Json.document()
            .put("from", whatIf.from())
            .put("first_period", whatIf.first())
            .put("last_period", whatIf.last());
    json.set("changes", Lines.json(whatIf.changes(), "logged", "what_if"));
    json.put("method", Notes.wordsOrNull(whatIf.method()));
    put(json.putObject("chain"), chain());
    ObjectNode parties = json.putObject("parties");
    for (String party : parties()) {
      ObjectNode figures = parties.putObject(party);
      rows(party).forEach(row -> put(figures, row));
    }
    Notes.words(whatIf.notes()).forEach(json.putArray("notes")::add);
    return json;
  }

  private static void put(ObjectNode figures, Row row) {
    int dot = row.key().indexOf('.');
    ObjectNode json =
        (dot < 0 ? figures : figures.withObjectProperty(row.key().substring(0, dot)))
            .putObject(row.key().substring(dot + 1));
    json.set("logged", Json.number(row.logged()));
    json.set("what_if", Json.number(row.changed()));
    json.set("difference", Json.number(row.difference()));
  }

  @Override
  public String csv() {
    Csv csv = new Csv().row("party", "figure", "logged", "what_if", "difference");
    csv.row(null, "chain_profit", chain().logged(), chain().changed(), chain().difference());
    parties()
        .forEach(
            party ->
                rows(party)
                    .forEach(
                        row ->
                            csv.row(
                                party, row.key(), row.logged(), row.changed(), row.difference())));
    return csv.toString();
  }
}
