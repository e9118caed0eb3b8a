package io.basesurge.model.grid;

import io.basesurge.model.Distribution;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;

/**
 * A distribution on the points origin + k step, for k from 0 to {@link #max}. Immutable.
 *
 * <p>Methods that take an {@code int} are about the number K of the point. For {@link #counts},
 * that is the quantity itself.
 */
public final class GridDistribution {
  /** The mass that is dropped from an end, which is above the noise of a transform. */
  public static final double TAIL = 1e-13;

  /** Smaller probabilities count as 0, which keeps their products and inverses within range. */
  private static final double UNDERFLOW = 1e-100;

  private static final int COST_OF_A_CDF = 300;

  public final double origin;
  public final double step;
  private final double[] mass;
  private final int min;

  /** Made at first use, since most distributions are only averaged over. Threads may race to it. */
  private @Nullable Tails tails;

  /** P(K &ge; k), E(K - k)+ and E((K - k)+)^2, for k up to {@code max + 1}. */
  private final class Tails {
    final double[] atLeast = new double[mass.length + 1];
    final double[] loss = new double[mass.length + 1];
    final double[] squaredLoss = new double[mass.length + 1];

    Tails() {
      for (int k = mass.length - 1; k >= 0; k--) {
        atLeast[k] = atLeast[k + 1] + mass[k];
        loss[k] = loss[k + 1] + atLeast[k + 1];
        squaredLoss[k] = squaredLoss[k + 1] + 2 * loss[k + 1] + atLeast[k + 1];
      }
    }
  }

  /** Takes the masses as they are. */
  public GridDistribution(double origin, double step, double... mass) {
    this.origin = origin;
    this.step = step;
    this.mass = mass;
    min = IntStream.range(0, mass.length).filter(k -> mass[k] > 0).findFirst().orElse(0);
  }

  private Tails tails() {
    Tails known = tails;
    if (known == null) {
      known = new Tails();
      tails = known;
    }
    return known;
  }

