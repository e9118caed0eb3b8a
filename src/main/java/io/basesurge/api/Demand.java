package io.basesurge.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** End customers' demand per period. Other forms go in as maps, through {@code set}. */
public final class Demand {
  private final JsonNode json;

  private Demand(Map<String, ?> keys) {
    this.json = Boundary.json(keys);
  }

  /** {@code cv} is the standard deviation over the mean. */
  public static Demand gamma(double mean, double cv) {
    return new Demand(Map.of("distribution", "gamma", "mean", mean, "cv", cv));
  }

  /** {@code cv} is the standard deviation over the mean. A negative draw counts as 0. */
  public static Demand normal(double mean, double cv) {
    return new Demand(Map.of("distribution", "normal", "mean", mean, "cv", cv));
  }

  public static Demand poisson(double mean) {
    return new Demand(Map.of("distribution", "poisson", "mean", mean));
  }

  /** The demand of periods 1, 2, 3 and so on. */
  public static Demand series(double... values) {
    return new Demand(Map.of("series", values));
  }

  /**
   * Independent periods 1, 2, 3 and so on, each with its own mean and standard deviation.
   *
   * @param distribution one that takes both, such as {@code "gamma"} or {@code "truncated-normal"}
   */
  public static Demand byPeriod(String distribution, double[] means, double[] sds) {
    return new Demand(Map.of("distribution", distribution, "mean", means, "sd", sds));
  }

  JsonNode json() {
    return json;
  }
}
