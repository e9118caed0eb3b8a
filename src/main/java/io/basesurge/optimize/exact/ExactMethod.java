package io.basesurge.optimize.exact;

import static io.basesurge.optimize.IndexPolicy.isOpen;

import io.basesurge.model.Demand;
import io.basesurge.model.Feature;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.IndexPolicy;
import io.basesurge.optimize.Method;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.Sample;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Solves the policy {@code optimal}. Optimises and evaluates base-stock and the two-source policies
 * without sampling, where demand is in whole units and the work fits a budget.
 */
public final class ExactMethod implements Method {
  private static final double FINAL_TOLERANCE = 1e-11;
  private static final double HIGHEST_LEVEL = 1e7;

  private final SearchDetail detail;

  /** A coarse one tries fewer fractions, and declines far sooner. */
  public ExactMethod(Effort effort) {
    detail = effort == Effort.COARSE ? SearchDetail.COARSE : SearchDetail.THOROUGH;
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
    try {
      return PaperChain.of(scenario)
          .flatMap(IndexPolicy::of)
          .filter(ExactMethod::isExact)
          .flatMap(this::search);
    } catch (WorkLimit.Exhausted e) {
      return Optional.empty();
    }
  }

  /** A standing order that equals a constant demand keeps whatever stock it starts with. */
  private static boolean isExact(IndexPolicy policy) {
    PaperChain chain = policy.chain();
    Demand demand = chain.demand();
    boolean keepsStock =
        policy.regularLevel() == PolicySpec.NONE
            && (isOpen(policy.cap()) ? demand.neverVaries() : policy.cap() >= demand.mean());
    return chain.isLongRun()
        && chain.wholeUnits()
        && demand.independent().isPresent()
        && demand.mean() > 0
        && !keepsStock
        && (chain.hasBestLevel() || !policy.hasOpen())
        && DoubleStream.of(policy.expeditedLevel(), policy.regularLevel())
            .filter(Double::isFinite)
            .allMatch(level -> Math.abs(level) <= HIGHEST_LEVEL);
  }

  private Optional<Choice> search(IndexPolicy policy) {
    WorkLimit budget = new WorkLimit(detail.work());
    WholeUnitChain problem = new WholeUnitChain(policy.chain(), budget);
    WholeUnitSearch search = new WholeUnitSearch(problem, policy, detail, budget);
    return search.best().map(best -> choice(problem, policy, search, best));
  }

  private Choice choice(
      WholeUnitChain problem, IndexPolicy given, WholeUnitSearch search, CostedRule best) {
    PaperChain chain = given.chain();
    PolicySpec policy = given.filledIn(best.expeditedLevel(), best.regularLevel(), best.rate());
    // The search has solved this chain within the budget, so more digits take a few times as long.
    Supplier<Sample> figures =
        () -> {
          WorkLimit unlimited = new WorkLimit(Double.POSITIVE_INFINITY);
          Overshoot overshoot =
              best.shape()
                  .overshoot(problem, given.is(Policies.SINGLE_INDEX), FINAL_TOLERANCE, unlimited);
          return chain.sample(policy, problem.flows(overshoot, best.level()));
        };
    Note method =
        given.hasOpen() ? ChoiceNote.BY_EXACT_COSTS.of() : ChoiceNote.BY_EXACT_DISTRIBUTION.of();
    return new Choice(chain.with(policy), method, notes(given, search, best), figures);
  }

  private static List<Note> notes(IndexPolicy given, WholeUnitSearch search, CostedRule best) {
    List<Note> notes = new ArrayList<>();
    Party buyer = given.chain().buyer();
    if (best.shape().equals(SpreadAndCap.REGULAR_ONLY) && isOpen(given.expeditedLevel())) {
      notes.add(ChoiceNote.NEVER_EXPEDITES.of(buyer.name()));
    }
    if (best.shape().equals(SpreadAndCap.EXPEDITED_ONLY)
        && (isOpen(given.regularLevel()) || isOpen(given.cap()))) {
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
