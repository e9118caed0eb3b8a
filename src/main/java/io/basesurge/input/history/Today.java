package io.basesurge.input.history;

import io.basesurge.model.PeriodUnit;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts periods from the end of a history: 1 is the first after it, and 0 its last. */
public record Today(History history) {

  /** Of a date or a period's number; empty if the history's periods are of the other kind. */
  OptionalLong ahead(@Nullable Stamp stamp) {
    Stamp last = stamp(last());
    PeriodUnit unit = history.unit();
    if (last instanceof Stamp.Dated end && stamp instanceof Stamp.Dated then) {
      return OptionalLong.of(unit.index(then.date()) - unit.index(end.date()));
    } else if (last instanceof Stamp.Count end && stamp instanceof Stamp.Count then) {
      long ahead = then.number() - end.number();
      return OptionalLong.of(end.monthName() ? Math.floorMod(ahead - 1, 12) + 1 : ahead);
    }
    return OptionalLong.empty();
  }

  /** Of the first period of another table in the same unit. */
  OptionalLong ahead(List<String> periods) {
    if (periods.equals(history.periods())) {
      return OptionalLong.of(1L - periods.size());
    }

    int shared = periods.lastIndexOf(last());
    return shared >= 0 ? OptionalLong.of(-shared) : ahead(stamp(periods.get(0)));
  }

  /** The names of the history's periods, and of so many more. */
  public List<String> periods(int more) {
    int known = history.periods().size();
    Stamp last = stamp(last());
    return IntStream.range(0, known + more)
        .mapToObj(t -> t < known ? history.periods().get(t) : name(last, t - known + 1))
        .toList();
  }

  private String name(@Nullable Stamp last, int ahead) {
    if (last instanceof Stamp.Dated end) {
      return history.unit().label(history.unit().index(end.date()) + ahead);
    }
    return last instanceof Stamp.Count end && !end.monthName()
        ? Long.toString(end.number() + ahead)
        : last() + " + " + ahead;
  }

  String last() {
    return history.periods().get(history.periods().size() - 1);
  }

  /** A label such as 2025-07 holds a year and the number of one of the history's periods. */
  private @Nullable Stamp stamp(String label) {
    if (!label.matches("\\d{4}-\\d\\d")) {
      return Stamp.of(label);
    }
    int year = Integer.parseInt(label.substring(0, 4));
    int number = Integer.parseInt(label.substring(5));
    PeriodUnit unit = history.unit();
    if (unit == PeriodUnit.DAY || unit == PeriodUnit.PERIOD) {
      return null;
    }
    return new Stamp.Dated(unit.start(unit.index(LocalDate.of(year, 1, 4)) + number - 1), unit);
  }
}
