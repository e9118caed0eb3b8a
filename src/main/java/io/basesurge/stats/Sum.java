package io.basesurge.stats;

/** A sum that carries its own rounding error along (Kahan's method). */
public final class Sum {
  private double sum;
  private double excess;

  public void add(double value) {
    double corrected = value - excess;
    double next = sum + corrected;
    excess = (next - sum) - corrected;
    sum = next;
  }

  /** Gives the sum, and starts again from 0. */
  public double take() {
    double value = sum - excess;
    sum = 0;
    excess = 0;
    return value;
  }
}
