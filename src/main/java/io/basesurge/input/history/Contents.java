package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Memo;
import io.basesurge.input.table.NumberColumns;
import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the cells of a table's columns look like. */
final class Contents {
  private static final int SAMPLE = 200;
  private static final int LARGE_SAMPLE = 100_000;
  private static final int MOST_STATUSES = 8;
  private static final Pattern CLOCK =
      Pattern.compile("(?i)\\d\\d?(:\\d\\d){1,2} ?([ap]m)?|\\d\\d? ?[ap]m");
  private static final Set<String> WEEKDAYS = weekdays();

  private final Table table;
  private final Map<Integer, int[]> samples = new HashMap<>();

  Contents(Table table) {
    this.table = table;
  }

  /** Whether a period has several rows. Columns such as Year, Day and Hour count as part of it. */
  boolean repeats(int period) {
    List<Integer> columns =
        table.allColumns().stream()
            .filter(
                c -> c == period || isYear(c) || isDay(c) || (isWithinPeriods(c) && isOnTheHour(c)))
            .toList();
    return repeats(period, row -> cells(row, columns));
  }

  /** The same, whatever the time of day. */
  boolean repeatsADay(int period) {
    List<Integer> years = table.allColumns().stream().filter(this::isYear).toList();
    return repeats(
        period, row -> List.of(Stamp.withoutTime(table.text(row, period)), cells(row, years)));
  }

  private boolean repeats(int period, IntFunction<List<?>> key) {
    Set<List<?>> seen = new HashSet<>();
    return IntStream.range(0, table.size())
        .filter(row -> !table.text(row, period).isEmpty())
        .limit(LARGE_SAMPLE)
        .anyMatch(row -> !seen.add(key.apply(row)));
  }

  private boolean isYear(int column) {
    return ColumnNames.isYear(table.header().get(column));
  }

  private boolean isDay(int column) {
    return ColumnNames.unit(table.header().get(column)) == PeriodUnit.DAY;
  }

  private boolean isOnTheHour(int column) {
    return mostly(
        column, row -> table.text(row, column).matches("[^:]*(:(00|15|30|45)(:00)?\\D*)?"));
  }

  /** Whether the column holds hours or days of the week: by its name, or else by its cells. */
  boolean isWithinPeriods(int column) {
    return ColumnNames.isWithinPeriods(table.header().get(column))
        || mostly(
            column,
            row ->
                CLOCK.matcher(table.text(row, column)).matches()
                    || WEEKDAYS.contains(Cells.key(table.text(row, column))))
        || runsRoundTheClock(column);
  }

  /** 0 to 23 or 1 to 24, and then again. */
  private boolean runsRoundTheClock(int column) {
    double[] hours =
        Arrays.stream(sample(column)).mapToDouble(row -> table.roughly(row, column)).toArray();
    return hours.length > 24
        && Arrays.stream(hours).allMatch(hour -> hour >= 0 && hour <= 24)
        && IntStream.range(1, hours.length).allMatch(i -> (hours[i] - hours[i - 1] + 24) % 24 == 1);
  }

  private static Set<String> weekdays() {
    return Stamp.LANGUAGES.stream()
        .flatMap(
            language ->
                Stream.of(DayOfWeek.values())
                    .flatMap(
                        day ->
                            Stream.of(
                                day.getDisplayName(TextStyle.FULL, language),
                                day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))))
        .map(Cells::key)
        .collect(Collectors.toSet());
  }

  /** Whether one text of a column comes with two of another. */
  boolean spreads(int column, int over) {
    Map<String, String> first = new HashMap<>();
    Memo<Boolean> isPlace = new Memo<>(text -> !text.isEmpty() && !Cells.isTotal(text));
    return IntStream.range(0, table.size())
        .filter(row -> isPlace.apply(table.text(row, over)))
        .anyMatch(
            row ->
                !first
                    .computeIfAbsent(table.text(row, column), text -> table.text(row, over))
                    .equals(table.text(row, over)));
  }

  private List<String> cells(int row, List<Integer> columns) {
    return columns.stream().map(c -> table.text(row, c)).toList();
  }

  boolean varies(int column) {
    return distinct(List.of(column), 2) > 1;
  }

  /** How many different rows the columns have, counted up to {@code most}. */
  long distinct(List<Integer> columns, int most) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> cells(row, columns))
        .distinct()
        .limit(most)
        .count();
  }

  private int[] sample(int column) {
    return samples.computeIfAbsent(
        column,
        c ->
            IntStream.range(0, table.size())
                .filter(
                    row ->
                        !Cells.isBlank(table.text(row, c)) && !Cells.isMissing(table.text(row, c)))
                .limit(SAMPLE)
                .toArray());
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

  boolean holdsStatuses(int column) {
    return distinct(List.of(column), MOST_STATUSES) < MOST_STATUSES
        && Arrays.stream(sample(column))
            .anyMatch(row -> Labels.isCancelled(table.text(row, column)));
  }

  boolean showsMoney(int column) {
    return mostly(column, row -> table.isMoney(row, column));
  }

  boolean holdsTruths(int column) {
    return !isBlank(column)
        && Arrays.stream(sample(column))
            .allMatch(row -> Cells.truth(table.text(row, column)).isPresent());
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
        IntStream.range(0, Math.min(table.size(), LARGE_SAMPLE))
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
