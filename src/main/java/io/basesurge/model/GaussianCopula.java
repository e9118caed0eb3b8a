package io.basesurge.model;

import io.basesurge.stats.Cache;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Autocorrelated draws that keep their distribution: X = F^-1(Phi(Z)), with Z a standard normal
 * AR(1) process whose coefficient is set so that X has the lag-1 correlation asked for.
 */
final class GaussianCopula {
  private static final double Z_MAX = 7;
  private static final int CELLS = 2800;
  private static final double WIDTH = 2 * Z_MAX / CELLS;
  private static final int TERMS = 200;
  private static final double STRONGEST = 0.999999;

  private final Distribution distribution;
  private final boolean steps;
  private final double[] quantiles = new double[CELLS + 1];

  /** The share of X's variance in each Hermite term: corr(X, X') = sum of share[k] r^k. */
  private final double[] shares = new double[TERMS + 1];

  GaussianCopula(Distribution distribution) {
    this.distribution = distribution;
    steps = distribution.wholeUnits() || distribution instanceof Distribution.Discrete;
    Arrays.setAll(quantiles, i -> distribution.quantile(Distribution.phi(i * WIDTH - Z_MAX)));
    expand();
  }

  private void expand() {
    double mean = distribution.mean();
    double variance = 0;
    double[] coefficients = new double[TERMS + 1];
    for (int i = 0; i <= CELLS; i++) {
      double z = i * WIDTH - Z_MAX;
      double weight = WIDTH * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      double deviation = quantiles[i] - mean;
      variance += weight * deviation * deviation;
      double previous = 1;
      double hermite = z;
      for (int k = 1; k <= TERMS; k++) {
        coefficients[k] += weight * deviation * hermite;
        double next = (z * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1.0);
        previous = hermite;
        hermite = next;
      }
    }
    for (int k = 1; k <= TERMS; k++) {
      shares[k] = coefficients[k] * coefficients[k] / variance;
    }
  }

  private double correlation(double latent) {
    double sum = 0;
    for (int k = TERMS; k >= 1; k--) {
      sum = (sum + shares[k]) * latent;
    }
    return sum;
  }

  double lowestCorrelation() {
    return correlation(-STRONGEST);
  }

  double highestCorrelation() {
    return correlation(STRONGEST);
  }

  /** The coefficient of Z that gives X this correlation. */
  double latent(double autocorrelation) {
    return new BrentSolver(1e-12)
        .solve(200, r -> correlation(r) - autocorrelation, -STRONGEST, STRONGEST);
  }

  DoubleSupplier sampler(double autocorrelation, UniformRandomProvider random) {
    double latent = latent(autocorrelation);
    double innovation = Math.sqrt(1 - latent * latent);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] z = {normal.sample()};
    return () -> {
      z[0] = latent * z[0] + innovation * normal.sample();
      return value(z[0]);
    };
  }

  private double value(double z) {
    double place = (Math.max(-Z_MAX, Math.min(Z_MAX, z)) + Z_MAX) / WIDTH;
    int cell = Math.min(CELLS - 1, (int) place);
    double low = quantiles[cell];
    double high = quantiles[cell + 1];
    if (low == high) {
      return low;
    }
    return steps ? distribution.quantile(Distribution.phi(z)) : low + (place - cell) * (high - low);
  }

  /** The tables take milliseconds to build, and every replication of a scenario needs the same. */
  static GaussianCopula of(Distribution distribution) {
    return RECENT.get(distribution, () -> new GaussianCopula(distribution));
  }

  private static final Cache<Distribution, GaussianCopula> RECENT = new Cache<>(256);
}
