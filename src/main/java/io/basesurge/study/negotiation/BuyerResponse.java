package io.basesurge.study.negotiation;

import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Frontier;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Cache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/** A buyer that answers prices with its best policy. Any thread may use it. */
final class BuyerResponse implements Response {

  private static final Set<Feature> PREDICTABLE =
      Feature.with(Negotiator.SUPPORTED, Feature.NETWORK, Feature.SEVERAL_MARKETS);

  private final Scenario scenario;
  private final String name;
  private final Policies policies;
  private final Optimizer optimizer;
  private final List<PolicySpec> options;
  private final List<Response> responses;
  private final Cache<Float, Purchases> remembered = new Cache<>(50_000);

  /** The scenario has no pricing rules. The buyer's own prices in it do not matter. */
  BuyerResponse(Scenario scenario, String name, Policies policies, Optimizer optimizer) {
    this.scenario = priced(scenario, name, 0, 0);
    this.name = name;
    this.policies = policies;
    this.optimizer = optimizer;
    options = options(scenario.party(name), policies);
    responses =
        obstacle(scenario).isPresent() ? List.of() : options.stream().map(this::respond).toList();
  }

  /** The feature under which the premium alone does not tell what the buyer will do, if any. */
  static Optional<String> obstacle(Scenario scenario) {
    return Features.of(scenario).beyond(PREDICTABLE);
  }

  /** Its own policy first. One that it may switch to shares the parameters that both have. */
  private static List<PolicySpec> options(Party party, Policies policies) {
    PolicySpec own = party.orderingPolicy();
    List<PolicySpec> options = new ArrayList<>(List.of(own));
    for (String type : List.of(Policies.DUAL_INDEX, Policies.BASE_SURGE)) {
      if (party.switchesPolicy() && party.gap() > 0 && !type.equals(own.type())) {
        List<String> keys = policies.get(type).parameters().stream().map(Parameter::key).toList();
        Map<String, Double> shared = new HashMap<>(own.parameters());
        shared.keySet().retainAll(keys);
        options.add(new PolicySpec(type, shared, Map.of()));
      }
    }
    return options;
  }

  /** With one price at the fastest source, and the other at all others that buy. */
  static Scenario priced(Scenario scenario, String name, double regular, double expedited) {
    Party party = scenario.party(name);
    List<Source> sources = new ArrayList<>(party.sources());
    sources.replaceAll(
        s -> s.assembles() ? s : s.withPrice(s.equals(party.expedited()) ? expedited : regular));
    return scenario.withParty(party.with(draft -> draft.sources = sources));
  }

  private Response respond(PolicySpec policy) {
    Scenario open = scenario.withPolicy(name, policy);
    DoubleFunction<Purchases> optimum =
        premium -> {
          Scenario at = priced(open, name, Math.max(0, -premium), Math.max(0, premium));
          return Purchases.of(optimizer.optimize(at), name);
        };
    if (ignoresPrices(policy)) {
      Purchases unmoved = optimum.apply(0);
      return premium -> unmoved;
    }
    // With a parameter given, a negative premium need not mean expediting everything.
    Party party = open.party(name);
    boolean allOpen =
        policies.open(party).equals(policies.open(party, PolicySpec.of(policy.type())));
    Optional<Frontier> frontier = optimizer.frontier(open);
    if (frontier.isEmpty() || !allOpen) {
      return new LadderResponse(open, name, policies, optimum);
    }
    Overtime overtime = new Overtime(open, party, frontier.get(), policies);
    return new FrontierResponse(open, party, frontier.get(), overtime);
  }

  private boolean ignoresPrices(PolicySpec policy) {
    return scenario.isCentralized()
        || scenario.party(name).sources().size() == 1
        || policy.source() != null
        || (policies.open(scenario.party(name), policy).isEmpty() && !policy.is(OptimalType.NAME));
  }

  /** Whether any price makes it change its orders. */
  boolean reacts() {
    return options.size() > 1 || !ignoresPrices(options.get(0));
  }

  /** Whether {@link #at} may be asked: the scenario has no {@link #obstacle}. */
  boolean isPredictable() {
    return !responses.isEmpty();
  }

  /** The premium is rounded to seven digits, so that 4.35 - 2.26 and 4.36 - 2.27 are one. */
  @Override
  public Purchases at(double premium) {
    float key = (float) premium + 0f;
    return remembered.get(key, () -> answer(key));
  }

  private Purchases answer(double premium) {
    List<Purchases> answers = responses.stream().map(response -> response.at(premium)).toList();
    return best(answers, i -> merit(answers.get(i), premium));
  }

  private double merit(Purchases split, double premium) {
    return scenario.isCentralized()
        ? split.buyerBase() + split.regular().base() + split.expedited().base()
        : split.buyerProfit(0, premium);
  }

  /** The earlier of two stays unless the later earns more than rounding explains. */
  private static <T> T best(List<T> candidates, IntToDoubleFunction profit) {
    int best = 0;
    for (int i = 1; i < candidates.size(); i++) {
      double incumbent = profit.applyAsDouble(best);
      best = profit.applyAsDouble(i) > incumbent + 1e-9 * Math.abs(incumbent) ? i : best;
    }
    return candidates.get(best);
  }

  /** Optimises in full, as {@code optimize} would, each policy that it may use in a scenario. */
  Choice choose(Scenario terms) {
    List<Choice> choices =
        options.stream().map(p -> optimizer.choose(terms.withPolicy(name, p))).toList();
    if (choices.size() == 1) {
      return choices.get(0);
    }
    Side side = Side.choosingFor(terms.party(name), terms);
    List<Result> results = optimizer.evaluate(choices).results();
    return best(choices, i -> results.get(i).profit(side).mean());
  }

  @Override
  public List<Note> notes() {
    return responses.stream().flatMap(response -> response.notes().stream()).distinct().toList();
  }
}
