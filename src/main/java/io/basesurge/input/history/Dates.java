package io.basesurge.input.history;

import io.basesurge.model.PeriodUnit;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The dates of a table, and what their spacing says about its periods. */
record Dates(NavigableSet<LocalDate> dates) {

  /** The longest unit of which each date stands for one; days for the dates of transactions. */
  PeriodUnit spacing() {
    // Some calendars begin their weeks on 1 January, and end the year with a stub.
    if (dates.size() >= 6 && dates.stream().allMatch(date -> date.getDayOfYear() % 7 == 1)) {
      return PeriodUnit.WEEK;
    }
    for (PeriodUnit unit : List.of(PeriodUnit.QUARTER, PeriodUnit.MONTH, PeriodUnit.WEEK)) {
      long periods = dates.stream().mapToLong(unit::index).distinct().count();
      long span = unit.index(dates.last()) - unit.index(dates.first()) + 1;
      // A holiday may move a date, and then few periods may be missing.
      if (periods == dates.size()
          && periods >= 2
          && (isAligned(unit)
              || (periods >= 6 && 10 * periods >= 9 * span && !isAligned(PeriodUnit.MONTH)))) {
        return unit;
      }
    }
    return PeriodUnit.DAY;
  }

  /**
   * For dates a week apart, the ISO weeks that have none only because their calendar has 52 weeks
   * in every year: a week 53 amid weeks that are nearly all there, or one that two dates less than
   * two weeks apart step over.
   */
  NavigableSet<Long> weeksNotInCalendar() {
    PeriodUnit week = PeriodUnit.WEEK;
    long span = week.index(dates.last()) - week.index(dates.first()) + 1;
    boolean full = dates.size() >= 4 && 10 * (dates.size() + 1L) >= 9 * span;
    NavigableSet<Long> lacking = new TreeSet<>();
    for (LocalDate date : dates.headSet(dates.last())) {
      LocalDate next = Objects.requireNonNull(dates.higher(date));
      long between = week.index(date) + 1;
      if (week.index(next) == between + 1
          && (next.isBefore(date.plusDays(11)) || (full && week.label(between).endsWith("W53")))) {
        lacking.add(between);
      }
    }
    return lacking;
  }

  private boolean isAligned(PeriodUnit unit) {
    return switch (unit) {
      case WEEK -> same(LocalDate::getDayOfWeek);
      case MONTH ->
          same(LocalDate::getDayOfMonth)
              || same(date -> date.lengthOfMonth() - date.getDayOfMonth());
      case QUARTER ->
          dates.size() > 3 && isAligned(PeriodUnit.MONTH) && same(date -> date.getMonthValue() % 3);
      case DAY, PERIOD -> true;
    };
  }

  private boolean same(Function<LocalDate, Object> part) {
    return dates.stream().map(part).distinct().count() == 1;
  }

  /**
   * The first and last period, where the dates miss so many of their days that chance cannot
   * explain it: under 1 in 100, going by how often each day of the week has a row.
   */
  Set<Long> partialEnds(PeriodUnit unit, PeriodUnit own) {
    long first = unit.index(dates.first());
    long last = unit.index(dates.last());
    Set<Long> partial = new TreeSet<>();
    if (last - first >= 2) {
      if (isCut(unit.start(first), dates.first(), own)) {
        partial.add(first);
      }
      if (isCut(dates.last().plusDays(1), unit.start(last + 1), own)) {
        partial.add(last);
      }
    }
    return partial;
  }

  private boolean isCut(LocalDate from, LocalDate until, PeriodUnit own) {
    if (own == PeriodUnit.MONTH) {
      return until.toEpochDay() - from.toEpochDay() > 30;
    }
    double[] days = new double[7];
    double[] busy = new double[7];
    dates.first().datesUntil(dates.last().plusDays(1)).forEach(day -> days[weekday(day)]++);
    dates.forEach(day -> busy[weekday(day)]++);
    double chance =
        from.datesUntil(until)
            .mapToDouble(day -> 1 - busy[weekday(day)] / Math.max(1, days[weekday(day)]))
            .reduce(1, (a, b) -> a * b);
    return chance < 0.01;
  }

  private static int weekday(LocalDate day) {
    return day.getDayOfWeek().getValue() - 1;
  }
}
