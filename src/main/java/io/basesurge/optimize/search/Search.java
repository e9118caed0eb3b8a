package io.basesurge.optimize.search;

import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.descent.Goal;
import io.basesurge.optimize.descent.PathSlopes;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One search. Where slopes along paths suffice, it is a descent. Otherwise a few variables are
 * climbed on the agents, and many descend by perturbation. Service targets are checked last, on the
 * agents.
 */
final class Search {
  /** The most variables that are climbed. The work of a climb grows with their square. */
  private static final int FEW = 10;

  private static final int MOST_ROUNDS = 8;
  private static final long UNKNOWN = -1;
  private static final int BRIEF_REPLICATIONS = 4;

  /** Parties times periods in each of them. */
  private static final double BRIEF_WORK = 4e5;

  private final Space space;
  private final Scenario scenario;
  private final Budget budget;
  private final Gradients gradients;
  private final List<Decision> decisions;
  private final boolean few;
  private final List<Note> notes = new ArrayList<>();
  private Point point;
  private List<String> restless = List.of();
  private boolean finished = true;
  private @Nullable Race race;

  Search(Space space, Budget budget) {
    this.space = space;
    this.scenario = space.network().scenario();
    this.budget = budget;
    gradients = new Gradients(space, budget);
    few = space.size() <= FEW;
    decisions =
        few ? space.firms().stream().map(firm -> new Decision(space, firm)).toList() : List.of();
    point = space.start();
  }

  Choice run() {
    boolean random = scenario.isRandom();
    // Without chance nothing smooths the cost, which then has many dips.
    boolean smooth = gradients.suffice() && (random || !few);
    if (smooth) {
      take(gradients.alongPaths(point));
      if (few && space.isGrainy()) {
        race();
      }
    } else if (QuantileSearch.suits(space)) {
      budget.progress().begin("Searching", UNKNOWN);
      point = QuantileSearch.best(space, budget);
    } else if (few) {
      climb(random);
    } else {
      perturb();
    }
    if (!space.goals().isEmpty() && !stopped()) {
      meetTargets(smooth && !space.isGrainy());
    }
    if (stopped()) {
      return new Choice(
          brief(space.at(point)),
          method(smooth, false),
          List.of(SearchNote.INTERRUPTED.of()),
          null);
    }
    Corners corners = new Corners(budget.fresh(Budget.BATCHES, budget.periods() / 2), point, few);
    doubt();
    notes.addAll(corners.notes());
    return new Choice(corners.scenario(), method(smooth, finished), notes, null);
  }

  /** Whoever interrupts does not want to wait for the figures either. */
  private Scenario brief(Scenario chosen) {
    Scenario fewer = chosen.withReplications(Math.min(chosen.replications(), BRIEF_REPLICATIONS));
    Sampling run = Sampling.of(space, 1, BRIEF_WORK / space.network().size());
    return run.dated() || run.periods() >= chosen.periods()
        ? fewer
        : fewer.withHorizon(
            chosen.horizon(), Math.min(chosen.warmup(), run.warmup()), run.periods());
  }

  private boolean stopped() {
    return budget.progress().interrupted();
  }

  private void take(Gradients.End end) {
    point = end.point();
    restless = end.restless();
  }

  /** A wide look on a small sample, a close one on a large sample, and a race on fresh ones. */
  private void climb(boolean random) {
    if (random && space.parties().size() > 1) {
      point = gradients.alongPaths(point).point();
    }
    budget.progress().begin("Searching", UNKNOWN);
    Trials trials =
        random
            ? budget.fresh(Budget.BATCHES / 2, budget.roughPeriods())
            : budget.fresh(Budget.BATCHES, budget.periods());
    for (Decision decision : decisions) {
      point = decision.guess(trials, point);
    }
    double finest = random ? 0.1 : 1e-4;
    turns(trials, 1, finest);
    Point peak = point;
    for (Decision decision : decisions) {
      point = decision.leap(trials, point);
    }
    if (!point.equals(peak)) {
      turns(trials, 1, finest);
    }
    if (random) {
      turns(budget.fresh(Budget.BATCHES, budget.periods()), 0.2, 0.012);
      race();
    }
  }

  /** Gives each decision its turn until every one has stood since the last change. */
  private void turns(Trials trials, double widest, double finest) {
    int count = decisions.size();
    int content = 0;
    List<String> movers = new ArrayList<>();
    for (int turn = 0; turn < MOST_ROUNDS * count && content < count && trials.left() > 0; turn++) {
      Decision decision = decisions.get(turn % count);
      boolean opening = turn < count;
      Point response =
          decision.respond(trials, point, opening ? widest : Math.min(widest, 4 * finest), finest);
      boolean matters = decision.prefers(trials.score(response), trials.score(point));
      content = matters ? 1 : content + 1;
      point = matters || opening ? response : point;
      if (matters && turn >= (MOST_ROUNDS - 1) * count) {
        movers.addAll(decision.deciders());
      }
    }
    restless = content < count ? movers : List.of();
    finished = trials.left() > 0;
  }

