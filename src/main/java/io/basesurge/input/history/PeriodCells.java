package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Notation.DateOrder;
import io.basesurge.model.BadInputException;
import io.basesurge.model.PeriodUnit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The cells that name a table's periods, and what they mean when taken together.
 *
 * @param name the column's name, which may tell a unit
 * @param where the place of each cell, for messages
 * @param serialZero the day from which the table's spreadsheet counts its dates
 */
record PeriodCells(
    String name, Coded texts, IntFunction<String> where, Notation notation, LocalDate serialZero) {

  /** The stamp of each text that has one. None is {@link Stamp.Open}. */
  Map<String, Stamp> stamps(List<String> notes) {
    Map<String, Stamp> stamps = new LinkedHashMap<>();
    texts.distinct().forEach(t -> Stamp.of(t).ifPresent(stamp -> stamps.put(t, stamp)));
    readWeekNumbers(stamps);
    readCodes(stamps, notes);
    refuseDaysWithoutYears(stamps);
    Map<String, Stamp.Open> open = new LinkedHashMap<>();
    stamps.forEach(
        (text, stamp) -> {
          if (stamp instanceof Stamp.Open numbers) {
            open.put(text, numbers);
          }
        });
    if (!open.isEmpty()) {
      DateOrder order = notation.dates() == null ? order(open) : notation.dates();
      notes.add("Dates were read with the " + word(order).replace('-', ' ') + ".");
      open.forEach(
          (text, numbers) -> stamps.compute(text, (t, s) -> numbers.in(order).orElse(null)));
    }
    return stamps;
  }

  /** The unit that the column's name states, else {@link PeriodUnit#PERIOD}. */
  PeriodUnit namedUnit() {
    return ColumnNames.unit(name);
  }

  /** "Oct 07" and "Oct 14" are days if, as months, they would lie scattered over decades. */
  private void refuseDaysWithoutYears(Map<String, Stamp> stamps) {
    List<LocalDate> months = new ArrayList<>();
    stamps.forEach(
        (text, stamp) -> {
          if (stamp instanceof Stamp.Dated month && text.matches("\\p{L}+\\W*([0-2]\\d|3[01])")) {
            months.add(month.date());
          }
        });
    long years = span(months) / 365;
    if (2 * months.size() > stamps.size()
        && years >= 15
        && (years >= 29 || months.size() < 6 * years)) {
      String text = stamps.keySet().iterator().next();
      throw new BadInputException(
          "%s: %s may be a day with no year, or a month; write the year in full, as in 2025-03-04 or 2025-03"
              .formatted(where.apply(texts.indexOf(text)), Cells.quoted(text)));
    }
  }

  /** 2025-07 is a week, not July, under the name Week or beside 2025-37. */
  private void readWeekNumbers(Map<String, Stamp> stamps) {
    Map<String, int[]> pairs = new HashMap<>();
    for (String text : texts.distinct()) {
      if (text.length() <= 7 && text.matches("(19|20)\\d\\d[-/. ]?\\d\\d|(19|20)\\d\\d[-/. ]\\d")) {
        String digits = text.replaceAll("\\D", "");
        pairs.put(
            text,
            new int[] {Integer.parseInt(digits, 0, 4, 10), Integer.parseInt(digits.substring(4))});
      } else if (text.length() <= 7 && text.matches("\\d\\d?[-/.](19|20)\\d\\d")) {
        int cut = text.length() - 4;
        pairs.put(
            text,
            new int[] {
              Integer.parseInt(text.substring(cut)), Integer.parseInt(text, 0, cut - 1, 10)
            });
      }
    }
    long beyond = pairs.values().stream().filter(pair -> pair[1] > 12).count();
    boolean weeks =
        namedUnit() == PeriodUnit.WEEK
            || (10 * beyond > pairs.size() && namedUnit() != PeriodUnit.MONTH);
    if (2 * pairs.size() > stamps.size()) {
      pairs.forEach(
          (text, pair) ->
              stamps.compute(
                  text,
                  (t, old) ->
                      (weeks
                              ? Stamp.Reader.week(pair[0], pair[1])
                              : Stamp.Reader.month(pair[0], pair[1]))
                          .orElse(null)));
    }
  }

  /**
   * 20250304 is a date, and so is 45720, which a spreadsheet shows for one that lost its format.
   */
  private void readCodes(Map<String, Stamp> stamps, List<String> notes) {
    Map<String, Long> counts = new HashMap<>();
    stamps.forEach(
        (text, stamp) -> {
          if (stamp instanceof Stamp.Count count && count.unit() == PeriodUnit.PERIOD) {
            counts.put(text, count.number());
          }
        });
    LongSummaryStatistics range = counts.values().stream().mapToLong(n -> n).summaryStatistics();
    if (!counts.isEmpty() && range.getMin() >= 30_000 && range.getMax() < 70_000) {
      notes.add("Periods such as " + range.getMin() + " were read as a spreadsheet's dates.");
      counts.forEach(
          (text, n) -> stamps.put(text, new Stamp.Dated(serialZero.plusDays(n), PeriodUnit.DAY)));
    } else if (2 * counts.values().stream().filter(n -> n > 19e6 && n < 21e6).count()
        > counts.size()) {
      counts.forEach(
          (text, n) ->
              stamps.compute(
                  text,
                  (t, old) ->
                      Stamp.Reader.day((int) (n / 10_000), (int) (n / 100 % 100), (int) (n % 100))
                          .orElse(null)));
    }
  }

  private DateOrder order(Map<String, Stamp.Open> open) {
    Collection<Stamp.Open> all = open.values();
    Map<DateOrder, List<LocalDate>> readings = new EnumMap<>(DateOrder.class);
    for (DateOrder order : DateOrder.values()) {
      readings.put(
          order,
          all.stream()
              .flatMap(o -> o.in(order).stream())
              .map(s -> ((Stamp.Dated) s).date())
              .toList());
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
    String text =
        open.keySet().stream()
            .filter(
                t ->
                    readings.keySet().stream()
                            .map(Objects.requireNonNull(open.get(t))::in)
                            .distinct()
                            .count()
                        > 1)
            .findFirst()
            .orElseThrow();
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
          if (numbers.in(order).isEmpty() && numbers.in(other).isPresent()) {
            throw unsettled(
                text,
                "has the " + word(other).replace('-', ' ') + ", unlike other dates of the column",
                List.of(order, other));
          }
        });
  }

  private BadInputException unsettled(String text, String why, Collection<DateOrder> orders) {
    return new BadInputException(
        "%s: the date %s %s; %s"
            .formatted(
                where.apply(texts.indexOf(text)),
                text,
                why,
                notation.remedy(
                    "dates",
                    orders.stream().map(PeriodCells::word).toList(),
                    "write it as 2025-03-04")));
  }

  /** Month after month with none missing. Within one year the other reading is as regular: days. */
  private static boolean isRegular(List<LocalDate> dates) {
    return Stream.of(PeriodUnit.DAY, PeriodUnit.WEEK, PeriodUnit.MONTH, PeriodUnit.QUARTER)
        .anyMatch(
            unit -> {
              long distinct = dates.stream().distinct().count();
              LongSummaryStatistics range =
                  dates.stream().mapToLong(unit::index).distinct().summaryStatistics();
              return distinct >= 4
                  && range.getCount() == distinct
                  && range.getMax() - range.getMin() + 1 == distinct;
            });
  }

  private static long span(List<LocalDate> dates) {
    LongSummaryStatistics range =
        dates.stream().mapToLong(LocalDate::toEpochDay).summaryStatistics();
    return dates.isEmpty() ? 0 : range.getMax() - range.getMin();
  }

  private static String word(DateOrder order) {
    return order.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
