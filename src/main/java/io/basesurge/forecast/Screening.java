package io.basesurge.forecast;

import io.basesurge.forecast.Flag.Kind;
import io.basesurge.model.PeriodUnit;
import io.basesurge.stats.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Checks whether a history looks like independent draws from one distribution. */
public final class Screening {
  public static final int FEWEST_PERIODS = 12;
  public static final int FEWEST_DEMANDS = 3;

  /** In standard errors: a steady item trips each test about once in 200 times. */
  public static final double CLEAR = 2.8;

  private static final double RARE = 0.005;

  private final double[] demand;
  private final List<String> periods;
  private final PeriodUnit unit;
  private final Moments all;
  private final int n;

  private Screening(double[] demand, List<String> periods, PeriodUnit unit) {
    this.demand = demand;
    this.periods = periods;
    this.unit = unit;
    this.all = Moments.of(demand);
    this.n = demand.length;
  }

  /**
   * All that speaks against an item's demand.
   *
   * @param periods the names of the periods from the item's first to the history's last
   */
  public static List<Flag> of(double[] demand, List<String> periods, PeriodUnit unit) {
    return new Screening(demand, periods, unit).flags();
  }

  /** The periods that a backtest holds out: the last quarter. */
  public static int heldOut(int periods) {
    return periods / 4;
  }

  private List<Flag> flags() {
    int[] busy = IntStream.range(0, n).filter(t -> demand[t] > 0).toArray();
    if (busy.length == 0) {
      return List.of(Kind.NO_DEMAND.of(unit.count(n)));
    }
    List<Flag> flags = new ArrayList<>();
    if (n < FEWEST_PERIODS) {
      flags.add(Kind.SHORT.of(unit.count(n), FEWEST_PERIODS));
    } else if (busy.length < FEWEST_DEMANDS) {
      flags.add(Kind.SPARSE.of(busy.length, unit.count(n), FEWEST_DEMANDS));
    }
    ended(busy).ifPresent(flags::add);
    if (flags.isEmpty() && all.variance() > 0) {
      // One cause shows in several tests, so the first of them speaks for the rest.
      lateStart(busy).or(this::trend).or(this::shift).or(this::pattern).ifPresent(flags::add);
      outlier(busy).ifPresent(flags::add);
    }
    return flags;
  }

  /**
   * The chance that {@code busy} periods with demand, scattered at random over {@code span}, all
   * miss a given run of {@code silent} periods.
   */
  static double chanceOfSilence(int silent, int busy, int span) {
    double chance = 1;
    for (int i = 0; i < busy && chance > 0; i++) {
      chance *= (double) (span - silent - i) / (span - i);
    }
    return chance;
  }

  private Optional<Flag> ended(int[] busy) {
    int last = busy[busy.length - 1];
    int span = periods.size();
    int silent = span - 1 - last;
    // Items that sell in runs pause for longer than chance would have it.
    int longestPause =
        IntStream.range(1, busy.length).map(i -> busy[i] - busy[i - 1] - 1).max().orElse(0);
    // Less than a quarter of a year may well be a gap in supply, so it takes more.
    boolean brief = silent < (unit == PeriodUnit.DAY ? 91 : unit == PeriodUnit.WEEK ? 13 : 0);
    return when(
        silent >= Math.max(6, 2 * longestPause)
            && chanceOfSilence(silent, busy.length, span) < (brief ? RARE * RARE : RARE),
        () -> Kind.ENDED.of(unit.count(silent), label(last)));
  }

  private Optional<Flag> lateStart(int[] busy) {
    return when(
        busy[0] >= Math.max(4, n / 5) && chanceOfSilence(busy[0], busy.length, n) < RARE,
        () -> Kind.LATE_START.of(label(busy[0]), mean(busy[0], n), unit.noun()));
  }

  /** An item that rose for a year and is falling now is falling. */
  private Optional<Flag> trend() {
    int recent = n - n / 3;
    int lately = n / 3 >= FEWEST_PERIODS ? direction(Arrays.copyOfRange(demand, recent, n)) : 0;
    int overall = direction(demand);
    int from = lately != 0 && lately != overall ? recent : 0;
    int third = (n - from) / 3;
    return when(
        lately != 0 || overall != 0,
        () ->
            Kind.TREND.of(
                (from > 0 ? lately : overall) > 0,
                from > 0,
                unit.count((long) n - from),
                mean(from, from + third),
                unit.noun(),
                mean(n - third, n)));
  }

