package io.basesurge.study.advice;

import io.basesurge.model.Note;
import io.basesurge.stats.Estimate;
import io.basesurge.study.advice.RollingBacktest.Score;
import io.basesurge.study.advice.RollingBacktest.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How far a rule's avoidable cost and its unserved share of demand exceeded, in the backtest, what
 * had been expected of them. Today's expectations are corrected by these ratios.
 */
final class Calibration {
  /** A sum of outcomes over a sum of expectations, in batches that are taken as independent. */
  private static final class Ratio {
    private record Batch(double came, double expected) {}

    private final List<Batch> batches = new ArrayList<>();

    double value() {
      double expected = batches.stream().mapToDouble(Batch::expected).sum();
      return expected > 1e-9 ? batches.stream().mapToDouble(Batch::came).sum() / expected : 1;
    }

    /**
     * Of the distance from 1, the share 1 - (clear / z)^2 is believed, with z in standard errors.
     */
    double believed(double clear) {
      double squares = batches.stream().mapToDouble(b -> square(b.came() - b.expected())).sum();
      double excess = batches.stream().mapToDouble(b -> b.came() - b.expected()).sum();
      double share = 1 - clear * clear * squares / (excess * excess);
      return batches.size() >= FEWEST_BATCHES && share > 0 ? 1 + share * (value() - 1) : 1;
    }
  }

  private static final int FEWEST_BATCHES = 4;

  private final Ratio cost = new Ratio();
  private final Ratio unserved = new Ratio();
  private final int items;
  private final double costFactor;
  private final double unservedFactor;

  Calibration(List<Score> scores, Function<Score, Trial> rule, double clear) {
    items = scores.size();
    for (Score score : scores) {
      Trial trial = rule.apply(score);
      Run run = trial.run();
      for (int from = 0; from < run.periods(); from += score.batch()) {
        double[] sums = new double[4];
        for (int t = from; t < Math.min(run.periods(), from + score.batch()); t++) {
          sums[0] += run.avoidable[t];
          sums[1] += run.scored[t] ? trial.avoidable() : 0;
          sums[2] += run.unserved[t];
          sums[3] += run.demand[t] * trial.expected().unserved();
        }
        cost.batches.add(new Ratio.Batch(sums[0], sums[1]));
        unserved.batches.add(new Ratio.Batch(sums[2], sums[3]));
      }
    }
    costFactor = cost.believed(clear);
    unservedFactor = unserved.believed(clear);
  }

  /** The extra cost falls on the buyer. Savings stay those of the model. */
  Recommendation correct(Recommendation model, SupplyTerms supply) {
    double extra =
        (costFactor - 1) * Math.max(0, model.cost() - supply.unavoidable(model.demand()));
    Map<String, Estimate> parties = new HashMap<>(model.profits().parties());
    parties.computeIfPresent(supply.buyer().name(), (buyer, profit) -> less(profit, extra));
    double missed = model.unserved();
    return new Recommendation(
        model.policy(),
        model.demand(),
        model.cost() + extra,
        less(model.fillRate(), Math.min(1, unservedFactor * missed) - missed),
        new Recommendation.Profits(less(model.profits().chain(), extra), parties),
        model.alone(),
        model.notes());
  }

  List<Note> notes(boolean steady) {
    return Math.abs(costFactor - 1) + Math.abs(unservedFactor - 1) < 0.05
        ? List.of()
        : List.of(AdviceNote.CORRECTED.of(items, steady, cost.value(), unserved.value()));
  }

  private static Estimate less(Estimate estimate, double amount) {
    return new Estimate(estimate.mean() - amount, estimate.halfWidth());
  }

  private static double square(double x) {
    return x * x;
  }
}
