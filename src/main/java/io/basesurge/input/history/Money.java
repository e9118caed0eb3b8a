package io.basesurge.input.history;

import io.basesurge.input.table.Table;
import io.basesurge.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells columns of money from those of quantities, by a sample of their cells. */
final class Money {
  private static final int SAMPLE = 300;
  private static final int MOST_COMPARED = 16;
  private static final int FEWEST_ROWS = 3;

  private final Table table;
  private final List<Integer> numeric;
  private final List<Integer> items;
  private final Map<Integer, double[]> values = new HashMap<>();
  private final int rows;

  /**
   * @param numeric the columns of numbers
   * @param items the columns that name an item
   */
  Money(Table table, List<Integer> numeric, List<Integer> items) {
    this.table = table;
    this.numeric = numeric;
    this.items = items;
    this.rows = Math.min(table.size(), SAMPLE);
  }

  /** The columns that show a currency, are named as money, or are a price or another times it. */
  Set<Integer> columns() {
    Set<Integer> money = new TreeSet<>();
    Contents contents = new Contents(table);
    numeric.stream()
        .filter(c -> contents.showsMoney(c) || ColumnNames.isMoney(name(c)))
        .forEach(money::add);
    if (numeric.size() > MOST_COMPARED) {
      return money;
    }
    for (int total : numeric) {
      for (int price : numeric) {
        if (total != price
            && (isWorthOfAColumn(total, price) || isWorthOfWholeUnits(total, price))) {
          money.addAll(List.of(total, price));
        }
      }
    }
    // "Sales" with cents, beside a column that plainly counts.
    if (numeric.stream()
        .anyMatch(
            c -> !money.contains(c) && ColumnNames.countsUnits(name(c)) && !hasFractions(c))) {
      numeric.stream()
          .filter(c -> ColumnNames.mayBeMoney(name(c)) && hasFractions(c))
          .forEach(money::add);
    }
    return money;
  }

  /** Pieces are also cases times their size, so the price must be named as one, or have cents. */
  private boolean isWorthOfAColumn(int total, int price) {
    boolean named = ColumnNames.isPrice(name(price));
    boolean counts = ColumnNames.countsUnits(name(total));
    if ((counts && !named)
        || ColumnNames.countsUnits(name(price))
        || !(named || hasFractions(price))
        || mostly(row -> Math.abs(at(row, price) - 1) < 0.01, price)) {
      return false;
    }
    for (int units : numeric) {
      if (units == total
          || units == price
          || ColumnNames.isPrice(name(units))
          || (!named && hasFractions(units))) {
        continue;
      }
      // Discounts and taxes blur the product, but a price far from 1 still shows in it.
      boolean loose = named && !counts && mostly(row -> at(row, price) > 3, price);
      if (varies(units) && isProduct(total, units, price, loose)) {
        return true;
      }
    }
    return false;
  }

  private boolean isProduct(int total, int units, int price, boolean loose) {
    return mostly(
        row -> {
          double ratio = at(row, total) / (at(row, units) * at(row, price));
          return loose ? ratio > 0.5 && ratio < 1.3 : Math.abs(ratio - 1) < 0.01;
        },
        total,
        units,
        price);
  }

  /** "Sales" that are always a whole multiple of the price. */
  private boolean isWorthOfWholeUnits(int total, int price) {
    return ColumnNames.mayBeMoney(name(total))
        && ColumnNames.isPrice(name(price))
        && mostly(row -> at(row, price) > 3 || !Numbers.isWhole(at(row, price)), price)
        && mostly(
            row -> Math.abs(Math.IEEEremainder(at(row, total), at(row, price))) < 0.006,
            total,
            price);
  }

  /**
   * The columns that could be the quantity in place of one with a name such as "Sales": those that
   * it is a multiple of, by a third column or steadily within each item, and, if it has cents, any
   * that has none.
   */
  List<Integer> rivals(int column, List<Integer> others) {
    return others.stream()
        .filter(
            c ->
                c != column
                    && ColumnNames.mayBeMoney(name(column))
                    && !ColumnNames.isOtherNumber(name(c)))
        .filter(
            c ->
                varies(c)
                    && (isMultiple(column, c)
                        || others.stream()
                            .limit(MOST_COMPARED)
                            .anyMatch(
                                p ->
                                    p != column
                                        && !p.equals(c)
                                        && varies(p)
                                        && isProduct(column, c, p, false))
                        || (hasFractions(column) && !hasFractions(c))))
        .toList();
  }

  private boolean isMultiple(int total, int units) {
    Map<List<String>, Integer> previous = new HashMap<>();
    List<Boolean> steady = new ArrayList<>();
    for (int row : filled(total, units)) {
      Integer before = previous.put(items.stream().map(c -> table.text(row, c)).toList(), row);
      if (before != null && at(row, units) != at(before, units)) {
        double grown = at(row, units) / at(before, units);
        double priceChange = at(row, total) / at(before, total) / grown;
        steady.add(
            Math.abs(priceChange - 1) < Math.abs(1 / grown - 1) / 2
                && at(row, total) != at(row, units));
      }
    }
    return steady.size() >= FEWEST_ROWS
        && 3L * Collections.frequency(steady, true) >= 2L * steady.size();
  }

  private boolean hasFractions(int column) {
    int[] filled = filled(column);
    return 5L * Arrays.stream(filled).filter(row -> !Numbers.isWhole(at(row, column))).count()
        > filled.length;
  }

  private boolean varies(int column) {
    return Arrays.stream(filled(column)).mapToDouble(row -> at(row, column)).distinct().count() > 1;
  }

  /** Whether the test holds in nine of ten rows that have a number in each of the columns. */
  private boolean mostly(IntPredicate test, int... columns) {
    int[] filled = filled(columns);
    return filled.length >= FEWEST_ROWS
        && 10 * Arrays.stream(filled).filter(test).count() >= 9L * filled.length;
  }

  private int[] filled(int... columns) {
    return IntStream.range(0, rows)
        .filter(row -> Arrays.stream(columns).allMatch(c -> at(row, c) > 0))
        .toArray();
  }

  /** Without its sign, since returns may have one in only some columns. */
  private double at(int row, int column) {
    return values
        .computeIfAbsent(
            column,
            c ->
                IntStream.range(0, rows).mapToDouble(r -> Math.abs(table.roughly(r, c))).toArray())[
        row];
  }

  private String name(int column) {
    return table.header().get(column);
  }
}
