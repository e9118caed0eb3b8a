package io.basesurge.optimize.exact;

import io.basesurge.Sources;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.PaperChain;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Scenarios in which the buyer's profit is minus its holding, backorder and premium cost. */
public final class Buyers {
  public static final Policies POLICIES = Policies.builtIn().with(new OptimalType());

  private Buyers() {}

  public static Scenario scenario(
      Distribution demand,
      int expeditedTime,
      int gap,
      double premium,
      double holding,
      double backorder) {
    Party buyer =
        Party.named("buyer")
            .with(
                draft -> {
                  draft.demand = Demand.of(demand);
                  draft.holdingCost = holding;
                  draft.backorderCost = backorder;
                  draft.sources =
                      List.of(
                          Sources.of("regular", expeditedTime + gap, 0),
                          Sources.of("expedited", expeditedTime, premium));
                  draft.policy = PolicySpec.of(OptimalType.NAME);
                });
    return Scenario.of("test", List.of(buyer, Party.named("regular"), Party.named("expedited")));
  }

  static Scenario with(Scenario scenario, Consumer<Party.Draft> change) {
    return scenario.withParty(scenario.party("buyer").with(change));
  }

  static Result exact(Scenario scenario, PolicySpec policy) {
    Choice choice =
        new ExactMethod(Effort.THOROUGH).choose(scenario.withPolicy("buyer", policy)).orElseThrow();
    return Objects.requireNonNull(choice.figures()).get().result().withNotes(choice.notes());
  }

  static double cost(Scenario scenario, PolicySpec policy) {
    return -exact(scenario, policy).party("buyer").profit().mean();
  }

  static double cost(Scenario scenario, String type) {
    return cost(scenario, PolicySpec.of(type));
  }

  static WholeUnitChain problem(Scenario scenario) {
    return new WholeUnitChain(PaperChain.of(scenario).orElseThrow(), new WorkLimit(1e9));
  }
}
