package io.basesurge.input.history;

import io.basesurge.input.history.Layout.Shape;
import io.basesurge.input.table.Runs;
import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers the cells that name a table's periods, wherever its layout keeps them. */
final class PeriodReader {
  private final Table table;
  private final Layout layout;
  private final Runs rows;
  private final List<String> notes;
  private final boolean across;
  private final int width;

  /** The year beside each cell; empty if no column gives it. */
  private final List<String> years;

  private final PeriodCells cells;

  /**
   * @param joinsDays whether a column Day may complete the columns Year and Month
   */
  PeriodReader(Table table, Layout layout, Runs rows, boolean joinsDays, List<String> notes) {
    this.table = table;
    this.layout = layout;
    this.rows = rows;
    this.notes = notes;
    this.across = layout.shape() == Shape.ITEM_PER_ROW;
    this.width = layout.quantities().size();
    this.years = years();
    this.cells = joinsDays ? withDays(written()) : written();
  }

  /** Which of the cells belongs to the r-th row's q-th quantity. */
  int cell(int r, int q) {
    return !across ? r : layout.period() == null ? q : r * width + q;
  }

  String unreadable(int cell) {
    return Timeline.unreadable(cells, cell);
  }

  /**
   * @param series what the rows of one run of periods have in common
   */
  Timeline timeline(
      @Nullable PeriodUnit per, boolean keepsParts, IntFunction<List<String>> series) {
    if (!across && layout.period() == null) {
      return Timeline.inOrder(per == null ? PeriodUnit.PERIOD : per, cells.texts());
    }
    return Timeline.of(
        cells,
        years,
        per,
        layout.items().isEmpty() || across,
        keepsParts,
        across ? cell -> List.of(Integer.toString(cell / width)) : series,
        notes);
  }

  private PeriodCells written() {
    Integer period = layout.period();
    if (across) {
      IntFunction<Integer> column = cell -> layout.quantities().get(cell % width);
      return cells(
          "",
          new Coded(
              width * (period == null ? 1 : rows.size()),
              cell -> table.header().get(column.apply(cell))),
          cell -> table.whereHeader(column.apply(cell)));
    }
    if (period == null) {
      if (table.line(table.size() - 1) - table.line(0) >= table.size()) {
        notes.add(
            "Empty rows were skipped; write 0 for a period with no demand, or add a column of periods.");
      }
      return cells(
          "", new Coded(rows.size(), r -> Integer.toString(rows.get(r) + 1)), r -> table.origin());
    }
    return cells(
        table.header().get(period),
        new Coded(rows.size(), r -> Stamp.withoutTime(table.text(rows.get(r), period))),
        r -> table.where(rows.get(r), period));
  }

  private PeriodCells cells(String name, Coded texts, IntFunction<String> where) {
    return new PeriodCells(name, texts, where, table.notation(), table.serialZero());
  }

  /** Columns Year, Month and Day make a date, without which a month cut short would not show. */
  private PeriodCells withDays(PeriodCells months) {
    int day =
        table.allColumns().stream()
            .filter(c -> ColumnNames.unit(table.header().get(c)) == PeriodUnit.DAY)
            .findFirst()
            .orElse(-1);
    if (day < 0 || years.isEmpty() || months.namedUnit() != PeriodUnit.MONTH) {
      return months;
    }
    Coded dates =
        new Coded(
            rows.size(),
            r ->
                String.join(
                    "-", years.get(r), months.texts().get(r), table.text(rows.get(r), day)));
    return Stamp.of(dates.get(0)).isPresent() ? cells("", dates, months.where()) : months;
  }

  private List<String> years() {
    Integer period = layout.period();
    if (period == null) {
      return List.of();
    }
    if (across) {
      return new Coded(rows.size() * width, cell -> table.text(rows.get(cell / width), period));
    }
    return layout.others(table).stream()
        .filter(c -> ColumnNames.isYear(table.header().get(c)))
        .findFirst()
        .<List<String>>map(c -> ItemNames.filledDown(table, c, rows, true, notes))
        .orElse(List.of());
  }
}
