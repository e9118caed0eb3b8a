package io.basesurge.policy.projected;

import io.basesurge.model.Numbers;
import io.basesurge.model.grid.GridDistribution;
import io.basesurge.model.grid.Histogram;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The distribution of a sum of independent parts, by convolution on a grid. Its tail, where levels
 * lie, is much truer than that of sampled paths.
 *
 * @param above the sum, less the least that it can be
 * @param counted whether the grid's points are the only values that occur
 */
record Total(double least, GridDistribution above, boolean whole, boolean counted) {
  /** Across the widest part. */
  private static final int CELLS = 200;

  /** Of equally likely values. */
  static Total of(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    boolean whole = true;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      whole &= Numbers.isWhole(value);
    }
    boolean counted = most == least || (whole && most - least <= 2 * CELLS);
    Histogram histogram = new Histogram(0, counted ? 1 : (most - least) / CELLS, Integer.MAX_VALUE);
    for (double value : values) {
      histogram.add(value - least, 1);
    }
    return new Total(least, histogram.distribution(), whole, counted);
  }

  static Total sum(List<Total> parts) {
    boolean counted = parts.stream().allMatch(Total::counted);
    double widest = parts.stream().mapToDouble(part -> part.above.highest()).max().orElse(0);
    double step = counted ? 1 : widest / CELLS;
    Deque<GridDistribution> sums = new ArrayDeque<>(List.of(GridDistribution.zero(step)));
    double least = 0;
    for (Total part : parts) {
      sums.add(part.above.map(value -> value, step));
      least += part.least;
    }
    // Adding in pairs keeps most of the transforms short.
    while (sums.size() > 1) {
      sums.add(sums.remove().plus(sums.remove()));
    }
    return new Total(least, sums.remove(), parts.stream().allMatch(Total::whole), counted);
  }

  /** Between grid points, each point's mass is spread evenly over its cell. */
  double quantile(double probability) {
    int k = above.quantile(probability);
    if (counted) {
      return least + above.value(k);
    }
    double beyond = above.at(k) > 0 ? (1 - probability - above.atLeast(k + 1)) / above.at(k) : 0;
    double value = least + Math.max(0, above.value(k) + above.step * (0.5 - Math.min(1, beyond)));
    return whole ? Math.rint(value) : value;
  }
}
