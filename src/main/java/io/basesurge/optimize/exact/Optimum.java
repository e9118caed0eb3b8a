package io.basesurge.optimize.exact;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Demand;
import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Horizon;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The best of all rules for a buyer with two sources, whatever policy its scenario names. Its cost
 * is what a rule can change: holding, backorders, and the premium on expedited units.
 */
public final class Optimum {
  /** For the distributions that it takes to estimate the size. */
  private static final double PREPARATION = 5e8;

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
    Optional<Note> obstacle = obstacle(scenario);
    if (obstacle.isPresent()) {
      throw new BadInputException(obstacle.get().words());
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
  public static Optional<Note> obstacle(Scenario scenario) {
    Features features = Features.of(longRun(scenario));
    return features
        .beyond(SUPPORTED)
        .map(Obstacle.FEATURE::of)
        .or(() -> obstacle(features.holders().get(0)))
        .or(
            () ->
                size(scenario)
                    .excess(1)
                    .map(size -> Obstacle.DOES_NOT_FIT.of(size, Obstacle.SHRINK.of())));
  }

  private static Optional<Note> obstacle(Party buyer) {
    Demand demand = Objects.requireNonNull(buyer.demand());
    if (buyer.gap() == 0 || !demand.wholeUnits()) {
      return Optional.of(buyer.gap() == 0 ? Obstacle.NO_GAP.of() : Obstacle.FRACTIONAL_DEMAND.of());
    }
    double chance = 1 - demand.independent().orElseThrow().cdf(0);
    if (chance > 0 && chance < RAREST_DEMAND) {
      return Optional.of(Obstacle.RARE_DEMAND.of());
    }
    return buyer.holdingCost() > 0 && buyer.backorderCost() > 0
        ? Optional.empty()
        : Optional.of(
            Obstacle.FREE.of(buyer.holdingCost() == 0 ? "holding_cost" : "backorder_cost"));
  }

  /** Whether the scenario asks for the long run, and its optimum takes a second or so at most. */
  public static boolean isCheap(Scenario scenario) {
    return scenario.isLongRun() && obstacle(scenario).isEmpty() && size(scenario).isCheap();
  }

  private static Scenario longRun(Scenario scenario) {
    return scenario.withHorizon(Horizon.LONG_RUN, scenario.warmup(), scenario.periods());
  }

  private static PaperChain longRunChain(Scenario scenario) {
    return PaperChain.of(longRun(scenario)).orElseThrow();
  }

  private static Size size(Scenario scenario) {
    try {
      WorkLimit budget = new WorkLimit(PREPARATION);
      WholeUnitChain problem = new WholeUnitChain(longRunChain(scenario), budget);
      return problem.hasSoleSource()
          ? new Size(new SoleSource(problem, budget).states(), 0)
          : Size.of(problem, Truncation.guess(problem, budget));
    } catch (WorkLimit.Exhausted e) {
      return Size.BEYOND_COUNTING;
    }
  }

  private static OptimalRule solve(PaperChain chain) {
    WorkLimit budget = new WorkLimit(PREPARATION);
    WholeUnitChain problem = new WholeUnitChain(chain, budget);
    return problem.hasSoleSource()
        ? new SoleSource(problem, budget)
        : TabledRule.solve(problem, Truncation.guess(problem, budget));
  }

  /** The least long-run cost per period. */
  public double cost() {
    return solution.cost();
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
    if (!scenario.isLongRun()) {
      notes.add(ChoiceNote.OPTIMAL_IN_LONG_RUN.of());
      return new Choice(scenario, solution.method(), notes, null);
    }
    Flows flows = solution.flows().orElse(null);
    Supplier<Sample> figures = flows == null ? null : () -> chain.sample(chain.policy(), flows);
    return new Choice(scenario, solution.method(), notes, figures);
  }
}
