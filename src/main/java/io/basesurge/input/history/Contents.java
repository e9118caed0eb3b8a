package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.NumberColumns;
import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the cells of a table's columns look like. */
final class Contents {
  private static final int SAMPLE = 200;

  private final Table table;

  Contents(Table table) {
    this.table = table;
  }

  private List<Integer> yearAnd(int period) {
    return table.allColumns().stream()
        .filter(c -> c == period || ColumnNames.isYear(table.header().get(c)))
        .toList();
  }

  boolean repeats(int period) {
    List<Integer> columns = yearAnd(period);
    Set<List<String>> seen = new HashSet<>();
    return IntStream.range(0, table.size())
        .filter(row -> !table.text(row, period).isEmpty())
        .anyMatch(row -> !seen.add(cells(row, columns)));
  }

  private List<String> cells(int row, List<Integer> columns) {
    return columns.stream().map(c -> table.text(row, c)).toList();
  }

  boolean varies(int column) {
    return distinct(List.of(column)) > 1;
  }

  long distinct(List<Integer> columns) {
    return IntStream.range(0, table.size()).mapToObj(row -> cells(row, columns)).distinct().count();
  }

  private int[] sample(int column) {
    return IntStream.range(0, table.size())
        .filter(
            row ->
                !Cells.isBlank(table.text(row, column))
                    && !Cells.isMissing(table.text(row, column)))
        .limit(SAMPLE)
        .toArray();
  }

  private boolean mostly(int column, IntPredicate test) {
    int[] rows = sample(column);
    return 2 * Arrays.stream(rows).filter(test).count() > rows.length;
  }

  boolean isBlank(int column) {
    return sample(column).length == 0;
  }

  boolean isNumeric(int column) {
    return mostly(column, row -> table.isNumber(row, column));
  }

  boolean isText(int column) {
    return !isBlank(column)
        && Arrays.stream(sample(column)).noneMatch(row -> table.isNumber(row, column));
  }

  boolean holdsPeriods(int column) {
    return mostly(column, row -> namesPeriod(table.text(row, column)));
  }

  boolean holdsDates(int column) {
    return mostly(
        column,
        row ->
            !table.isNumber(row, column)
                && Stamp.of(table.text(row, column))
                    .filter(
                        s ->
                            !(s instanceof Stamp.Count count)
                                || count.monthName()
                                || count.unit() == PeriodUnit.WEEK)
                    .isPresent());
  }

  /** 1, 2, 3 and so on. */
  boolean countsUp(int column) {
    List<Long> numbers =
        IntStream.range(0, table.size())
            .mapToObj(
                row ->
                    Stamp.of(table.text(row, column)).orElse(null) instanceof Stamp.Count c
                        ? c.number()
                        : Long.MIN_VALUE)
            .toList();
    return numbers.size() > 2
        && IntStream.range(1, numbers.size())
            .allMatch(i -> numbers.get(i) == numbers.get(i - 1) + 1);
  }

  /**
   * Whether the column is called a total, and in the first row is the sum of two or more others.
   */
  boolean isTotalOf(int column, List<Integer> numeric) {
    if (numeric.size() < 3 || !Cells.mentionsTotal(table.header().get(column))) {
      return false;
    }
    NumberColumns numbers = table.numbers(numeric);
    double all = numeric.stream().mapToDouble(c -> numbers.at(0, c)).filter(Double::isFinite).sum();
    return Math.abs(all - 2 * numbers.at(0, column)) < 1e-6;
  }

  static boolean areMonthsAndYears(List<String> months, List<String> years) {
    return months.stream()
            .allMatch(
                text ->
                    Stamp.of(text).orElse(null) instanceof Stamp.Count count && count.monthName())
        && years.stream().allMatch(text -> text.matches("20[1-4]\\d"));
  }

  static boolean namesPeriod(String name) {
    return Stamp.of(name).isPresent() || name.matches("(19|20)\\d\\d[-/.][1-5]\\d");
  }

  /** Under a name such as "Date syrup", small numbers are an item's demand. */
  boolean isNamedAsPeriods(int column) {
    String name = table.header().get(column);
    int rank = ColumnNames.periodRank(name);
    return rank > 0
        || (rank == 0
            && (Cells.words(name).size() == 1
                || !mostly(
                    column,
                    row -> table.isNumber(row, column) && table.text(row, column).length() < 5)));
  }
}
