package io.basesurge.study.advice;

import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.Flag;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.model.Note;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item's advice.
 *
 * @param fit null if there is no advice
 * @param fittedPeriods the last so many periods were fitted: all, unless the level has changed
 * @param backtest null if there is no advice, or no demand before the periods held out
 */
public record ItemAdvice(
    ItemHistory history,
    List<Flag> flags,
    @Nullable DemandFit fit,
    int fittedPeriods,
    @Nullable Recommendation recommendation,
    @Nullable BacktestResult backtest) {

  /** How far the advice can be trusted. */
  public enum Status {
    FIRM,
    /** Flagged: a starting point to review, and never a standing order. */
    PROVISIONAL,
    NONE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public ItemAdvice {
    flags = List.copyOf(flags);
  }

  static ItemAdvice none(ItemHistory history, List<Flag> flags) {
    return new ItemAdvice(history, flags, null, 0, null, null);
  }

  public String name() {
    return history.name();
  }

  public int periods() {
    return history.demand().size();
  }

  /** Over the item's whole life; NaN if it could not be read. */
  public double mean() {
    return periods() == 0 ? Double.NaN : Arrays.stream(history.values()).sum() / periods();
  }

  /** The sample standard deviation over the item's whole life; NaN below two periods. */
  public double sd() {
    return periods() < 2 ? Double.NaN : Math.sqrt(DemandFit.moments(history.values()).variance());
  }

  public Status status() {
    if (recommendation == null) {
      return Status.NONE;
    }
    return flags.isEmpty() ? Status.FIRM : Status.PROVISIONAL;
  }

  public boolean isBadInput() {
    return flags.stream().anyMatch(flag -> flag.kind() == Flag.Kind.BAD_INPUT);
  }

  /** The flags' sentences, then the recommendation's notes. */
  public List<Note> remarks() {
    List<Note> notes = recommendation == null ? List.of() : recommendation.notes();
    return Stream.concat(
            flags.stream().map(flag -> Note.Verbatim.TEXT.of(flag.message())), notes.stream())
        .toList();
  }

  /** The policy in words, marked if it is provisional; or that there is none. */
  public String words() {
    if (recommendation == null) {
      return "no advice";
    }
    return (flags.isEmpty() ? "" : "provisional: ") + recommendation.words();
  }
}
