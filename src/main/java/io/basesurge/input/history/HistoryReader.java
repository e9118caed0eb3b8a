package io.basesurge.input.history;

import io.basesurge.input.history.Layout.Shape;
import io.basesurge.input.table.Cells;
import io.basesurge.input.table.NumberColumns;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes each quantity of a table to its item and period. */
final class HistoryReader {
  private static final long MOST_ITEM_PERIODS = 50_000_000;

  private final Table table;
  private final Layout layout;
  private final NumberColumns numbers;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final double sign;

  HistoryReader(Table table, Layout layout) {
    this.table = table;
    this.layout = layout;
    this.numbers = table.numbers(layout.quantities());
    this.sign = sign();
  }

  /** Stock ledgers book what goes out as negative. What comes in may be a return or a delivery. */
  private double sign() {
    long negative = 0;
    long positive = 0;
    String firstPositive = "";
    for (int row = 0; row < table.size(); row++) {
      for (int column : layout.quantities()) {
        double quantity = numbers.at(row, column);
        if (quantity < 0) {
          negative++;
        } else if (quantity > 0 && positive++ == 0) {
          firstPositive = table.where(row, column);
        }
      }
    }
    if (negative > 0 && positive == 0) {
      notes.add("No quantity is above zero, so the negative ones were read as goods going out.");
      return -1;
    }
    if (negative > 2 * positive + 2) {
      throw new BadInputException(
          firstPositive
              + ": is positive, but most quantities are negative, as in a stock ledger; remove the rows of goods coming in, or write demand as positive and returns as negative");
    }
    return 1;
  }

  History read(HistoryColumns given) {
    PeriodUnit per = given.per();
    List<Integer> rows = rowsWithoutTotals();
    boolean named = !layout.items().isEmpty();
    boolean across = layout.shape() == Shape.ITEM_PER_ROW;
    List<String> names = named ? ItemNames.of(table, layout, rows, notes) : itemsByColumn();
    Labels labels =
        new Labels(
            table, layout, rows, named ? names : Collections.nCopies(rows.size(), names.get(0)));
    List<String> years = years(rows);
    PeriodCells cells =
        given.period() == null ? withDays(periodCells(rows), rows, years) : periodCells(rows);
    Timeline timeline =
        !across && layout.period() == null
            ? Timeline.inOrder(per == null ? PeriodUnit.PERIOD : per, cells.texts())
            : Timeline.of(
                cells,
                years,
                per,
                !named || across,
                across
                    ? cell -> List.of(Integer.toString(cell / layout.quantities().size()))
                    : labels::series,
                notes);
    BitSet subtotals = labels.subtotals(r -> timeline.place(cell(r, 0)));
    noteTotals(subtotals.stream().mapToObj(rows::get).toList());
    boolean[] seen = new boolean[timeline.labels.size()];
    for (int r = subtotals.nextClearBit(0); r < rows.size(); r = subtotals.nextClearBit(r + 1)) {
      for (int q = 0; q < layout.quantities().size(); q++) {
        int cell = cell(r, q);
        String name = names.get(named ? r : q);
        Tally tally = tallies.computeIfAbsent(name, Tally::new);
        int place = timeline.place(cell);
        if (name.equals(ItemNames.NONE) && named) {
          tally.fail(
              table.where(rows.get(r), layout.items().get(0))
                  + ": names no item; fill in the item in every row");
        } else if (place >= 0) {
          seen[place] = true;
          add(tally, place, rows.get(r), layout.quantities().get(q));
        } else if (place == Timeline.UNREADABLE && layout.shape() == Shape.LONG) {
          tally.fail(Timeline.unreadable(cells, cell));
        } else if (place == Timeline.UNREADABLE) {
          throw new BadInputException(Timeline.unreadable(cells, cell));
        }
      }
    }
    if (layout.shape() != Shape.ITEM_PER_COLUMN) {
      labels.check(
          r -> layout.quantities().stream().anyMatch(c -> sign * numbers.at(rows.get(r), c) > 0),
          (name, why) -> tallies.computeIfAbsent(name, Tally::new).fail(why));
    }
    Tally.dropTotals(tallies, notes);
    noteGaps(seen, timeline);
    return finish(timeline);
  }

  /** Which of the periods' cells belongs to the r-th row's q-th quantity. */
  private int cell(int r, int q) {
    if (layout.shape() != Shape.ITEM_PER_ROW) {
      return r;
    }
    return layout.period() == null ? q : r * layout.quantities().size() + q;
  }

