package io.basesurge.study.advice;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Figure;
import io.basesurge.model.Horizon;
import io.basesurge.model.Limits;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.optimize.ServiceTargets;
import io.basesurge.policy.Option;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A scenario as advice needs it: one buyer, and sources whose suppliers make to order. */
record SupplyTerms(Scenario scenario, Party buyer) {
  private static final Set<Feature> SUPPORTED =
      Set.of(
          Feature.FINITE_HORIZON,
          Feature.LOST_SALES,
          Feature.DECENTRALIZED,
          Feature.TWO_SOURCES,
          Feature.MORE_SOURCES,
          Feature.MOVING_DEMAND,
          Feature.OPENING_STOCK,
          Feature.FILL_RATE_TARGET,
          Feature.RANDOM_LEAD_TIME,
          Feature.ORDER_DELAY,
          Feature.ORDER_COST,
          Feature.TRANSIT_COST,
          Feature.OUTAGES,
          Feature.AMPLE_CAPACITY,
          Feature.TIGHT_CAPACITY,
          Feature.PRICING,
          Feature.OPENING_ORDERS,
          Feature.SERVICE_LEVEL_TARGET,
          Feature.LOTS,
          Feature.REVIEW_PERIOD);

  static SupplyTerms of(Scenario scenario) {
    Features features = Features.of(scenario);
    Optional<String> unsupported = features.beyond(SUPPORTED);
    if (unsupported.isPresent()) {
      throw new BadInputException(
          "advice needs a scenario with one buyer whose suppliers make to order, and cannot take %s; start from scenarios/advise.yaml"
              .formatted(unsupported.get()));
    }
    return new SupplyTerms(scenario, features.holders().get(0));
  }

  /** The long run under this demand, with each choice of the scenario's own policy forgotten. */
  SupplyTerms facing(Distribution demand) {
    List<Source> sources = buyer.sources().stream().map(s -> s.withOnOrder(null)).toList();
    Party facing =
        buyer.with(
            draft -> {
              draft.demand = Demand.of(demand);
              draft.initialStock = null;
              draft.sources = sources;
            });
    List<Party> parties =
        scenario.parties().stream().map(p -> p.holdsStock() ? facing : p).toList();
    return new SupplyTerms(
        Scenario.of(scenario.name(), parties)
            .withControl(scenario.control())
            .withSeed(scenario.seed()),
        facing);
  }

  /** With so many short replications, on which a search also tries less. */
  SupplyTerms brief(int replications) {
    return new SupplyTerms(
        scenario
            .withHorizon(Horizon.LONG_RUN, Math.max(100, 10 * cover()), 2500)
            .withReplications(replications),
        buyer);
  }

  /** With only the mean known: it sets the opening flows, and whether orders are whole. */
  SupplyTerms facing(double mean, boolean counted) {
    double some = Math.max(1e-6, Math.min(mean, Limits.MAGNITUDE));
    return facing(
        counted && some <= Limits.COUNT
            ? new Distribution.Poisson(some)
            : new Distribution.Gamma(some, some));
  }

  /** The periods from an order on the slowest source to the arrival of the next. */
  int cover() {
    return buyer.sources().stream().mapToInt(Source::cover).max().orElseThrow();
  }

  /** The place of the source that a policy names; if it names none, of the slowest. */
  int sourceOf(PolicySpec policy) {
    String named = policy.source();
    return named == null ? 0 : buyer.sources().stream().map(Source::name).toList().indexOf(named);
  }

  /** What {@link #facing} was given. */
  Demand demand() {
    return Objects.requireNonNull(buyer.demand());
  }

  /** The higher of the targets for fill rate and service level; 0 if there is none. */
  double target() {
    return ServiceTargets.of(buyer).highest();
  }

  double lowestUnitCost() {
    return buyer.sources().stream().mapToDouble(this::unitCost).min().orElseThrow();
  }

  /** What no policy saves of a period's cost: all demand at the lowest price, and fixed fees. */
  double unavoidable(double demand) {
    return lowestUnitCost() * demand
        + (isCentralized() ? 0 : buyer.sources().stream().mapToDouble(Source::fixedFee).sum());
  }

  /** What a unit short costs: for a period, or for good with the margin that it loses. */
  double shortageCost() {
    Double lost = buyer.lostSaleCost();
    return lost == null
        ? buyer.backorderCost()
        : Math.max(0, lost + buyer.price() - lowestUnitCost());
  }

  /** A figure of the chain, and of each party. */
  Recommendation.Profits profits(Function<Side, Estimate> of) {
    Map<String, Estimate> parties = new HashMap<>();
    scenario.parties().forEach(p -> parties.put(p.name(), of.apply(Side.party(p.name()))));
    return new Recommendation.Profits(of.apply(Side.CHAIN), parties);
  }

  Scenario under(PolicySpec policy) {
    return scenario.withPolicy(buyer.name(), policy);
  }

  /** The best kind of policy for one source: a cost per order calls for a reorder point. */
  static PolicySpec alone(Source source) {
    return PolicySpec.of(source.orderCost() > 0 ? Policies.S_S : Policies.BASE_STOCK)
        .withOption(Option.SOURCE.key(), source.name());
  }

  boolean isCentralized() {
    return scenario.isCentralized();
  }

  /** What a unit from this source costs whoever is in control. */
  double unitCost(Source source) {
    return isCentralized() ? scenario.party(source.from()).unitCost() : source.price();
  }

  /** What is left of the revenue of all demand, had it been met, is profit; the rest is cost. */
  double cost(Result result) {
    PartyResult figures = result.party(buyer.name());
    return buyer.price() * figures.get(Figure.DEMAND).mean()
        - (isCentralized() ? result.chainProfit() : figures.profit()).mean();
  }
}
