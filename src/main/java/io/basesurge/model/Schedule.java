package io.basesurge.model;

import java.util.List;
import java.util.OptionalInt;

/** The distributions of demand in periods 1, 2, 3 and so on, which are independent. */
public record Schedule(List<Distribution> periods) implements Baseline {
  public Schedule {
    periods = List.copyOf(periods);
    Checks checks = new Checks();
    checks.require(!periods.isEmpty(), "mean", "is empty; give a value for each period");
    checks.finish();
  }

  @Override
  public double mean() {
    return periods.stream().mapToDouble(Distribution::mean).sum() / periods.size();
  }

  /** Of the demand in a period picked at random: within periods and between them. */
  @Override
  public double sd() {
    double mean = mean();
    return Math.sqrt(
        periods.stream()
                .mapToDouble(d -> d.sd() * d.sd() + (d.mean() - mean) * (d.mean() - mean))
                .sum()
            / periods.size());
  }

  @Override
  public boolean wholeUnits() {
    return periods.stream().allMatch(Distribution::wholeUnits);
  }

  @Override
  public boolean isRandom() {
    return periods.stream().anyMatch(Distribution::isRandom);
  }

  @Override
  public OptionalInt length() {
    return OptionalInt.of(periods.size());
  }
}
