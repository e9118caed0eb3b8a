package io.basesurge.optimize;

import io.basesurge.model.Result;
import io.basesurge.model.Side;
import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import java.util.List;
import java.util.stream.IntStream;

/** The results of several choices for the same parties, and the differences between them. */
public record PairedResults(List<Sample> samples) {
  /** In the order of the choices, each with its method and notes. */
  public List<Result> results() {
    return samples.stream().map(Sample::result).toList();
  }

  /** A side's profit under choice {@code first}, less that under choice {@code second}. */
  public Estimate difference(Side side, int first, int second) {
    Sample one = samples.get(first);
    Sample other = samples.get(second);
    Estimate a = one.result().profit(side);
    Estimate b = other.result().profit(side);
    List<String> members = side.members(one.result().scenario());
    List<Double> x = Sample.sums(one.profits(), members);
    List<Double> y = Sample.sums(other.profits(), members);
    if (!one.draws().equals(other.draws()) || x.size() != y.size() || x.size() < 2) {
      // The sum holds whatever the correlation, and is exact if one of the two figures is.
      return new Estimate(a.mean() - b.mean(), a.halfWidth() + b.halfWidth());
    }
    Moments differences = new Moments();
    IntStream.range(0, x.size()).forEach(i -> differences.add(x.get(i) - y.get(i)));
    return new Estimate(a.mean() - b.mean(), differences.estimate(true).halfWidth());
  }
}
