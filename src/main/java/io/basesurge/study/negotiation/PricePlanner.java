package io.basesurge.study.negotiation;

import io.basesurge.agent.Planner;
import io.basesurge.model.Horizon;
import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Pricing;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Thinks for the suppliers that quote during a run, and for the buyers that answer them. */
public final class PricePlanner implements Planner {
  private static final int MOST_REMEMBERED = 20_000;

  /** Hides the last bits of an answer, which may differ between the machines that verify a log. */
  private static final int DIGITS = 8;

  private record Request(Scenario scenario, String buyer, String source) {}

  private final Policies policies;
  private final Optimizer optimizer;
  private final Cache<Request, BuyerResponse> buyers = new Cache<>(MOST_REMEMBERED);
  private final Cache<Request, PolicySpec> answers = new Cache<>(MOST_REMEMBERED);
  private final Cache<Request, Offer> offers = new Cache<>(MOST_REMEMBERED);

  public PricePlanner(Policies policies, Optimizer optimizer) {
    this.policies = policies;
    this.optimizer = optimizer;
  }

  /**
   * The scenario as a run starts it: every open parameter optimised at the opening prices, except
   * those of buyers that get quotes, which stay open for them to plan.
   */
  public Choice opening(Scenario scenario) {
    if (!scenario.hasPricing()) {
      return optimizer.choose(scenario);
    }
    policies.check(new Network(scenario));
    List<Party> quoted = scenario.parties().stream().filter(scenario::getsQuotes).toList();
    quoted.forEach(buyer -> check(scenario, buyer));
    List<Party> open =
        scenario.parties().stream()
            .filter(p -> !quoted.contains(p) && !policies.open(p).isEmpty())
            .toList();
    Scenario ready = scenario;
    Note method = null;
    List<Note> notes = new ArrayList<>();
    if (!open.isEmpty()) {
      Choice choice = optimizer.choose(scenario.withoutPricing());
      for (Party party : open) {
        ready = ready.withParty(choice.scenario().party(party.name()));
      }
      method = choice.method();
      notes.addAll(choice.notes());
    }
    for (Party buyer : quoted) {
      notes.addAll(describe(ready, buyer));
    }
    return new Choice(ready, method, notes, null);
  }

  private static void check(Scenario scenario, Party buyer) {
    if (buyer.switchesPolicy() && buyer.sources().size() > 2) {
      throw new InvalidScenarioException(
          buyer.name(),
          "switch_policy",
          "dual-index and base-surge cannot take three or more sources; remove it");
    }
    if (buyer.orderingPolicy().is(OptimalType.NAME)) {
      throw new InvalidScenarioException(
          buyer.name(),
          "policy",
          "optimal is solved for fixed prices and cannot answer quotes; use another policy, or remove pricing");
    }
    for (Source source : buyer.sources()) {
      Pricing pricing = source.assembles() ? null : scenario.party(source.from()).pricing();
      if (pricing != null && pricing.rule() == Pricing.Rule.BEST_RESPONSE) {
        requirePredictable(outlook(scenario), source);
      }
    }
  }

  private static void requirePredictable(Scenario outlook, Source source) {
    Optional<String> obstacle = BuyerResponse.obstacle(outlook);
    if (obstacle.isPresent()) {
      throw new InvalidScenarioException(
          source.from(),
          "pricing",
          "best-response cannot foresee the buyer's answer under %s; use trial-and-error"
              .formatted(obstacle.get()));
    }
  }

  private List<Note> describe(Scenario scenario, Party party) {
    BuyerResponse buyer = buyer(scenario, party.name());
    List<Note> notes = new ArrayList<>();
    notes.add(
        policies.open(party).isEmpty() && !party.switchesPolicy()
            ? PriceNote.CANNOT_ANSWER.of(party.name())
            : PriceNote.ANSWERS_QUOTES.of(party.name(), outlook(scenario).isLongRun()));
    if (party.switchesPolicy()) {
      notes.add(PriceNote.MAY_SWITCH.of(party.name()));
    }
    notes.addAll(buyer.notes());
    return notes;
  }

  /** What agents plan for: fixed prices and, unless demand is a series, the long run. */
  private static Scenario outlook(Scenario scenario) {
    Scenario fixed = scenario.withoutPricing();
    return scenario.isLongRun() || Scenario.defaultHorizon(scenario.parties()) == Horizon.FINITE
        ? fixed
        : fixed.withHorizon(
            Horizon.LONG_RUN, Scenario.DEFAULT_WARMUP, Scenario.defaultPeriods(scenario.parties()));
  }

  private BuyerResponse buyer(Scenario scenario, String name) {
    Scenario unpriced = BuyerResponse.priced(outlook(scenario), name, 0, 0);
    return buyers.get(
        new Request(unpriced, name, ""),
        () -> new BuyerResponse(unpriced, name, policies, optimizerFor(unpriced)));
  }

  /** Where the premium does not settle the answer, every new pair of prices takes a search. */
  private Optimizer optimizerFor(Scenario outlook) {
    return BuyerResponse.obstacle(outlook).isEmpty() ? optimizer : Optimizer.coarse(policies, 1);
  }

  @Override
  public PolicySpec policy(Scenario scenario, String buyer) {
    Party party = scenario.party(buyer);
    if (!party.switchesPolicy() && policies.open(party).isEmpty()) {
      return party.orderingPolicy();
    }
    return answers.get(new Request(scenario, buyer, ""), () -> answer(scenario, party));
  }

  private PolicySpec answer(Scenario scenario, Party party) {
    BuyerResponse buyer = buyer(scenario, party.name());
    PolicySpec best =
        buyer.isPredictable()
            ? buyer.at(party.expedited().price() - party.regular().price()).policy()
            : buyer.choose(outlook(scenario)).scenario().party(party.name()).orderingPolicy();
    for (Map.Entry<String, Double> parameter : best.parameters().entrySet()) {
      if (!party.orderingPolicy().has(parameter.getKey())) {
        best = best.with(parameter.getKey(), rounded(parameter.getValue()));
      }
    }
    return best;
  }

  @Override
  public Offer bestResponse(Scenario scenario, String buyer, String source) {
    return offers.get(
        new Request(scenario, buyer, source), () -> offer(scenario, scenario.party(buyer), source));
  }

  /** Of equally good prices it takes the lowest. */
  private Offer offer(Scenario scenario, Party party, String source) {
    boolean expedites = party.expedited().name().equals(source);
    Source own = expedites ? party.expedited() : party.regular();
    double rival = (expedites ? party.regular() : party.expedited()).price();
    requirePredictable(outlook(scenario), own);
    BuyerResponse buyer = buyer(scenario, party.name());
    DoubleUnaryOperator profit =
        price ->
            (expedites ? buyer.at(price - rival).expedited() : buyer.at(rival - price).regular())
                .profit(price);
    PriceGrid grid = PriceGrid.of(scenario.party(own.from()), party);
    double price = grid.price(Payoffs.best(grid, ticks -> profit.applyAsDouble(grid.price(ticks))));
    return new Offer(
        price, rounded(profit.applyAsDouble(price)), rounded(profit.applyAsDouble(own.price())));
  }

  private static double rounded(double value) {
    return Numbers.round(value, DIGITS);
  }
}