  private void race() {
    budget.progress().begin("Confirming", UNKNOWN);
    race = new Race(space, budget, decisions, point);
    point = race.point();
  }

  /** Levels along paths, each party's valley, everything by perturbation, and the levels again. */
  private void perturb() {
    point = gradients.alongPaths(point).point();
    budget.progress().begin("Searching", UNKNOWN);
    point = bestGuesses(budget.fresh(Budget.BATCHES, budget.periods()));
    Point before = point;
    take(gradients.byPerturbation(point));
    if (gradients.fit() && !stopped()) {
      point = gradients.levelsAlongPaths(point);
    }
    if (space.firms().size() == 1 && space.goals().isEmpty() && !stopped()) {
      Trials trials = budget.fresh(Budget.BATCHES, budget.periods());
      List<Integer> firm = space.firms().get(0);
      if (trials.score(before).profit(firm) > trials.score(point).profit(firm)) {
        point = before;
      }
    }
  }

  /** Every party tries its next guess in the same trial, and keeps what is best for its sphere. */
  private Point bestGuesses(Trials trials) {
    Map<Variable, Double> chosen = new HashMap<>();
    Map<Integer, Double> leads = new HashMap<>();
    Point start = space.start();
    int turns =
        space.parties().stream().mapToInt(p -> space.guesses(p).all().size()).max().orElse(0);
    for (int turn = 1; turn < turns && trials.left() > 0; turn++) {
      Map<Integer, Map<Variable, Double>> moves = new HashMap<>();
      for (int party : space.parties()) {
        List<Map<String, Double>> own = space.guesses(party).all();
        if (turn < own.size()) {
          moves.put(party, space.move(start, party, own.get(turn)));
        }
      }
      Map<Variable, Double> all = new HashMap<>();
      moves.values().forEach(all::putAll);
      Score there = trials.score(space.moved(point, all, 1));
      moves.forEach(
          (party, move) -> {
            Estimate gain = there.gainOver(trials.score(point), space.sphere(party));
            double lead = gain.mean() - gain.halfWidth();
            if (lead > leads.getOrDefault(party, 0.0)) {
              leads.put(party, lead);
              chosen.putAll(move);
            }
          });
    }
    return space.moved(point, chosen, 1);
  }

  /** A descent that needed no rounding is {@code close} to them already. */
  private void meetTargets(boolean close) {
    budget.progress().begin("Checking service", UNKNOWN);
    Trials trials = budget.fresh(Budget.BATCHES, budget.servicePeriods());
    if (few && !close) {
      point = new Targets(space, space.network().downstreamFirst()).reach(trials, point, 1);
    }
    Lift lift = new Lift(trials, point, few ? 1 : 0.5);
    point = lift.point();
    List<Note> missed = new ArrayList<>();
    for (Goal goal : lift.missed(0)) {
      String name = space.network().name(goal.party());
      String key = goal.byPeriod() ? "service_level_target" : "fill_rate_target";
      Double best = lift.outOfReach().get(goal);
      if (best != null && hasOwnLevel(goal.party())) {
        throw new InvalidScenarioException(
            name,
            key,
            "is out of reach: with any amount of stock the %s is about %s; lower the target, or leave more parameters open"
                .formatted(
                    goal.byPeriod() ? "service level" : "fill rate", Numbers.rounded(best, 3)));
      }
      missed.add(SearchNote.PARAMETER_OF.of(key, name));
    }
    notes.addAll(SearchNote.TARGET_MISSED.about(missed));
  }

  /** Of any other rule it is not known that higher values mean more stock. */
  private boolean hasOwnLevel(int party) {
    return PathSlopes.fits(space.exposure(party).site())
        && space.variablesOf(party).stream().anyMatch(Variable::isLevel);
  }

  private void doubt() {
    if (!finished) {
      notes.add(SearchNote.OUT_OF_WORK.of());
    } else if (!restless.isEmpty()) {
      notes.add(SearchNote.RESTLESS.of(restless));
    } else if (race != null && !race.isConfirmed()) {
      notes.add(SearchNote.UNCONFIRMED.of());
    }
    Sampling path = Sampling.path(space);
    if (path.isCut(scenario)) {
      notes.add(SearchNote.FIRST_PART.of(path.warmup() + path.periods()));
    }
    if (scenario.isRandom() && space.hasRivalFirms()) {
      notes.add(SearchNote.SEED_MOVES_OTHERS.of());
    }
    if (scenario.hasScheduledOutage()) {
      notes.add(SearchNote.OUTAGES_FORESEEN.of());
    }
  }

  private Note method(boolean smooth, boolean whole) {
    boolean sure = whole && race != null && race.isConfirmed() && restless.isEmpty();
    Note method =
        smooth
            ? SearchNote.BY_DESCENT.of(sure)
            : few
                ? SearchNote.BY_SIMULATION.of(scenario.isRandom(), sure)
                : SearchNote.BY_PERTURBATION.of();
    if (space.firms().size() > 1) {
      method = SearchNote.BY_RESPONSES.of(whole && restless.isEmpty(), method);
    }
    return stopped() ? SearchNote.STOPPED.of(method) : method;
  }
}
