package io.basesurge.optimize.exact;

import io.basesurge.model.Feature;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Method;
import io.basesurge.optimize.PaperChain;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Solves the policy {@code optimal}. Optimises and evaluates base-stock and the two-source policies
 * without sampling, where demand is in whole units and the work fits a budget.
 */
public final class ExactMethod implements Method {
  private static final double FINAL_TOLERANCE = 1e-11;

  private final Effort effort;

  private ExactMethod(Effort effort) {
    this.effort = effort;
  }

  public static ExactMethod thorough() {
    return new ExactMethod(Effort.THOROUGH);
  }

  /** Tries fewer fractions and declines far sooner, for thousands of small items. */
  public static ExactMethod coarse() {
    return new ExactMethod(Effort.COARSE);
  }

  @Override
  public Set<Feature> supported() {
    return PaperChain.FEATURES;
  }

  @Override
  public Optional<Choice> choose(Scenario scenario) {
    if (OptimalType.isUsedIn(scenario)) {
      return Optional.of(Optimum.of(scenario).choice(scenario));
    }
    return PaperChain.of(scenario)
        .filter(chain -> chain.wholeUnits() && chain.demand().independent().isPresent())
        .flatMap(this::choose);
  }

  private Optional<Choice> choose(PaperChain chain) {
    try {
      return Policies.builtIn()
          .find(chain.policy().type())
          .filter(type -> chain.isLongRun() && chain.demand().mean() > 0)
          .flatMap(type -> Family.of(chain, type.name()))
          .filter(family -> !family.hasOpen() || hasBestLevel(chain.buyer()))
          .flatMap(family -> search(chain, family));
    } catch (Budget.Exhausted e) {
      return Optional.empty();
    }
  }

  /** Otherwise more stock, or less, is always better. */
  private static boolean hasBestLevel(Party buyer) {
    return buyer.holdingCost() > 0 && (buyer.backorderCost() > 0 || buyer.fillRateTarget() != null);
  }

  private Optional<Choice> search(PaperChain chain, Family family) {
    Budget budget = new Budget(effort.work());
    Problem problem = new Problem(chain, budget);
    Search search = new Search(problem, family, effort, budget);
    return search.best().map(best -> choice(chain, problem, family, search, best));
  }

  private Choice choice(
      PaperChain chain, Problem problem, Family family, Search search, Candidate best) {
    PolicySpec policy = filledIn(chain.policy(), family, best);
    // The search has solved this chain within the budget, so more digits take a few times as long.
    Supplier<Result> figures =
        () -> {
          Budget unlimited = new Budget(Double.POSITIVE_INFINITY);
          Pattern pattern =
              best.shape().pattern(problem, family.singleIndex(), FINAL_TOLERANCE, unlimited);
          return chain.result(policy, problem.flows(pattern, best.level()));
        };
    Note method =
        family.hasOpen() ? ChoiceNote.BY_EXACT_COSTS.of() : ChoiceNote.BY_EXACT_DISTRIBUTION.of();
    return new Choice(chain.with(policy), method, notes(chain, family, search, best), figures);
  }

  private static PolicySpec filledIn(PolicySpec given, Family family, Candidate best) {
    PolicySpec policy = given;
    for (Parameter parameter : Policies.builtIn().open(given)) {
      policy = policy.with(parameter.key(), family.valueOf(parameter, best));
    }
    return policy;
  }

  private static List<Note> notes(PaperChain chain, Family family, Search search, Candidate best) {
    List<Note> notes = new ArrayList<>();
    Party buyer = chain.buyer();
    if (best.shape().equals(Shape.REGULAR_ONLY) && family.expeditedLevel() == null) {
      notes.add(ChoiceNote.NEVER_EXPEDITES.of(buyer.name()));
    }
    if (best.shape().equals(Shape.EXPEDITED_ONLY)
        && (family.regularLevel() == null || family.rate() == null)) {
      notes.add(ChoiceNote.EXPEDITES_ALL.of(buyer.name(), buyer.expedited().name(), false));
    }
    if (!search.triedFractionalCaps()) {
      notes.add(ChoiceNote.CAPS_UNTRIED.of());
    }
    if (best.shortfall() > 0) {
      notes.add(ChoiceNote.GIVEN_MISS_TARGET.of(buyer.name()));
    }
    return notes;
  }
}
