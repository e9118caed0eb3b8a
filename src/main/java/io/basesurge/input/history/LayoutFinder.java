package io.basesurge.input.history;

import io.basesurge.input.history.Layout.Shape;
import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a history's columns by their names and their cells, and asks where that is not clear. */
final class LayoutFinder {

  private final Table table;
  private final HistoryColumns given;
  private final Contents contents;
  private final Questions questions;
  private final Subject subject;
  private final Set<Integer> free;
  private final List<String> notes = new ArrayList<>();

  private LayoutFinder(Table table, HistoryColumns given, Subject subject) {
    this.subject = subject;
    this.questions = new Questions(table);
    this.table = table;
    this.given = given;
    this.contents = new Contents(table);
    this.free = new TreeSet<>(table.allColumns());
  }

  static Layout find(Table table, HistoryColumns given, Subject subject) {
    if (table.size() == 0) {
      throw new BadInputException(table.origin() + ": has no rows below its header");
    }
    return new LayoutFinder(table, given, subject).find();
  }

  private Layout find() {
    Integer period = given.period() == null ? null : take(table.column(given.period()));
    Integer quantity = given.quantity() == null ? null : take(table.column(given.quantity()));
    List<Integer> items = given.item() == null ? List.of() : named(given.item());
    if (period == null && quantity == null) {
      Layout byRow = itemPerRow(items);
      if (byRow != null) {
        return byRow;
      }
    }
    period = period == null ? findPeriod(quantity != null) : period;
    if (period != null) {
      refuseWeeksOfMonths(period);
      free.removeIf(c -> contents.isNamedAsPeriods(c) || contents.isWithinPeriods(c));
    }
    if (items.isEmpty()) {
      items = findItems(period, quantity != null);
    }
    if (period == null && !items.isEmpty()) {
      throw questions.which("period", "has no column that clearly holds the periods", free);
    }
    return quantity == null
        ? findQuantities(items, period)
        : layout(Shape.LONG, items, period, List.of(quantity));
  }

  private Layout layout(
      Shape shape, List<Integer> items, @Nullable Integer period, List<Integer> quantities) {
    return new Layout(shape, items, period, quantities, notes);
  }

  private Layout findQuantities(List<Integer> items, @Nullable Integer period) {
    free.removeIf(c -> Cells.isTotal(name(c)) && free.size() > 1);
    List<Integer> all = free.stream().filter(this::holdsValues).toList();
    Money money = new Money(table, all, items);
    Set<Integer> worth = money.columns();
    free.removeAll(worth);
    List<Integer> numeric = all.stream().filter(free::contains).toList();
    if (numeric.isEmpty() && !worth.isEmpty()) {
      throw new BadInputException(
          "%s: the numbers under %s are money, and demand is a quantity; add a column of quantities, or %s to take them as they are"
              .formatted(
                  table.origin(),
                  name(Collections.max(worth)),
                  questions.setting("quantity", name(Collections.max(worth)))));
    }
    List<Integer> named = best(numeric, this::quantityRank);
    boolean alone = items.isEmpty() && (period == null || !contents.repeats(period));
    if (alone
        && numeric.size() > 1
        && (numeric.size() > 5
            || (named.size() == 1
                ? contents.isTotalOf(named.get(0), numeric)
                : named.isEmpty()
                    || !named.stream().map(this::name).allMatch(ColumnNames::isOnlyQuantity)))) {
      List<Integer> columns =
          free.stream().filter(c -> holdsValues(c) || !contents.isText(c)).toList();
      refuseCalendar(period, columns);
      passOver(worth, "money");
      return layout(Shape.ITEM_PER_COLUMN, items, period, columns);
    }
    List<Integer> candidates = new ArrayList<>(named.isEmpty() ? numeric : named);
    if (candidates.isEmpty()) {
      // Its cells then say what is wrong with them.
      candidates.addAll(best(free, this::quantityRank));
    } else if (candidates.size() == 1) {
      candidates.addAll(money.rivals(candidates.get(0), numeric));
    }
    if (candidates.size() != 1) {
      throw questions.which(
          "quantity",
          "has no column that clearly holds the demand",
          candidates.isEmpty() ? free : candidates);
    }
    passOver(worth.stream().filter(c -> quantityRank(name(c)) >= 0).toList(), "money");
    return layout(Shape.LONG, items, period, candidates);
  }

