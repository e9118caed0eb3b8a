package io.basesurge.input.history;

import io.basesurge.input.Words;
import io.basesurge.input.table.Cells;
import io.basesurge.input.table.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What a table's other columns of text say about its rows: that not all of them are demand. */
final class Labels {
  private static final Set<String> NOT_DEMAND =
      Words.set(
          "forecast fcst plan budget prognose receipt receipts wareneingang return returns"
              + " returned retoure reversal refund refunded inventory");
  private static final Pattern CANCELLED =
      Pattern.compile(
          "canc|cancel(l?ed|l?ation|ad[oa]|lat[oa])?|cxl|void(ed)?|storn(o|iert|ierung|at[oa])"
              + "|annul(e|ee|ation|lat[oa]|liert)|anul(ad[oa]|owan[eya])|geannuleerd|reversed|rejected|deleted|abgesagt");
  private static final Set<String> NEGATIONS = Set.of("not", "non", "no", "nicht", "niet", "nao");
  private static final Set<String> UNIT =
      Set.of("uom", "unit", "unitofmeasure", "salesunit", "einheit", "mengeneinheit");

  /** A column with more texts than this numbers the rows, and does not sort them into kinds. */
  private static final int MOST_KINDS = 20_000;

  private static final int SAMPLE = 50_000;

  private final Records records;
  private final List<Column> columns;

  /** The columns that tell what kind of row each is. */
  private final List<Column> kinds;

  Labels(Records records, List<Column> columns) {
    this.records = records;
    this.columns = columns;
    this.kinds = columns.stream().filter(c -> !describesItems(c)).toList();
  }

  /** The columns whose cells repeat, such as customers; not amounts of money, or order numbers. */
  static List<Column> columns(Layout layout) {
    return layout.others().stream().filter(Labels::holdsLabels).toList();
  }

  private static boolean holdsLabels(Column column) {
    if (column.isBlank() || Contents.isNamedAsPeriods(column)) {
      return false;
    }
    long distinct = Contents.distinct(MOST_KINDS, column);
    return distinct < MOST_KINDS && (!column.isNumeric() || 6 * distinct <= column.table().size());
  }

  /** In a description, most rows have a text that no other item has; a status is shared. */
  private boolean describesItems(Column column) {
    if (ColumnNames.isDescription(column) || ColumnNames.isStatus(column)) {
      return !ColumnNames.isStatus(column);
    }
    int[] sample =
        records.all().filter(r -> !records.text(r, column).isEmpty()).limit(SAMPLE).toArray();
    Map<String, Integer> owners = new HashMap<>();
    for (int r : sample) {
      owners.merge(records.text(r, column), records.items.code(r), (a, b) -> a.equals(b) ? a : -1);
    }
    long own =
        Arrays.stream(sample)
            .filter(r -> owners.getOrDefault(records.text(r, column), -1) >= 0)
            .count();
    return owners.values().stream().filter(item -> item >= 0).distinct().count() > 1
        && 4 * own > 3L * sample.length;
  }

  /**
   * The rows that a status, or a column such as Cancelled, marks as never having been demand. A
   * negative one takes back another row, so it stays unless that row is marked as well.
   */
  BitSet cancelled() {
    BitSet marked = new BitSet();
    for (Column column : records.layout.others()) {
      if (isCancelled(column.name()) && isFlag(column)) {
        marked.or(records.where(column, text -> Cells.truth(text).orElse(false)));
      } else if (kinds.contains(column)) {
        marked.or(records.where(column, Labels::isCancelled));
      }
    }
    Map<List<Object>, Integer> open = new HashMap<>();
    Function<Integer, List<Object>> key =
        r -> List.of(records.items.code(r), Math.abs(records.amount(r)));
    int[] negative = marked.stream().filter(r -> records.amount(r) < 0).toArray();
    if (negative.length > 0) {
      marked.stream()
          .filter(r -> records.amount(r) > 0)
          .forEach(r -> open.merge(key.apply(r), 1, Integer::sum));
    }
    for (int r : negative) {
      marked.set(r, open.merge(key.apply(r), -1, Integer::sum) >= 0);
    }
    return marked;
  }

  /** A column of true and false, and not one of cancelled quantities or of dates. */
  private boolean isFlag(Column column) {
    return !ColumnNames.mentionsUnits(column)
        && records.where(column, text -> Cells.truth(text).isEmpty()).isEmpty();
  }

  /** "Cancelled by customer" and "Order void" are; "Not cancelled" and a sentence are not. */
  static boolean isCancelled(String text) {
    List<String> words = Cells.words(text);
    return words.size() <= 4
        && words.stream().noneMatch(word -> NEGATIONS.contains(word) || word.startsWith("part"))
        && words.stream().anyMatch(CANCELLED.asMatchPredicate());
  }

  /** The rows such as Forecast or Return. */
  BitSet notDemand() {
    BitSet marked = new BitSet();
    kinds.forEach(column -> marked.or(records.where(column, Labels::isNotDemand)));
    return marked;
  }

  /**
   * Fails each item that has rows such as Forecast or Return among its others, or two units.
   *
   * @param fail takes the item's code and the reason
   */
  void check(BiConsumer<Integer, String> fail) {
    for (Column column : kinds) {
      BitSet marked = records.where(column, Labels::isNotDemand);
      BitSet mixed = new BitSet();
      if (!marked.isEmpty()) {
        records.all().filter(r -> !marked.get(r)).map(records.items::code).forEach(mixed::set);
      }
      for (int r : marked.stream().toArray()) {
        if (mixed.get(records.items.code(r)) && records.amount(r) > 0) {
          mixed.clear(records.items.code(r));
          fail.accept(
              records.items.code(r),
              column.cell(records.row(r))
                  + " marks a row that would count as demand; remove such rows, or write returns as negative quantities");
        }
      }
    }
    columns.stream()
        .filter(c -> UNIT.contains(Cells.key(c.name())))
        .forEach(c -> checkUnits(c, fail));
  }

  private void checkUnits(Column column, BiConsumer<Integer, String> fail) {
    Map<Integer, String> units = new HashMap<>();
    for (int r : records.all().toArray()) {
      String unit = records.text(r, column);
      String first = unit.isEmpty() ? null : units.putIfAbsent(records.items.code(r), unit);
      if (first != null && !first.equalsIgnoreCase(unit)) {
        fail.accept(
            records.items.code(r),
            "%s is another unit than %s above; give all of an item's quantities in one"
                .formatted(column.cell(records.row(r)), Cells.quoted(first)));
      }
    }
  }

  /** "Goods receipt" is a kind of row; "Return valve" and a sentence are not. */
  private static boolean isNotDemand(String text) {
    List<String> words = Cells.words(text);
    return !words.isEmpty()
        && words.size() <= 2
        && NOT_DEMAND.contains(words.get(words.size() - 1));
  }
}
