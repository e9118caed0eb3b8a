package io.basesurge.report;

import io.basesurge.model.Numbers;
import io.basesurge.model.PolicySpec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Draws tables as the sheets of an xlsx workbook. Numbers are numbers, and text is never a formula.
 */
final class Spreadsheet {
  private static final int WIDEST = 100;

  /** What a reader would take for an escape, and what XML cannot hold (ECMA-376, ST_Xstring). */
  private static final Pattern ESCAPED =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

  private final Workbook book;
  private final CellStyle heading;
  private final CellStyle text;
  private final CellStyle whole;
  private final CellStyle fraction;

  private Spreadsheet(Workbook book) {
    this.book = book;
    Font bold = book.createFont();
    bold.setBold(true);
    heading = style("General");
    heading.setFont(bold);
    text = style("General");
    text.setQuotePrefixed(true);
    whole = style("#,##0");
    fraction = style("#,##0.00#");
  }

  /** By the names of their sheets. */
  static void write(Map<String, Table<?>> tables, OutputStream out) throws IOException {
    try (Workbook book = new SXSSFWorkbook()) {
      Spreadsheet spreadsheet = new Spreadsheet(book);
      tables.forEach(spreadsheet::add);
      book.write(out);
    }
  }

  private CellStyle style(String format) {
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    return style;
  }

  private <T> void add(String name, Table<T> table) {
    Sheet sheet = book.createSheet(name);
    List<String> header = table.header();
    int[] widths = new int[header.size()];
    Row top = sheet.createRow(0);
    for (int c = 0; c < widths.length; c++) {
      widths[c] = fill(top.createCell(c), header.get(c)) + 2;
      top.getCell(c).setCellStyle(heading);
    }
    int rows = 0;
    for (T each : table.rows()) {
      Row row = sheet.createRow(++rows);
      List<@Nullable Object> values = table.values(each);
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], fill(row.createCell(c), values.get(c)));
      }
    }
    for (int c = 0; c < widths.length; c++) {
      sheet.setColumnWidth(c, 256 * Math.min(WIDEST, widths[c] + 2));
    }
    sheet.createFreezePane(0, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, rows, 0, widths.length - 1));
  }

  /** Returns the characters that the cell needs. Null and NaN leave it empty. */
  private int fill(Cell cell, @Nullable Object value) {
    if (value instanceof Number number && number.doubleValue() != PolicySpec.NONE) {
      double figure = number.doubleValue();
      if (!Double.isFinite(figure)) {
        return 0;
      }
      cell.setCellValue(figure);
      cell.setCellStyle(Numbers.isWhole(figure) ? whole : fraction);
      return Numbers.grouped(Numbers.fixed(figure, 3)).length();
    }
    String words = value == null ? "" : value instanceof Number ? "none" : value.toString();
    if (!words.isEmpty()) {
      String escaped =
          ESCAPED.matcher(words).replaceAll(at -> "_x%04X_".formatted((int) at.group().charAt(0)));
      cell.setCellValue(
          escaped.substring(
              0, Math.min(escaped.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
      cell.setCellStyle(text);
    }
    return words.length();
  }
}
