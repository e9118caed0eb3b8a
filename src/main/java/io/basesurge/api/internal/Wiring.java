package io.basesurge.api.internal;

import io.basesurge.agent.Chain;
import io.basesurge.input.ScenarioReader;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.policy.Policies;
import io.basesurge.policy.PolicyType;
import io.basesurge.study.negotiation.PricePlanner;
import java.nio.file.Path;
import java.util.List;

/** The parts that depend on each other, connected for one catalogue of policies. */
public record Wiring(Policies policies, PricePlanner planner) {
  private Wiring(Policies policies) {
    this(policies, new PricePlanner(policies, new Optimizer(policies, 1)));
  }

  /** With the built-in policies, and users' own from these jars. */
  public static Wiring of(List<Path> policyJars) {
    return new Wiring(PolicyJars.load(Policies.builtIn().with(new OptimalType()), policyJars));
  }

  public Wiring with(PolicyType type) {
    return new Wiring(policies.with(type));
  }

  public ScenarioReader reader() {
    return new ScenarioReader(policies);
  }

  public Optimizer optimizer(int threads) {
    return new Optimizer(policies, threads);
  }

  /** A scenario as a log holds it, made ready to run with its pricing rules. */
  public Chain chain(Scenario resolved) {
    return Chain.of(resolved, policies, planner);
  }

  /** Optimises what is open. */
  public Plan plan(Scenario scenario, int threads) {
    return plan(scenario, threads, Progress.NONE);
  }

  public Plan plan(Scenario scenario, int threads, Progress progress) {
    Choice choice =
        scenario.hasPricing()
            ? planner.opening(scenario)
            : new Optimizer(policies, threads, progress).choose(scenario);
    return new Plan(chain(choice.scenario()), choice);
  }
}
