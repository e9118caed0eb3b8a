package io.basesurge.cli;

import io.basesurge.input.Text;
import io.basesurge.input.history.History;
import io.basesurge.input.history.HistoryColumns;
import io.basesurge.input.history.StatedPeriod;
import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Notation.Dialect;
import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a table of demand does not make clear by itself. */
final class HistoryOptions {
  private final Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--item",
      paramLabel = "COLS",
      description = "The column that names the item, or several with commas between.")
  private List<String> item = new ArrayList<>();

  @Option(names = "--period", paramLabel = "COL", description = "The column of periods or dates.")
  private @Nullable String period;

  @Option(names = "--quantity", paramLabel = "COL", description = "The column of demand.")
  private @Nullable String quantity;

  @Option(
      names = "--per",
      paramLabel = "UNIT",
      description = "Add dates up to a day, week, month or quarter: the unit of the lead times.")
  void per(String value) {
    settings.put("per", value);
  }

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "day-first, month-first or year-first, for dates such as 03/04/25.")
  void dates(String value) {
    settings.put("dates", value);
  }

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 1,234.")
  void decimal(String value) {
    settings.put("decimal", value);
  }

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The history's sheet in a workbook.")
  void sheet(String value) {
    settings.put("sheet", value);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a text file that is not Unicode (default: windows-1252).")
  void encoding(String value) {
    settings.put("encoding", value);
  }

  History read(Path file, PeriodUnit stated) {
    return StatedPeriod.read(
        Table.read(file, Notation.of(settings, Dialect.FLAGS)), columns(), stated);
  }

  HistoryColumns columns() {
    return new HistoryColumns(
        item.isEmpty() ? null : String.join(",", item),
        period,
        quantity,
        HistoryColumns.per(settings, Dialect.FLAGS));
  }

  /** A table written as the history is. Of a workbook's sheets, it is the one with this name. */
  Table beside(Path file, String name) {
    Notation given = Notation.of(settings, Dialect.FLAGS);
    byte[] content = Text.bytes(file, Table.LIMIT_IN_MEGABYTES);
    List<String> sheets = Table.sheets(file.toString(), content);
    String sheet =
        sheets.size() < 2
            ? null
            : sheets.stream()
                .filter(s -> Cells.key(s).equals(Cells.key(name)))
                .findFirst()
                .orElse(name);
    return Table.read(file.toString(), content, given.on(sheet));
  }

  /** A second table shares the code page, but its sheet and its numbers are its own. */
  Notation forOverrides() {
    return new Notation(
        null, null, null, Notation.of(settings, Dialect.FLAGS).encoding(), Dialect.NONE);
  }
}
