package io.basesurge.input.history;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the items' lives begin and end. A table that writes its zeros shows that by its first and
 * last numbers. One that lists only sales does not: a slow mover would start and end with a sale,
 * and one that has stopped selling would seem to go on. There, lives span the table.
 */
final class Lives {
  /** A wait for the first sale that is less likely than this shows a later launch. */
  private static final double CHANCE = 1e-3;

  private final boolean spanTable;
  private int start;
  private int end;

  /**
   * Numbered series with no gap may just differ in length, so they show no zeros left out.
   *
   * @param shared whether the items share the table's periods, so that a blank can mean zero
   */
  Lives(List<Tally> items, Timeline timeline, boolean shared) {
    long zeros = 0;
    long gaps = 0;
    int[] numbers = new int[timeline.labels.size()];
    for (Tally item : items) {
      item.periods().forEach(t -> numbers[t]++);
      zeros += item.periods().filter(t -> item.sum(t) == 0 && !item.hasReturns()).count();
      gaps += item.count() == 0 ? 0 : item.last() - item.first() + 1 - item.count();
    }
    spanTable = shared && 10 * zeros <= gaps && (gaps > 0 || timeline.dated);
    findEnds(numbers);
  }

  /**
   * Columns still to be filled, and a mistyped date far from all others, do not stretch the table.
   */
  private void findEnds(int[] numbers) {
    int[] used = IntStream.range(0, numbers.length).filter(t -> numbers[t] > 0).toArray();
    if (used.length == 0) {
      return;
    }
    long stray = Math.max(1, IntStream.of(numbers).asLongStream().sum() / 200);
    double far =
        3
            + 8.0
                * IntStream.range(1, used.length)
                    .map(i -> used[i] - used[i - 1])
                    .sorted()
                    .skip(3L * used.length / 4)
                    .findFirst()
                    .orElse(numbers.length);
    start = used[0];
    end = used[used.length - 1];
    long outside = 0;
    for (int i = 0; i + 1 < used.length && (outside += numbers[used[i]]) <= stray; i++) {
      start = used[i + 1] - used[i] > far ? used[i + 1] : start;
    }
    outside = 0;
    for (int i = used.length - 1; i > 0 && (outside += numbers[used[i]]) <= stray; i--) {
      end = used[i] - used[i - 1] > far ? used[i - 1] : end;
    }
  }

  /**
   * At a steady rate, an item's k sales before its last are equally likely to fall in any k of the
   * n periods before it. They all miss the first g with probability C(n - g, k) / C(n, k).
   */
  int first(Tally item) {
    if (item.count() == 0) {
      return 0;
    }
    int wait = item.first() - start;
    if (!spanTable || wait <= 0 || item.hasUnknown(start, item.first())) {
      return item.first();
    }
    double periods = item.last() - start;
    double chance = 1;
    for (int k = 0; k < item.count() - 1 && chance >= CHANCE; k++) {
      chance *= (periods - wait - k) / (periods - k);
    }
    return chance < CHANCE ? item.first() : start;
  }

  int last(Tally item) {
    if (item.count() == 0) {
      return -1;
    }
    return spanTable && !item.hasUnknown(item.last() + 1, end + 1)
        ? Math.max(end, item.last())
        : item.last();
  }

  boolean widens(Tally item) {
    return item.count() > 0 && (first(item) < item.first() || last(item) > item.last());
  }
}
