package io.basesurge.stats;

import java.util.Arrays;
import java.util.stream.Stream;

/** The running mean and variance of independent samples (Welford's method). */
public final class Moments {
  private long count;
  private double mean;
  private double squares;

  public static Moments of(double... samples) {
    Moments moments = new Moments();
    Arrays.stream(samples).forEach(moments::add);
    return moments;
  }

  public static Moments[] array(int count) {
    return Stream.generate(Moments::new).limit(count).toArray(Moments[]::new);
  }

  public void add(double sample) {
    double step = sample - mean;
    mean += step / ++count;
    squares += step * (sample - mean);
  }

  public long count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  /** The sample variance; 0 before the second sample. */
  public double variance() {
    return count < 2 ? 0 : squares / (count - 1);
  }

  /** The mean with its 95% interval, which is exact if the samples were not random. */
  public Estimate estimate(boolean random) {
    return random ? Estimate.sampled(mean, variance(), count) : Estimate.exact(mean);
  }
}
