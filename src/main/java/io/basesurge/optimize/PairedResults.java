package io.basesurge.optimize;

import io.basesurge.model.Result;
import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The results of several choices for the same parties, and the differences between them. */
public final class PairedResults {
  private final List<Sample> samples;

  PairedResults(List<Sample> samples) {
    this.samples = samples;
  }

  /** In the order of the choices, each with its method and notes. */
  public List<Result> results() {
    return samples.stream().map(Sample::result).toList();
  }

  /** The chain's profit under choice {@code first}, less that under choice {@code second}. */
  public Estimate chainDifference(int first, int second) {
    return difference(first, second, Result::chainProfit, s -> Sample.sums(s.profits()));
  }

  /** A party's profit under choice {@code first}, less that under choice {@code second}. */
  public Estimate difference(String party, int first, int second) {
    return difference(
        first,
        second,
        result -> result.party(party).profit(),
        sample -> sample.profits().getOrDefault(party, List.of()));
  }

  private Estimate difference(
      int first,
      int second,
      Function<Result, Estimate> figure,
      Function<Sample, List<Double>> batches) {
    Sample one = samples.get(first);
    Sample other = samples.get(second);
    Estimate a = figure.apply(one.result());
    Estimate b = figure.apply(other.result());
    List<Double> x = batches.apply(one);
    List<Double> y = batches.apply(other);
    if (!one.draws().equals(other.draws()) || x.size() != y.size() || x.size() < 2) {
      // The sum holds whatever the correlation, and is exact if one of the two figures is.
      return new Estimate(a.mean() - b.mean(), a.halfWidth() + b.halfWidth());
    }
    Moments differences = new Moments();
    IntStream.range(0, x.size()).forEach(i -> differences.add(x.get(i) - y.get(i)));
    return new Estimate(a.mean() - b.mean(), differences.estimate(true).halfWidth());
  }
}
