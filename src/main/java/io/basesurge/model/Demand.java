package io.basesurge.model;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * End customers' demand at one party.
 *
 * @param autocorrelation between the baseline's draws in neighbouring periods
 * @param seasonality factors for periods 1, 2, 3 and so on, repeated; empty for none
 */
public record Demand(
    Baseline baseline, double autocorrelation, List<Double> seasonality, List<Shift> steps) {

  /** From period {@code from} to {@code to}, both included, demand d becomes factor * d + add. */
  public record Shift(int from, int to, double factor, double add) {
    /** The {@code to} of a step that never ends. */
    public static final int FOR_GOOD = Integer.MAX_VALUE;

    public Shift {
      Checks checks = new Checks();
      checks.between("from", from, 1, FOR_GOOD);
      checks.between("to", to, from, FOR_GOOD);
      checks.between("factor", factor, 0, 1e6);
      checks.signedAmount("add", add);
      checks.finish();
    }

    double apply(double demand) {
      return Math.max(0, factor * demand + add);
    }
  }

  public Demand {
    seasonality = List.copyOf(seasonality);
    steps =
        steps.stream()
            .sorted(
                Comparator.comparingInt(Shift::from)
                    .thenComparingInt(Shift::to)
                    .thenComparingDouble(Shift::factor)
                    .thenComparingDouble(Shift::add))
            .toList();
    Checks checks = new Checks();
    seasonality.forEach(factor -> checks.between("seasonality", factor, 0, 1e6));
    if (autocorrelation != 0) {
      if (baseline instanceof Distribution distribution && distribution.isRandom()) {
        GaussianCopula copula = GaussianCopula.of(distribution);
        checks.between(
            "autocorrelation",
            autocorrelation,
            Math.ceil(100 * copula.lowestCorrelation()) / 100,
            Math.floor(100 * copula.highestCorrelation()) / 100);
      } else {
        checks.add(
            "autocorrelation",
            baseline instanceof Schedule
                ? "does not go with a mean or spread by period; remove it, or give the pattern as seasonality"
                : "needs a demand that is random; remove it");
      }
    }
    checks.finish();
  }

  public static Demand of(Baseline baseline) {
    return new Demand(baseline, 0, List.of(), List.of());
  }

  /** The distribution of every period's demand, if periods are independent and alike. */
  public Optional<Distribution> independent() {
    return baseline instanceof Distribution distribution && autocorrelation == 0 && !isShaped()
        ? Optional.of(distribution)
        : Optional.empty();
  }

  private boolean isShaped() {
    return !seasonality.isEmpty() || !steps.isEmpty();
  }

  /** Whether it is given period by period, or has seasons or steps. */
  public boolean moves() {
    return baseline.length().isPresent() || isShaped();
  }

  /** The mean per period over a cycle of seasons, leaving steps out. */
  public double mean() {
    return baseline.mean() * seasonality.stream().mapToDouble(f -> f).average().orElse(1);
  }

  /** The mean per period once the steps that never end have begun. */
  public double lastingMean() {
    double mean = mean();
    for (Shift step : steps) {
      mean = step.to() == Shift.FOR_GOOD ? step.apply(mean) : mean;
    }
    return mean;
  }

  public boolean isRandom() {
    return baseline.isRandom();
  }

  public boolean neverVaries() {
    return baseline.sd() == 0 && !isShaped();
  }

  public boolean wholeUnits() {
    return baseline.wholeUnits()
        && (isRandom()
            || (seasonality.stream().allMatch(Numbers::isWhole)
                && steps.stream()
                    .allMatch(s -> Numbers.isWhole(s.factor()) && Numbers.isWhole(s.add()))));
  }

  /** The demand at {@code party} in periods 1, 2, 3 and so on, one for each call. */
  public DoubleSupplier draws(Streams streams, String party) {
    DoubleSupplier base = baselineDraws(streams.open(party, "demand"));
    if (!isShaped()) {
      return base;
    }
    UniformRandomProvider rounding = streams.open(party, "demand rounding");
    boolean rounded = isRoundedAtRandom();
    int[] period = {0};
    return () -> {
      period[0]++;
      double demand = shape(base.getAsDouble(), period[0], period[0]);
      // Rounding up with a probability equal to the fraction keeps the mean.
      return rounded ? Math.floor(demand + rounding.nextDouble()) : demand;
    };
  }

  private DoubleSupplier baselineDraws(UniformRandomProvider random) {
    if (baseline instanceof Distribution distribution) {
      return autocorrelation == 0
          ? distribution.sampler(random)
          : GaussianCopula.of(distribution).sampler(autocorrelation, random);
    }
    if (baseline instanceof Schedule schedule) {
      Iterator<Distribution> periods = schedule.periods().iterator();
      return () -> periods.next().sampler(random).getAsDouble();
    }
    Iterator<Double> values = ((Series) baseline).values().iterator();
    return values::next;
  }

  /** Whether seasons and steps leave fractions of whole units, which chance then rounds. */
  public boolean isRoundedAtRandom() {
    return isShaped() && isRandom() && baseline.wholeUnits();
  }

  /** The baseline's distribution in a period; none is left past a list's end. Not for a series. */
  public Distribution baselineIn(int period) {
    if (baseline instanceof Schedule schedule) {
      return period >= 1 && period <= schedule.periods().size()
          ? schedule.periods().get(period - 1)
          : new Distribution.Constant(0);
    }
    return (Distribution) baseline;
  }

  /** The correlation of neighbouring draws' normal scores. */
  public double latentCorrelation() {
    return autocorrelation == 0
        ? 0
        : GaussianCopula.of((Distribution) baseline).latent(autocorrelation);
  }

  /** A baseline's draw under the season of one period, and the steps in force in another. */
  public double shape(double base, int period, int stepsOf) {
    double demand =
        seasonality.isEmpty()
            ? base
            : base * seasonality.get(Math.floorMod(period - 1, seasonality.size()));
    // Asked in every period, so without an iterator to allocate.
    for (int i = 0; i < steps.size(); i++) {
      Shift step = steps.get(i);
      demand = step.from() <= stepsOf && stepsOf <= step.to() ? step.apply(demand) : demand;
    }
    return demand;
  }
}
