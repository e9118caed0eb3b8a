package io.basesurge.input.table;

import io.basesurge.input.table.Grid.Kind;
import io.basesurge.model.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a sheet into text. Dates become text such as 2025-03-04. */
final class SheetReader {
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern LOCALE = Pattern.compile("\\[\\$-[^]]*]");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern PADDED = Pattern.compile("0{2,30}");

  /**
   * What a number format makes of a number.
   *
   * @param digits the width to which a format such as 00000 fills a part number with zeros
   */
  private record Format(boolean date, Kind kind, int digits) {
    static final Format GENERAL = new Format(false, Kind.NUMBER, 0);

    static Format of(CellStyle style) {
      int id = style.getDataFormat();
      String code = Objects.requireNonNullElse(style.getDataFormatString(), "");
      // These built-in dates have a code only in East Asian editions.
      boolean eastern = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return new Format(
          (eastern && (code.isEmpty() || code.startsWith("reserved")))
              || (!code.startsWith("reserved")
                  && DATE_CODES.matcher(LITERALS.matcher(code).replaceAll("")).find()),
          Numeral.showsCurrency(LOCALE.matcher(code).replaceAll("").replaceAll("[_*].", ""))
              ? Kind.MONEY
              : Kind.NUMBER,
          PADDED.matcher(code).matches() ? code.length() : 0);
    }
  }

  private final boolean from1904;
  private final boolean mayBeUncalculated;
  private final Map<Short, Format> formats = new HashMap<>();
  private boolean uncalculated;
  private boolean sawFormula;
  private boolean sawResult;

  /**
   * @param mayBeUncalculated whether the workbook may come from a program that stores 0 as every
   *     formula's result
   */
  SheetReader(boolean from1904, boolean mayBeUncalculated) {
    this.from1904 = from1904;
    this.mayBeUncalculated = mayBeUncalculated;
  }

  Grid read(String origin, Sheet sheet) {
    Grid grid = cells(origin, sheet, Integer.MAX_VALUE);
    uncalculated = mayBeUncalculated && sawFormula && !sawResult;
    return uncalculated ? cells(origin, sheet, Integer.MAX_VALUE) : grid;
  }

  Grid cells(String origin, Sheet sheet, int mostRows) {
    Grid grid = new Grid(origin, Grid.NO_SEPARATOR);
    grid.serialZero = from1904 ? LocalDate.of(1904, 1, 1) : grid.serialZero;
    sawFormula = false;
    sawResult = false;
    Iterator<Row> rows = sheet.iterator();
    for (int count = 0; count < mostRows && rows.hasNext(); count++) {
      add(rows.next(), grid);
    }
    return grid;
  }

  private void add(Row row, Grid grid) {
    String[] cells = new String[Math.max(0, row.getLastCellNum())];
    Kind[] kinds = new Kind[cells.length];
    Arrays.fill(cells, "");
    Arrays.fill(kinds, Kind.TEXT);
    // Formatting alone can stretch a row to the sheet's last column.
    int length = 0;
    for (Cell cell : row) {
      int column = cell.getColumnIndex();
      boolean formula = cell.getCellType() == CellType.FORMULA;
      CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
      double number = type == CellType.NUMERIC ? number(cell) : Double.NaN;
      Format format = Double.isNaN(number) ? Format.GENERAL : format(cell.getCellStyle());
      if (formula
          && (uncalculated
              || type == CellType.BLANK
              || (type == CellType.NUMERIC && Double.isNaN(number)))) {
        // A formula that no spreadsheet has worked out is unknown, not blank or zero.
        cells[column] = "=" + formula(cell);
      } else if (Double.isNaN(number)) {
        cells[column] = text(cell, type);
      } else if (format.date() && number >= 1 && number < 1e6) {
        cells[column] = grid.serialZero.plusDays((long) number).toString();
      } else {
        String digits = Numbers.exact(number);
        cells[column] =
            "0".repeat(number < 0 ? 0 : Math.max(0, format.digits() - digits.length())) + digits;
        kinds[column] = format.kind();
      }
      sawFormula |= formula;
      sawResult |=
          formula && number != 0 && !cells[column].isEmpty() && !cells[column].startsWith("=");
      length = cells[column].isEmpty() ? length : Math.max(length, column + 1);
    }
    grid.add(row.getRowNum() + 1, Arrays.copyOf(cells, length), kinds);
  }

  private Format format(@Nullable CellStyle style) {
    return style == null
        ? Format.GENERAL
        : formats.computeIfAbsent(style.getIndex(), i -> Format.of(style));
  }

  /** To the digits that a spreadsheet shows; NaN for an empty value, or a date with a time zone. */
  private static double number(Cell cell) {
    try {
      double value = cell.getNumericCellValue();
      return value == (int) value
          ? value
          : new BigDecimal(value).round(SPREADSHEET_DIGITS).doubleValue();
    } catch (NumberFormatException | IllegalStateException e) {
      return Double.NaN;
    }
  }

  private static String text(Cell cell, CellType type) {
    return switch (type) {
      case STRING -> unescaped(cell.getStringCellValue());
      case NUMERIC -> cell.getStringCellValue().replaceFirst("T.*", "");
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR ->
          cell instanceof HSSFCell
              ? FormulaError.forInt(cell.getErrorCellValue()).getString()
              : cell.getStringCellValue().replaceFirst("^ERROR: *", "");
      default -> "";
    };
  }

  /** Only shared texts come with escapes such as _x000D_ undone. */
  private static String unescaped(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }

  /** The cells of a filled range have no text of their own. */
  private static String formula(Cell cell) {
    try {
      return cell.getCellFormula();
    } catch (IllegalStateException e) {
      return "...";
    }
  }
}
