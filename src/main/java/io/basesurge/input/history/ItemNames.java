package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Runs;
import io.basesurge.input.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The items that a table's rows name. */
final class ItemNames {
  static final String NONE = "(no name)";

  private ItemNames() {}

  /** The item of each of the rows. Of spellings of one name, the commonest stands for all. */
  static Coded of(Table table, Layout layout, Runs rows, List<String> notes) {
    List<Coded> columns =
        layout.items().stream()
            .map(c -> filledDown(table, c, rows, layout.period() != null, notes))
            .toList();
    Coded written = new Coded(rows.size(), r -> joined(columns, r));
    List<String> names = written.distinct();
    List<String> keys = names.stream().map(History::key).toList();
    int[] uses = written.counts();
    Map<String, Integer> usual = new HashMap<>();
    for (int code = 0; code < uses.length; code++) {
      usual.merge(
          keys.get(code),
          code,
          (a, b) ->
              (uses[a] == uses[b] ? names.get(a).compareTo(names.get(b)) < 0 : uses[a] > uses[b])
                  ? a
                  : b);
    }
    List<String> spelled = keys.stream().map(key -> names.get(usual.getOrDefault(key, 0))).toList();
    int other =
        IntStream.range(0, uses.length)
            .filter(c -> !names.get(c).equals(spelled.get(c)))
            .findFirst()
            .orElse(-1);
    if (other < 0) {
      return written;
    }
    notes.add(
        "Names that differ only in letter case or form, such as %s and %s, were taken as one item."
            .formatted(Cells.quoted(names.get(other)), Cells.quoted(spelled.get(other))));
    return new Coded(rows.size(), r -> spelled.get(written.code(r)));
  }

  private static String joined(List<Coded> columns, int r) {
    String name = "";
    for (Coded column : columns) {
      if (column.get(r).isEmpty()) {
        return NONE;
      }
      name = name.isEmpty() ? column.get(r) : name + ItemHistory.JOINT + column.get(r);
    }
    return name;
  }

  /**
   * A column's cells. A pivot table or a merged cell gives a label once, in the first of its rows:
   * then most cells are blank, and no label stands right below itself.
   *
   * @param grouped whether a label can have several rows at all
   */
  static Coded filledDown(Table table, int column, Runs rows, boolean grouped, List<String> notes) {
    Coded cells = new Coded(rows.size(), r -> table.text(rows.get(r), column));
    if (!grouped
        || cells.get(0).isEmpty()
        || 2 * cells.stream().filter(String::isEmpty).count() <= cells.size()
        || IntStream.range(1, cells.size())
            .anyMatch(r -> !cells.get(r).isEmpty() && cells.code(r) == cells.code(r - 1))) {
      return cells;
    }
    notes.add(
        "Blank cells under %s were read as the one above."
            .formatted(Cells.quoted(table.header().get(column))));
    String[] above = {""};
    return new Coded(rows.size(), r -> above[0] = cells.get(r).isEmpty() ? above[0] : cells.get(r));
  }
}
