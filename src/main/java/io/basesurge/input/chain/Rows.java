package io.basesurge.input.chain;

import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table whose columns are known by their fields. It collects the mistakes in its cells. */
final class Rows {
  private static final int MOST_SHOWN = 50;
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
  private static final Pattern POINT_ZERO = Pattern.compile("^(\\d+)\\.0$");

  final Table table;
  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final Set<Integer> free;
  private final List<String> mistakes = new ArrayList<>();

  Rows(Table table) {
    this.table = table;
    this.free = new TreeSet<>(table.allColumns());
  }

  /** Gives each field the column that names it best. Exact names go first. */
  Rows find(List<Field> fields) {
    for (Field field : fields) {
      List<Integer> named =
          free.stream()
              .filter(c -> rank(field, c) >= 0)
              .filter(
                  c ->
                      fields.stream()
                          .noneMatch(
                              other -> other != field && isExact(other, c) && !isExact(field, c)))
              .sorted(Comparator.comparingInt(c -> rank(field, c)))
              .toList();
      if (named.size() > 1 && rank(field, named.get(0)) == rank(field, named.get(1))) {
        throw new BadInputException(
            "%s: the columns %s and %s could both hold the %s; rename one"
                .formatted(
                    table.whereHeader(named.get(1)),
                    name(named.get(0)),
                    name(named.get(1)),
                    field.key()));
      }
      if (!named.isEmpty()) {
        take(field, named.get(0));
      }
    }
    return this;
  }

  private int rank(Field field, int column) {
    return field.rank(table.header().get(column));
  }

  private boolean isExact(Field field, int column) {
    return field.isNamed(table.header().get(column));
  }

  void take(Field field, int column) {
    columns.put(field, column);
    use(column);
  }

  void use(int column) {
    free.remove(column);
  }

  /** The columns that no field took, and that have cells. */
  List<Integer> unused() {
    return free.stream()
        .filter(
            c -> IntStream.range(0, table.size()).anyMatch(row -> !table.text(row, c).isEmpty()))
        .toList();
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  int column(Field field) {
    return Objects.requireNonNull(columns.get(field));
  }

  /** A column's name, in quotes. */
  String name(int column) {
    return Cells.quoted(table.header().get(column));
  }

  /** Empty where the table has no such column. */
  String text(int row, Field field) {
    return has(field) ? tidy(table.text(row, column(field))) : "";
  }

  /** With plain spaces, and without the ".0" that programs add to a numbered stage. */
  static String tidy(String name) {
    return POINT_ZERO.matcher(SPACES.matcher(name).replaceAll(" ")).replaceFirst("$1");
  }

  /** A number of 0 or more; null if the cell is blank or the table has no such column. */
  @Nullable Double amount(int row, Field field) {
    return has(field)
        ? amount(row, column(field), field == Field.TIME ? Limits.LEAD_TIME : Limits.MAGNITUDE)
        : null;
  }

  @Nullable Double amount(int row, int column, double most) {
    String text = table.text(row, column);
    if (Cells.isBlank(text) || Cells.isMissing(text)) {
      return null;
    }
    double number = table.number(row, column);
    if (number >= 0 && number <= most) {
      return number;
    }
    mistakes.add(
        "%s: %s under %s must be a number from 0 to %s"
            .formatted(
                place(row, column),
                Cells.quoted(text),
                name(column),
                Numbers.grouped(Numbers.exact(most))));
    return 1.0;
  }

  /** A share above 0 and below 1, which may be written as a percentage. */
  @Nullable Double share(int row, Field field) {
    Double number = amount(row, field);
    if (number == null) {
      return null;
    }
    double share = number > 1 ? number / 100 : number;
    if (share <= 0 || share >= 1) {
      refuse(
          row,
          field,
          Cells.quoted(text(row, field)) + " must be above 0 and below 100%, such as 0.95");
      return 0.5;
    }
    return share;
  }

  /** Notes a mistake, at the field's cell if there is one. */
  void refuse(int row, Field field, String why) {
    mistakes.add((has(field) ? place(row, column(field)) : place(row)) + ": " + why);
  }

  private String place(int row) {
    return table.origin() + ", row " + table.line(row);
  }

  private String place(int row, int column) {
    return place(row) + table.where(row, column).substring(table.origin().length());
  }

  BadInputException lacks(Field field, String remedy) {
    return new BadInputException(
        "%s: has no column %s among %s; %s"
            .formatted(
                table.origin(),
                field.key(),
                String.join(", ", table.header().stream().limit(20).toList()),
                remedy));
  }

  /** Throws all mistakes so far, if there are any. */
  static void finish(Rows stages, Rows links) {
    List<String> all =
        Stream.concat(stages.mistakes.stream(), links.mistakes.stream()).distinct().toList();
    if (!all.isEmpty()) {
      throw new BadInputException(
          String.join("\n", all.subList(0, Math.min(all.size(), MOST_SHOWN)))
              + (all.size() > MOST_SHOWN ? "\nand " + (all.size() - MOST_SHOWN) + " more" : ""));
    }
  }
}
