package io.basesurge.input.history;

import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up one item's quantities by period. It keeps only the periods that have a number. */
final class Tally {
  /** A negative quantity, as a positive size, and the index of its period in the tally. */
  private record Return(int index, double size) {}

  final String name;
  private final SortedMap<Integer, String> unknown = new TreeMap<>();
  private final List<Return> returns = new ArrayList<>();
  private int[] periods = new int[0];
  private double[] sums = new double[0];
  private int size;
  private long rows;
  private @Nullable String problem;

  // A decimal sum is exact, so the order of the rows cannot change it.
  private BigDecimal running = BigDecimal.ZERO;

  Tally(String name) {
    this.name = name;
  }

  /** Periods must come in their order. */
  void add(int period, double quantity) {
    rows++;
    boolean opens = size == 0 || periods[size - 1] != period;
    if (opens) {
      if (size == periods.length) {
        resize(2 * size + 4);
      }
      periods[size++] = period;
      running = BigDecimal.ZERO;
    }
    running = running.add(exact(quantity));
    sums[size - 1] = opens ? quantity : running.doubleValue();
    if (quantity < 0) {
      returns.add(new Return(size - 1, -quantity));
    }
  }

  private static BigDecimal exact(double quantity) {
    return quantity == (int) quantity
        ? BigDecimal.valueOf((long) quantity)
        : BigDecimal.valueOf(quantity);
  }

  private static double plus(double a, double b) {
    return exact(a).add(exact(b)).doubleValue();
  }

  /** Gives back spare room, once all is added. */
  void close() {
    resize(size);
  }

  private void resize(int length) {
    periods = Arrays.copyOf(periods, length);
    sums = Arrays.copyOf(sums, length);
  }

  /** A cell such as NA, which is a problem only within the item's life. */
  void unknown(int period, String why) {
    unknown.putIfAbsent(period, why);
  }

  void fail(String why) {
    problem = problem == null ? why : problem;
  }

  /** The periods that have a number. */
  IntStream periods() {
    return Arrays.stream(periods);
  }

  int count() {
    return size;
  }

  int first() {
    return periods[0];
  }

  int last() {
    return periods[size - 1];
  }

  double total() {
    return Arrays.stream(sums).sum();
  }

  double sum(int period) {
    int index = Arrays.binarySearch(periods, period);
    return index < 0 ? 0 : sums[index];
  }

  boolean hasUnknown(int from, int until) {
    return from < until && !unknown.subMap(from, until).isEmpty();
  }

  boolean hasReturns() {
    return !returns.isEmpty();
  }

  /** The sizes of the negative quantities. */
  DoubleStream returned() {
    return returns.stream().mapToDouble(Return::size);
  }

  /**
   * Moves a negative quantity that reverses an order to that order's period. It does so if the
   * order has just its size and stands out, or if its own period has too little demand for it; then
   * the latest period that has enough will do.
   *
   * @param orders the periods of the positive quantities, by their size
   * @param reach how many periods back an order may lie
   * @return how many were moved
   */
  int reverse(Map<Double, List<Integer>> orders, int reach) {
    returns.sort(
        Comparator.comparingInt(Return::index)
            .thenComparing(Return::size, Comparator.reverseOrder()));
    List<Return> kept = new ArrayList<>();
    for (Return back : returns) {
      int period = periods[back.index()];
      List<Integer> twins = orders.getOrDefault(back.size(), List.of());
      boolean overdrawn = sums[back.index()] < 0;
      int target = -1;
      for (int i = back.index() - 1; i >= 0 && periods[i] >= period - reach; i--) {
        boolean twin = Collections.binarySearch(twins, periods[i]) >= 0;
        if (twin
            && (overdrawn ? sums[i] >= back.size() : twins.size() == 1 && sums[i] > back.size())) {
          target = i;
          break;
        }
        target = target < 0 && overdrawn && sums[i] >= back.size() ? i : target;
      }
      if (target < 0 || Collections.binarySearch(twins, period) >= 0) {
        kept.add(back);
      } else {
        sums[target] = plus(sums[target], -back.size());
        sums[back.index()] = plus(sums[back.index()], back.size());
      }
    }
    int moved = returns.size() - kept.size();
    returns.clear();
    returns.addAll(kept);
    return moved;
  }

  /**
   * The history over a life, which covers all periods that have a number.
   *
   * @param absent the value of a period with no number
   * @param all the periods of the whole table
   */
  ItemHistory finish(int first, int last, double absent, int all) {
    if (size == 0) {
      fail("has no number in any period");
    } else if (!Double.isNaN(absent)) {
      unknown.subMap(first, last + 1).values().forEach(this::fail);
    }
    if (Arrays.stream(sums).anyMatch(sum -> sum > Limits.MAGNITUDE)) {
      fail("has a period's demand above the limit of " + Numbers.amount(Limits.MAGNITUDE));
    }
    if (problem != null) {
      return new ItemHistory(name, 0, List.of(), ItemHistory.Counts.NONE, problem);
    }
    int life = last - first + 1;
    ItemHistory.Counts counts =
        new ItemHistory.Counts(
            (long) life - size,
            (long) all - life,
            rows - size,
            returns.size(),
            returned().reduce(0, Tally::plus),
            Arrays.stream(sums).filter(sum -> sum < 0).count());
    return new ItemHistory(name, first, demand(periods, sums, first, life, absent), counts, null);
  }

  /** Demand by period, which takes no room for the periods with no number. */
  private static List<Double> demand(
      int[] periods, double[] sums, int first, int life, double absent) {
    return new AbstractList<>() {
      @Override
      public Double get(int t) {
        Objects.checkIndex(t, life);
        int index = periods.length == life ? t : Arrays.binarySearch(periods, first + t);
        return index < 0 ? absent : Math.max(0, sums[index]);
      }

      @Override
      public int size() {
        return life;
      }
    };
  }
}
