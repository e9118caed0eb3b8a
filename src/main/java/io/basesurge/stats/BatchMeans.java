package io.basesurge.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * One figure over the consecutive batches of periods in many replications. It tells how long the
 * figure remembers, how skewed it is and whether it starts out of line. Each batch is measured from
 * its own mean over the replications, so seasons and scheduled events do not count as chance.
 */
public final class BatchMeans {
  private final double[] means;

  /**
   * By batch, sums over the replications: of squared and cubed deviations, and of products with the
   * next batch's.
   */
  private final double[] squares;

  private final double[] cubes;
  private final double[] products;
  private long count;

  public BatchMeans(int batches) {
    means = new double[batches];
    squares = new double[batches];
    cubes = new double[batches];
    products = new double[batches];
  }

  /** One replication, by Welford's method. */
  public void add(IntToDoubleFunction batchMean) {
    double n = (double) ++count;
    double before = 0;
    for (int k = 0; k < means.length; k++) {
      double step = batchMean.applyAsDouble(k) - means[k];
      means[k] += step / n;
      cubes[k] += step * step * step * (n - 1) * (n - 2) / (n * n) - 3 * squares[k] * step / n;
      squares[k] += step * step * (n - 1) / n;
      products[k] += before * step * (n - 1) / n;
      before = step;
    }
  }

  private double mean() {
    return Arrays.stream(means).average().orElse(0);
  }

  /** Whether the replications differ by more than rounding. */
  private boolean varies() {
    return count > 1 && Arrays.stream(squares).sum() > 1e-18 * (double) count * mean() * mean();
  }

  /**
   * The skewness of the mean of all batches, whose square times about 1/4 is what a Student
   * interval loses in coverage. It falls with the square root of the number of replications. As an
   * estimate it stays near 1 at most, which it reaches if a single batch makes all the variance.
   */
  public double skewness() {
    if (count < 3 || !varies()) {
      return 0;
    }
    double n = (double) count;
    double second = Arrays.stream(squares).sum() * n / (n - 1);
    return Arrays.stream(cubes).sum() * n * n / ((n - 1) * (n - 2)) / (second * Math.sqrt(second));
  }

  /** Between neighbouring batches; 0 if the figure does not vary. */
  public double correlation() {
    int last = means.length - 1;
    double variance = Arrays.stream(squares).sum() - (squares[0] + squares[last]) / 2;
    return last > 0 && varies() ? Math.min(1, Arrays.stream(products).sum() / variance) : 0;
  }

  /**
   * The time, in batches, over which correlations fall by a factor e; 0 unless neighbouring batches
   * are correlated beyond chance. If they fall like exp(-x t), that correlation is (1 - e^-x)^2 /
   * (2 (x - 1 + e^-x)).
   *
   * @param errors how many standard errors to take off the correlation
   */
  public double memory(double errors) {
    double pairs = (means.length - 1.0) * (double) (count - 1);
    double seen = correlation();
    if (!(pairs > 0 && seen > (3 + errors) / Math.sqrt(pairs))) {
      return 0;
    }
    double correlation =
        Math.max(0.01, Math.min(0.99, seen - errors * Math.sqrt((1 - seen * seen) / pairs)));
    UnivariateFunction excess =
        x -> {
          double faded = -StrictMath.expm1(-x);
          return faded * faded / (2 * (x - faded)) - correlation;
        };
    return 1 / new BrentSolver(1e-6).solve(200, excess, 1e-3, 100);
  }

  /**
   * Whether the first batch lies so far from those of the second half that it moves the mean of
   * all: far beyond chance, and beyond what those differ by among themselves. Less than {@code
   * dust} is rounding.
   */
  public boolean startsOutOfLine(double dust) {
    int half = means.length / 2;
    DoubleSummaryStatistics late = Arrays.stream(means, half, means.length).summaryStatistics();
    double variance =
        Math.max(squares[0], Arrays.stream(squares, half, means.length).average().orElse(0))
            / (double) Math.max(1, count - 1);
    double gap = Math.abs(means[0] - late.getAverage());
    return half >= 4
        && gap > 6 * Math.sqrt(variance / (double) count)
        && gap > 2 * (late.getMax() - late.getMin())
        && gap / means.length > 2e-3 * Math.abs(mean()) + dust;
  }
}
