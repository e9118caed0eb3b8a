package io.basesurge.input.table;

import io.basesurge.input.Text;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.model.Spelling;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A user's table: a header and rows of cells, without the titles, empty rows and totals around
 * them. Rows and columns count from 0. Not for use by several threads.
 */
public final class Table {
  /** The largest file, packed or not. */
  public static final int LIMIT_IN_MEGABYTES = 100;

  private final String origin;
  private final char separator;
  private final Notation notation;
  private final Grid grid;
  private final Frame frame;
  private final int[] columns;
  private final List<String> header;
  private final Set<String> notes;
  private final Map<List<Integer>, NumberColumns> numbers = new HashMap<>();

  private Table(Grid grid, Notation notation) {
    this.origin = grid.origin;
    this.separator = grid.separator;
    this.notation = notation;
    this.grid = grid;
    this.frame = Frame.of(grid);
    this.notes = new LinkedHashSet<>(grid.notes);
    Line names = frame.header();
    BitSet used = new BitSet();
    names.filled().forEach(used::set);
    for (int row = 0; row < frame.rows().size(); row++) {
      Line line = grid.line(frame.rows().get(row));
      if (used.nextClearBit(0) < line.length()) {
        line.filled().forEach(used::set);
      }
      if (line.length() > names.length()) {
        checkLength(line, names);
      }
    }
    this.columns = used.stream().toArray();
    this.header = Arrays.stream(columns).mapToObj(names::cell).toList();
  }

  /** An unquoted 1,234 in a comma-separated file pushes every later cell one column on. */
  private void checkLength(Line row, Line names) {
    int last = row.filled().max().orElse(0);
    boolean spills = last >= names.length() || (separator == ',' && names.cell(last).isEmpty());
    if (spills && separator != Grid.NO_SEPARATOR && names.length() > 0) {
      throw new BadInputException(
          "%s, line %s: has %s cells, but the header in line %s has %s; put a cell with a %s in it between double quotes"
              .formatted(
                  origin,
                  row.number(),
                  row.length(),
                  names.number(),
                  names.length(),
                  separator == '\t' ? "tab" : Cells.quoted(String.valueOf(separator))));
    }
  }

  public static Table read(Path file, Notation notation) {
    return read(file.toString(), Text.bytes(file, LIMIT_IN_MEGABYTES), notation);
  }

  /**
   * Reads CSV, TSV, xlsx or xls, whichever the content is.
   *
   * @param origin names the file in messages
   */
  public static Table read(String origin, byte[] content, Notation notation) {
    return new Table(
        Workbook.recognises(content)
            ? Workbook.read(origin, content, notation)
            : DelimitedText.read(origin, content, notation),
        notation);
  }

  /** The names of a workbook's visible sheets that hold a table; none for text. */
  public static List<String> sheets(String origin, byte[] content) {
    return Workbook.recognises(content) ? Workbook.tables(origin, content) : List.of();
  }

  /** The file, and the sheet if there are several. */
  public String origin() {
    return origin;
  }

  public Notation notation() {
    return notation;
  }

  /** The columns' names; empty for a column that has cells but no name. */
  public List<String> header() {
    return header;
  }

  /** The number of data rows. */
  public int size() {
    return frame.rows().size();
  }

  /** The column of this name, whatever its letter case, spaces and underscores. */
  public int column(String name) {
    List<Integer> found = columnsNamed(name);
    if (found.size() != 1) {
      throw new BadInputException(
          found.isEmpty()
              ? "%s: has no column named %s; %s"
                  .formatted(origin, name, Spelling.hint(name, header))
              : "%s: has %s columns named %s; rename one".formatted(origin, found.size(), name));
    }
    return found.get(0);
  }

  /** The columns with just this name or, failing that, with a like spelling of it. */
  public List<Integer> columnsNamed(String name) {
    List<Integer> exact = allColumns().stream().filter(c -> header.get(c).equals(name)).toList();
    String key = Cells.key(name);
    return exact.isEmpty() && !key.isEmpty()
        ? allColumns().stream().filter(c -> Cells.key(header.get(c)).equals(key)).toList()
        : exact;
  }

  public List<Integer> allColumns() {
    return IntStream.range(0, columns.length).boxed().toList();
  }

  /** The cell without white space at its ends; empty if it is blank. */
  public String text(int row, int column) {
    return grid.cell(frame.rows().get(row), columns[column]);
  }

  /** Whether the cell is a number in some notation. */
  public boolean isNumber(int row, int column) {
    return Numeral.of(text(row, column)).isNumber();
  }

  /** Whether the cell is a number that shows a currency, typed or by its format. */
  public boolean isMoney(int row, int column) {
    return isStored(row, column)
        ? grid.isMoney(frame.rows().get(row), columns[column])
        : isNumber(row, column) && Numeral.showsCurrency(text(row, column));
  }

  /** The day from which a spreadsheet counts the dates that it stores as numbers. */
  public LocalDate serialZero() {
    return grid.serialZero;
  }

  /**
   * The cell's text, but a number is written plainly, as in 1234.5. Its notation is that of its
   * column or, if that leaves it open, of the whole table.
   *
   * @throws BadInputException if a number has two readings and nothing settles which
   */
  public String value(int row, int column) {
    double number = number(row, column);
    return Double.isNaN(number) ? text(row, column) : Numbers.exact(number);
  }

  /** The number that {@link #value} writes; NaN if the cell is blank or no number. */
  public double number(int row, int column) {
    NumberColumns own = numbers(List.of(column));
    return (own.isOpen(row, column) ? numbers(allColumns()) : own).at(row, column);
  }

  /** The cell's number for a look at its size, by the likelier reading where there are two. */
  public double roughly(int row, int column) {
    Numeral numeral = Numeral.of(text(row, column));
    boolean comma =
        notation.decimal() == null
            ? separator == ';'
            : notation.decimal() == Notation.Decimal.COMMA;
    return !numeral.isAmbiguous()
        ? numeral.value()
        : comma ? numeral.withComma() : numeral.withPoint();
  }

  /** The numbers of columns that share one notation. */
  public NumberColumns numbers(List<Integer> shared) {
    return numbers.computeIfAbsent(shared, key -> new NumberColumns(this, key));
  }

  /** The row's number in the file, from 1. */
  public int line(int row) {
    return grid.line(frame.rows().get(row)).number();
  }

  /** A cell's place for a message, as in "orders.csv, cell C12". */
  public String where(int row, int column) {
    return origin + ", cell " + Grid.address(line(row), columns[column]);
  }

  /** The place of a column's name. */
  public String whereHeader(int column) {
    return origin + ", cell " + Grid.address(frame.header().number(), columns[column]);
  }

  /** What was left out or assumed so far, a sentence each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  boolean isStored(int row, int column) {
    return grid.isStored(frame.rows().get(row), columns[column]);
  }

  boolean isCommaSeparated() {
    return separator == ',';
  }
}
