package io.basesurge.policy.projected;

/**
 * A sample's quantile by Hoare's selection. It is most of the work of a decision, so the partition
 * has no branches for the processor to guess wrongly, and sets ties aside: whole units have many.
 */
final class Selection {
  private Selection() {}

  /**
   * The smallest value that at least this share of the sample does not exceed.
   *
   * @param sample finite, and without negative zeros; overwritten
   * @param spare as long as the sample; overwritten
   */
  static double quantile(double[] sample, double[] spare, double probability) {
    int count = sample.length;
    int rank = Math.max(0, (int) Math.ceil(probability * count - 1e-9) - 1);
    while (true) {
      double pivot = pivot(sample, count, rank);
      int below = 0;
      int above = 0;
      for (int i = 0; i < count; i++) {
        double value = sample[i];
        sample[below] = value;
        spare[above] = value;
        below += isNegative(value - pivot);
        above += isNegative(pivot - value);
      }
      if (rank < below) {
        count = below;
      } else if (rank < count - above) {
        return pivot;
      } else {
        rank -= count - above;
        count = above;
        System.arraycopy(spare, 0, sample, 0, count);
      }
    }
  }

  /** Of three values, the one whose rank is likely to be nearest to the rank sought. */
  private static double pivot(double[] sample, int count, int rank) {
    double a = sample[count / 5];
    double b = sample[count / 2];
    double c = sample[count - 1 - count / 7];
    if (rank < count / 4) {
      return Math.min(a, Math.min(b, c));
    }
    return rank > count - count / 4
        ? Math.max(a, Math.max(b, c))
        : Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  private static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
