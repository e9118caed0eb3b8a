package io.basesurge.optimize.exact;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Horizon;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.Sample;
import io.basesurge.policy.Policy;
import io.basesurge.stats.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The best of all rules for a buyer with two sources, whatever policy its scenario names. Its cost
 * is what a rule can change: holding, backorders, and the premium on expedited units.
 */
public final class Optimum {
  /** For the distributions that it takes to estimate the size. */
  private static final double PREPARATION = 5e8;

  /** By all that a rule depends on. Checking, optimising and running then solve a chain once. */
  private static final Cache<List<Object>, OptimalRule> SOLVED =
      new Cache<>(2_000_000, rule -> Math.max(30_000, rule.states()));

  private final PaperChain chain;
  private final OptimalRule solution;

  private Optimum(PaperChain chain, OptimalRule solution) {
    this.chain = chain;
    this.solution = solution;
  }

  /** Solves the scenario, or finds it solved. An {@link #obstacle} is bad input. */
  public static Optimum of(Scenario scenario) {
    Optional<String> obstacle = obstacle(scenario);
    if (obstacle.isPresent()) {
      throw new BadInputException(obstacle.get());
    }
    PaperChain chain = longRunChain(scenario);
    Party buyer = chain.buyer();
    List<Object> key =
        List.of(
            chain.demand(),
            chain.expeditedTime(),
            chain.gap(),
            buyer.holdingCost(),
            buyer.backorderCost(),
            chain.premium());
    return new Optimum(chain, SOLVED.get(key, () -> solve(chain)));
  }

  /** Why the optimum cannot be found, with a way forward. Nothing is solved to find out. */
  public static Optional<String> obstacle(Scenario scenario) {
    return Obstacles.brokenAssumption(scenario)
        .or(
            () ->
                size(scenario)
                    .excess(1)
                    .map(size -> "optimal does not fit: " + Obstacles.tooLarge(size)));
  }

  /** Whether the scenario asks for the long run, and its optimum takes a second or so at most. */
  public static boolean isCheap(Scenario scenario) {
    return scenario.horizon() == Horizon.LONG_RUN
        && obstacle(scenario).isEmpty()
        && size(scenario).isCheap();
  }

  /** The scenario with the policy {@code optimal} at its buyer. It has no {@link #obstacle}. */
  public static Scenario scenario(Scenario scenario) {
    String buyer = longRunChain(scenario).buyer().name();
    return scenario.withPolicy(buyer, PolicySpec.of(OptimalType.NAME));
  }

  static Scenario longRun(Scenario scenario) {
    return scenario.withHorizon(Horizon.LONG_RUN, scenario.warmup(), scenario.periods());
  }

  static PaperChain longRunChain(Scenario scenario) {
    return PaperChain.of(longRun(scenario)).orElseThrow();
  }

  private static Size size(Scenario scenario) {
    try {
      WorkLimit budget = new WorkLimit(PREPARATION);
      WholeUnitChain problem = new WholeUnitChain(longRunChain(scenario), budget);
      return hasSoleSource(problem)
          ? new Size(new SoleSource(problem, budget).states(), 0)
          : Size.of(problem, Truncation.guess(problem, budget));
    } catch (WorkLimit.Exhausted e) {
      return Size.BEYOND_COUNTING;
    }
  }

  private static boolean hasSoleSource(WholeUnitChain problem) {
    return problem.regularNeverPays() || problem.expeditingNeverPays();
  }

  private static OptimalRule solve(PaperChain chain) {
    WorkLimit budget = new WorkLimit(PREPARATION);
    WholeUnitChain problem = new WholeUnitChain(chain, budget);
    return hasSoleSource(problem)
        ? new SoleSource(problem, budget)
        : TabledRule.solve(problem, Truncation.guess(problem, budget));
  }

  /** The least long-run cost per period: the middle of its bounds. */
  public double cost() {
    return (solution.lower() + solution.upper()) / 2;
  }

  public PolicyTable table() {
    return solution.table(chain);
  }

  Supplier<Policy> prepare() {
    return solution.prepare(chain);
  }

  /** The figures are left to a simulation where the long run does not settle them. */
  Choice choice(Scenario scenario) {
    List<Note> notes = new ArrayList<>(solution.notes());
    Optional<Flows> flows = Optional.empty();
    if (scenario.horizon() == Horizon.LONG_RUN) {
      flows = solution.flows();
    } else {
      notes.add(ChoiceNote.OPTIMAL_IN_LONG_RUN.of());
    }
    return new Choice(
        scenario,
        solution.method(),
        notes,
        flows
            .<Supplier<Sample>>map(exact -> () -> chain.sample(chain.policy(), exact))
            .orElse(null));
  }
}