  private History finish(Timeline timeline) {
    if (tallies.values().stream().mapToLong(Tally::life).sum() > MOST_ITEM_PERIODS) {
      throw new BadInputException(
          table.origin()
              + ": its items have more than the limit of 50 million periods in all; use longer periods, or split it");
    }
    List<ItemHistory> items =
        tallies.values().stream()
            .map(tally -> tally.finish(timeline.labels.size()))
            .sorted(Comparator.comparing(ItemHistory::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    notes.addAll(0, table.notes());
    return new History(
        table.origin(),
        timeline.unit,
        timeline.labels,
        layout.items().stream().map(table.header()::get).toList(),
        items,
        layout.describe(table),
        notes);
  }

  private void add(Tally tally, int place, int row, int column) {
    String text = table.text(row, column);
    double quantity = numbers.at(row, column);
    if (!Double.isNaN(quantity)) {
      tally.add(place, sign * quantity);
    } else if (!Cells.isBlank(text)) {
      String why =
          table.where(row, column)
              + ": "
              + Cells.quoted(text)
              + (text.startsWith("=")
                  ? " is a formula with no stored value; open the file in a spreadsheet and save it"
                  : " is not a number; write the demand, or 0 for none");
      if (Cells.isMissing(text)) {
        tally.unknown(place, why);
      } else {
        tally.fail(why);
      }
    }
  }

  /** Leaves out rows such as "Total 2025" and "Bolt total", which have no period of their own. */
  private List<Integer> rowsWithoutTotals() {
    Integer period = layout.period();
    Map<String, Boolean> readable = new HashMap<>();
    List<Integer> rows = new ArrayList<>();
    List<Integer> totals = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      boolean dated =
          period == null
              || layout.shape() == Shape.ITEM_PER_ROW
              || readable.computeIfAbsent(
                  table.text(row, period), text -> Stamp.of(text).isPresent());
      (!dated && isTotal(row) ? totals : rows).add(row);
    }
    noteTotals(totals);
    if (rows.isEmpty()) {
      throw new BadInputException(table.origin() + ": has no row with a period");
    }
    return rows;
  }

  private void noteTotals(List<Integer> totals) {
    if (!totals.isEmpty()) {
      notes.add(
          "Left out %s of totals, the first in row %s."
              .formatted(Numbers.count(totals.size(), "row"), table.line(totals.get(0))));
    }
  }

  private boolean isTotal(int row) {
    List<String> labels =
        table.allColumns().stream()
            .filter(c -> !layout.quantities().contains(c))
            .map(c -> table.text(row, c))
            .toList();
    return labels.stream().anyMatch(Cells::mentionsTotal)
        || ((row == table.size() - 1 || !layout.items().isEmpty())
            && Stream.concat(layout.items().stream(), Stream.ofNullable(layout.period()))
                .allMatch(c -> table.text(row, c).chars().allMatch(letter -> letter == '*')));
  }

  private PeriodCells periodCells(List<Integer> rows) {
    Integer period = layout.period();
    if (layout.shape() == Shape.ITEM_PER_ROW) {
      List<Integer> columns =
          Collections.nCopies(period == null ? 1 : rows.size(), layout.quantities()).stream()
              .flatMap(List::stream)
              .toList();
      return new PeriodCells(
          "",
          columns.stream().map(table.header()::get).toList(),
          i -> table.whereHeader(columns.get(i)),
          table.notation());
    }
    if (period == null) {
      if (table.line(table.size() - 1) - table.line(0) >= table.size()) {
        notes.add(
            "Empty rows were skipped; write 0 for a period with no demand, or add a column of periods.");
      }
      return new PeriodCells(
          "",
          rows.stream().map(row -> Integer.toString(row + 1)).toList(),
          i -> table.origin(),
          table.notation());
    }
    return new PeriodCells(
        table.header().get(period),
        rows.stream().map(row -> table.text(row, period)).toList(),
        i -> table.where(rows.get(i), period),
        table.notation());
  }

  /** Columns Year, Month and Day make a date, without which a month cut short would not show. */
  private PeriodCells withDays(PeriodCells months, List<Integer> rows, List<String> years) {
    int day =
        table.allColumns().stream()
            .filter(c -> ColumnNames.unit(table.header().get(c)) == PeriodUnit.DAY)
            .findFirst()
            .orElse(-1);
    if (day < 0 || years.isEmpty() || months.namedUnit() != PeriodUnit.MONTH) {
      return months;
    }
    List<String> dates =
        IntStream.range(0, rows.size())
            .mapToObj(
                r ->
                    String.join(
                        "-", years.get(r), months.texts().get(r), table.text(rows.get(r), day)))
            .toList();
    return Stamp.of(dates.get(0)).isPresent()
        ? new PeriodCells("", dates, months.where(), months.notation())
        : months;
  }

  private List<String> years(List<Integer> rows) {
    Integer period = layout.period();
    if (layout.shape() == Shape.ITEM_PER_ROW && period != null) {
      return rows.stream()
          .flatMap(
              row ->
                  Collections.nCopies(layout.quantities().size(), table.text(row, period)).stream())
          .toList();
    }
    return table.allColumns().stream()
        .filter(c -> ColumnNames.isYear(table.header().get(c)) && layout.period() != null)
        .filter(c -> !c.equals(layout.period()) && !layout.items().contains(c))
        .findFirst()
        .map(c -> ItemNames.filledDown(table, c, rows, true, notes))
        .orElse(List.of());
  }

  private List<String> itemsByColumn() {
    List<String> names =
        layout.quantities().stream()
            .map(table.header()::get)
            .map(n -> n.isEmpty() ? ItemNames.NONE : n)
            .toList();
    Set<String> keys = new HashSet<>();
    for (int q = 0; q < names.size(); q++) {
      if (!keys.add(History.key(names.get(q)))) {
        tallies
            .computeIfAbsent(names.get(q), Tally::new)
            .fail(
                table.whereHeader(layout.quantities().get(q))
                    + ": another column has the same name; rename one");
      }
    }
    return names;
  }

  private void noteGaps(boolean[] seen, Timeline timeline) {
    int[] gaps = IntStream.range(0, seen.length).filter(place -> !seen[place]).toArray();
    if (gaps.length > 0) {
      notes.add(
          "The table has nothing for any item in %s, first in %s; check that no part of it is missing."
              .formatted(timeline.unit.count(gaps.length), timeline.labels.get(gaps[0])));
    }
  }
}
