package io.basesurge.input.history;

import io.basesurge.model.BadInputException;
import io.basesurge.model.PeriodUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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

  private final PeriodReader periods;
  private final PeriodCells cells;
  private final int[] places;

  PeriodUnit unit;
  List<String> labels;

  /** Whether the periods are those of a calendar, and not just numbered. */
  boolean dated;

  /**
   * Unless the cells place themselves, they follow each other as their periods do.
   *
   * @param per the unit that dates add up to; null to take the one that they suggest
   * @param series what the cells of one run of periods have in common
   */
  Timeline(
      Layout layout, PeriodReader periods, @Nullable PeriodUnit per, IntFunction<List<?>> series) {
    this.periods = periods;
    cells = periods.cells;
    unit = per == null ? PeriodUnit.PERIOD : per;
    labels = cells.texts();
    places = IntStream.range(0, labels.size()).toArray();
    if (layout.across() || layout.period() != null) {
      Map<String, Stamp> stamps = cells.stamps();
      Map<String, Stamp.Dated> dates = Stamp.only(Stamp.Dated.class, stamps);
      Map<String, Stamp.Count> counts = Stamp.only(Stamp.Count.class, stamps);
      if (stamps.isEmpty()) {
        throw new BadInputException(cells.unreadable(0));
      } else if (dates.size() >= counts.size()) {
        placeDates(dates, per, layout.subject() == Subject.IN_STOCK);
      } else {
        placeCounts(counts, per, layout.items().isEmpty() || layout.across(), series);
      }
    }
  }

  /** Of the r-th row's q-th quantity. */
  int place(int r, int q) {
    return places[periods.cell(r, q)];
  }

  String unreadable(int r, int q) {
    return cells.unreadable(periods.cell(r, q));
  }

  /** Leaves out the counts that are totals among the others, and gives the others' unit. */
  private static PeriodUnit dropTotals(Collection<Stamp.Count> counts) {
    // Q1 or 2025 among the names of months is a total, not the first or the 2025th month.
    if (2 * counts.stream().filter(Stamp.Count::monthName).count() > counts.size()) {
      counts.removeIf(count -> !count.monthName());
    }
    PeriodUnit own = commonest(counts.stream().map(Stamp.Count::unit).toList());
    // So is 2025 among 1 to 52.
    if (counts.stream().allMatch(count -> count.number() <= 366 || count.isYear())
        && 2 * counts.stream().filter(Stamp.Count::isYear).count() < counts.size()) {
      counts.removeIf(Stamp.Count::isYear);
    }
    counts.removeIf(
        count ->
            count.unit() != own
                && count.unit() != PeriodUnit.PERIOD
                && (own != PeriodUnit.PERIOD || count.unit() == PeriodUnit.QUARTER));
    return own;
  }

  private static PeriodUnit commonest(List<PeriodUnit> units) {
    return Collections.max(
        List.of(PeriodUnit.values()),
        Comparator.comparingInt(u -> Collections.frequency(units, u)));
  }

  /**
   * @param ordered whether the cells' own order may stand in where they have no year
   */
  private void placeCounts(
      Map<String, Stamp.Count> counts,
      @Nullable PeriodUnit per,
      boolean ordered,
      IntFunction<List<?>> series) {
    PeriodUnit written = dropTotals(counts.values());
    PeriodUnit own = written == PeriodUnit.PERIOD ? cells.namedUnit() : written;
    if (per != null && own != PeriodUnit.PERIOD && per != own) {
      throw cells.refusal(
          0,
          "the periods are numbered %ss, and only dates can be added up to %ss"
              .formatted(own.noun(), per.noun()));
    }
    unit = per == null ? own : per;
    List<String> years = periods.years;
    Numbering numbering = new Numbering(cells, counts);
    boolean complete = counts.keySet().containsAll(cells.texts().distinct());
    if (ordered && complete && years.isEmpty()) {
      if (counts.values().stream().allMatch(Stamp.Count::monthName)) {
        return;
      } else if (numbering.runsOverYearsInOrder()
          && IntStream.range(0, places.length).mapToObj(series).distinct().count() == 1) {
        note(
            "The periods start again with no year beside them, so they were taken in their order.");
        return;
      }
    }
    if (complete || !ordered) {
      numbering.check(own, years, series);
    }
    IntFunction<Optional<Long>> number =
        cell -> Optional.ofNullable(counts.get(cells.texts().get(cell))).map(Stamp.Count::number);
    Years calendar = Years.of(years, number, unit);
    if (calendar == null) {
      placeAll(number, Long::toString, Set.of());
    } else {
      note("The periods start again each year, so each was taken with its year.");
      placeAll(
          cell -> number.apply(cell).flatMap(n -> calendar.index(years.get(cell), n)),
          calendar::label,
          Set.of());
    }
  }

  /**
   * @param keepsParts whether a first or last period counts even if the dates cover it in part
   */
  private void placeDates(
      Map<String, Stamp.Dated> stamps, @Nullable PeriodUnit per, boolean keepsParts) {
    PeriodUnit written = commonest(stamps.values().stream().map(Stamp.Dated::unit).toList());
    stamps.values().removeIf(stamp -> stamp.unit().compareTo(written) > 0);
    Dates dates =
        new Dates(new TreeSet<>(stamps.values().stream().map(Stamp.Dated::date).toList()));
    PeriodUnit own = written == PeriodUnit.DAY ? dates.spacing() : written;
    unit = per == null ? own : per;
    if (unit.compareTo(written) < 0) {
      throw cells.refusal(
          0,
          "the periods are %ss, which cannot be split into %ss"
              .formatted(written.noun(), unit.noun()));
    }
    if (per == null && unit == PeriodUnit.DAY) {
      String remedy =
          cells.table().notation().remedy("per", List.of("week", "month"), "add them up first");
      note("Dates were added up to days; for longer periods " + remedy + ".");
    }
    if (own == PeriodUnit.WEEK && unit.compareTo(own) > 0) {
      note("Each week counts in the " + unit.noun() + " of its date, so some hold one week more.");
    }
    Set<Long> partial =
        unit.compareTo(own) > 0 && !keepsParts ? dates.partialEnds(unit, own) : Set.of();
    partial.forEach(
        i -> note("Left out " + unit.label(i) + ", which the dates cover only in part."));
    NavigableSet<Long> lacking =
        unit == PeriodUnit.WEEK && own == unit ? dates.weeksNotInCalendar() : new TreeSet<>();
    if (!lacking.isEmpty()) {
      String week = unit.label(lacking.first());
      note("The table's years have 52 weeks, so " + week + " is no week without demand.");
    }
    Map<String, Long> indices = new HashMap<>();
    stamps.forEach((text, stamp) -> indices.put(text, unit.index(stamp.date())));
    indices.replaceAll((text, index) -> index - lacking.headSet(index).size());
    placeAll(
        cell -> Optional.ofNullable(indices.get(cells.texts().get(cell))),
        index -> unit.label(lacking.stream().reduce(index, (i, week) -> week <= i ? i + 1 : i)),
        partial);
  }

  private void note(String sentence) {
    cells.notes().add(sentence);
  }

  private void placeAll(
      IntFunction<Optional<Long>> index, LongFunction<String> label, Set<Long> partial) {
    LongSummaryStatistics range =
        IntStream.range(0, places.length)
            .mapToObj(index)
            .flatMap(Optional::stream)
            .filter(i -> !partial.contains(i))
            .mapToLong(i -> i)
            .summaryStatistics();
    long first = range.getMin();
    long last = range.getMax();
    if (range.getCount() == 0) {
      throw new BadInputException(cells.unreadable(0));
    }
    for (int cell = 0; cell < places.length; cell++) {
      Optional<Long> own = index.apply(cell);
      if (last - first >= MOST_PERIODS && own.equals(Optional.of(last))) {
        throw cells.refusal(
            cell,
            "the periods run from %s to %s, more than the limit of a million; correct the one that is wrong"
                .formatted(label.apply(first), label.apply(last)));
      }
      places[cell] =
          own.map(i -> partial.contains(i) ? PARTIAL : (int) (i - first)).orElse(UNREADABLE);
    }
    labels = LongStream.rangeClosed(first, last).mapToObj(label).toList();
    dated = !labels.get(0).equals(Long.toString(first));
  }
}
