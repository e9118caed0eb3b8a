package io.basesurge.optimize.recursion;

import java.util.Arrays;

/** A shortfall that takes each of the observed values equally often. */
@SuppressWarnings("ArrayRecordComponent") // Shortfalls are never compared.
record Observed(double... values) implements Shortfall {
  @Override
  public double mean() {
    return OrderSums.mean(values);
  }

  @Override
  public double backlog(double level) {
    double sum = 0;
    for (double value : values) {
      sum += Recursion.positive(value - level);
    }
    return sum / values.length;
  }

  /** The share of the values above the level, beyond rounding. */
  double exceeds(double level) {
    return (double) Arrays.stream(values).filter(v -> v - level > 1e-10 * Math.abs(v)).count()
        / values.length;
  }

  @Override
  public double exceededWith(double probability) {
    int rank = (int) Math.max(0, Math.ceil((1 - probability) * values.length - 1e-9) - 1);
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[rank];
  }

  @Override
  public double lowest() {
    return Arrays.stream(values).min().orElseThrow();
  }

  @Override
  public double highest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  @Override
  public int size() {
    return values.length;
  }
}
