package io.basesurge.input.history;

import io.basesurge.input.Words;
import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Column;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import io.basesurge.model.Source;
import io.basesurge.model.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each item has in stock and on order at the end of its history, from a table of each. */
public final class Inventory {
  // Columns' names as Cells.key gives them, the likeliest first.
  private static final String ON_HAND =
      "onhand netstock stockonhand onhandqty onhandquantity qtyonhand quantityonhand soh stock instock"
          + " inventory bestand lagerbestand quantity qty units";
  private static final String OWED = "backorders backordered backlog owed";
  private static final String OPEN = "openquantity openqty open outstanding remaining";
  private static final String QUANTITY = "quantity qty orderquantity orderqty ordered units menge";
  private static final String RECEIVED = "received receivedqty qtyreceived delivered";
  private static final String SOURCE = "source supplier vendor from lieferant";
  private static final String ARRIVES_IN = "arrivesin duein";
  private static final String DATE =
      "eta arrives arrival arrivaldate arriveson due duedate expected expecteddate deliverydate"
          + " delivery liefertermin date week month period";

  /**
   * Goods under way.
   *
   * @param arrivesIn 1 is the first period after the history; below that the order is overdue
   */
  public record OpenOrder(String source, double quantity, int arrivesIn) {}

  /**
   * One item's state.
   *
   * @param netStock on hand less owed; NaN if the table of stock lacks the item
   * @param problem why one of its rows could not be read, with the cell
   */
  public record Position(
      String name, double netStock, List<OpenOrder> orders, @Nullable String problem) {
    public double onOrder() {
      return orders.stream().mapToDouble(OpenOrder::quantity).sum();
    }
  }

  private record Row(int at, String item, String key) {}

  private final History history;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, Double> stock = new HashMap<>();
  private final Map<String, List<OpenOrder>> orders = new HashMap<>();
  private final Map<String, String> problems = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** Reads the stock, and the open orders on these sources if there is a table of them. */
  public Inventory(Table stock, @Nullable Table open, History history, List<Source> sources) {
    this.history = history;
    readStock(stock);
    if (open == null) {
      notes.add("No table of open orders was given, so nothing is taken to be on order.");
    } else if (open.size() == 0) {
      notes.add("Open orders: the table has none.");
    } else {
      readOrders(open, sources);
    }
  }

  /** The items that either table names. */
  public List<String> items() {
    return List.copyOf(names.values());
  }

  public Position of(String item) {
    String key = History.key(item);
    return new Position(
        item,
        stock.getOrDefault(key, Double.NaN),
        List.copyOf(orders.getOrDefault(key, List.of())),
        problems.get(key));
  }

  /** What was used and what was left out, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void readStock(Table table) {
    Column onHand = require(table, ON_HAND, "on_hand", "the stock at the end of the history");
    Column owed = find(table, OWED);
    List<Column> used = Stream.of(onHand, owed).filter(Objects::nonNull).toList();
    ItemColumns items = ItemColumns.of(table, history, table.columns(c -> !used.contains(c)));
    int repeats = 0;
    for (Row row : rows(items)) {
      names.putIfAbsent(row.key(), row.item());
      repeats += stock.containsKey(row.key()) ? 1 : 0;
      double held = number(row, onHand, "the stock, or 0 for none");
      stock.merge(row.key(), held - Math.abs(ifAny(row, owed, "what is owed, or 0")), Double::sum);
    }
    describe("Stock", items, used);
    if (repeats > 0) {
      notes.add("Stock: added " + Numbers.count(repeats, "row") + " to another of the same item.");
    }
  }

  private void readOrders(Table table, List<Source> sources) {
    Column quantity = require(table, OPEN + " " + QUANTITY, "quantity", "what is still to come");
    Column due =
        require(table, ARRIVES_IN + " " + DATE, "arrives_in", "1 for the coming period, or a date");
    Column from =
        sources.size() == 1
            ? find(table, SOURCE)
            : require(table, SOURCE, "source", "the names of the scenario's sources");
    Column received = find(table, OPEN) == null ? find(table, RECEIVED) : null;
    List<Column> used = Stream.of(from, quantity, due, received).filter(Objects::nonNull).toList();
    ItemColumns items = itemsOnOrder(table, table.columns(c -> !used.contains(c)));
    List<Row> rows = rows(items).stream().filter(row -> quantity.number(row.at()) != 0).toList();
    List<String> dateNotes = new ArrayList<>();
    Coded times = new Coded(rows.size(), i -> due.text(rows.get(i).at()));
    IntFunction<String> where = i -> due.where(rows.get(i).at());
    Map<String, Stamp> stamps =
        new PeriodCells(table, ColumnNames.unit(due), times, where, dateNotes).stamps();
    for (Row row : rows) {
      names.putIfAbsent(row.key(), row.item());
      double units = number(row, quantity, "the quantity that is still to come");
      if (units < 0) {
        fail(row, quantity, "is below 0; write the quantity that is still to come");
      }
      units -= ifAny(row, received, "what has come, or 0");
      String source = from == null ? sources.get(0).name() : source(row, from, sources);
      OpenOrder order =
          new OpenOrder(source, units, arrival(row, due, stamps.get(due.text(row.at()))));
      if (units > 0) {
        orders.computeIfAbsent(row.key(), key -> new ArrayList<>()).add(order);
      }
    }
    describe("Open orders", items, used);
    dateNotes.forEach(note -> notes.add("Open orders: " + note));
  }

  /** A few open orders may all be for new items, which only the table of stock knows. */
  private ItemColumns itemsOnOrder(Table table, List<Column> candidates) {
    Stream<Column> stocked =
        candidates.stream().filter(c -> stock.containsKey(History.key(c.text(0))));
    Function<Column, ItemColumns> alone = column -> new ItemColumns(table, List.of(column), "");
    return ItemColumns.matching(table, history, candidates)
        .or(() -> stocked.findFirst().map(alone))
        .or(() -> Optional.ofNullable(find(table, "item")).map(alone))
        .orElseThrow(() -> ItemColumns.strangers(table, history));
  }

