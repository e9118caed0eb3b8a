package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its demand.
 *
 * @param items the columns that name an item; none where columns are items, or there is one item
 * @param period null where periods just follow row by row; where they are the columns, the year's
 *     column if there is one
 * @param quantities the columns that hold demand
 * @param notes which columns were passed over, and why
 */
record Layout(
    Shape shape,
    List<Integer> items,
    @Nullable Integer period,
    List<Integer> quantities,
    List<String> notes) {
  enum Shape {
    LONG,
    ITEM_PER_COLUMN,
    ITEM_PER_ROW
  }

  /** The columns that have no job. */
  List<Integer> others(Table table) {
    Set<Integer> taken = new HashSet<>(quantities);
    taken.addAll(items);
    return table.allColumns().stream()
        .filter(c -> !taken.contains(c) && !c.equals(period))
        .toList();
  }

  /** What was found, in a sentence. */
  String describe(Table table) {
    String item = items.stream().map(c -> name(table, c)).collect(Collectors.joining(" and "));
    String time =
        period == null ? "a period per row, in their order" : "periods in " + name(table, period);
    String first = name(table, quantities.get(0));
    String range = first + " to " + name(table, quantities.get(quantities.size() - 1));
    return switch (shape) {
      case LONG ->
          "Found %s, %s and quantities in %s."
              .formatted(items.isEmpty() ? "one item" : "items in " + item, time, first);
      case ITEM_PER_COLUMN -> "Found an item per column, from %s, and %s.".formatted(range, time);
      case ITEM_PER_ROW ->
          "Found items in %s and a period per column, from %s%s."
              .formatted(
                  item, range, period == null ? "" : ", with years in " + name(table, period));
    };
  }

  private static String name(Table table, int column) {
    String name = table.header().get(column);
    return name.isEmpty() ? "the column with no name" : Cells.quoted(name);
  }
}
