package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Notation;
import io.basesurge.model.BadInputException;
import io.basesurge.model.PeriodUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Gives each period's cell its place in an unbroken run of periods, counted from 0. */
final class Timeline {
  /** The place of a cell that names no period. */
  static final int UNREADABLE = -1;

  /** The place of a date in a first or last period that the table covers only in part. */
  static final int PARTIAL = -2;

  private static final int MOST_PERIODS = 1_000_000;

  final PeriodUnit unit;
  final List<String> labels;

  /** Whether the periods are those of a calendar, and not just numbered. */
  final boolean dated;

  private final int[] places;

  private Timeline(PeriodUnit unit, List<String> labels, boolean dated, int[] places) {
    this.dated = dated;
    this.unit = unit;
    this.labels = labels;
    this.places = places;
  }

  int place(int cell) {
    return places[cell];
  }

  /** For cells that follow each other as their periods do. */
  static Timeline inOrder(PeriodUnit unit, List<String> labels) {
    return new Timeline(unit, labels, false, IntStream.range(0, labels.size()).toArray());
  }

  /**
   * @param years the year beside each cell; empty if there is no such column
   * @param per the unit that dates add up to; null to take the one that they suggest
   * @param ordered whether the cells' own order may stand in where they have no year
   * @param keepsParts whether a first or last period counts even if the dates cover it in part
   * @param series what the cells of one run of periods have in common
   */
  static Timeline of(
      PeriodCells cells,
      List<String> years,
      @Nullable PeriodUnit per,
      boolean ordered,
      boolean keepsParts,
      IntFunction<List<String>> series,
      List<String> notes) {
    Map<String, Stamp> stamps = cells.stamps(notes);
    Map<String, Stamp.Dated> dated = only(stamps, Stamp.Dated.class);
    Map<String, Stamp.Count> counts = only(stamps, Stamp.Count.class);
    if (stamps.isEmpty()) {
      throw new BadInputException(unreadable(cells, 0));
    }
    if (dated.size() >= counts.size()) {
      return ofDates(cells, dated, per, keepsParts, notes);
    }
    // Q1 or 2025 among the names of months is a total, not the first or the 2025th month.
    if (2 * counts.values().stream().filter(Stamp.Count::monthName).count() > counts.size()) {
      counts.values().removeIf(count -> !count.monthName());
    }
    PeriodUnit own = commonest(counts.values().stream().map(Stamp.Count::unit).toList());
    // So is 2025 among 1 to 52.
    if (counts.values().stream().allMatch(count -> count.number() <= 366 || count.isYear())
        && 2 * counts.values().stream().filter(Stamp.Count::isYear).count() < counts.size()) {
      counts.values().removeIf(Stamp.Count::isYear);
    }
    counts
        .values()
        .removeIf(
            count ->
                count.unit() != own
                    && count.unit() != PeriodUnit.PERIOD
                    && (own != PeriodUnit.PERIOD || count.unit() == PeriodUnit.QUARTER));
    PeriodUnit unit = own == PeriodUnit.PERIOD ? cells.namedUnit() : own;
    if (per != null && unit != PeriodUnit.PERIOD && per != unit) {
      throw new BadInputException(
          "%s: the periods are numbered %ss, and only dates can be added up to %ss"
              .formatted(cells.where().apply(0), unit.noun(), per.noun()));
    }
    if (ordered
        && counts.values().stream().allMatch(Stamp.Count::monthName)
        && counts.keySet().containsAll(cells.texts().distinct())
        && years.isEmpty()) {
      return inOrder(unit, cells.texts());
    }
    Numbering numbering = new Numbering(cells, counts);
    if (ordered
        && years.isEmpty()
        && numbering.runsOverYearsInOrder()
        && IntStream.range(0, cells.texts().size()).mapToObj(series).distinct().count() == 1) {
      notes.add(
          "The periods start again with no year beside them, so they were taken in their order.");
      return inOrder(per == null ? unit : per, cells.texts());
    }
    if (counts.keySet().containsAll(cells.texts().distinct()) || !ordered) {
      numbering.check(unit, years, series);
    }
    return ofCounts(cells, counts, years, per == null ? unit : per, notes);
  }

  static String unreadable(PeriodCells cells, int cell) {
    String text = cells.texts().get(cell);
    if (text.matches("(?i)\\d{4}\\W?w?53|(k?w ?)?53\\W\\d{4}")) {
      return "%s: %s names a week that the ISO calendar does not have; write each week as its first day, such as 2025-03-03, or give Year and Week in two columns"
          .formatted(cells.where().apply(cell), Cells.quoted(text));
    }
    return "%s: %s; write a whole number, a date such as 2025-03-04, a week such as 2025-W10 or a month such as 2025-03, or remove it if it is a total"
        .formatted(
            cells.where().apply(cell),
            text.isEmpty()
                ? "has no period"
                : Cells.quoted(text) + " is not a period like the others");
  }

  private static PeriodUnit commonest(List<PeriodUnit> units) {
    return Collections.max(
        List.of(PeriodUnit.values()),
        Comparator.comparingInt(u -> Collections.frequency(units, u)));
  }

