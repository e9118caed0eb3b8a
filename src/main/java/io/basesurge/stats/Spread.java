package io.basesurge.stats;

/** The variance of one value per period. Its keeper, which has many, counts the periods. */
public final class Spread {
  private double origin;
  private double sum;
  private double squares;

  /** Before any is added: sums will be taken around the first value, so that a constant gives 0. */
  public void centre(double first) {
    origin = first;
  }

  public void add(double value) {
    double offset = value - origin;
    sum += offset;
    squares += offset * offset;
  }

  public double mean(int count) {
    return origin + sum / count;
  }

  /** Of the periods themselves: the divisor is their number. Rounding noise counts as none. */
  public double variance(int count) {
    double variance = squares / count - (sum / count) * (sum / count);
    return variance > 1e-20 * origin * origin ? variance : 0;
  }
}
