package io.basesurge.bench;

import akka.actor.typed.ActorSystem;
import io.basesurge.actors.ActorEngine;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.api.internal.Recording;
import io.basesurge.engine.Simulation;
import io.basesurge.engine.UnrecordedRun;
import io.basesurge.input.ScenarioReader;
import io.basesurge.ledger.Ledger;
import io.basesurge.log.LogFile;
import io.basesurge.model.Distribution;
import io.basesurge.model.Horizon;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Streams;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Periods a second on the base case, and on the baselines to hold them against. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@OperationsPerInvocation(EngineBenchmark.PERIODS)
public class EngineBenchmark {
  static final int PERIODS = 200_000;
  private static final double EXPEDITED_LEVEL = 11.633;
  private static final double REGULAR_LEVEL = 49.128;

  private Chain one;
  private Chain twenty;
  private ActorEngine actors;
  private ActorSystem<EmptyActors.Token> empty;
  private Path log;

  @Setup
  public void start() throws IOException {
    Scenario scenario =
        new ScenarioReader(Policies.builtIn())
            .read(Path.of("scenarios/base-case.yaml"), List.of())
            .scenario()
            .withPolicy(
                "buyer",
                PolicySpec.of(Policies.DUAL_INDEX)
                    .with("expedited_level", EXPEDITED_LEVEL)
                    .with("regular_level", REGULAR_LEVEL));
    one =
        Chain.of(
            scenario.withHorizon(Horizon.LONG_RUN, 0, PERIODS).withReplications(1),
            Policies.builtIn());
    twenty =
        Chain.of(
            scenario.withHorizon(Horizon.LONG_RUN, 0, PERIODS / 4).withReplications(20),
            Policies.builtIn());
    actors = new ActorEngine(2);
    empty = EmptyActors.start();
    log = Files.createTempDirectory("bench").resolve("run.jsonl");
  }

  @TearDown(Level.Invocation)
  public void deleteLog() throws IOException {
    Files.deleteIfExists(log);
  }

  @TearDown
  public void stop() throws IOException {
    actors.close();
    empty.terminate();
    Files.delete(log.getParent());
  }

  @Benchmark
  public boolean emptyActors() {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    empty.tell(new EmptyActors.Token(PERIODS, done));
    return done.join();
  }

  @Benchmark
  public Result actors() {
    return Simulation.of(one).on(actors).fingerprinted().run();
  }

  @Benchmark
  public Result actorsWithLog() {
    return Recording.run(
        Simulation.of(one).on(actors), 1, LogFile.at(log), Policies.builtIn(), List.of());
  }

  @Benchmark
  @OperationsPerInvocation(5 * PERIODS)
  public Result actorsOneThread() {
    return Simulation.of(twenty).on(actors).fingerprinted().run();
  }

  @Benchmark
  @OperationsPerInvocation(5 * PERIODS)
  public Result actorsTwoThreads() {
    return Simulation.of(twenty).on(actors).fingerprinted().threads(2).run();
  }

  /** As searches use it. */
  @Benchmark
  public Ledger directTotals() {
    return UnrecordedRun.totals(one, Draws.seeded(one.network(), 1));
  }

  /** With every figure, and the checks of goods and money. */
  @Benchmark
  public Result direct() {
    return Simulation.of(one).run();
  }

  /** As {@code run --engine direct} uses it. */
  @Benchmark
  public Result directFingerprinted() {
    return Simulation.of(one).fingerprinted().run();
  }

  @Benchmark
  @OperationsPerInvocation(5 * PERIODS)
  public Result directTwoThreads() {
    return Simulation.of(twenty).threads(2).run();
  }

  /**
   * The base case and nothing else, with the same sampler: profits, and orders' first two moments.
   */
  @Benchmark
  public double[] plainLoop() {
    DoubleSupplier demand =
        new Distribution.Gamma(10, 5).sampler(new Streams(1, 1).open("buyer", "demand"));
    double net = REGULAR_LEVEL - 40;
    double dueNow = 10;
    double dueNext = 10;
    double dueLast = 10;
    double[] sums = new double[8];
    for (int period = 0; period < PERIODS; period++) {
      double fast = Math.max(0, EXPEDITED_LEVEL - net - dueNow);
      double slow = Math.max(0, REGULAR_LEVEL - net - dueNow - dueNext - dueLast - fast);
      double wanted = demand.getAsDouble();
      double available = net + dueNow + fast;
      net = available - wanted;
      sums[0] += 15 * wanted - 4 * dueNow - 8 * fast - Math.max(0, net) - 10 * Math.max(0, -net);
      sums[1] += 3 * dueNow;
      sums[2] += 6 * fast;
      sums[3] += slow;
      sums[4] += slow * slow;
      sums[5] += fast;
      sums[6] += fast * fast;
      sums[7] += Math.min(wanted, Math.max(0, available));
      dueNow = dueNext;
      dueNext = dueLast;
      dueLast = slow;
    }
    return sums;
  }
}
