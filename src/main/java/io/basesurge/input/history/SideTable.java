package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Table;
import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table shaped like a history, and laid along it: when its items were out of stock, or a
 * planner's forecast.
 */
public final class SideTable {
  public static final SideTable NONE = new SideTable();

  private final Map<String, ItemHistory> items = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** The place of the table's first period among the history's. */
  private long offset;

  private SideTable() {}

  /** A cell is above 0 where its item was out of stock. */
  public static SideTable inStock(Table table, History history, HistoryColumns given) {
    SideTable side = read(table, history, given, Subject.IN_STOCK);
    int periods = history.periods().size();
    long out = 0;
    int lacking = 0;
    for (ItemHistory item : history.items()) {
      out += Arrays.stream(side.values(item.name(), 0, periods)).filter(v -> v > 0).count();
      lacking += side.items.containsKey(History.key(item.name())) ? 0 : 1;
    }
    side.notes.add(
        "In stock: left out the sales of %s without stock.".formatted(history.unit().count(out)));
    if (lacking > 0) {
      side.notes.add(
          "In stock: the table lacks %s, taken to have had stock throughout."
              .formatted(Numbers.count(lacking, "item")));
    }
    Set<String> known = History.keys(history.items());
    List<String> strangers =
        side.items().stream().filter(name -> !known.contains(History.key(name))).toList();
    if (!strangers.isEmpty()) {
      side.notes.add(
          "In stock: left out %s that the history does not have, such as %s."
              .formatted(Numbers.count(strangers.size(), "item"), Cells.quoted(strangers.get(0))));
    }
    return side;
  }

  public static SideTable forecast(Table table, History history, HistoryColumns given) {
    SideTable side = read(table, history, given, Subject.FORECAST);
    side.notes.add(
        "Forecast: has figures for %s; where it has none, the history's forecast holds."
            .formatted(Numbers.count(side.items.size(), "item")));
    return side;
  }

  private static SideTable read(
      Table table, History history, HistoryColumns given, Subject subject) {
    History read = inUnitOf(history, table, columns(table, history, given), subject);
    boolean past = subject == Subject.IN_STOCK;
    SideTable side = new SideTable();
    String what = past ? "In stock: " : "Forecast: ";
    side.notes.add(what + read.found());
    read.notes().forEach(note -> side.notes.add(what + note));
    Set<String> known = History.keys(history.items());
    // A table of one series need not name it.
    boolean unnamed = known.size() == 1 && read.items().size() == 1 && read.itemColumns().isEmpty();
    for (ItemHistory item : read.items()) {
      String name = (unnamed ? history.items().get(0) : item).name();
      side.items.put(
          History.key(name),
          new ItemHistory(name, item.first(), item.demand(), item.counts(), item.problem()));
    }
    // A forecast may be all for new items.
    if ((past || read.itemColumns().isEmpty())
        && side.items.keySet().stream().noneMatch(known::contains)) {
      throw ItemColumns.strangers(table, history);
    }
    Today today = new Today(history);
    OptionalLong first = today.ahead(read.periods());
    long from = first.orElse(0);
    long to = from + read.periods().size() - 1;
    boolean overlaps = past ? from <= 0 && to > -history.periods().size() : to > 0;
    if (first.isEmpty() || !overlaps || to > Limits.LEAD_TIME) {
      throw table.refusal(
          "runs from %s to %s, but the history ends with %s; give periods %s, named as there"
              .formatted(
                  read.periods().get(0),
                  read.periods().get(read.periods().size() - 1),
                  today.last(),
                  past ? "of the history" : "that follow the history"));
    }
    side.offset = history.periods().size() - 1 + from;
    return side;
  }

  /** Those of the history, as far as the table has them. */
  private static HistoryColumns columns(Table table, History history, HistoryColumns given) {
    List<String> keys = history.itemColumns();
    boolean same = !keys.isEmpty() && keys.stream().noneMatch(k -> table.columnsNamed(k).isEmpty());
    String period = given.period();
    return new HistoryColumns(
        same ? String.join(",", keys) : null,
        period == null || table.columnsNamed(period).isEmpty() ? null : period,
        null,
        null);
  }

  private static History inUnitOf(
      History history, Table table, HistoryColumns by, Subject subject) {
    History own = History.read(table, by, subject);
    PeriodUnit unit = history.unit();
    if (own.unit() == unit || own.unit() == PeriodUnit.PERIOD || unit == PeriodUnit.PERIOD) {
      return own;
    } else if (own.unit().compareTo(unit) > 0) {
      throw table.refusal(
          "the periods are %ss, which cannot be split into the history's %ss"
              .formatted(own.unit().noun(), unit.noun()));
    }
    return History.read(table, new HistoryColumns(by.item(), by.period(), null, unit), subject);
  }

  public List<String> items() {
    return items.values().stream().map(ItemHistory::name).toList();
  }

  /** The item's cells between two places among the history's periods; NaN where it has none. */
  public double[] values(String name, int from, int to) {
    ItemHistory item = items.get(History.key(name));
    double[] values = new double[Math.max(0, to - from)];
    Arrays.fill(values, Double.NaN);
    for (int t = 0; item != null && t < item.demand().size(); t++) {
      long at = offset + item.first() + t - from;
      if (at >= 0 && at < values.length) {
        values[(int) at] = item.demand().get(t);
      }
    }
    return values;
  }

  /** The same, up to the item's last cell. */
  public double[] valuesFrom(String name, int from) {
    ItemHistory item = items.get(History.key(name));
    return values(
        name, from, item == null ? 0 : (int) (offset + item.first() + item.demand().size()));
  }

  /** Why the item could not be read, with the cell. */
  public @Nullable String problem(String name) {
    ItemHistory item = items.get(History.key(name));
    return item == null ? null : item.problem();
  }

  /** What was used and what was left out, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
