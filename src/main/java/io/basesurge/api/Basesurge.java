package io.basesurge.api;

import io.basesurge.api.internal.Plan;
import io.basesurge.api.internal.Recording;
import io.basesurge.api.internal.UserPolicyType;
import io.basesurge.api.internal.Wiring;
import io.basesurge.engine.Simulation;
import io.basesurge.log.LogFile;
import io.basesurge.model.Progress;
import io.basesurge.study.OutageStudy;
import io.basesurge.study.comparison.Comparer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Loads, builds, runs, optimises and compares scenarios. It is immutable, any thread may use it,
 * and it prints nothing.
 *
 * <p>Its methods throw {@link InvalidInputException} for input that cannot be used, and {@link
 * SimulationException} if a run fails.
 */
public final class Basesurge {
  private final Wiring wiring;
  private final int threads;

  private Basesurge(Wiring wiring, int threads) {
    this.wiring = wiring;
    this.threads = threads;
  }

  /** On all cores, with the built-in policies and those listed on the class path or in the jars. */
  public static Basesurge create(Path... policyJars) {
    return new Basesurge(
        Boundary.call(() -> Wiring.of(List.of(policyJars))),
        Runtime.getRuntime().availableProcessors());
  }

  /** The same with one more policy. The factory must make a new instance for each call. */
  public Basesurge withPolicy(Supplier<? extends OrderingPolicy> factory) {
    return new Basesurge(
        Boundary.call(() -> wiring.with(UserPolicyType.of("the class", factory))), threads);
  }

  /** The same on at most so many threads. No figure depends on their number. */
  public Basesurge withThreads(int count) {
    if (count < 1) {
      throw new InvalidInputException("threads is " + count + ", but must be at least 1", null);
    }
    return new Basesurge(wiring, count);
  }

  /** Reads a scenario file. */
  public Scenario load(Path file) {
    return new Scenario(Boundary.call(() -> wiring.reader().read(file, List.of())));
  }

  /** Starts a scenario of this name. */
  public ScenarioBuilder scenario(String name) {
    return new ScenarioBuilder(wiring.reader()).set("name", name);
  }

  /** Optimises any open parameters, then simulates. */
  public Result run(Scenario scenario) {
    return Boundary.call(() -> simulate(wiring.plan(scenario.model(), threads), null));
  }

  /** The same, and writes the first replication's event log to a file that must not exist yet. */
  public Result run(Scenario scenario, Path log) {
    return Boundary.call(
        () -> {
          LogFile.checkFree(log);
          return simulate(wiring.plan(scenario.model(), threads), LogFile.at(log));
        });
  }

  private Result simulate(Plan plan, @Nullable LogFile log) {
    Simulation simulation = Simulation.of(plan.chain()).threads(threads).warmedUp();
    io.basesurge.model.Result run =
        plan.describe(Recording.run(simulation, 1, log, wiring.policies(), List.of()));
    OutageStudy outages = OutageStudy.of(plan.chain(), wiring::chain, threads, Progress.NONE);
    return new Result(run, outages, wiring);
  }

  /** The best values of the open parameters, and the figures to expect. */
  public Result optimize(Scenario scenario) {
    return new Result(
        Boundary.call(() -> wiring.optimizer(threads).optimize(scenario.model())), null, wiring);
  }

  /** These types of policy side by side, each optimised; with none, the command's defaults. */
  public Comparison compare(Scenario scenario, String... policies) {
    return compare(scenario, ComparisonOptions.of(policies));
  }

  /** The same, over several gaps or for a named party. */
  public Comparison compare(Scenario scenario, ComparisonOptions options) {
    Comparer comparer = new Comparer(wiring.policies(), wiring.optimizer(threads));
    return new Comparison(
        Boundary.call(() -> comparer.compare(scenario.model(), options.question(), Progress.NONE)),
        wiring);
  }
}