  private boolean holdsValues(int column) {
    return subject == Subject.IN_STOCK ? contents.holdsTruths(column) : contents.isNumeric(column);
  }

  private int quantityRank(String name) {
    int rank = ColumnNames.quantityRank(name);
    return switch (subject) {
      case DEMAND -> rank;
      case FORECAST -> ColumnNames.isForecast(name) ? 0 : rank < 0 ? rank : rank + 1;
      case IN_STOCK -> Cells.key(name).matches("(is)?(instock|available)") ? 0 : -1;
    };
  }

  private void passOver(Collection<Integer> columns, String what) {
    if (!columns.isEmpty()) {
      notes.add(
          "Left out %s of %s: %s%s."
              .formatted(
                  Numbers.count(columns.size(), "column"),
                  what,
                  columns.stream()
                      .limit(5)
                      .map(c -> Cells.quoted(name(c)))
                      .collect(Collectors.joining(", ")),
                  columns.size() > 5 ? " and more" : ""));
    }
  }

  /** A week of the year lies in at most two months; week 1 of each month lies in all. */
  private void refuseWeeksOfMonths(int period) {
    for (int column : free) {
      if (ColumnNames.unit(name(period)) == PeriodUnit.WEEK
          && ColumnNames.unit(name(column)) == PeriodUnit.MONTH
          && contents.distinct(List.of(period), 7) <= 6
          && contents.distinct(List.of(period, column), 13)
              > 2 * contents.distinct(List.of(period), 7)) {
        throw new BadInputException(
            "%s: the weeks start again in each month; write each as a date, or add %s"
                .formatted(table.whereHeader(period), questions.setting("period", name(column))));
      }
    }
  }

  /** Months one way and years the other are one item's history, not a column per item. */
  private void refuseCalendar(@Nullable Integer period, List<Integer> columns) {
    if (period == null) {
      return;
    }
    List<String> down = List.of(table.text(0, period));
    List<String> along = columns.stream().map(this::name).toList();
    if (Contents.areMonthsAndYears(down, along) || Contents.areMonthsAndYears(along, down)) {
      throw new BadInputException(
          table.whereHeader(columns.get(0))
              + ": is part of a period, not an item; use the columns Year, Month and Quantity, or Item, Year and a column per month");
    }
  }

  private int take(int column) {
    if (!free.remove(column)) {
      throw new BadInputException(
          "%s: the column %s is named for two jobs; item, period and quantity each need their own"
              .formatted(table.origin(), Cells.quoted(name(column))));
    }
    return column;
  }

  /** A name may itself hold a comma or a plus. */
  private List<Integer> named(String names) {
    return table.columnsNamed(names).isEmpty()
        ? Stream.of(names.split(names.contains(",") ? "," : "\\+", -1))
            .map(name -> take(table.column(name.strip())))
            .toList()
        : List.of(take(table.column(names)));
  }

  /** Part numbers look like periods too, so the column beside them must not hold periods. */
  private @Nullable Layout itemPerRow(List<Integer> givenItems) {
    List<Integer> periods =
        new ArrayList<>(free.stream().filter(c -> Contents.namesPeriod(name(c))).toList());
    List<Integer> totals = PeriodColumns.totals(table, periods);
    periods.removeAll(totals);
    Integer year =
        periods.stream()
                .allMatch(
                    c ->
                        Stamp.of(name(c)).orElse(null) instanceof Stamp.Count count
                            && count.unit() != PeriodUnit.PERIOD)
            ? free.stream().filter(c -> ColumnNames.isYear(name(c))).findFirst().orElse(null)
            : null;
    List<Integer> rest =
        free.stream()
            .filter(c -> !c.equals(year))
            .filter(c -> !Contents.namesPeriod(name(c)) && !Cells.mentionsTotal(name(c)))
            .toList();
    if (periods.size() < (subject == Subject.DEMAND ? 3 : 1)
        || rest.stream().anyMatch(c -> contents.isNamedAsPeriods(c) || contents.holdsDates(c))) {
      return null;
    }
    List<Integer> items = givenItems;
    if (items.isEmpty()) {
      List<Integer> named = best(rest, ColumnNames::itemRank);
      List<Integer> texts =
          rest.stream().filter(c -> contents.isText(c) && !contents.holdsPeriods(c)).toList();
      boolean dated =
          Stamp.of(name(periods.get(0))).orElseThrow() instanceof Stamp.Count count
              ? count.monthName()
              : true;
      items = !named.isEmpty() ? named : texts.isEmpty() && dated ? rest : texts;
      if (items.isEmpty()) {
        return null;
      }
      if (items.size() > 1) {
        throw questions.which("item", "has several columns that could name the item", items);
      }
      refuseLocations(items.get(0));
    }
    PeriodColumns.refuseRepeats(table, periods);
    if (periods.stream()
            .filter(c -> !contents.isBlank(c))
            .limit(3)
            .filter(contents::showsMoney)
            .count()
        == 3) {
      throw new BadInputException(
          table.where(0, periods.get(0))
              + ": the periods hold money, and demand is a quantity; give quantities, with no currency");
    }
    passOver(totals, "totals");
    return layout(Shape.ITEM_PER_ROW, items, year, periods);
  }

