package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Column;
import io.basesurge.input.table.Memo;
import io.basesurge.input.table.NumberColumns;
import io.basesurge.input.table.NumberColumns.Series;
import io.basesurge.input.table.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rows of a history with their items and periods. A record r is the r-th of these rows. */
final class Records {

  final Layout layout;
  final Coded items;

  private final Runs rows;

  private final NumberColumns numbers;
  private final Timeline timeline;
  private final BitSet leftOut = new BitSet();

  /** The records by item, then by period, then in the order of the file. */
  private final int[] order;

  private final int[] starts;
  private double sign = 1;

  /**
   * @param items each record's item; one and the same where no column names items
   */
  Records(Layout layout, Runs rows, Coded items, Timeline timeline) {
    this.layout = layout;
    this.rows = rows;
    this.items = items;
    this.timeline = timeline;
    numbers = layout.table().numbers(layout.quantities());
    IntUnaryOperator time = r -> place(r) - Timeline.PARTIAL;
    int[] byTime = sorted(r -> r, time, new int[all().map(time).max().orElse(0) + 2]);
    starts = new int[items.distinct().size() + 1];
    order = sorted(i -> byTime[i], items::code, starts);
  }

  /** A counting sort, which is stable. It leaves the start of each key in {@code starts}. */
  private int[] sorted(IntUnaryOperator records, IntUnaryOperator key, int[] starts) {
    for (int r = 0; r < rows.size(); r++) {
      starts[key.applyAsInt(r)]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] sorted = new int[rows.size()];
    for (int i = rows.size() - 1; i >= 0; i--) {
      int r = records.applyAsInt(i);
      sorted[--starts[key.applyAsInt(r)]] = r;
    }
    return sorted;
  }

  int size() {
    return rows.size();
  }

  /** Those not left out, in the order of the file. */
  IntStream all() {
    return IntStream.range(0, rows.size()).filter(r -> !leftOut.get(r));
  }

  BitSet where(IntPredicate test) {
    BitSet chosen = new BitSet();
    all().filter(test).forEach(chosen::set);
    return chosen;
  }

  /** Those whose cell passes a test, which is put to each text only once. */
  BitSet where(Column column, Predicate<String> test) {
    Memo<Boolean> known = new Memo<>(test::test);
    return where(r -> known.apply(text(r, column)));
  }

  int itemCount() {
    return starts.length - 1;
  }

  /** Those of an item that are not left out, by period. */
  int[] of(int item) {
    return Arrays.stream(order, starts[item], starts[item + 1])
        .filter(r -> !leftOut.get(r))
        .toArray();
  }

  /** An item's records, parted by period. */
  List<int[]> byPeriod(int item) {
    int[] own = of(item);
    List<int[]> periods = new ArrayList<>();
    for (int from = 0, to = 1; from < own.length; to++) {
      if (to == own.length || place(own[to]) != place(own[from])) {
        periods.add(Arrays.copyOfRange(own, from, to));
        from = to;
      }
    }
    return periods;
  }

  void leaveOut(BitSet records) {
    leftOut.or(records);
  }

  int row(int r) {
    return rows.get(r);
  }

  /** Its place in time: that of its first quantity. */
  int place(int r) {
    return timeline.place(r, 0);
  }

  String text(int r, Column column) {
    return column.text(rows.get(r));
  }

  /** From here on, what goes out counts as positive. */
  void turnSigns() {
    sign = -1;
  }

  /** NaN for a cell that is blank or no number. */
  double quantity(int r, Column column) {
    if (layout.subject() != Subject.IN_STOCK) {
      return sign * numbers.at(rows.get(r), column) + 0.0;
    }
    String text = text(r, column);
    return text.isEmpty()
        ? Double.NaN
        : Cells.truth(text).map(yes -> yes ? 0.0 : 1.0).orElse(Double.NaN);
  }

  /** The sum of a record's quantities. */
  double amount(int r) {
    double sum = 0;
    for (Column column : layout.quantities()) {
      double quantity = quantity(r, column);
      sum += Double.isNaN(quantity) ? 0 : quantity;
    }
    return sum;
  }

  /** Stops where an item's own cells contradict how the table's numbers were read. */
  void confirmNotation() {
    List<Column> columns = layout.quantities();
    if (layout.shape() == Layout.Shape.ITEM_PER_COLUMN) {
      numbers.confirm(
          columns.size(), q -> new Series(all().map(this::row), List.of(columns.get(q))));
    } else {
      numbers.confirm(itemCount(), i -> new Series(Arrays.stream(of(i)).map(this::row), columns));
    }
  }
}
