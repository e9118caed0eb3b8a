package io.basesurge.optimize.exact;

import io.basesurge.model.Checks;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policy;
import io.basesurge.policy.PolicyType;
import io.basesurge.policy.Site;
import java.util.List;
import java.util.function.Supplier;

/** The policy {@code optimal}: the best of all rules in the long run. It has no parameters. */
public final class OptimalType implements PolicyType {
  public static final String NAME = "optimal";

  /** Whether a party names this policy, in any letter case. */
  public static boolean isUsedIn(Scenario scenario) {
    return scenario.holders().stream()
        .anyMatch(party -> party.orderingPolicy().type().strip().equalsIgnoreCase(NAME));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public boolean usesTwoSources() {
    return true;
  }

  @Override
  public void check(Site site, Checks checks) {
    // A missing gap has been reported already, as for any policy with two sources.
    if (site.party().gap() > 0) {
      Optimum.obstacle(site.network().scenario())
          .ifPresent(obstacle -> checks.add("type", obstacle.words()));
    }
  }

  @Override
  public Supplier<Policy> prepare(Site site) {
    return Optimum.of(site.network().scenario()).prepare();
  }
}
