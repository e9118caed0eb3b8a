package io.basesurge.study.advice;

import io.basesurge.stats.Moments;
import io.basesurge.study.advice.ItemAdvice.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all items with advice are expected to do together, per period: the sum of their costs, and
 * their fill rates weighed by expected demand. Each range is two standard errors either way, in
 * logs, of the difference between the backtest's stretch and another as long. That error is the
 * larger of how the outcome varied in time, and how far single items strayed.
 *
 * @param periods how many coming periods it is for
 */
public record Expectation(int periods, Range cost, Range fillRate) {
  private static final int BATCHES = 4;

  /** The ends are NaN without a backtest. The components' names are those of the output. */
  public record Range(double mean, double low, double high) {}

  /** Null if no item has advice. */
  static @Nullable Expectation of(
      List<ItemAdvice> items, List<RollingBacktest.Trial> trials, int periods) {
    List<Plan> plans = items.stream().flatMap(item -> Stream.ofNullable(item.plan())).toList();
    double demand = plans.stream().mapToDouble(plan -> plan.recommendation().demand()).sum();
    if (demand == 0) {
      return null;
    }
    double cost = plans.stream().mapToDouble(plan -> plan.recommendation().cost()).sum();
    double avoidable = plans.stream().mapToDouble(Plan::avoidableCost).sum();
    double missed = plans.stream().mapToDouble(p -> p.recommendation().missed()).sum() / demand;
    double costs =
        factor(trials, run -> run.avoidable, t -> t.avoidable() * t.run().scoredPeriods());
    double misses =
        factor(trials, run -> run.unserved, t -> t.expected().unserved() * Run.sum(t.run().demand));

    return new Expectation(
        periods,
        new Range(cost, cost - avoidable * (1 - 1 / costs), cost + avoidable * (costs - 1)),
        new Range(1 - missed, Math.max(0, 1 - missed * misses), 1 - missed / misses));
  }

  private static double factor(
      List<RollingBacktest.Trial> trials,
      Function<Run, double[]> figure,
      ToDoubleFunction<RollingBacktest.Trial> expected) {
    double came = trials.stream().mapToDouble(t -> Run.sum(figure.apply(t.run()))).sum();
    double due = trials.stream().mapToDouble(expected).sum();
    int periods = trials.stream().mapToInt(trial -> trial.run().periods()).max().orElse(0);
    if (periods < BATCHES || !(came > 1e-9 && due > 1e-9)) {
      return Double.NaN;
    }
    double[] byPeriod = new double[periods];
    double squares = 0;
    for (RollingBacktest.Trial trial : trials) {
      double[] values = figure.apply(trial.run());
      for (int t = 0; t < values.length; t++) {
        byPeriod[periods - values.length + t] += values[t];
      }
      double strayed = Run.sum(values) / came - expected.applyAsDouble(trial) / due;
      squares += strayed * strayed;
    }
    Moments batches = new Moments();
    for (int b = 0; b < BATCHES; b++) {
      batches.add(
          Arrays.stream(byPeriod, b * periods / BATCHES, (b + 1) * periods / BATCHES)
                  .average()
                  .orElse(0)
              * periods
              / came);
    }
    double variance = 2 * Math.max(batches.variance() / BATCHES, squares);
    return StrictMath.exp(2 * Math.sqrt(StrictMath.log1p(variance)));
  }
}
