package io.basesurge.optimize.search;

import io.basesurge.model.Feature;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.Method;
import io.basesurge.policy.Policies;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Fills in any policy's open parameters in any network, by gradient descent or by trying candidates
 * on the direct engine. The answer is a local optimum, or a point from which no party wants to
 * move, and does not depend on the number of threads.
 *
 * @param progress hears of the search, and may also interrupt it
 */
public record SimulationSearch(Policies policies, int threads, Progress progress, Effort effort)
    implements Method {
  /** The size of a coarse search's samples, against that of a thorough one's. */
  private static final double COARSE_SHARE = 0.125;

  /** All: what paths leave out, the agents themselves play. */
  @Override
  public Set<Feature> supported() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Optional<Choice> choose(Scenario scenario) {
    Space space = new Space(scenario, policies);
    if (space.size() == 0) {
      return Optional.empty();
    }
    Budget budget =
        new Budget(space, effort == Effort.COARSE ? COARSE_SHARE : 1, threads, progress);
    return Optional.of(progress.interruptibly(new Search(space, budget)::run));
  }
}
