package io.basesurge.input.history;

import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.PeriodUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a table with a period per column, among which totals may stand. */
final class PeriodColumns {
  private enum Length {
    SHORT,
    MONTH,
    QUARTER,
    YEAR
  }

  private PeriodColumns() {}

  /** Those of the columns that are named as longer periods than three or more others. */
  static List<Integer> totals(Table table, List<Integer> columns) {
    List<Stamp> stamps =
        columns.stream().flatMap(c -> Stamp.of(table.header().get(c)).stream()).toList();
    // Numbers that count up to 2000 are no years.
    boolean counted =
        stamps.stream()
            .anyMatch(
                s ->
                    s instanceof Stamp.Count count
                        && count.number() > 1000
                        && count.number() <= 1900);
    // A workbook may hold some months as dates and others as text.
    Set<Long> divided =
        stamps.stream()
            .filter(
                s -> s instanceof Stamp.Dated dated && dated.unit().compareTo(PeriodUnit.MONTH) < 0)
            .map(s -> PeriodUnit.MONTH.index(((Stamp.Dated) s).date()))
            .collect(Collectors.toSet());
    boolean weeks =
        stamps.stream()
            .anyMatch(s -> s instanceof Stamp.Count count && count.unit() == PeriodUnit.WEEK);
    Map<Integer, Length> lengths = new HashMap<>();
    for (int column : columns) {
      String name = table.header().get(column);
      Stamp stamp = Stamp.of(name).orElse(null);
      Length length = Length.SHORT;
      if (stamp instanceof Stamp.Count count) {
        length =
            count.unit() == PeriodUnit.QUARTER
                ? Length.QUARTER
                : count.monthName() && weeks
                    ? Length.MONTH
                    : !counted && count.isYear() ? Length.YEAR : length;
      } else if (stamp instanceof Stamp.Dated dated) {
        length =
            dated.unit() == PeriodUnit.QUARTER
                ? Length.QUARTER
                : dated.unit() == PeriodUnit.MONTH
                        && (weeks || divided.contains(PeriodUnit.MONTH.index(dated.date())))
                    ? Length.MONTH
                    : length;
      }
      lengths.put(column, length);
    }
    Length own =
        Stream.of(Length.values())
            .filter(length -> Collections.frequency(lengths.values(), length) >= 3)
            .findFirst()
            .orElse(Length.YEAR);
    return columns.stream().filter(c -> lengths.getOrDefault(c, own).compareTo(own) > 0).toList();
  }

  /**
   * A month twice is two series, such as pieces and money. Only "Jan" may come again, a year on.
   */
  static void refuseRepeats(Table table, List<Integer> columns) {
    Map<String, Integer> latest = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      String name = table.header().get(columns.get(i));
      Integer earlier = latest.put(name, i);
      boolean yearless =
          Stamp.of(name).orElse(null) instanceof Stamp.Count count && count.number() <= 53;
      if (earlier != null && (!yearless || i - earlier < 4)) {
        throw new BadInputException(
            "%s: a second column is named %s, as in a table of two series, such as pieces and money; keep the columns of one"
                .formatted(table.whereHeader(columns.get(i)), name));
      }
    }
  }
}
