package io.basesurge.optimize;

import io.basesurge.model.Demand;
import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The paper's chain: one party that holds stock and backorders, buying at fixed lead times from
 * makers that never fail and never run short, at no cost per order. With one source, that source is
 * both the regular and the expedited one.
 */
public record PaperChain(Scenario scenario, Party buyer) {
  /** What such a chain may have. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.FINITE_HORIZON,
          Feature.DECENTRALIZED,
          Feature.TWO_SOURCES,
          Feature.MOVING_DEMAND,
          Feature.OWNERS,
          Feature.OPENING_STOCK,
          Feature.OPENING_ORDERS,
          Feature.FILL_RATE_TARGET,
          Feature.SERVICE_LEVEL_TARGET,
          Feature.ORDER_DELAY,
          Feature.TRANSIT_COST,
          Feature.AMPLE_CAPACITY);

  /**
   * The scenario as such a chain, if it is one. Its policy may be of any kind. Over a finite
   * horizon it has no transit cost, and starts with no orders of its own.
   */
  public static Optional<PaperChain> of(Scenario scenario) {
    Features features = Features.of(scenario);
    boolean longRunOnly =
        features.uses(Feature.TRANSIT_COST) || features.uses(Feature.OPENING_ORDERS);
    return features.within(FEATURES) && !(longRunOnly && features.uses(Feature.FINITE_HORIZON))
        ? Optional.of(new PaperChain(scenario, features.holders().get(0)))
        : Optional.empty();
  }

  public boolean isLongRun() {
    return scenario.isLongRun();
  }

  public Demand demand() {
    return Objects.requireNonNull(buyer.demand());
  }

  public boolean wholeUnits() {
    return demand().wholeUnits();
  }

  public PolicySpec policy() {
    return buyer.orderingPolicy();
  }

  /** Whether the policy's other parameters are neither open nor given a number. */
  public boolean usesOnly(List<Parameter> understood) {
    List<String> keys = understood.stream().map(Parameter::key).toList();
    return understood.containsAll(Policies.builtIn().open(buyer))
        && policy().parameters().entrySet().stream()
            .allMatch(
                given -> keys.contains(given.getKey()) || given.getValue() == PolicySpec.NONE);
  }

  /** The source of a policy that uses one. */
  public Source soleSource() {
    return buyer.regular().name().equals(policy().source()) ? buyer.regular() : buyer.expedited();
  }

  /** False for a fraction among whole units. */
  public boolean suitsUnits(double quantity) {
    return !wholeUnits() || !Double.isFinite(quantity) || Numbers.isWhole(quantity);
  }

  /** Otherwise more stock, or less, is always better. */
  public boolean hasBestLevel() {
    return buyer.holdingCost() > 0 && (buyer.backorderCost() > 0 || targets().any());
  }

  public ServiceTargets targets() {
    return ServiceTargets.of(buyer);
  }

  /** Periods from order to delivery, the order delay included. */
  public int regularTime() {
    return buyer.regular().wholeTime();
  }

  /** Periods from order to delivery, the order delay included. */
  public int expeditedTime() {
    return buyer.expedited().wholeTime();
  }

  public int gap() {
    return regularTime() - expeditedTime();
  }

  /** What a unit from this source costs whoever is in control: the buyer's firm, or the chain. */
  public double unitCost(Source source) {
    Party maker = scenario.party(source.from());
    boolean own =
        scenario.isCentralized() || (maker.owner() != null && maker.owner().equals(buyer.owner()));
    return source.transitCostPerUnit() + (own ? maker.unitCost() : source.price());
  }

  /** The extra {@link #unitCost} of an expedited unit. It may be negative. */
  public double premium() {
    return unitCost(buyer.expedited()) - unitCost(buyer.regular());
  }

  /** The scenario with this policy at the buyer. */
  public Scenario with(PolicySpec policy) {
    return scenario.withPolicy(buyer.name(), policy);
  }

  /** Every party's figures under a policy whose flows are known exactly. */
  public Sample sample(PolicySpec policy, Flows flows) {
    return sample(policy, List.of(flows), "");
  }

  /**
   * Every party's figures from independent batches of equal size; a single batch counts as exact.
   *
   * @param draws equal for two samples if their batches were drawn from the same streams
   */
  public Sample sample(PolicySpec policy, List<Flows> batches, Object draws) {
    return new Accounts(this, batches).sample(with(policy), draws);
  }
}
