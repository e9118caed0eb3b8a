package io.basesurge.study.advice;

import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.Flag;
import io.basesurge.forecast.Screening;
import io.basesurge.model.Distribution;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a history supports: the periods that still speak for the future, and their model.
 *
 * @param from the first period that was fitted
 * @param safeRate the largest standing order that it supports; 0 if it supports none
 * @param counted whether the goods come in whole units
 */
record Evidence(List<Flag> flags, int from, DemandFit fit, double safeRate, boolean counted) {
  /** The 95% point of the normal distribution. */
  private static final double SURE = 1.645;

  /**
   * Over a lead time of L, the error in a mean of n periods is sqrt((L + 1) / n) times the demand's
   * own spread.
   */
  private static final int FEWEST_LEAD_TIMES = 3;

  /** From a history with some demand, and the flags of its screening. */
  static Evidence of(double[] demand, List<Flag> screened, int leadTime, PeriodUnit unit) {
    int from = from(demand, screened);
    double[] fitted = Arrays.copyOfRange(demand, from, demand.length);
    DemandFit fit = DemandFit.of(fitted);
    List<Flag> flags = new ArrayList<>(screened);
    if (fit.quality() == DemandFit.Quality.POOR) {
      flags.add(Flag.Kind.POOR_FIT.of(fit.model(), fit.distance()));
    }
    long needed = FEWEST_LEAD_TIMES * (leadTime + 1L);
    if (demand.length < needed) {
      flags.add(Flag.Kind.SHORT_FOR_LEAD_TIME.of(leadTime, unit.count(demand.length), needed));
    }
    // A standing order above the true mean piles up stock for ever.
    Distribution model = fit.distribution();
    double lowestMean = model.mean() - SURE * model.sd() / Math.sqrt(fitted.length);
    return new Evidence(
        flags,
        from,
        fit,
        flags.isEmpty() ? Math.max(0, lowestMean) : 0,
        Arrays.stream(fitted).allMatch(Numbers::isWhole));
  }

  /**
   * After a change of level only the last quarter counts, halved while it still trends, but never
   * less than a fit needs.
   */
  private static int from(double[] demand, List<Flag> flags) {
    int[] busy = IntStream.range(0, demand.length).filter(t -> demand[t] > 0).toArray();
    int latest =
        Math.max(
            0,
            Math.min(
                demand.length - Screening.FEWEST_PERIODS,
                busy[Math.max(0, busy.length - Screening.FEWEST_DEMANDS)]));
    for (Flag flag : flags) {
      if (flag.kind() == Flag.Kind.TREND || flag.kind() == Flag.Kind.SHIFT) {
        int from = Math.min(latest, demand.length - Screening.heldOut(demand.length));
        while (from < latest
            && Screening.direction(Arrays.copyOfRange(demand, from, demand.length)) != 0) {
          from = Math.min(latest, (from + demand.length) / 2);
        }
        return from;
      }
      if (flag.kind() == Flag.Kind.LATE_START) {
        return Math.min(latest, busy[0]);
      }
    }
    return 0;
  }
}
