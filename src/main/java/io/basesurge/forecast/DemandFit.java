package io.basesurge.forecast;

import io.basesurge.model.Distribution;
import io.basesurge.model.Keyed;
import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import io.basesurge.stats.Moments;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A distribution fitted to a history by its mean and standard deviation, and how well it fits.
 *
 * @param model the distribution's name, as scenarios write it, or {@code intermittent-gamma}
 * @param zeroShare the share of periods with no demand
 * @param distance the largest gap between the history's and the model's cumulative shares
 * @param pValue of the chi-square test; NaN if the history is too small for one
 */
public record DemandFit(
    String model,
    Distribution distribution,
    Pattern pattern,
    double zeroShare,
    double distance,
    double pValue) {

  /**
   * Up to this mean, whole numbers get a model in whole units. Above it, rounding hardly counts.
   */
  private static final double SMALL = 20;

  private static final double SIGNIFICANCE = 0.05;
  private static final int SIZES = 50;

  /** By the mean interval between demands (1.32) and the squared cv of their sizes (0.49). */
  public enum Pattern implements Keyed {
    SMOOTH,
    ERRATIC,
    INTERMITTENT,
    LUMPY
  }

  /** The fit in a word. */
  public enum Quality implements Keyed {
    GOOD,
    FAIR,
    POOR,
    UNTESTED
  }

  /** A long history fails the test on a gap too small to matter, so a poor fit needs both. */
  public Quality quality() {
    if (Double.isNaN(pValue)) {
      return Quality.UNTESTED;
    }
    if (pValue >= SIGNIFICANCE) {
      return Quality.GOOD;
    }
    return pValue < 0.01 && distance > 0.1 ? Quality.POOR : Quality.FAIR;
  }

  /** The best of the models that suit the history. The order of its periods plays no part. */
  public static DemandFit of(double[] history) {
    double[] sorted = history.clone();
    Arrays.sort(sorted);
    double[] sizes = Arrays.stream(sorted).filter(value -> value > 0).toArray();
    Moments all = Moments.of(sorted);
    Moments size = Moments.of(sizes);
    double zeroShare = 1 - (double) sizes.length / sorted.length;
    boolean gaps = sorted.length >= 1.32 * sizes.length;
    boolean varied = size.variance() >= 0.49 * size.mean() * size.mean() && sizes.length > 1;
    Pattern pattern =
        gaps
            ? (varied ? Pattern.LUMPY : Pattern.INTERMITTENT)
            : (varied ? Pattern.ERRATIC : Pattern.SMOOTH);
    if (all.variance() == 0) {
      return new DemandFit(
          "constant", new Distribution.Constant(all.mean()), pattern, zeroShare, 0, Double.NaN);
    }
    return candidates(sorted, all, size).stream()
        .map(
            model ->
                new DemandFit(
                    model.name(),
                    model.distribution(),
                    pattern,
                    zeroShare,
                    FitTests.distance(sorted, model.cdf()),
                    FitTests.chiSquare(
                        sorted, model.distribution(), model.cdf(), model.parameters())))
        .min(Comparator.comparingDouble(DemandFit::distance))
        .orElseThrow();
  }

  private record Candidate(
      String name, Distribution distribution, int parameters, DoubleUnaryOperator cdf) {
    Candidate(String name, Distribution distribution, int parameters) {
      this(name, distribution, parameters, distribution::cdf);
    }
  }

  private static List<Candidate> candidates(double[] sorted, Moments all, Moments size) {
    // Twelve digits make equal sums give equal models, whatever was rounded on the way.
    double mean = rounded(all.mean());
    double sd = rounded(Math.sqrt(all.variance()));
    boolean whole = Arrays.stream(sorted).allMatch(Numbers::isWhole);
    int n = sorted.length;
    if (whole && mean <= SMALL && size.mean() <= 2.5 * SMALL) {
      if (comesInPacks(sorted, size.count())) {
        return List.of(new Candidate("discrete", observed(sorted), n));
      }
      // Under Poisson demand, (n - 1) variance / mean is chi-square with n - 1 degrees of freedom.
      double above = Gamma.regularizedGammaQ((n - 1) / 2.0, (n - 1) * sd * sd / mean / 2);
      if (above < 2 * SIGNIFICANCE) {
        return List.of(
            new Candidate("negative-binomial", new Distribution.NegativeBinomial(mean, sd), 2));
      }
      return List.of(
          above > 1 - SIGNIFICANCE / 5
              ? new Candidate("discrete", observed(sorted), n)
              : new Candidate("poisson", new Distribution.Poisson(mean), 1));
    }
    List<Candidate> candidates = new ArrayList<>();
    double zeroShare = 1 - (double) size.count() / n;
    if (zeroShare > 0.05) {
      return List.of(intermittent(zeroShare, size));
    }
    // A whole number stands for all that rounds to it.
    double half = whole ? 0.5 : 0;
    BiConsumer<String, Distribution> add =
        (name, model) ->
            candidates.add(
                new Candidate(name, model, 2, x -> model.cdf(whole ? Math.floor(x) + half : x)));
    add.accept("gamma", new Distribution.Gamma(mean, sd));
    // Further out, a lognormal's tail and a normal's cut at zero would decide the advice.
    if (sd <= mean) {
      add.accept("lognormal", new Distribution.LogNormal(mean, sd));
    }
    if (sd <= mean / 3) {
      add.accept("normal", new Distribution.Normal(mean, sd));
    }
    return candidates;
  }

  /**
   * No demand, or a gamma size; the sizes are the means of slices that thin out towards the tail.
   */
  private static Candidate intermittent(double zeroShare, Moments size) {
    List<Double> values = new ArrayList<>(List.of(0.0));
    List<Double> chances = new ArrayList<>(List.of(zeroShare));
    if (size.variance() == 0) {
      values.add(size.mean());
      chances.add(1 - zeroShare);
      return new Candidate("discrete", new Distribution.Discrete(values, chances), 2);
    }
    Distribution.Gamma gamma = new Distribution.Gamma(size.mean(), Math.sqrt(size.variance()));
    double below = 0;
    double mass = 0;
    for (int i = 1; i <= SIZES; i++) {
      double share = 1 - StrictMath.pow(1 - (double) i / SIZES, 2);
      // E[X; X <= x] = mean P(shape + 1, x / scale).
      double upTo =
          i == SIZES
              ? 1
              : Gamma.regularizedGammaP(gamma.shape() + 1, gamma.quantile(share) / gamma.scale());
      values.add(
          Math.min(Limits.MAGNITUDE, gamma.mean() * Math.max(0, upTo - mass) / (share - below)));
      chances.add((1 - zeroShare) * (share - below));
      below = share;
      mass = upTo;
    }
    return new Candidate(
        "intermittent-gamma",
        new Distribution.Discrete(values, chances),
        3,
        x -> x < 0 ? 0 : zeroShare + (1 - zeroShare) * gamma.cdf(x));
  }

  /** Five or more demands with a common divisor, which no count model would give. */
  private static boolean comesInPacks(double[] history, long demands) {
    return demands >= 5
        && Arrays.stream(history).mapToLong(Math::round).reduce(0, ArithmeticUtils::gcd) > 1;
  }

  /** Each period of the history, equally likely. */
  public static Distribution observed(double[] history) {
    SortedMap<Double, Long> counts =
        Arrays.stream(history)
            .boxed()
            .collect(Collectors.groupingBy(v -> v, TreeMap::new, Collectors.counting()));
    return new Distribution.Discrete(
        List.copyOf(counts.keySet()),
        counts.values().stream().map(n -> (double) n / history.length).toList());
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(12)).doubleValue();
  }
}
