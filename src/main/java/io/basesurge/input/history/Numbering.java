package io.basesurge.input.history;

import io.basesurge.model.PeriodUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Refuses numbered periods that would be misread if they were taken to count up without end. */
final class Numbering {
  private static final Set<Long> LAST_OF_A_YEAR = Set.of(4L, 12L, 13L, 52L, 53L);
  private static final int QUARTER_IN_WEEKS = 13;

  private final PeriodCells cells;
  private final Map<String, Stamp.Count> counts;
  private final NavigableSet<Long> numbers = new TreeSet<>();

  Numbering(PeriodCells cells, Map<String, Stamp.Count> counts) {
    this.cells = cells;
    this.counts = counts;
    counts.values().forEach(count -> numbers.add(count.number()));
  }

  /** Whether the cells, all counts, go up by one and start again, as in 51, 52, 1, 2. */
  boolean runsOverYearsInOrder() {
    if (!LAST_OF_A_YEAR.contains(numbers.last())) {
      return false;
    }
    long[] run = cells.texts().stream().map(counts::get).mapToLong(Stamp.Count::number).toArray();
    long yearEnd = Math.min(52, numbers.last());
    int[] breaks = IntStream.range(1, run.length).filter(i -> run[i] != run[i - 1] + 1).toArray();
    return breaks.length > 0
        && 4 * breaks.length < run.length
        && Arrays.stream(breaks).allMatch(i -> run[i] == 1 && run[i - 1] >= yearEnd);
  }

  /**
   * @param series what the cells of one run of periods have in common, such as the item
   */
  void check(PeriodUnit unit, List<String> years, IntFunction<List<?>> series) {
    refuseCodes();
    if (LAST_OF_A_YEAR.contains(numbers.last()) || counts.values().iterator().next().monthName()) {
      refuseRestart(years, series);
    }
    if (unit == PeriodUnit.WEEK && years.isEmpty()) {
      refuseWeeksAroundNewYear();
    }
  }

  /** 2452 and 2501 are neighbouring weeks, not 49 apart. */
  private void refuseCodes() {
    if (numbers.first() > 1000
        && numbers.size() >= 6
        && numbers.first() / 100 != numbers.last() / 100
        && numbers.stream().allMatch(n -> n % 100 >= 1 && n % 100 <= 53)) {
      throw cells.refusal(
          textOf(numbers.first()),
          "looks like a code with a year in it; write it as 2025-W10, 2025-03 or 2025-03-04");
    }
  }

  /** Rows in no order fall as often as they rise, so they show nothing. */
  private void refuseRestart(List<String> years, IntFunction<List<?>> series) {
    boolean hasYears = !years.isEmpty();
    Map<List<Object>, Long> latest = new HashMap<>();
    int rises = 0;
    List<Integer> restarts = new ArrayList<>();
    for (int cell = 0; cell < cells.texts().size(); cell++) {
      Stamp.Count count = counts.get(cells.texts().get(cell));
      if (count == null) {
        continue;
      }
      long now = count.number();
      List<Object> run = List.of(series.apply(cell), hasYears ? years.get(cell) : "");
      long before = Objects.requireNonNullElse(latest.put(run, now), now);
      if (now > before) {
        rises++;
      } else if (2 * (before - now) > numbers.last()) {
        restarts.add(cell);
      } else if (now < before) {
        return;
      }
    }
    if (!restarts.isEmpty() && rises >= Math.max(6, 3 * restarts.size())) {
      throw cells.quoting(
          restarts.get(0),
          hasYears
              ? "starts the periods again within one year, as a fiscal year does; write each with its calendar year, as in 2025-03 or 2025-W10"
              : "starts the periods again, and nothing tells its year; add a column Year, or write 2025-03 or 2025-W10");
    }
  }

  /** Weeks 1 to 8 and 41 to 52, with none between. */
  private void refuseWeeksAroundNewYear() {
    long missing = numbers.last() - numbers.size();
    if (numbers.first() == 1
        && numbers.last() >= 52
        && numbers.last() <= 53
        && missing >= QUARTER_IN_WEEKS
        && numbers.size() >= 6) {
      List<Long> resumed = numbers.stream().filter(n -> n > 1 && !numbers.contains(n - 1)).toList();
      if (resumed.size() == 1) {
        throw cells.refusal(
            textOf(resumed.get(0)),
            "may belong to the year before week 1; add a column Year, or write 2025-W10");
      }
    }
  }

  /** The first text that stands for the number. */
  private String textOf(long number) {
    return counts.entrySet().stream()
        .filter(count -> count.getValue().number() == number)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow();
  }
}
