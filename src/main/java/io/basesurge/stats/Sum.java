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

  /** The same in one go, which is quicker, for values stored as bits at every so many places. */
  public static double ofBits(long[] cells, int from, int end, int step) {
    double sum = 0;
    double excess = 0;
    for (int at = from; at != end; at += step) {
      double corrected = Double.longBitsToDouble(cells[at]) - excess;
      double next = sum + corrected;
      excess = (next - sum) - corrected;
      sum = next;
    }
    return sum - excess;
  }
}
