package io.basesurge.input.history;

import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.Screening;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Notation.Dialect;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Baseline;
import io.basesurge.model.Distribution;
import io.basesurge.model.Keyed;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Series;
import io.basesurge.model.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's demand, taken from a table.
 *
 * @param warnings what was left out or assumed, a sentence each
 */
public record DemandFile(Baseline baseline, List<String> warnings) {
  /** What may stand beside {@code file}. */
  public static final List<String> KEYS =
      List.of(
          "column",
          "item",
          "use",
          "item_column",
          "period_column",
          "per",
          "sheet",
          "decimal",
          "dates",
          "encoding");

  private enum Use implements Keyed {
    SERIES,
    RESAMPLE,
    FIT
  }

  /**
   * Reads one item of a table, as a series or a distribution.
   *
   * @param origin names the file in messages
   * @param keys values for any of {@link #KEYS}
   * @param period the scenario's
   */
  public static DemandFile read(
      String origin, byte[] content, Map<String, String> keys, PeriodUnit period) {
    Use use =
        Objects.requireNonNullElse(
            Notation.choice(keys, "use", List.of(Use.values()), Dialect.KEYS), Use.SERIES);
    History history =
        StatedPeriod.read(
            Table.read(origin, content, Notation.of(keys, Dialect.KEYS)),
            new HistoryColumns(
                keys.get("item_column"),
                keys.get("period_column"),
                keys.get("column"),
                HistoryColumns.per(keys, Dialect.KEYS)),
            period);
    ItemHistory item = pick(history, keys.get("item"));
    if (item.problem() != null) {
      throw new BadInputException(
          item.problem().startsWith(origin)
              ? item.problem()
              : origin + ": " + item.name() + " " + item.problem());
    }
    List<String> warnings = new ArrayList<>(history.notes());
    warnings.addAll(item.counts().sentences(history.unit()));
    Baseline baseline =
        switch (use) {
          case SERIES -> new Series(item.demand());
          case RESAMPLE -> DemandFit.observed(item.values());
          case FIT -> fitted(item, history.unit(), warnings);
        };
    if (use != Use.SERIES) {
      List<String> life =
          history.periods().subList(item.first(), item.first() + item.demand().size());
      Screening.of(item.values(), life, history.unit()).stream()
          .map(flag -> "The history is flagged " + flag.kind().key() + "; advise says why.")
          .forEach(warnings::add);
    }
    return new DemandFile(baseline, warnings.stream().map(text -> origin + ": " + text).toList());
  }

  private static Distribution fitted(ItemHistory item, PeriodUnit unit, List<String> warnings) {
    DemandFit fit = DemandFit.of(item.values());
    warnings.add(
        "Fitted %s demand with mean %s and sd %s to %s; the fit is %s."
            .formatted(
                fit.model(),
                Numbers.amount(fit.distribution().mean()),
                Numbers.amount(fit.distribution().sd()),
                unit.count(item.demand().size()),
                fit.quality().key()));
    return fit.distribution();
  }

  private static ItemHistory pick(History history, @Nullable String name) {
    List<ItemHistory> items = history.items();
    List<String> names = items.stream().map(ItemHistory::name).toList();
    if (name == null && items.size() > 1) {
      throw new BadInputException(
          "%s: holds %s; add item: NAME, and %s"
              .formatted(
                  history.origin(), Numbers.count(items.size(), "item"), Spelling.choices(names)));
    }
    for (ItemHistory item : items) {
      if (name == null || History.key(item.name()).equals(History.key(name))) {
        return item;
      }
    }
    String hint = Spelling.hint(String.valueOf(name), names);
    throw new BadInputException(history.origin() + ": has no item named " + name + "; " + hint);
  }
}
