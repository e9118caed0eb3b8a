package io.basesurge.optimize.search;

import io.basesurge.model.Feature;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Method;
import io.basesurge.policy.Policies;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Fills in any policy's open parameters in any network, by simulating candidates on the direct
 * engine with common random numbers. The answer is a local optimum, or a point from which no party
 * wants to move, and does not depend on the number of threads.
 */
public final class SimulationSearch implements Method {
  private final Policies policies;
  private final int threads;
  private final double effort;

  public SimulationSearch(Policies policies, int threads) {
    this(policies, threads, 1);
  }

  private SimulationSearch(Policies policies, int threads, double effort) {
    this.policies = policies;
    this.threads = threads;
    this.effort = effort;
  }

  /** On smaller samples, for thousands of small items. */
  public static SimulationSearch coarse(Policies policies, int threads) {
    return new SimulationSearch(policies, threads, 0.125);
  }

  /** All, since the agents themselves play the candidates. */
  @Override
  public Set<Feature> supported() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Optional<Choice> choose(Scenario scenario) {
    Space space = new Space(scenario, policies);
    return space.size() == 0
        ? Optional.empty()
        : Optional.of(new Search(space, policies, threads, new Budget(space, effort)).run());
  }
}
