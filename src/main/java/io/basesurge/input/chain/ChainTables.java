package io.basesurge.input.chain;

import io.basesurge.input.Text;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** The two tables of a chain. Among the sheets of a workbook, each is known by its columns. */
public record ChainTables(Table stages, Table links) {
  /**
   * A file, and how to read it.
   *
   * @param notation may name the sheet
   */
  public record Origin(Path file, Notation notation) {
    private Table table(String role, Predicate<Table> fits) {
      String name = file.toString();
      byte[] content = Text.bytes(file, Table.LIMIT_IN_MEGABYTES);
      List<String> sheets = notation.sheet() == null ? Table.sheets(name, content) : List.of();
      if (sheets.size() < 2) {
        return Table.read(name, content, sheets.isEmpty() ? notation : notation.on(sheets.get(0)));
      }
      List<Table> fitting =
          sheets.stream()
              .map(sheet -> Table.read(name, content, notation.on(sheet)))
              .filter(fits)
              .toList();
      if (fitting.size() != 1) {
        throw new BadInputException(
            "%s: has no sheet that alone clearly holds the %s; add --%s-sheet NAME, and choose from %s"
                .formatted(name, role, role, String.join(", ", sheets)));
      }
      return fitting.get(0);
    }
  }

  /** The two files may be one workbook, or come in the other order. */
  public static ChainTables read(Origin stages, Origin links) {
    Table first = stages.table("stages", ChainTables::holdsStages);
    Table second = links.table("links", table -> Chain.holdsLinks(table) && !holdsStages(table));
    if (first.origin().equals(second.origin())) {
      throw first.refusal(
          "is one table; name a table of stages and a table of links, or a workbook with a sheet of each");
    }
    return holdsStages(second) && !holdsStages(first) && Chain.holdsLinks(first)
        ? new ChainTables(second, first)
        : new ChainTables(first, second);
  }

  private static boolean holdsStages(Table table) {
    return Field.DEMAND.isIn(table) || Field.HOLDING_COST.isIn(table);
  }
}
