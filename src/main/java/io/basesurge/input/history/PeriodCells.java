package io.basesurge.input.history;

import static java.lang.Integer.parseInt;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Notation.DateOrder;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Keyed;
import io.basesurge.model.PeriodUnit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells that name a table's periods, and what they mean when taken together.
 *
 * @param namedUnit the unit that the column's name states, else {@link PeriodUnit#PERIOD}
 * @param where the place of each cell, for messages
 * @param notes gains what is assumed
 */
record PeriodCells(
    Table table, PeriodUnit namedUnit, Coded texts, IntFunction<String> where, List<String> notes) {
  /** The stamp of each text that has one. None is {@link Stamp.Open}. */
  Map<String, Stamp> stamps() {
    Map<String, Stamp> stamps = Stamp.ofAll(texts.distinct());
    readWeekNumbers(stamps);
    readCodes(stamps);
    refuseDaysWithoutYears(stamps);
    Map<String, Stamp.Open> open = Stamp.only(Stamp.Open.class, stamps);
    if (!open.isEmpty()) {
      DateOrder given = table.notation().dates();
      DateOrder order = given == null ? order(open) : given;
      notes.add("Dates were read with the " + order.key().replace('-', ' ') + ".");
      open.forEach((text, numbers) -> stamps.compute(text, (t, old) -> numbers.in(order)));
    }
    return stamps;
  }

  BadInputException refusal(int cell, String why) {
    return new BadInputException(where.apply(cell) + ": " + why);
  }

  /** At the first cell that has this text. */
  BadInputException refusal(String text, String why) {
    return quoting(texts.indexOf(text), why);
  }

  BadInputException quoting(int cell, String why) {
    return refusal(cell, Cells.quoted(texts.get(cell)) + " " + why);
  }

  /** Why a cell is none of the table's periods, with its place. */
  String unreadable(int cell) {
    String text = texts.get(cell);
    if (text.matches("(?i)\\d{4}\\W?w?53|(k?w ?)?53\\W\\d{4}")) {
      return "%s: %s names a week that the ISO calendar does not have; write each week as its first day, such as 2025-03-03, or give Year and Week in two columns"
          .formatted(where.apply(cell), Cells.quoted(text));
    }
    String fault =
        text.isEmpty() ? "has no period" : Cells.quoted(text) + " is not a period like the others";
    return "%s: %s; write a whole number, a date such as 2025-03-04, a week such as 2025-W10 or a month such as 2025-03, or remove it if it is a total"
        .formatted(where.apply(cell), fault);
  }

  /** "Oct 07" and "Oct 14" are days if, as months, they would lie scattered over decades. */
  private void refuseDaysWithoutYears(Map<String, Stamp> stamps) {
    Map<String, Stamp.Dated> dated = Stamp.only(Stamp.Dated.class, stamps);
    dated.keySet().removeIf(text -> !text.matches("\\p{L}+\\W*([0-2]\\d|3[01])"));
    List<LocalDate> months = dated.values().stream().map(Stamp.Dated::date).toList();
    long years = span(months) / 365;
    if (2 * months.size() > stamps.size()
        && years >= 15
        && (years >= 29 || months.size() < 6 * years)) {
      throw refusal(
          stamps.keySet().iterator().next(),
          "may be a day with no year, or a month; write the year in full, as in 2025-03-04 or 2025-03");
    }
  }

  /** 2025-07 is a week, not July, under the name Week or beside 2025-37. */
  private void readWeekNumbers(Map<String, Stamp> stamps) {
    Map<String, Pair> pairs = new HashMap<>();
    texts.distinct().forEach(text -> pairs.computeIfAbsent(text, Pair::of));
    long beyond = pairs.values().stream().filter(pair -> pair.number() > 12).count();
    boolean weeks =
        namedUnit == PeriodUnit.WEEK
            || (10 * beyond > pairs.size() && namedUnit != PeriodUnit.MONTH);
    if (2 * pairs.size() > stamps.size()) {
      pairs.forEach((text, pair) -> stamps.compute(text, (t, old) -> pair.as(weeks)));
    }
  }

  /** A year, and the number of a week or a month. */
  private record Pair(int year, int number) {
    private static final String YEAR = "(?<year>(19|20)\\d\\d)";
    private static final List<Pattern> FORMS =
        List.of(
            Pattern.compile(YEAR + "([-/. ]|(?=\\d\\d))(?<number>\\d\\d?)"),
            Pattern.compile("(?<number>\\d\\d?)[-/.]" + YEAR));

    static @Nullable Pair of(String text) {
      return FORMS.stream()
          .map(form -> form.matcher(text))
          .filter(Matcher::matches)
          .map(m -> new Pair(parseInt(m.group("year")), parseInt(m.group("number"))))
          .findFirst()
          .orElse(null);
    }

    @Nullable Stamp as(boolean week) {
      return week ? Stamp.Reader.week(year, number) : Stamp.Reader.month(year, number);
    }
  }

  /**
   * 20250304 is a date, and so is 45720, which a spreadsheet shows for one that lost its format.
   */
  private void readCodes(Map<String, Stamp> stamps) {
    Map<String, Stamp.Count> counts = Stamp.only(Stamp.Count.class, stamps);
    counts.values().removeIf(count -> count.unit() != PeriodUnit.PERIOD);
    long[] numbers = counts.values().stream().mapToLong(Stamp.Count::number).sorted().toArray();
    if (numbers.length > 0 && numbers[0] >= 30_000 && numbers[numbers.length - 1] < 70_000) {
      notes.add("Periods such as " + numbers[0] + " were read as a spreadsheet's dates.");
      LocalDate zero = table.serialZero();
      counts.forEach(
          (text, c) ->
              stamps.put(text, new Stamp.Dated(zero.plusDays(c.number()), PeriodUnit.DAY)));
    } else if (2 * Arrays.stream(numbers).filter(n -> n > 19e6 && n < 21e6).count()
        > numbers.length) {
      counts.forEach((text, c) -> stamps.compute(text, (t, old) -> day((int) c.number())));
    }
  }

  private static @Nullable Stamp day(int code) {
    return Stamp.Reader.day(code / 10_000, code / 100 % 100, code % 100);
  }

  private DateOrder order(Map<String, Stamp.Open> open) {
    Collection<Stamp.Open> all = open.values();
    Map<DateOrder, List<LocalDate>> readings = new EnumMap<>(DateOrder.class);
    for (DateOrder order : DateOrder.values()) {
      Stream<Stamp.Dated> valid = all.stream().map(o -> o.in(order)).filter(Objects::nonNull);
      readings.put(order, valid.map(Stamp.Dated::date).toList());
    }
    if (all.stream().allMatch(Stamp.Open::dotted)) {
      readings.remove(DateOrder.MONTH_FIRST);
    }
    int most = readings.values().stream().mapToInt(List::size).max().orElse(0);
    readings.values().removeIf(dates -> dates.size() < most);
    // 04/03/25 to 28/03/25 would span 24 years with the year first.
    long shortest = readings.values().stream().mapToLong(PeriodCells::span).min().orElse(0);
    if (span(readings.getOrDefault(DateOrder.YEAR_FIRST, List.of())) > shortest + 366
        || all.size() == 1) {
      readings.keySet().removeIf(order -> order == DateOrder.YEAR_FIRST && readings.size() > 1);
    }
    DateOrder first = readings.keySet().iterator().next();
    if (new HashSet<>(readings.values()).size() == 1) {
      refuseMixture(open, first);
      return first;
    }
    List<DateOrder> regular =
        readings.keySet().stream()
            .filter(o -> isRegular(readings.getOrDefault(o, List.of())))
            .toList();
    if (regular.size() == 1) {
      return regular.get(0);
    }
    Predicate<Stamp.Open> differs =
        numbers -> readings.keySet().stream().map(numbers::in).distinct().count() > 1;
    String text =
        open.keySet().stream().filter(t -> differs.test(open.get(t))).findFirst().orElseThrow();
    throw unsettled(
        text,
        "can be read in more than one order, and no other date settles which",
        readings.keySet());
  }

  /** With both 13/04 and 04/13 in a column, nothing tells what 03/04 is. */
  private void refuseMixture(Map<String, Stamp.Open> open, DateOrder order) {
    DateOrder other = order == DateOrder.DAY_FIRST ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    open.forEach(
        (text, numbers) -> {
          if (numbers.in(order) == null && numbers.in(other) != null) {
            throw unsettled(
                text,
                "has the " + other.key().replace('-', ' ') + ", unlike other dates of the column",
                List.of(order, other));
          }
        });
  }

  private BadInputException unsettled(String text, String why, Collection<DateOrder> orders) {
    List<String> words = orders.stream().map(Keyed::key).toList();
    String remedy = table.notation().remedy("dates", words, "write it as 2025-03-04");
    return refusal(texts.indexOf(text), "the date " + text + " " + why + "; " + remedy);
  }

  /** Month after month with none missing. Within one year the other reading is as regular: days. */
  private static boolean isRegular(List<LocalDate> dates) {
    long distinct = dates.stream().distinct().count();
    return distinct >= 4
        && PeriodUnit.STATED.stream()
            .map(unit -> dates.stream().mapToLong(unit::index).distinct().summaryStatistics())
            .anyMatch(
                run -> run.getCount() == distinct && run.getMax() - run.getMin() + 1 == distinct);
  }

  private static long span(List<LocalDate> dates) {
    LongSummaryStatistics range =
        dates.stream().mapToLong(LocalDate::toEpochDay).summaryStatistics();
    return dates.isEmpty() ? 0 : range.getMax() - range.getMin();
  }
}
