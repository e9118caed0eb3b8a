package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.model.Amounts;
import io.basesurge.model.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up one item's quantities by period. */
final class Tally {
  private static final Double ZERO = 0.0;

  private final String name;
  // Decimal sums are exact, so the order of the rows cannot change a total.
  private final SortedMap<Integer, BigDecimal> sums = new TreeMap<>();
  private final SortedMap<Integer, String> unknown = new TreeMap<>();
  private @Nullable String problem;
  private long rows;
  private long returns;
  private BigDecimal returned = BigDecimal.ZERO;

  Tally(String name) {
    this.name = name;
  }

  void add(int period, double quantity) {
    BigDecimal amount = BigDecimal.valueOf(quantity);
    sums.merge(period, amount, BigDecimal::add);
    rows++;
    if (quantity < 0) {
      returns++;
      returned = returned.subtract(amount);
    }
  }

  /** A cell such as NA, which is a problem only within the item's life. */
  void unknown(int period, String why) {
    unknown.putIfAbsent(period, why);
  }

  void fail(String why) {
    problem = problem == null ? why : problem;
  }

  /** An item such as "Bolts total" that is the sum of those since the last such, or of all. */
  static void dropTotals(Map<String, Tally> tallies, List<String> notes) {
    List<Tally> all = new ArrayList<>();
    List<Tally> group = new ArrayList<>();
    List<Tally> plain =
        tallies.entrySet().stream()
            .filter(e -> !Cells.mentionsTotal(e.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    for (Map.Entry<String, Tally> item : new LinkedHashMap<>(tallies).entrySet()) {
      Tally tally = item.getValue();
      if (Cells.mentionsTotal(item.getKey())
          && Stream.of(group, all, plain).anyMatch(tally::isSumOf)) {
        notes.add(
            "Left out %s, which is the total of other items."
                .formatted(Cells.quoted(item.getKey())));
        tallies.remove(item.getKey());
        group.clear();
      } else {
        all.add(tally);
        group.add(tally);
      }
    }
  }

  private boolean isSumOf(List<Tally> parts) {
    SortedMap<Integer, BigDecimal> rest = new TreeMap<>(sums);
    parts.forEach(
        part ->
            part.sums.forEach((period, sum) -> rest.merge(period, sum.negate(), BigDecimal::add)));
    return !parts.isEmpty()
        && sums.values().stream().anyMatch(sum -> sum.signum() != 0)
        && rest.values().stream().allMatch(left -> Math.abs(left.doubleValue()) < 1e-6);
  }

  int life() {
    return sums.isEmpty() ? 0 : sums.lastKey() - sums.firstKey() + 1;
  }

  ItemHistory finish(int periods) {
    if (sums.isEmpty()) {
      fail("has no number in any period");
    } else {
      unknown.subMap(sums.firstKey(), sums.lastKey() + 1).values().forEach(this::fail);
      if (sums.values().stream().anyMatch(sum -> sum.doubleValue() > Limits.MAGNITUDE)) {
        fail("has a period's demand above the limit of " + Amounts.quantity(Limits.MAGNITUDE));
      }
    }
    if (problem != null) {
      return new ItemHistory(name, 0, List.of(), ItemHistory.Counts.NONE, problem);
    }
    int first = sums.firstKey();
    List<Double> demand = new ArrayList<>(Collections.nCopies(life(), ZERO));
    sums.forEach((period, sum) -> demand.set(period - first, Math.max(0, sum.doubleValue())));
    ItemHistory.Counts counts =
        new ItemHistory.Counts(
            (long) life() - sums.size(),
            (long) periods - life(),
            rows - sums.size(),
            returns,
            returned.doubleValue(),
            sums.values().stream().filter(sum -> sum.signum() < 0).count());
    return new ItemHistory(name, first, demand, counts, null);
  }
}
