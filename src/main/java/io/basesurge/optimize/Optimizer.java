package io.basesurge.optimize;

import io.basesurge.agent.Chain;
import io.basesurge.engine.Simulation;
import io.basesurge.ledger.Summary;
import io.basesurge.model.Features;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Progress;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.exact.ExactMethod;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.optimize.recursion.RecursionMethod;
import io.basesurge.optimize.recursion.RenewalMethod;
import io.basesurge.optimize.search.ClarkScarf;
import io.basesurge.optimize.search.SimulationSearch;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Fills in a scenario's open parameters, by the first {@link Method} whose assumptions hold, and
 * works out the figures to expect. Any number of threads may share one. No result depends on the
 * number of threads, nor on what was asked before.
 */
public final class Optimizer {
  private final Policies policies;
  private final int threads;
  private final Progress progress;
  private final Method exact;
  private final RecursionMethod recursion;
  private final List<Method> forChains;
  private final List<Method> forNetworks;

  /** A caller that is itself parallel passes 1 for {@code threads}. */
  public Optimizer(Policies policies, int threads) {
    this(policies, threads, Progress.NONE);
  }

  /** Searches and simulations report to {@code progress}, which may also interrupt them. */
  public Optimizer(Policies policies, int threads, Progress progress) {
    this(policies, threads, progress, Effort.THOROUGH);
  }

  private Optimizer(Policies policies, int threads, Progress progress, Effort effort) {
    this.policies = policies;
    this.threads = threads;
    this.progress = progress;
    exact = new ExactMethod(effort);
    recursion = new RecursionMethod(effort, threads);
    forChains = List.of(exact, recursion, new RenewalMethod(effort));
    forNetworks =
        List.of(new ClarkScarf(), new SimulationSearch(policies, threads, progress, effort));
  }

  /** Trades precision for speed, for thousands of small items. */
  public static Optimizer coarse(Policies policies, int threads) {
    return new Optimizer(policies, threads, Progress.NONE, Effort.COARSE);
  }

  /**
   * The best values of the open parameters, at the opening prices. No figure is worked out. If
   * nothing is open, the choice's method is null.
   */
  public Choice choose(Scenario scenario) {
    policies.check(new Network(scenario));
    if (!policies.hasOpen(scenario) && !OptimalType.isUsedIn(scenario)) {
      return new Choice(scenario, null, List.of(), () -> asGiven(scenario));
    }
    Scenario plain = withoutOvertime(scenario.withoutPricing());
    Features features = Features.of(plain);
    Choice choice =
        Method.first(forChains, features)
            .map(found -> Remarks.add(found, plain, policies))
            .or(() -> Method.first(forNetworks, features))
            .orElseThrow();
    if (plain.equals(scenario)) {
      return choice;
    }
    Scenario chosen =
        scenario.mapParties(
            party ->
                party.with(draft -> draft.policy = choice.scenario().party(party.name()).policy()));
    return new Choice(chosen, choice.method(), choice.notes(), null);
  }

  /** A maker that works overtime ships all at once, and its cost is no concern of another firm. */
  private static Scenario withoutOvertime(Scenario scenario) {
    return scenario.isCentralized() ? scenario : scenario.mapParties(Optimizer::withoutOvertime);
  }

  private static Party withoutOvertime(Party party) {
    if (party.overtimeCost() == null || party.owner() != null) {
      return party;
    }
    return party.with(
        draft -> {
          draft.capacity = null;
          draft.overtimeCost = null;
        });
  }

  /** The best values of the open parameters, if there are any, and the figures to expect. */
  public Result optimize(Scenario scenario) {
    return evaluate(List.of(choose(scenario)))
        .results()
        .get(0)
        .withNotes(Remarks.onOrderCosts(scenario));
  }

  /** The figures of several choices, on common random numbers and on none that chose them. */
  public PairedResults evaluate(List<Choice> choices) {
    return evaluate(choices, progress);
  }

  /** The same, where simulations report to {@code watcher}. */
  public PairedResults evaluate(List<Choice> choices, Progress watcher) {
    return new PairedResults(choices.stream().map(choice -> sample(choice, watcher)).toList());
  }

  /** The buyer's response to every premium, if the scenario is a long-run {@link PaperChain}. */
  public Optional<Frontier> frontier(Scenario scenario) {
    policies.check(new Network(scenario));
    Scenario plain = withoutOvertime(scenario.withoutPricing());
    Optional<Frontier> sampled = recursion.frontier(plain);
    PaperChain inUnits = PaperChain.of(plain).filter(PaperChain::wholeUnits).orElse(null);
    return inUnits == null
        ? sampled
        : sampled.map(found -> new RecostedFrontier(found, inUnits, exact));
  }

  private Sample asGiven(Scenario scenario) {
    return Method.first(forChains, Features.of(scenario))
        .map(choice -> figures(choice, progress))
        .orElseGet(() -> simulate(scenario, progress));
  }

  private Sample sample(Choice choice, Progress watcher) {
    Sample sample = figures(choice, watcher);

    Result result = sample.result().withMethod(choice.method()).withNotes(choice.notes());
    return new Sample(Summary.withPrecisionNote(result), sample.draws(), sample.profits());
  }

  private Sample figures(Choice choice, Progress watcher) {
    Supplier<Sample> figures = choice.figures();
    return figures == null ? simulate(choice.scenario(), watcher) : figures.get();
  }

  private Sample simulate(Scenario scenario, Progress watcher) {
    return Sample.of(
        Simulation.of(Chain.of(scenario, policies)).threads(threads).progress(watcher));
  }
}
