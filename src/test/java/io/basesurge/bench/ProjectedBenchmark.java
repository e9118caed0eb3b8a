package io.basesurge.bench;

import io.basesurge.Runs;
import io.basesurge.agent.Chain;
import io.basesurge.engine.Simulation;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One period under {@code projected} at each gap, and the search for its quantiles. */
public class ProjectedBenchmark {
  private static final int PERIODS = 5200;
  private static final String BUYER =
      """
      {%s, parties: {far: {}, buyer: {demand: %s, holding_cost: 5, backorder_cost: 495, policy: %s,
        sources: {far: {lead_time: %s}, near: {from: 'far', lead_time: 0, price: 20}}}}}
      """;

  @State(Scope.Benchmark)
  public static class Seasonal {
    @Param({"2", "4", "8", "16", "32", "64"})
    public int gap;

    @SuppressWarnings("NullAway.Init")
    Chain chain;

    @Setup
    public void prepare() {
      Scenario scenario =
          Runs.scenario(
              BUYER.formatted(
                  "periods: " + PERIODS + ", warmup: 0, replications: 1",
                  "{distribution: 'gamma', mean: 10, cv: 0.5, seasonality: {cycle: 52, amplitude: 0.5}}",
                  "{type: 'projected', expedited_quantile: 0.95, regular_quantile: 0.8}",
                  gap));
      chain = Chain.of(scenario, Policies.builtIn());
    }
  }

  /** Both orders, and the rest of the period on the direct engine. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  @OperationsPerInvocation(PERIODS)
  @Fork(1)
  @Warmup(iterations = 2, time = 1)
  @Measurement(iterations = 2, time = 1)
  public Result period(Seasonal state) {
    return Simulation.of(state.chain).threads(1).run();
  }

  /** In a new JVM: a made-up product's life, with the length and the terms of the Intel case. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @OutputTimeUnit(TimeUnit.SECONDS)
  @Fork(3)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public Result optimiseAndEvaluate() {
    double[] means = new double[115];
    Arrays.setAll(means, week -> week < 19 ? 0 : 65_000 * Math.sin((week - 18) / 33.0));
    String demand =
        "{distribution: 'truncated-normal', mean: %s, cv: 0.9}".formatted(Arrays.toString(means));
    return new Optimizer(Policies.builtIn(), Runtime.getRuntime().availableProcessors())
        .optimize(Runs.scenario(BUYER.formatted("replications: 2000", demand, "'projected'", 2)));
  }
}
