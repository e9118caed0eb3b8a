package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Numbers;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row for each of some things, drawn as text, as a page's table that sorts, or as CSV. */
public final class Table<T> implements Block {
  private static final int MOST_ON_A_PAGE = 10_000;

  /** How a terminal shows it. */
  public enum Layout {
    ROWS,
    /** Each row as a column, a few side by side. */
    COLUMNS,
    /** Each row as a sentence, without the header. */
    LIST,
    HIDDEN
  }

  /**
   * One column.
   *
   * @param value for programs, as {@link Csv} takes it
   * @param words for people
   * @param key what it sorts by, if it holds numbers
   */
  private record Column<T>(
      String name,
      Function<T, ? extends @Nullable Object> value,
      Function<T, String> words,
      @Nullable ToDoubleFunction<T> key) {}

  private final ObjectNode json = Block.of("table");
  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();
  private Layout layout = Layout.ROWS;
  private int most = Integer.MAX_VALUE;

  /** The title may be empty. */
  public Table(String title, List<T> rows) {
    this.rows = rows;
    json.put("title", title);
  }

  /** Objects as rows, and some of their fields as columns. A field that is missing is empty. */
  public static Table<ObjectNode> of(List<ObjectNode> rows, String... fields) {
    Table<ObjectNode> table = new Table<>("", rows);
    Stream.of(fields).forEach(field -> table.text(field, row -> Json.cell(row.path(field))));
    return table;
  }

  /** A column of values as they print themselves; null is an empty cell. */
  public Table<T> text(String name, Function<T, ? extends @Nullable Object> cell) {
    columns.add(new Column<>(name, cell, row -> Objects.toString(cell.apply(row), ""), null));
    return this;
  }

  /** People see the interval, and programs the mean alone. */
  public Table<T> estimate(String name, Function<T, Estimate> cell) {
    return number(name, row -> cell.apply(row).mean(), row -> Words.estimate(cell.apply(row)));
  }

  public Table<T> number(String name, ToDoubleFunction<T> value) {
    return number(name, value, row -> Words.number(value.applyAsDouble(row)));
  }

  public Table<T> number(String name, ToDoubleFunction<T> value, int digits) {
    return number(name, value, row -> Numbers.rounded(value.applyAsDouble(row), digits));
  }

  /** A quantity or a sum of money, as a planner would say it. */
  Table<T> amount(String name, ToDoubleFunction<T> value) {
    return number(name, value, row -> Numbers.amount(value.applyAsDouble(row)));
  }

  /** Where the value is NaN, the words are not asked for. */
  public Table<T> number(String name, ToDoubleFunction<T> value, Function<T, String> words) {
    Function<T, String> shown =
        row -> Double.isNaN(value.applyAsDouble(row)) ? "-" : words.apply(row);
    columns.add(new Column<>(name, value::applyAsDouble, shown, value));
    return this;
  }

  /** What a click on one of the first {@code count} rows opens; its charts share names for x. */
  public Table<T> details(int count, Function<T, List<Block>> blocks, List<String> labels) {
    ArrayNode details = json.putPOJO("labels", labels).put("pageSize", 12).putArray("details");
    rows.stream()
        .limit(count)
        .forEach(row -> details.addPOJO(blocks.apply(row).stream().map(Block::json).toList()));
    return this;
  }

  public Table<T> caption(String sentence) {
    Block.caption(json, sentence);
    return this;
  }

  public Table<T> inText(Layout value) {
    layout = value;
    return this;
  }

  /** A terminal shows only so many rows, and counts the rest. */
  public Table<T> mostInText(int count) {
    most = count;
    return this;
  }

  public List<T> rows() {
    return rows;
  }

  public List<String> header() {
    return columns.stream().map(Column::name).toList();
  }

  public List<String> words(T row) {
    return columns.stream().map(column -> column.words().apply(row)).toList();
  }

  public List<@Nullable Object> values(T row) {
    return columns.stream().<@Nullable Object>map(column -> column.value().apply(row)).toList();
  }

  public String csv() {
    return rows.stream().map(this::csv).collect(Collectors.joining("", Csv.line(header()), ""));
  }

  /** One line, for rows that come one by one. */
  public String csv(T row) {
    return Csv.line(values(row));
  }

  @Override
  public String plain() {
    if (layout == Layout.HIDDEN) {
      return "";
    }
    List<List<String>> cells = rows.stream().limit(most).map(this::words).toList();
    String title = json.path("title").asText();
    return (title.isEmpty() ? "" : Block.heading(title).plain())
        + switch (layout) {
          case COLUMNS -> TextTable.turned(header(), cells);
          case LIST ->
              cells.stream()
                  .map(row -> Words.paragraph("  ", String.join(": ", row)))
                  .collect(Collectors.joining());
          default -> TextTable.of(header(), cells, column -> columns.get(column).key() != null);
        }
        + Words.say(
            "{0?  and {0:,} more, which --format json shows\n|}", rows.size() - cells.size())
        + (json.has("caption") ? Words.paragraph("  ", json.path("caption").asText()) : "");
  }

  @Override
  public ObjectNode json() {
    ObjectNode drawn = json.deepCopy().putPOJO("columns", header());
    ArrayNode lines = drawn.putArray("rows");
    for (T row : rows.subList(0, Math.min(rows.size(), MOST_ON_A_PAGE))) {
      ArrayNode cells = lines.addArray();
      for (Column<T> column : columns) {
        String words = column.words().apply(row);
        double key = column.key() == null ? Double.NaN : column.key().applyAsDouble(row);
        cells.addPOJO(Double.isNaN(key) ? words : List.of(words, Block.number(key)));
      }
    }
    if (rows.size() > MOST_ON_A_PAGE) {
      Block.caption(
          drawn,
          Words.say(
              "These are the first {0:,} of {1:#row}; the CSV output has all.",
              MOST_ON_A_PAGE,
              rows.size()));
    }
    return drawn;
  }
}
