package io.basesurge.study.advice;

import io.basesurge.forecast.DemandForecast;
import io.basesurge.forecast.Flag;
import io.basesurge.forecast.FlagNote;
import io.basesurge.forecast.RollingForecasts;
import io.basesurge.forecast.Screening;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.history.Inventory;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.input.history.ItemTables;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Note;
import io.basesurge.model.PeriodUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An item that could be read, on the time line of its file, whose periods count from 0. */
final class Item {
  /** Figures are expected for at most so many periods ahead. */
  private static final int LONGEST_OUTLOOK = 52;

  /** The same for the chart and for the outlook of a short file: at least so many. */
  private static final int SHORTEST_OUTLOOK = 6;

  final ItemHistory history;
  final SupplyTerms supply;
  final PeriodUnit unit;

  /** The first period after the history. */
  final int today;

  /**
   * The first period that the backtest holds out: it scores the last quarter of the item's life.
   */
  final int cut;

  /** The first period that the backtest orders by forecast: half way through that life. */
  final int start;

  /** NaN before its life and where it had no stock; 0 after its last number. */
  final double[] demand;

  /** The planner's forecast by period ahead, with NaN where it has none. */
  final double[] planned;

  /** Null if no orders are asked for. */
  final Inventory.@Nullable Position position;

  private final List<String> periods;
  private final List<String> families;

  /** Refuses an item whose cells could not be read in one of the tables. */
  Item(ItemHistory history, ScenarioFile terms, ItemTables tables) {
    this.history = history;
    String name = history.name();
    position = tables.inventory() == null ? null : tables.inventory().of(name);
    for (String problem :
        Arrays.asList(
            history.problem(),
            tables.inStock().problem(name),
            tables.forecast().problem(name),
            position == null ? null : position.problem())) {
      if (problem != null) {
        throw new BadInputException(problem);
      }
    }
    supply = SupplyTerms.of(tables.overrides().applyTo(terms, name));
    periods = tables.history().periods();
    unit = tables.history().unit();
    int keys = tables.history().itemColumns().size();
    families = keys > 1 ? List.of(name.split(ItemHistory.JOINT, keys)) : List.of();
    today = periods.size();
    int life = today - history.first();
    cut = today - Screening.heldOut(life);
    start = Math.min(cut, today - life / 2);
    double[] out = tables.inStock().values(name, 0, today);
    demand = new double[today];
    Arrays.setAll(demand, t -> t < history.first() || out[t] > 0 ? Double.NaN : sales(t));
    planned = tables.forecast().valuesFrom(name, today);
  }

  double sales(int period) {
    int age = period - history.first();
    return age < history.demand().size() ? history.demand().get(age) : 0;
  }

  /** For how many periods figures are expected: a quarter of the file's length. */
  static int outlook(int periods) {
    return Math.max(SHORTEST_OUTLOOK, Math.min(LONGEST_OUTLOOK, Screening.heldOut(periods)));
  }

  /** The periods of demand that an order looks at. */
  int sight() {
    return supply.cover()
        + supply.buyer().sources().stream()
            .mapToInt(s -> s.lots().reviewPeriod() - 1)
            .max()
            .orElse(0);
  }

  RollingForecasts.Item toForecast() {
    int far = outlook(today) + supply.cover() + sight();
    int near = sight();
    return new RollingForecasts.Item(
        demand,
        families,
        supply.cover(),
        origin -> origin == cut || origin == today ? far : origin >= start ? near : 0);
  }

  /** How many of the coming periods the planner has a figure for. */
  long plannedPeriods() {
    return Arrays.stream(planned).filter(mean -> mean >= 0).count();
  }

  /** The demand that is known before a period, up to the item's last number. */
  double[] before(int period) {
    int end = Math.min(period, history.first() + history.demand().size());
    return Arrays.stream(demand, 0, end).filter(y -> y >= 0).toArray();
  }

  /** All that speaks against the demand before a period; else a season of a shared cycle. */
  List<Flag> flags(int period, DemandForecast forecast, int cycle) {
    if (history.demand().isEmpty()) {
      return List.of(Flag.Kind.NOT_IN_HISTORY.of());
    }
    List<String> names =
        IntStream.range(0, period).filter(t -> demand[t] >= 0).mapToObj(periods::get).toList();
    List<Flag> screened = Screening.of(before(period), names, unit);
    if (cycle == 0 || !forecast.isSeasonal() || !screened.isEmpty()) {
      return screened;
    }
    int ahead = Math.min(supply.cover(), Math.max(1, cycle / 3));
    double times = forecast.total(ahead) / ahead / Arrays.stream(before(today)).average().orElse(1);
    Note note = FlagNote.SHARED_SEASON.of(unit.count(cycle), unit.count(ahead), times);
    return List.of(new Flag(Flag.Kind.PATTERN, note));
  }

  /** What the demand before a period supports, given its flags. It must have had some. */
  Evidence evidence(int period, List<Flag> flags) {
    return Evidence.of(before(period), flags, supply.buyer().regular().wholeTime(), unit);
  }
}
