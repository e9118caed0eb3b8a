package io.basesurge.input;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table's column with one row for each period, taken as it stands: unlike a history, nothing in
 * it is added up, filled in or set against returns.
 *
 * @param cells where each value stands, for messages
 * @param warnings what was left out or assumed, a sentence each
 */
record PeriodColumn(List<Double> values, List<String> cells, List<String> warnings) {
  /** What may stand beside {@code file}. */
  static final List<String> KEYS = List.of("column", "sheet", "decimal", "encoding");

  private static final Set<String> PERIOD_NAMES =
      Set.of("period", "date", "day", "week", "month", "quarter", "t");

  /** Reads the column that {@code keys} name. Messages call the file {@code origin}. */
  static PeriodColumn read(String origin, byte[] content, Map<String, String> keys) {
    Table table = Table.read(origin, content, Notation.of(keys, Notation.Dialect.KEYS));
    int column = table.column(Objects.requireNonNull(keys.get("column")));
    List<String> notes = new ArrayList<>();
    List<Integer> rows = rowsInOrder(table, notes);
    List<Double> values = rows.stream().map(row -> number(table, row, column)).toList();
    notes.addAll(table.notes());
    return new PeriodColumn(
        values,
        rows.stream().map(row -> table.where(row, column)).toList(),
        notes.stream().map(note -> origin + ": " + note).toList());
  }

  private static double number(Table table, int row, int column) {
    double value = table.numbers(List.of(column)).at(row, column);
    if (Double.isNaN(value)) {
      String text = table.text(row, column);
      throw new BadInputException(
          "%s: is %s, but each period needs a number; write 0 for none"
              .formatted(table.where(row, column), text.isEmpty() ? "empty" : Cells.quoted(text)));
    }
    return value;
  }

  /** The file's order, unless its periods plainly run backwards. Other disorder gets a note. */
  private static List<Integer> rowsInOrder(Table table, List<String> notes) {
    List<Integer> rows = IntStream.range(0, table.size()).boxed().collect(Collectors.toList());
    Optional<Integer> periods =
        table.allColumns().stream()
            .filter(column -> rows.stream().allMatch(row -> stamp(table, row, column) >= 0))
            .filter(column -> isPeriods(table, column))
            .findFirst();
    if (periods.isEmpty() || rows.size() < 2) {
      return rows;
    }
    int column = periods.get();
    long[] stamps = rows.stream().mapToLong(row -> stamp(table, row, column)).toArray();
    if (IntStream.range(1, stamps.length).allMatch(row -> stamps[row] < stamps[row - 1])) {
      notes.add("The periods run backwards, so the last row was taken as period 1.");
      Collections.reverse(rows);
      return rows;
    }
    boolean counted = table.isNumber(0, column) && stamps[0] < 1000;
    IntStream.range(1, stamps.length)
        .filter(
            row -> counted ? stamps[row] != stamps[row - 1] + 1 : stamps[row] <= stamps[row - 1])
        .findFirst()
        .ifPresent(
            row ->
                notes.add(
                    "Each row was taken as the next period, though %s follows %s in row %s."
                        .formatted(
                            table.text(row, column),
                            table.text(row - 1, column),
                            table.line(row))));
    return rows;
  }

  private static boolean isPeriods(Table table, int column) {
    return PERIOD_NAMES.contains(Cells.key(table.header().get(column)))
        || (table.size() > 0 && !table.isNumber(0, column));
  }

  /** A count, or a date that starts with its year, as a number that rises with time; else -1. */
  private static long stamp(Table table, int row, int column) {
    String text = table.text(row, column);
    return text.matches("\\d{1,9}|(19|20)\\d\\d(-W?\\d\\d){1,2}")
        ? Long.parseLong(text.replaceAll("\\D", ""))
        : -1;
  }
}