  /**
   * 1 for up, -1 for down, or 0: by Spearman's test, which zeros and spikes do not upset, and a
   * change that is large enough to matter.
   */
  public static int direction(double[] demand) {
    int n = demand.length;
    double rho =
        new SpearmansCorrelation()
            .correlation(IntStream.range(0, n).asDoubleStream().toArray(), demand);
    double change =
        (Arrays.stream(demand, n - n / 3, n).sum() - Arrays.stream(demand, 0, n / 3).sum())
            / Math.floorDiv(n, 3);
    boolean clear =
        Math.abs(rho) * Math.sqrt(n - 1.0) > CLEAR
            && Math.signum(rho) * change > 0.1 * Arrays.stream(demand).sum() / n;
    return clear ? (int) Math.signum(rho) : 0;
  }

  /** The rank-sum test of the last quarter against the rest. */
  private Optional<Flag> shift() {
    int last = heldOut(n);
    double[] ranks = new NaturalRanking().rank(demand);
    Moments rank = Moments.of(ranks);
    double excess = Arrays.stream(ranks, n - last, n).sum() - last * rank.mean();
    double z = excess / Math.sqrt(rank.variance() * last * (n - last) / n);
    double before = mean(0, n - last);
    double since = mean(n - last, n);
    return when(
        Math.abs(z) > CLEAR && Math.signum(z) * (since - before) > 0.1 * all.mean(),
        () -> Kind.SHIFT.of(since, unit.noun(), unit.count(last), before));
  }

  private Optional<Flag> pattern() {
    List<Integer> lags =
        switch (unit) {
          case DAY -> List.of(7, 1);
          case WEEK -> List.of(1, 52, 13);
          case MONTH -> List.of(12, 1);
          case QUARTER -> List.of(4, 1);
          case PERIOD -> List.of(1, 12, 7, 4, 52);
        };
    return lags.stream()
        .filter(lag -> n >= 2 * lag)
        .filter(lag -> correlation(lag) > Math.max(0.3, CLEAR / Math.sqrt(n - (double) lag)))
        .max(Comparator.comparingDouble(this::correlation))
        .map(lag -> Kind.PATTERN.of(lag > 1, unit.count(lag), correlation(lag)));
  }

  /** Of square roots and without the largest term, so that a spike or two cannot decide it. */
  private double correlation(int lag) {
    double[] roots = Arrays.stream(demand).map(Math::sqrt).toArray();
    Moments root = Moments.of(roots);
    double mean = root.mean();
    DoubleSummaryStatistics terms =
        IntStream.range(lag, n)
            .mapToDouble(t -> (roots[t] - mean) * (roots[t - lag] - mean))
            .summaryStatistics();
    return Math.min(1, (terms.getSum() - terms.getMax()) / (n - lag - 1) / root.variance());
  }

  /**
   * One period that makes most of the variance, and is too far above the next largest. Of k
   * exponential sizes, the largest is r times the second with chance prod(j / (j + r - 1)), j =
   * 2..k.
   */
  private Optional<Flag> outlier(int[] busy) {
    int peak =
        Arrays.stream(busy).boxed().max(Comparator.comparingDouble(t -> demand[t])).orElseThrow();
    double next =
        Arrays.stream(busy).filter(t -> t != peak).mapToDouble(t -> demand[t]).max().orElse(0);
    double excess = demand[peak] - all.mean();
    double ratio = demand[peak] / next;
    double chance =
        IntStream.rangeClosed(2, busy.length)
            .mapToDouble(j -> j / (j + ratio - 1))
            .reduce(1, (a, b) -> a * b);
    return when(
        chance < 2 * RARE
            && demand[peak] > next + 4
            && excess * excess > 0.5 * (n - 1) * all.variance(),
        () -> Kind.OUTLIER.of(unit.noun(), demand[peak], label(peak), next));
  }

  private double mean(int from, int to) {
    return Arrays.stream(demand, from, to).average().orElse(0);
  }

  private String label(int period) {
    String label = periods.get(period);
    return label.matches("-?\\d+") ? unit.noun() + " " + label : label;
  }

  private static Optional<Flag> when(boolean holds, Supplier<Flag> flag) {
    return holds ? Optional.of(flag.get()) : Optional.empty();
  }
}
