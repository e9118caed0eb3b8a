package io.basesurge.study.advice;

import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.DemandForecast;
import io.basesurge.forecast.Flag;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.model.Keyed;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.stats.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item's advice.
 *
 * @param buyer with the item's own costs and sources
 * @param withoutStock the places among the file's periods whose sales are not its demand
 * @param plan null if there is no advice
 * @param order null without a table of stock, if that lacks the item, or if its input is bad
 */
public record ItemAdvice(
    ItemHistory history,
    Party buyer,
    List<Integer> withoutStock,
    List<Flag> flags,
    @Nullable Plan plan,
    @Nullable OrderNow order) {

  /** How far the advice can be trusted. */
  public enum Status implements Keyed {
    FIRM,
    /** Its demand is flagged: a starting point to review, and never a standing order. */
    PROVISIONAL,
    NONE
  }

  /**
   * The advice itself, and what it rests on.
   *
   * @param fit a steady model, which a policy that looks ahead does not use; null with no demand
   * @param fittedPeriods the last so many periods were fitted: all, unless the level has changed
   * @param outlook the forecast's demand in each coming period
   * @param avoidableCost the cost beyond that of buying all demand at the lowest price
   * @param backtest null if there was nothing to advise before the periods held out
   */
  public record Plan(
      @Nullable DemandFit fit,
      int fittedPeriods,
      DemandForecast forecast,
      List<Band> outlook,
      Recommendation recommendation,
      double avoidableCost,
      @Nullable BacktestResult backtest) {}

  public ItemAdvice {
    flags = List.copyOf(flags);
  }

  static ItemAdvice badInput(ItemHistory history, Party buyer, String problem) {
    Flag flag = new Flag(Flag.Kind.BAD_INPUT, Note.Verbatim.TEXT.of(problem.replace('\n', ' ')));
    return new ItemAdvice(history, buyer, List.of(), List.of(flag), null, null);
  }

  public String name() {
    return history.name();
  }

  public int periods() {
    return history.demand().size();
  }

  /** The demand of its life, without the periods in which it had no stock. */
  double[] demand() {
    double[] sales = history.values();
    withoutStock.forEach(period -> sales[period - history.first()] = Double.NaN);
    return Arrays.stream(sales).filter(y -> y >= 0).toArray();
  }

  /** Whether its goods come in whole units. */
  public boolean isCounted() {
    return plan != null && plan.forecast().uncertainty().counted();
  }

  /** Over the item's whole life; NaN if it could not be read. */
  public double mean() {
    return Arrays.stream(demand()).average().orElse(Double.NaN);
  }

  /** The sample standard deviation over the item's whole life; NaN below two periods. */
  public double sd() {
    double[] demand = demand();
    return demand.length < 2 ? Double.NaN : Math.sqrt(Moments.of(demand).variance());
  }

  public @Nullable Recommendation recommendation() {
    return plan == null ? null : plan.recommendation();
  }

  public @Nullable BacktestResult backtest() {
    return plan == null ? null : plan.backtest();
  }

  public Status status() {
    if (plan == null) {
      return Status.NONE;
    }
    return flags.stream().allMatch(flag -> flag.kind().effect() == Flag.Effect.ORDER)
        ? Status.FIRM
        : Status.PROVISIONAL;
  }

  public boolean isBadInput() {
    return flags.stream().anyMatch(flag -> flag.kind() == Flag.Kind.BAD_INPUT);
  }

  /** The flags that ask something of the planner: not a trend that a forecast already follows. */
  public List<Flag> concerns() {
    boolean followed = plan != null && plan.recommendation().looksAhead();
    return flags.stream()
        .filter(
            flag ->
                switch (flag.kind()) {
                  case LATE_START, TREND, SHIFT, PATTERN, POOR_FIT -> !followed;
                  case NO_DEMAND, ENDED ->
                      order == null
                          || order.position().netStock() != 0
                          || order.position().onOrder() > 0;
                  default -> true;
                })
        .toList();
  }

  /** The flags' notes, then the recommendation's. */
  public List<Note> remarks() {
    List<Note> notes = plan == null ? List.of() : plan.recommendation().notes();
    return Stream.concat(flags.stream().map(Flag::note), notes.stream()).toList();
  }
}
