package io.basesurge.optimize.exact;

import io.basesurge.model.Demand;
import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Says why the policy {@code optimal} cannot be solved for a scenario, and what to do instead. */
final class Obstacles {
  private static final String INSTEAD = "use capped-dual-index";

  /** The bounds close as fast as stock drains, so iterations grow with the wait for a demand. */
  private static final double RAREST_DEMAND = 1e-6;

  private static final Set<Feature> SUPPORTED =
      Set.of(
          Feature.DECENTRALIZED,
          Feature.TWO_SOURCES,
          Feature.OWNERS,
          Feature.OPENING_STOCK,
          Feature.OPENING_ORDERS,
          Feature.ORDER_DELAY,
          Feature.TRANSIT_COST,
          Feature.AMPLE_CAPACITY);

  private Obstacles() {}

  /** The first assumption that the scenario breaks, whatever policy it names. */
  static Optional<String> brokenAssumption(Scenario scenario) {
    Features features = Features.of(Optimum.longRun(scenario));
    Party buyer = features.holders().get(0);
    return features
        .beyond(SUPPORTED)
        .map(feature -> "optimal cannot take %s; change that, or %s".formatted(feature, INSTEAD))
        .or(() -> ofGap(buyer))
        .or(() -> ofDemand(buyer))
        .or(() -> ofCosts(buyer));
  }

  private static Optional<String> ofGap(Party buyer) {
    return buyer.gap() == 0
        ? Optional.of("optimal needs a slower and a faster source; use base-stock")
        : Optional.empty();
  }

  private static Optional<String> ofDemand(Party buyer) {
    Demand demand = Objects.requireNonNull(buyer.demand());
    if (!demand.wholeUnits()) {
      return needs(
          "demand in whole units",
          "give poisson, negative-binomial, uniform-integer or discrete demand with whole values");
    }
    double chance = 1 - demand.independent().orElseThrow().cdf(0);
    if (chance > 0 && chance < RAREST_DEMAND) {
      return needs("demand in at least one period in a million", "count time in longer periods");
    }
    return Optional.empty();
  }

  private static Optional<String> ofCosts(Party buyer) {
    if (buyer.holdingCost() == 0 || buyer.backorderCost() == 0) {
      String key = buyer.holdingCost() == 0 ? "holding_cost" : "backorder_cost";
      return Optional.of(
          "optimal weighs stock against backlog, but %s is 0; give a %s above 0"
              .formatted(key, key));
    }
    return Optional.empty();
  }

  private static Optional<String> needs(String what, String remedy) {
    return Optional.of("optimal needs %s; %s, or %s".formatted(what, remedy, INSTEAD));
  }

  static String tooLarge(String size) {
    return "%s; shorten the gap, count demand in larger units or time in longer periods, or %s"
        .formatted(size, INSTEAD);
  }
}