  /** By the source's name, or by its supplier's if that has no other. */
  private String source(Row row, Column column, List<Source> sources) {
    String text = column.text(row.at());
    List<Source> named = sources.stream().filter(s -> same(s.name(), text)).toList();
    List<Source> found =
        named.isEmpty()
            ? sources.stream().filter(s -> text.isEmpty() || same(s.from(), text)).toList()
            : named;
    if (found.size() == 1) {
      return found.get(0).name();
    }
    List<String> known = sources.stream().map(Source::name).toList();
    fail(row, column, "is not a source of the scenario; " + Spelling.hint(text, known));
    return "";
  }

  private static boolean same(String name, String text) {
    return Cells.key(name).equals(Cells.key(text));
  }

  private int arrival(Row row, Column column, @Nullable Stamp stamp) {
    boolean relative = find(column.table(), ARRIVES_IN) != null;
    Today today = new Today(history);
    OptionalLong ahead =
        stamp instanceof Stamp.Count count && relative && !count.monthName()
            ? OptionalLong.of(count.number())
            : today.ahead(stamp);
    if (ahead.isEmpty() || Math.abs(ahead.getAsLong()) > Limits.LEAD_TIME) {
      fail(
          row,
          column,
          "is no time that follows from the history, which ends with %s; in a column arrives_in, write 1 for the %s after that, and so on"
              .formatted(today.last(), history.unit().noun()));
      return 1;
    }
    return (int) ahead.getAsLong();
  }

  /** Those that name an item, without totals. */
  private List<Row> rows(ItemColumns items) {
    Table table = items.table();
    List<String> known = history.items().stream().map(ItemHistory::name).toList();
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      List<String> cells = Column.cells(items.columns(), row);
      String name = items.name(row);
      boolean total = cells.stream().anyMatch(Cells::isTotal) && !known.contains(name);
      if (!total && cells.contains("") && row < table.size() - 1) {
        throw new BadInputException(
            items.columns().get(0).where(row) + ": names no item; fill in the item in every row");
      } else if (total || cells.contains("")) {
        notes.add(table.origin() + ": left out row " + table.line(row) + ", which names no item.");
      } else {
        rows.add(new Row(row, name, History.key(name)));
      }
    }
    return rows;
  }

  private double ifAny(Row row, @Nullable Column column, String wanted) {
    return column == null || column.text(row.at()).isEmpty() ? 0 : number(row, column, wanted);
  }

  private double number(Row row, Column column, String wanted) {
    double number = column.text(row.at()).matches("[-–—]") ? 0 : column.number(row.at());
    if (Math.abs(number) <= Limits.MAGNITUDE) {
      return number;
    }
    String why =
        Double.isNaN(number) ? "not a number" : "above " + Numbers.amount(Limits.MAGNITUDE);
    fail(row, column, "is " + why + "; write " + wanted);
    return 0;
  }

  private void fail(Row row, Column column, String why) {
    problems.putIfAbsent(row.key(), column.cell(row.at()) + " " + why);
  }

  private void describe(String what, ItemColumns items, List<Column> used) {
    List<Column> taken = Stream.concat(items.columns().stream(), used.stream()).toList();
    List<Column> rest = items.table().columns(c -> !taken.contains(c));
    String leftOut = rest.isEmpty() ? "" : ", and left out " + Column.listed(rest);
    notes.add(what + ": took the columns " + Column.listed(taken) + leftOut + ".");
    items.table().notes().forEach(note -> notes.add(what + ": " + note));
  }

  /** The first of these names that a column has, but for a unit in brackets. */
  private static @Nullable Column find(Table table, String names) {
    for (String name : Words.split(names)) {
      List<Column> found =
          table.columns(c -> Cells.key(c.name().replaceFirst("[(\\[].*", "")).equals(name));
      if (found.size() > 1) {
        throw table.refusal(
            "has the columns " + Column.listed(found) + ", which say the same; remove all but one");
      } else if (found.size() == 1) {
        return found.get(0);
      }
    }
    return null;
  }

  private static Column require(Table table, String names, String name, String holding) {
    Column column = find(table, names);
    if (column == null) {
      throw table.refusal(
          "needs a column %s, with %s; its columns are %s"
              .formatted(name, holding, Column.listed(table.columns())));
    }
    return column;
  }
}