  private @Nullable Integer findPeriod(boolean optional) {
    List<Integer> named =
        best(
            free.stream()
                .filter(c -> !contents.isBlank(c) && contents.isNamedAsPeriods(c))
                .toList(),
            ColumnNames::periodRank);
    // A column Day that holds Mon, Tue and Wed only comments on the order of the rows.
    if (optional
        && named.stream().noneMatch(contents::holdsPeriods)
        && named.stream().noneMatch(c -> ColumnNames.periodRank(name(c)) == 0)) {
      named = List.of();
    }
    List<Integer> found =
        named.isEmpty() ? free.stream().filter(contents::holdsDates).toList() : named;
    if (found.size() > 1) {
      throw questions.which("period", "has several columns that could hold the periods", found);
    }
    if (found.isEmpty()
        && !optional
        && free.size() > 1
        && contents.countsUp(free.iterator().next())) {
      found = List.of(free.iterator().next());
    }
    if (!found.isEmpty()
        && Stamp.of(name(found.get(0))).isPresent()
        && !name(found.get(0)).isEmpty()) {
      throw new BadInputException(
          table.whereHeader(found.get(0))
              + ": holds a period where a column's name should be; add a first row such as item,period,quantity");
    }
    return found.isEmpty() ? null : take(found.get(0));
  }

  private List<Integer> findItems(@Nullable Integer period, boolean quantityGiven) {
    List<Integer> found = best(free, ColumnNames::itemRank);
    if (found.isEmpty() && period != null && contents.repeatsADay(period)) {
      List<Integer> possible =
          free.stream()
              .filter(
                  c ->
                      ColumnNames.mayNameItems(name(c))
                          && !ColumnNames.isMoney(name(c))
                          && contents.varies(c))
              .filter(c -> !Labels.isCancelled(name(c)) && !contents.holdsStatuses(c))
              .toList();
      found = possible.stream().filter(contents::isText).toList();
      // One column of numbers may be the quantity; any further one may hold part numbers.
      if (found.isEmpty()
          && !possible.isEmpty()
          && contents.repeats(period)
          && free.size() > (quantityGiven ? 0 : 1)) {
        throw questions.which(
            "item",
            "has several rows for a period, but no column that clearly names the item",
            possible);
      }
    }
    if (found.size() > 1) {
      throw questions.which("item", "has several columns that could name the item", found);
    }
    if (!found.isEmpty()) {
      refuseLocations(take(found.get(0)));
    }
    return found;
  }

  /** Whether stock is held by location or pooled is the planner's to say. */
  private void refuseLocations(int item) {
    for (int column : free) {
      if (column != item
          && ColumnNames.isLocation(name(column))
          && contents.spreads(item, column)) {
        throw questions.severalSeries(item, List.of(column));
      }
    }
  }

  private List<Integer> best(Collection<Integer> columns, ToIntFunction<String> rank) {
    return columns.stream()
        .collect(
            Collectors.groupingBy(c -> rank.applyAsInt(name(c)), TreeMap::new, Collectors.toList()))
        .tailMap(0)
        .values()
        .stream()
        .findFirst()
        .orElse(List.of());
  }

  private String name(int column) {
    return table.header().get(column);
  }
}