  private static <S extends Stamp> Map<String, S> only(Map<String, Stamp> stamps, Class<S> kind) {
    Map<String, S> kept = new LinkedHashMap<>();
    stamps.forEach(
        (text, stamp) -> {
          if (kind.isInstance(stamp)) {
            kept.put(text, kind.cast(stamp));
          }
        });
    return kept;
  }

  private static Timeline ofCounts(
      PeriodCells cells,
      Map<String, Stamp.Count> counts,
      List<String> years,
      PeriodUnit unit,
      List<String> notes) {
    IntFunction<Stamp.@Nullable Count> count = cell -> counts.get(cells.texts().get(cell));
    Years calendar = Years.of(years, count, unit);
    if (calendar == null) {
      return placed(
          cells,
          unit,
          cell -> Optional.ofNullable(count.apply(cell)).map(Stamp.Count::number),
          Long::toString,
          Set.of());
    }
    notes.add("The periods start again each year, so each was taken with its year.");
    return placed(
        cells,
        unit,
        cell ->
            Optional.ofNullable(count.apply(cell))
                .flatMap(c -> calendar.index(years.get(cell), c.number())),
        calendar::label,
        Set.of());
  }

  private static Timeline ofDates(
      PeriodCells cells,
      Map<String, Stamp.Dated> stamps,
      @Nullable PeriodUnit per,
      boolean keepsParts,
      List<String> notes) {
    PeriodUnit written = commonest(stamps.values().stream().map(Stamp.Dated::unit).toList());
    stamps.values().removeIf(stamp -> stamp.unit().compareTo(written) > 0);
    Dates dates = new Dates(stamps.values().stream().map(Stamp.Dated::date).toList());
    PeriodUnit own = written == PeriodUnit.DAY ? dates.spacing() : written;
    PeriodUnit unit = per == null ? own : per;
    Notation notation = cells.notation();
    if (unit.compareTo(written) < 0) {
      throw new BadInputException(
          "%s: the periods are %ss, which cannot be split into %ss"
              .formatted(cells.where().apply(0), written.noun(), unit.noun()));
    }
    if (per == null && unit == PeriodUnit.DAY) {
      notes.add(
          "Dates were added up to days; for longer periods "
              + notation.remedy("per", List.of("week", "month"), "add them up first")
              + ".");
    }
    if (own == PeriodUnit.WEEK && unit.compareTo(own) > 0) {
      notes.add(
          "Each week counts in the " + unit.noun() + " of its date, so some hold one week more.");
    }
    Set<Long> partial =
        unit.compareTo(own) > 0 && !keepsParts ? dates.partialEnds(unit, own) : Set.of();
    partial.forEach(
        index ->
            notes.add("Left out " + unit.label(index) + ", which the dates cover only in part."));
    NavigableSet<Long> lacking =
        unit == PeriodUnit.WEEK && own == unit ? dates.weeksNotInCalendar() : new TreeSet<>();
    if (!lacking.isEmpty()) {
      notes.add(
          "The table's years have 52 weeks, so "
              + unit.label(lacking.first())
              + " is no week without demand.");
    }
    Map<String, Long> indices = new HashMap<>();
    stamps.forEach(
        (text, stamp) -> {
          long index = unit.index(stamp.date());
          indices.put(text, index - lacking.headSet(index).size());
        });
    return placed(
        cells,
        unit,
        cell -> Optional.ofNullable(indices.get(cells.texts().get(cell))),
        index -> unit.label(lacking.stream().reduce(index, (i, week) -> week <= i ? i + 1 : i)),
        partial);
  }

  private static Timeline placed(
      PeriodCells cells,
      PeriodUnit unit,
      IntFunction<Optional<Long>> index,
      LongFunction<String> label,
      Set<Long> partial) {
    int size = cells.texts().size();
    LongSummaryStatistics range =
        IntStream.range(0, size)
            .mapToObj(index)
            .flatMap(Optional::stream)
            .filter(i -> !partial.contains(i))
            .mapToLong(i -> i)
            .summaryStatistics();
    long first = range.getMin();
    long last = range.getMax();
    if (range.getCount() == 0) {
      throw new BadInputException(unreadable(cells, 0));
    }
    if (last - first >= MOST_PERIODS) {
      int cell =
          IntStream.range(0, size)
              .filter(c -> index.apply(c).equals(Optional.of(last)))
              .findFirst()
              .orElse(0);
      throw new BadInputException(
          "%s: the periods run from %s to %s, more than the limit of a million; correct the one that is wrong"
              .formatted(cells.where().apply(cell), label.apply(first), label.apply(last)));
    }
    int[] places = new int[size];
    Arrays.setAll(
        places,
        cell ->
            index
                .apply(cell)
                .map(i -> partial.contains(i) ? PARTIAL : (int) (i - first))
                .orElse(UNREADABLE));
    List<String> labels = LongStream.rangeClosed(first, last).mapToObj(label).toList();
    return new Timeline(unit, labels, !labels.get(0).equals(Long.toString(first)), places);
  }
}
