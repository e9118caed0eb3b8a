package io.basesurge.input.table;

import io.basesurge.model.BadInputException;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file or sheet that are not empty, with what was noticed in reading them. A cell
 * takes four bytes, and a row four more.
 */
final class Grid extends AbstractList<Line> {
  /** Of a workbook, or of a file with one column. It parts nothing: decoded text has none. */
  static final char NO_SEPARATOR = 0;

  static final int MOST_CELLS = 25_000_000;

  private static final int MOST_LETTERS = 500_000_000;

  /** What a workbook holds in a cell. Its numbers have no notation to guess. */
  enum Kind {
    TEXT,
    NUMBER,
    MONEY
  }

  final String origin;
  final char separator;
  final Set<String> notes = new LinkedHashSet<>();
  LocalDate serialZero = LocalDate.of(1899, 12, 30);

  private final Texts texts = new Texts();
  private final Ints cells = new Ints();
  private final Ints starts = new Ints();
  private final Runs numbers = new Runs();
  private final BitSet stored = new BitSet();
  private final BitSet money = new BitSet();

  Grid(String origin, char separator) {
    this.origin = origin;
    this.separator = separator;
    starts.add(0);
  }

  void add(int number, String[] row, Kind @Nullable [] kinds) {
    if (cells.size + row.length > MOST_CELLS || texts.packed() > MOST_LETTERS) {
      throw new BadInputException(
          origin
              + ": has more than the limit of 25 million cells or 500 MB of text; split it by item");
    }
    int start = cells.size;
    boolean filled = false;
    for (int column = 0; column < row.length; column++) {
      int code = texts.add(Cells.trimmed(row[column]), column);
      filled |= code != 0;
      if (kinds != null) {
        stored.set(cells.size, kinds[column] != Kind.TEXT);
        money.set(cells.size, kinds[column] == Kind.MONEY);
      }
      cells.add(code);
    }
    if (filled) {
      starts.add(cells.size);
      numbers.add(number);
    } else {
      cells.size = start;
    }
  }

  String cell(int line, int column) {
    int place = starts.get(line) + column;
    return place < starts.get(line + 1) ? texts.get(cells.get(place)) : "";
  }

  boolean isStored(int line, int column) {
    int place = starts.get(line) + column;
    return stored.get(place) && place < starts.get(line + 1);
  }

  /** For a stored cell. */
  boolean isMoney(int line, int column) {
    return money.get(starts.get(line) + column);
  }

  @Override
  public Line get(int line) {
    return new Line(
        numbers.get(line), starts.get(line + 1) - starts.get(line), column -> cell(line, column));
  }

  @Override
  public int size() {
    return numbers.size();
  }

  /** With the cell's address as a spreadsheet shows it, such as C12. */
  String where(int number, int column) {
    return origin + ", cell " + CellReference.convertNumToColString(column) + number;
  }

  /** Grows in pages, so that it is never held twice. */
  private static final class Ints {
    private static final int PAGE = 1 << 12;

    private final List<int[]> pages = new ArrayList<>();
    int size;

    void add(int value) {
      if (size == pages.size() * PAGE) {
        pages.add(new int[PAGE]);
      }
      pages.get(size / PAGE)[size % PAGE] = value;
      size++;
    }

    int get(int index) {
      return pages.get(index / PAGE)[index % PAGE];
    }
  }
}
