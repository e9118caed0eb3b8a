package io.basesurge.study.advice;

import io.basesurge.policy.projected.DemandPaths;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Paths of demand that remember their quantiles, for many rules and replications ask the same. */
final class ForecastPaths implements DemandPaths {
  /** The most periods of paths that one item keeps, over all its origins. */
  private static final int MOST_KEPT = 20_000;

  private record Question(int ahead, int periods, double probability) {}

  private final double[][] demand;
  private final Map<Question, Double> quantiles = new HashMap<>();

  /** By period, then by path. */
  ForecastPaths(double[][] demand) {
    this.demand = demand;
  }

  /** By origin, each drawn once as far as memory allows. For one thread. */
  static IntFunction<DemandPaths> kept(IntFunction<double[][]> draw) {
    Map<Integer, ForecastPaths> kept = new HashMap<>();
    return origin -> {
      ForecastPaths paths = kept.get(origin);
      if (paths == null) {
        paths = new ForecastPaths(draw.apply(origin));
        if (kept.size() * paths.demand.length > MOST_KEPT) {
          kept.clear();
        }
        kept.put(origin, paths);
      }
      return paths;
    };
  }

  @Override
  public double[] in(int ahead) {
    return demand[ahead];
  }

  @Override
  public double quantile(int ahead, int periods, double probability) {
    return quantiles.computeIfAbsent(
        new Question(ahead, periods, probability),
        question -> DemandPaths.super.quantile(ahead, periods, probability));
  }
}
