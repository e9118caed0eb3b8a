package io.basesurge.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;

/** The length of a period. Weeks start on Monday. */
public enum PeriodUnit implements Keyed {
  DAY,
  WEEK,
  MONTH,
  QUARTER,
  /** Numbered periods of no stated length. */
  PERIOD;

  /** The units that a user can name. */
  public static final List<PeriodUnit> STATED = List.of(DAY, WEEK, MONTH, QUARTER);

  public String noun() {
    return key();
  }

  /** "1 week", "12 weeks". */
  public String count(long periods) {
    return Numbers.count(periods, noun());
  }

  /** The number of the period that holds a date; neighbouring periods differ by 1. */
  public long index(LocalDate date) {
    return switch (this) {
      case DAY, PERIOD -> date.toEpochDay();
      case WEEK -> Math.floorDiv(date.toEpochDay() + 3, 7);
      case MONTH -> date.getYear() * 12L + date.getMonthValue() - 1;
      case QUARTER -> MONTH.index(date) / 3;
    };
  }

  public LocalDate start(long index) {
    return switch (this) {
      case DAY, PERIOD -> LocalDate.ofEpochDay(index);
      case WEEK -> LocalDate.ofEpochDay(7 * index - 3);
      case MONTH -> LocalDate.of((int) (index / 12), (int) (index % 12) + 1, 1);
      case QUARTER -> MONTH.start(3 * index);
    };
  }

  public String label(long index) {
    LocalDate start = start(index);
    return switch (this) {
      case DAY, PERIOD -> start.toString();
      case WEEK ->
          String.format(
              Locale.ROOT,
              "%d-W%02d",
              start.get(IsoFields.WEEK_BASED_YEAR),
              start.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      case MONTH -> YearMonth.from(start).toString();
      case QUARTER -> start.getYear() + "-Q" + start.get(IsoFields.QUARTER_OF_YEAR);
    };
  }
}