  /** Rescales the weights to add up to 1, and drops the far ends. */
  public static GridDistribution trimmed(double origin, double step, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += Math.max(0, weight);
    }
    int from = 0;
    int to = weights.length;
    for (double sum = weights[from]; sum < TAIL * total; sum += weights[from]) {
      from++;
    }
    for (double sum = weights[to - 1]; sum < TAIL * total; sum += weights[to - 1]) {
      to--;
    }
    double[] mass = new double[to - from];
    for (int k = from; k < to; k++) {
      mass[k - from] = Math.max(0, weights[k]) / total;
    }
    return new GridDistribution(origin + from * step, step, mass);
  }

  public static GridDistribution zero(double step) {
    return new GridDistribution(0, step, 1);
  }

  /** A whole-unit distribution from 0 on. It tells {@code work} its multiply-adds beforehand. */
  public static GridDistribution counts(Distribution distribution, DoubleConsumer work) {
    DoubleStream.Builder mass = DoubleStream.builder();
    double below = 0;
    for (int k = 0; below < 1; k++) {
      work.accept(COST_OF_A_CDF);
      double cdf = Math.max(below, distribution.cdf(k));
      cdf = cdf >= 1 - TAIL ? 1 : cdf < UNDERFLOW ? 0 : cdf;
      mass.add(cdf - below);
      below = cdf;
    }
    return new GridDistribution(0, 1, mass.build().toArray());
  }

  /** The first point that has any mass. */
  public int min() {
    return min;
  }

  public int max() {
    return mass.length - 1;
  }

  public double value(int k) {
    return origin + k * step;
  }

  public double highest() {
    return value(max());
  }

  /** P(K = k), for k from 0 to {@link #max}. */
  public double at(int k) {
    return mass[k];
  }

  /** P(K &ge; k). */
  public double atLeast(int k) {
    return k <= 0 ? 1 : k > max() ? 0 : tails().atLeast[k];
  }

  /** E(K - k)+. */
  public double loss(int k) {
    return k < 0 ? loss(0) - k : k > max() ? 0 : tails().loss[k];
  }

  /** E((K - k)+)^2, for k &ge; 0. */
  public double squaredLoss(int k) {
    return k > max() ? 0 : tails().squaredLoss[k];
  }

  /** E(k - K)+. */
  public double leftOver(int k) {
    return k <= min ? 0 : Math.max(0, k - loss(0) + loss(k));
  }

  /** The smallest k with P(K &le; k) &ge; p. */
  public int quantile(double p) {
    int k = min;
    while (atLeast(k + 1) > 1 - p) {
      k++;
    }
    return k;
  }

  public double expected(DoubleUnaryOperator f) {
    double sum = 0;
    for (int k = 0; k < mass.length; k++) {
      sum += mass[k] * f.applyAsDouble(value(k));
    }
    return sum;
  }

  public double mean() {
    return expected(x -> x);
  }

  public double variance() {
    return step * step * Math.max(0, tails().squaredLoss[0] - loss(0) * loss(0));
  }

  /** The distribution of a monotone f(X), on multiples of a step. It keeps the mean of f(X). */
  public GridDistribution map(DoubleUnaryOperator f, double newStep) {
    double lowest = Math.min(f.applyAsDouble(origin), f.applyAsDouble(highest()));
    Histogram result = new Histogram(lowest, newStep, Integer.MAX_VALUE);
    for (int k = 0; k < mass.length; k++) {
      result.add(f.applyAsDouble(value(k)), mass[k]);
    }
    return result.distribution();
  }

  /** The distribution of min(K, cap). */
  public GridDistribution cappedAt(int cap) {
    double[] capped = Arrays.copyOf(mass, Math.min(cap, max()) + 1);
    capped[capped.length - 1] = atLeast(capped.length - 1);
    return new GridDistribution(origin, step, capped);
  }

  /** The sum of so many independent draws, by {@link #plus}. */
  public GridDistribution times(int count) {
    return times(count, GridDistribution::plus);
  }

  /** The same, by {@link #plusExactly}. */
  public GridDistribution timesExactly(int count, DoubleConsumer work) {
    return times(count, (one, other) -> one.plusExactly(other, work));
  }

  private GridDistribution times(int count, BinaryOperator<GridDistribution> plus) {
    if (count <= 1) {
      return count == 0 ? zero(step) : this;
    }
    GridDistribution half = times(count / 2, plus);
    GridDistribution doubled = plus.apply(half, half);
    return count % 2 == 0 ? doubled : plus.apply(doubled, this);
  }

  /** The sum with an independent variable on the same step, by Fourier transform. */
  public GridDistribution plus(GridDistribution other) {
    int length = mass.length + other.mass.length - 1;
    int size = powerOfTwo(length);
    double[][] a = {Arrays.copyOf(mass, size), new double[size]};
    double[][] b = {Arrays.copyOf(other.mass, size), new double[size]};
    transform(a, TransformType.FORWARD);
    transform(b, TransformType.FORWARD);
    for (int k = 0; k < size; k++) {
      double real = a[0][k] * b[0][k] - a[1][k] * b[1][k];
      a[1][k] = a[0][k] * b[1][k] + a[1][k] * b[0][k];
      a[0][k] = real;
    }
    transform(a, TransformType.INVERSE);
    return trimmed(origin + other.origin, step, Arrays.copyOf(a[0], length));
  }

  /** The same term by term, which keeps the origin, and leaves what is impossible at exactly 0. */
  public GridDistribution plusExactly(GridDistribution other, DoubleConsumer work) {
    int top = max() + other.max();
    work.accept((max() - min + 1.0) * (other.max() - other.min + 1) + 20.0 * top);
    double[] sum = new double[top + 1];
    for (int i = min; i <= max(); i++) {
      for (int j = other.min; j <= other.max(); j++) {
        sum[i + j] += mass[i] * other.mass[j];
      }
    }
    for (; top > 0 && sum[top] < TAIL / 100; top--) {
      sum[top - 1] += sum[top];
    }
    return new GridDistribution(origin + other.origin, step, Arrays.copyOf(sum, top + 1));
  }

  /** The discrete Fourier transform of real and imaginary parts, in place. */
  public static void transform(double[][] parts, TransformType direction) {
    FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, direction);
  }

  /** The smallest power of two that is at least n, and at least 2. */
  public static int powerOfTwo(int n) {
    return Integer.highestOneBit(Math.max(1, n - 1)) * 2;
  }
}
