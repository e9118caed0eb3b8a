package io.basesurge.stats;

/** The variance of one value per period. Sums are taken around the first, so a constant gives 0. */
public final class Spread {
  private long count;
  private double origin;
  private double sum;
  private double squares;

  public void add(double value) {
    if (count++ == 0) {
      origin = value;
    }
    double offset = value - origin;
    sum += offset;
    squares += offset * offset;
  }

  public double mean() {
    return origin + sum / count;
  }

  /** Of the periods themselves: the divisor is their number. Rounding noise counts as none. */
  public double variance() {
    double variance = squares / count - (sum / count) * (sum / count);
    return variance > 1e-20 * origin * origin ? variance : 0;
  }
}
