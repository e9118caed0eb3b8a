package io.basesurge.input.history;

import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The demand of each item of a table, by period.
 *
 * @param periods the names of all periods from the table's first to its last
 * @param itemColumns the names of the columns that name an item, if any do
 * @param items in order of name
 * @param found which columns were used, in a sentence
 * @param notes what was left out or assumed, a sentence each
 */
public record History(
    String origin,
    PeriodUnit unit,
    List<String> periods,
    List<String> itemColumns,
    List<ItemHistory> items,
    String found,
    List<String> notes) {

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern FINAL_STOP = Pattern.compile("(?<=\\p{L})\\.$");

  public History {
    periods = List.copyOf(periods);
    itemColumns = List.copyOf(itemColumns);
    items = List.copyOf(items);
    notes = List.copyOf(notes);
  }

  public static History read(Table table, HistoryColumns columns) {
    return read(table, columns, Subject.DEMAND);
  }

  /** In a table of another subject than demand, a period with no number is NaN. */
  static History read(Table table, HistoryColumns columns, Subject subject) {
    return new HistoryReader(table, columns, subject).read();
  }

  static Set<String> keys(List<ItemHistory> items) {
    return items.stream().map(item -> key(item.name())).collect(Collectors.toSet());
  }

  /** The sums over all items. */
  public ItemHistory.Counts counts() {
    return items.stream()
        .map(ItemHistory::counts)
        .reduce(ItemHistory.Counts.NONE, ItemHistory.Counts::plus);
  }

  /**
   * What a name is matched by: letter case, spacing, Unicode form and a final stop do not count.
   */
  public static String key(String item) {
    String lower = Normalizer.normalize(item, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String spaced = SPACES.matcher(lower).replaceAll(" ").replace(" /", "/").replace("/ ", "/");
    return FINAL_STOP.matcher(spaced.strip()).replaceFirst("");
  }
}
