package io.basesurge.model;

import java.util.List;
import java.util.OptionalInt;

/** The demand of periods 1, 2, 3 and so on. */
public record Series(List<Double> values) implements Baseline {
  public Series {
    values = List.copyOf(values);
    Checks checks = new Checks();
    checks.require(!values.isEmpty(), "series", "is empty; give the demand of each period");
    Checks items = new Checks();
    for (int i = 0; i < values.size(); i++) {
      items.amount(Integer.toString(i + 1), values.get(i));
    }
    items.mistakes().forEach(m -> checks.add(KeyPath.of("series").then(m.path()), m.message()));
    checks.finish();
  }

  @Override
  public double mean() {
    return values.stream().mapToDouble(v -> v).sum() / values.size();
  }

  @Override
  public double sd() {
    double mean = mean();
    return Math.sqrt(
        values.stream().mapToDouble(v -> (v - mean) * (v - mean)).sum() / values.size());
  }

  @Override
  public boolean wholeUnits() {
    return values.stream().allMatch(Numbers::isWhole);
  }

  @Override
  public boolean isRandom() {
    return false;
  }

  @Override
  public OptionalInt length() {
    return OptionalInt.of(values.size());
  }
}
