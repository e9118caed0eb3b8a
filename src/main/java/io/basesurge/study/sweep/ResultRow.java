package io.basesurge.study.sweep;

import io.basesurge.log.LogFormat;
import io.basesurge.model.Figure;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.policy.Parameter;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Comparison;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result as a row of a table. A column's name begins with its figure, as in {@code
 * holding_cost.parties.buyer}, which keeps it apart from the key {@code
 * parties.buyer.holding_cost}.
 */
final class ResultRow {
  private static final List<String> FIRST_FIGURES =
      Stream.concat(LogFormat.FIGURES.stream(), Stream.of(Figure.FILL_RATE, Figure.BULLWHIP))
          .map(Figure::key)
          .toList();

  private final Map<String, @Nullable Object> cells = new LinkedHashMap<>();

  /** Figures that the first release lacked. Their columns go last, so that the others stay put. */
  private final Map<String, @Nullable Object> added = new LinkedHashMap<>();

  private ResultRow() {}

  static Map<String, @Nullable Object> of(
      Comparison.Round round,
      Comparison.Entry entry,
      List<Note> notes,
      Function<Note, String> words) {
    Result result = entry.result().withNotes(notes);
    ResultRow row = new ResultRow();
    row.cells.put("gap", round.gap() == 0 ? null : Double.valueOf(round.gap()));
    row.cells.put("policy", entry.label());
    row.put(KeyPath.of("profit", "chain"), result.chainProfit());
    result.scenario().parties().forEach(party -> row.put(party, result.party(party.name())));
    if (round.entries().size() > 1) {
      entry
          .difference()
          .all()
          .forEach((side, value) -> row.put(KeyPath.of("difference").then(side.path()), value));
    }
    row.cells.put("method", result.method() == null ? null : words.apply(result.method()));
    if (result.fingerprint() != null) {
      row.cells.put("fingerprint", result.fingerprint());
    }
    row.cells.put(
        "notes", result.notes().stream().map(words).distinct().collect(Collectors.joining(" ")));
    result
        .owners()
        .forEach((owner, profit) -> put(row.added, KeyPath.of("profit", "owners", owner), profit));
    row.cells.putAll(row.added);
    row.cells.put("intervals_trusted", String.valueOf(result.intervalsTrusted()));
    return row.cells;
  }

  private void put(Party party, PartyResult figures) {
    KeyPath whose = KeyPath.of("parties", party.name());
    if (party.holdsStock()) {
      PolicySpec spec = party.orderingPolicy();
      KeyPath policy = KeyPath.of("policy").then(whose);
      cells.put(policy.then("type").toString(), spec.type());
      spec.options().forEach((key, word) -> cells.put(policy.then(key).toString(), word));
      spec.parameters()
          .forEach(
              (key, value) ->
                  cells.put(
                      policy.then(Parameter.path(key)).toString(),
                      value == PolicySpec.NONE ? "none" : value));
    }
    for (PartyResult.Reading reading : figures.readings()) {
      KeyPath column = KeyPath.of(reading.key()).then(whose);
      if (reading.source() != null) {
        put(column.then(reading.source()), reading.value());
      } else {
        put(FIRST_FIGURES.contains(reading.key()) ? cells : added, column, reading.value());
      }
    }
  }

  private void put(KeyPath column, Estimate estimate) {
    put(cells, column, estimate);
  }

  private static void put(Map<String, @Nullable Object> cells, KeyPath column, Estimate estimate) {
    cells.put(column.toString(), estimate.mean());
    cells.put(column.then("half_width").toString(), estimate.halfWidth());
  }
}
