package io.basesurge.study.advice;

import io.basesurge.model.Note;
import io.basesurge.stats.Estimate;
import io.basesurge.study.advice.RollingBacktest.Trial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How far a rule's avoidable cost and its unserved share of demand exceeded, in the backtest, what
 * had been expected of them. Today's expectations are corrected by these ratios.
 */
final class Calibration {
  private static final int FEWEST_BATCHES = 4;

  /** A sum of outcomes over a sum of expectations, in batches that are taken as independent. */
  private static final class Ratio {
    private double expected;
    private double excess;
    private double squares;
    private int batches;

    void add(double came, double due) {
      expected += due;
      excess += came - due;
      squares += (came - due) * (came - due);
      batches++;
    }

    double value() {
      return expected > 1e-9 ? 1 + excess / expected : 1;
    }

    /** Of its distance from 1, the share 1 - (clear / z)^2 counts, with z in standard errors. */
    double believed(double clear) {
      double share = 1 - clear * clear * squares / (excess * excess);
      return batches >= FEWEST_BATCHES && share > 0 ? 1 + share * (value() - 1) : 1;
    }
  }

  private final Ratio cost = new Ratio();
  private final Ratio unserved = new Ratio();
  private final int items;
  private final double costFactor;
  private final double unservedFactor;

  Calibration(List<Trial> trials, double clear) {
    items = trials.size();
    // Demand does not come just where it is expected, and what comes elsewhere finds less stock.
    // So an item's share of the unserved is expected by its share of the expected demand.
    double volume =
        trials.stream().mapToDouble(t -> Run.sum(t.run().demand)).sum()
            / trials.stream()
                .mapToDouble(t -> t.expected().demand() * t.run().scoredPeriods())
                .sum();
    for (Trial trial : trials) {
      int batch = trial.supply().cover();
      Run run = trial.run();
      for (int from = 0; from < run.periods(); from += batch) {
        int to = Math.min(run.periods(), from + batch);
        long scored = IntStream.range(from, to).filter(t -> run.scored[t]).count();
        cost.add(Arrays.stream(run.avoidable, from, to).sum(), scored * trial.avoidable());
        unserved.add(
            Arrays.stream(run.unserved, from, to).sum(),
            scored * volume * trial.expected().missed());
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
}
