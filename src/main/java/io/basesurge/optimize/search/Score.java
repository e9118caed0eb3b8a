package io.basesurge.optimize.search;

import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import io.basesurge.stats.RatioMoments;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How a candidate did on one sample, per period. */
final class Score {
  private final List<Batch> batches;
  private final Restocking restocking;

  Score(List<Batch> batches, Restocking restocking) {
    this.batches = batches;
    this.restocking = restocking;
  }

  double mean(ToDoubleFunction<Batch> figure) {
    return batches.stream().mapToDouble(figure).sum() / batches.size();
  }

  /** The joint profit of these parties in each batch, after {@link Restocking}. */
  private double[] profits(List<Integer> parties) {
    double[] profits = new double[batches.size()];
    for (int party : parties) {
      double value = restocking.unitValue(party, mean(batch -> batch.stockChange(party)));
      for (int i = 0; i < profits.length; i++) {
        profits[i] += batches.get(i).profit(party) + value * batches.get(i).stockChange(party);
      }
    }
    return profits;
  }

  double profit(List<Integer> parties) {
    return Arrays.stream(profits(parties)).sum() / batches.size();
  }

  /** These parties' gain over another candidate on the same sample. */
  Estimate gainOver(Score other, List<Integer> parties) {
    double[] own = profits(parties);
    double[] others = other.profits(parties);
    Moments gains = new Moments();
    IntStream.range(0, own.length).forEach(i -> gains.add(own[i] - others[i]));
    return gains.estimate(own.length > 1);
  }

  /** Without demand, none goes unserved. */
  Estimate fillRate(int party) {
    RatioMoments ratio = new RatioMoments();
    batches.forEach(batch -> ratio.add(batch.served(party), batch.demand(party)));
    Estimate estimate = ratio.estimate(batches.size() > 1);
    return estimate.isDefined() ? estimate : Estimate.exact(1);
  }
}
