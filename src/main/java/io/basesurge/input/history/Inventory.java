package io.basesurge.input.history;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Table;
import io.basesurge.model.Amounts;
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
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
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
    int onHand = require(table, ON_HAND, "on_hand", "the stock at the end of the history");
    Optional<Integer> owed = find(table, OWED);
    List<Integer> used = Stream.concat(Stream.of(onHand), owed.stream()).toList();
    ItemColumns items = ItemColumns.of(table, history, others(table, used));
    int repeats = 0;
    for (int row : rows(items)) {
      String key = key(items, row);
      repeats += stock.containsKey(key) ? 1 : 0;
      double net = number(table, row, onHand, key, "the stock, or 0 for none");
      if (owed.isPresent() && !Cells.isBlank(table.text(row, owed.get()))) {
        net -= Math.abs(number(table, row, owed.get(), key, "what is owed, or 0"));
      }
      stock.merge(key, net, Double::sum);
    }
    describe("Stock", items, used);
    if (repeats > 0) {
      notes.add("Stock: added " + Numbers.count(repeats, "row") + " to another of the same item.");
    }
  }

  private void readOrders(Table table, List<Source> sources) {
    if (table.size() == 0) {
      notes.add("Open orders: the table has none.");
      return;
    }
    int quantity = require(table, OPEN + " " + QUANTITY, "quantity", "what is still to come");
    int due =
        require(table, ARRIVES_IN + " " + DATE, "arrives_in", "1 for the coming period, or a date");
    Optional<Integer> from =
        sources.size() == 1
            ? find(table, SOURCE)
            : Optional.of(require(table, SOURCE, "source", "the names of the scenario's sources"));
    Optional<Integer> received =
        find(table, OPEN).isPresent() ? Optional.empty() : find(table, RECEIVED);
    List<Integer> used =
        Stream.of(from.stream(), Stream.of(quantity, due), received.stream())
            .flatMap(c -> c)
            .toList();
    ItemColumns items = itemsOnOrder(table, others(table, used));
    List<Integer> rows = rows(items).stream().filter(r -> table.number(r, quantity) != 0).toList();
    List<String> dateNotes = new ArrayList<>();
    Map<String, Stamp> stamps =
        new PeriodCells(
                table.header().get(due),
                new Coded(rows.size(), i -> table.text(rows.get(i), due)),
                i -> table.where(rows.get(i), due),
                table.notation(),
                table.serialZero())
            .stamps(dateNotes);
    for (int row : rows) {
      String key = key(items, row);
      double units = number(table, row, quantity, key, "the quantity that is still to come");
      if (units < 0) {
        fail(key, table, row, quantity, "is below 0; write the quantity that is still to come");
      }
      if (received.isPresent() && !Cells.isBlank(table.text(row, received.get()))) {
        units -= number(table, row, received.get(), key, "what has come, or 0");
      }
      String source = source(table, row, from, sources, key);
      int arrivesIn = arrival(table, row, due, stamps.get(table.text(row, due)), key);
      if (units > 0) {
        orders
            .computeIfAbsent(key, k -> new ArrayList<>())
            .add(new OpenOrder(source, units, arrivesIn));
      }
    }
    describe("Open orders", items, used);
    dateNotes.forEach(note -> notes.add("Open orders: " + note));
  }

  /** A few open orders may all be for new items, which only the table of stock knows. */
  private ItemColumns itemsOnOrder(Table table, List<Integer> candidates) {
    return ItemColumns.matching(table, history, candidates)
        .or(
            () ->
                candidates.stream()
                    .map(column -> new ItemColumns(table, List.of(column), ""))
                    .filter(column -> stock.containsKey(History.key(column.name(0))))
                    .findFirst())
        .or(() -> find(table, "item").map(column -> new ItemColumns(table, List.of(column), "")))
        .orElseThrow(() -> ItemColumns.strangers(table, history));
  }

  /** By the source's name, or by its supplier's if that has no other. */
  private String source(
      Table table, int row, Optional<Integer> column, List<Source> sources, String key) {
    String text = column.map(c -> table.text(row, c)).orElse("");
    List<Source> named = sources.stream().filter(s -> same(s.name(), text)).toList();
    List<Source> found =
        named.isEmpty()
            ? sources.stream().filter(s -> text.isEmpty() || same(s.from(), text)).toList()
            : named;
    if (found.size() == 1) {
      return found.get(0).name();
    }
    List<String> known = sources.stream().map(Source::name).toList();
    fail(
        key,
        table,
        row,
        column.orElseThrow(),
        "is not a source of the scenario; " + Spelling.hint(text, known));
    return "";
  }

  private static boolean same(String name, String text) {
    return Cells.key(name).equals(Cells.key(text));
  }

  private int arrival(Table table, int row, int column, @Nullable Stamp stamp, String key) {
    boolean relative = find(table, ARRIVES_IN).isPresent();
    OptionalLong ahead =
        stamp instanceof Stamp.Count count && relative && !count.monthName()
            ? OptionalLong.of(count.number())
            : stamp == null ? OptionalLong.empty() : new Today(history).ahead(stamp);
    if (ahead.isEmpty() || Math.abs(ahead.getAsLong()) > Limits.LEAD_TIME) {
      fail(
          key,
          table,
          row,
          column,
          "is no time that follows from the history, which ends with %s; in a column arrives_in, write 1 for the %s after that, and so on"
              .formatted(new Today(history).last(), history.unit().noun()));
      return 1;
    }
    return (int) ahead.getAsLong();
  }

  /** Those that name an item, without totals. */
  private List<Integer> rows(ItemColumns items) {
    Table table = items.table();
    List<String> known = history.items().stream().map(ItemHistory::name).toList();
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      int at = row;
      boolean total =
          items.columns().stream().anyMatch(c -> Cells.isTotal(table.text(at, c)))
              && !known.contains(items.name(row));
      if (!total && items.isNameless(row) && row < table.size() - 1) {
        throw new BadInputException(
            table.where(row, items.columns().get(0))
                + ": names no item; fill in the item in every row");
      } else if (total || items.isNameless(row)) {
        notes.add(
            "%s: left out row %s, which names no item.".formatted(table.origin(), table.line(row)));
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  private String key(ItemColumns items, int row) {
    String key = History.key(items.name(row));
    names.putIfAbsent(key, items.name(row));
    return key;
  }

  private double number(Table table, int row, int column, String key, String wanted) {
    double number = table.text(row, column).matches("[-–—]") ? 0 : table.number(row, column);
    if (!(Math.abs(number) <= Limits.MAGNITUDE)) {
      String why =
          Double.isNaN(number)
              ? "is not a number"
              : "is above " + Amounts.quantity(Limits.MAGNITUDE);
      fail(key, table, row, column, why + "; write " + wanted);
      return 0;
    }
    return number;
  }

  private void fail(String key, Table table, int row, int column, String why) {
    problems.putIfAbsent(
        key, table.where(row, column) + ": " + Cells.quoted(table.text(row, column)) + " " + why);
  }

  private void describe(String what, ItemColumns items, List<Integer> used) {
    Table table = items.table();
    List<Integer> taken = Stream.concat(items.columns().stream(), used.stream()).toList();
    List<Integer> rest = others(table, taken);
    notes.add(
        "%s: took the columns %s%s."
            .formatted(
                what,
                quoted(table, taken),
                rest.isEmpty() ? "" : ", and left out " + quoted(table, rest)));
    table.notes().forEach(note -> notes.add(what + ": " + note));
  }

  private static String quoted(Table table, List<Integer> columns) {
    return String.join(", ", columns.stream().map(table.header()::get).map(Cells::quoted).toList());
  }

  private static List<Integer> others(Table table, List<Integer> used) {
    return table.allColumns().stream().filter(c -> !used.contains(c)).toList();
  }

  /** The first of these names that a column has, but for a unit in brackets. */
  private static Optional<Integer> find(Table table, String names) {
    for (String name : names.split(" ", -1)) {
      List<Integer> found =
          IntStream.range(0, table.header().size())
              .filter(
                  c -> Cells.key(table.header().get(c).replaceFirst("[(\\[].*", "")).equals(name))
              .boxed()
              .toList();
      if (found.size() > 1) {
        throw new BadInputException(
            "%s: has the columns %s, which say the same; remove all but one"
                .formatted(table.origin(), quoted(table, found)));
      } else if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  private static int require(Table table, String names, String name, String holding) {
    return find(table, names)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s: needs a column %s, with %s; its columns are %s"
                        .formatted(
                            table.origin(), name, holding, quoted(table, table.allColumns()))));
  }
}
