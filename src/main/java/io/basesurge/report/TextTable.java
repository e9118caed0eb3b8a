package io.basesurge.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns for a terminal. Numbers line up on the right, and on their intervals' sign. */
final class TextTable {
  private static final int SIDE_BY_SIDE = 4;

  private TextTable() {}

  static String of(List<String> header, List<List<String>> rows, IntPredicate numeric) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (int column = 0; column < header.size(); column++) {
      List<String> cells = new ArrayList<>(column(rows, column));
      boolean right = numeric.test(column);
      int tail = cells.stream().mapToInt(TextTable::tail).max().orElse(0);
      cells.replaceAll(cell -> right ? cell + " ".repeat(tail - tail(cell)) : cell);
      cells.add(0, Words.printable(header.get(column)));
      int width = cells.stream().mapToInt(TextTable::width).max().orElse(0);
      for (int row = 0; row < cells.size(); row++) {
        String padding = " ".repeat(width - width(cells.get(row)));
        lines
            .get(row)
            .append(column == 0 ? "  " : "   ")
            .append(right ? padding + cells.get(row) : cells.get(row) + padding);
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** The header down the side and the rows across, without the lines that hold no figure. */
  static String turned(List<String> header, List<List<String>> rows) {
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < rows.size(); from += SIDE_BY_SIDE) {
      List<List<String>> group = new ArrayList<>(List.of(header));
      group.addAll(rows.subList(from, Math.min(rows.size(), from + SIDE_BY_SIDE)));
      List<List<String>> lines =
          IntStream.range(1, header.size())
              .mapToObj(column -> column(group, column))
              .filter(line -> !line.stream().skip(1).allMatch("-"::equals))
              .toList();
      parts.add(of(column(group, 0), lines, column -> column > 0));
    }
    return String.join("\n", parts);
  }

  private static List<String> column(List<List<String>> rows, int column) {
    return rows.stream().map(row -> Words.printable(row.get(column))).toList();
  }

  private static int tail(String cell) {
    int at = cell.indexOf(" ± ");
    return at < 0 ? 0 : cell.length() - at;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
