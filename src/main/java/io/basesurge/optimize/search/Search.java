package io.basesurge.optimize.search;

import io.basesurge.model.Control;
import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Mistake;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;

/**
 * One search: a wide look on a small sample, a close one on a large sample, and a check on a fresh
 * one. If the check fails, the close look is repeated on a sample twice as large.
 */
final class Search {
  /** Samples lie this far apart among the replications numbered 0 and below. */
  private static final long SAMPLE_SPACING = 1_000_000;

  private static final int BATCHES = 16;

  private final Space space;
  private final Scenario scenario;
  private final Policies policies;
  private final int threads;
  private final Budget budget;
  private final List<Decision> decisions;
  private final List<Note> notes = new ArrayList<>();
  private int samples;

  Search(Space space, Policies policies, int threads, Budget budget) {
    this.space = space;
    this.scenario = space.network().scenario();
    this.policies = policies;
    this.threads = threads;
    this.budget = budget;
    decisions = Decision.all(space);
  }

  private Trials fresh(int batches, double length) {
    Sampling sampling = Sampling.of(space, batches, length);
    long allowed = budget.trials(sampling);
    return new Trials(space, policies, threads, sampling, -SAMPLE_SPACING * samples++, allowed);
  }

  Choice run() {
    boolean random = scenario.isRandom();
    double periods = budget.periods();
    Trials trials = random ? fresh(BATCHES / 2, budget.roughPeriods()) : fresh(BATCHES, periods);
    Point point = space.start();
    if (trials.left() == 0) {
      return new Choice(
          space.at(point), SearchNote.BY_GUESS.of(), List.of(SearchNote.GUESSED.of()), null);
    }
    for (Decision decision : decisions) {
      point = decision.guess(trials, point);
    }
    Turns turns = lookWidely(trials, point, random ? 0.1 : 1e-4);
    boolean finished = trials.left() > 0;
    boolean confirmed = false;
    for (int size = 1; random && finished && size <= 2 && !confirmed; size++) {
      trials = fresh(BATCHES, size * periods);
      turns = Turns.take(decisions, trials, turns.point(), 0.2, 0.012);
      finished = trials.left() > 0;
      if (!finished) {
        break;
      }
      trials = fresh(BATCHES, size * periods / 2);
      confirmed = holds(trials, turns.point());
      finished = trials.left() > 0;
    }
    point = turns.point();
    Targets targets = new Targets(space, space.network().downstreamFirst());
    if (!targets.isEmpty()) {
      trials = fresh(BATCHES, 2 * periods);
      point = targets.reach(trials, point, true);
      report(targets, trials.score(point), finished && trials.left() > 0);
    }
    Corners corners = new Corners(space, point, trials.score(point));
    boolean settled = finished && turns.restless().isEmpty();
    doubt(finished, turns, confirmed || !random);
    notes.addAll(corners.notes());
    return new Choice(corners.scenario(), method(settled, finished && confirmed), notes, null);
  }

  private Turns lookWidely(Trials trials, Point start, double finest) {
    Turns turns = Turns.take(decisions, trials, start, 1, finest);
    Point point = turns.point();
    for (Decision decision : decisions) {
      point = decision.leap(trials, point);
    }
    return point.equals(turns.point()) ? turns : Turns.take(decisions, trials, point, 1, finest);
  }

  private boolean holds(Trials trials, Point point) {
    return decisions.stream().allMatch(d -> trials.left() == 0 || d.holds(trials, point));
  }

  private void report(Targets targets, Score score, boolean finished) {
    List<String> missed = new ArrayList<>();
    for (int index : targets.missed(score, 0)) {
      String name = space.network().party(index).name();
      if (finished && !space.variablesOf(index).isEmpty()) {
        throw new InvalidScenarioException(
            List.of(
                new Mistake(
                    KeyPath.of("parties", name, "fill_rate_target"),
                    "is out of reach: the search got no further than a fill rate of %s; lower the target, or leave more parameters open"
                        .formatted(Numbers.rounded(score.fillRate(index).mean(), 3)))));
      }
      missed.add(name);
    }
    notes.addAll(SearchNote.TARGET_MISSED.about(missed));
  }

  private void doubt(boolean finished, Turns turns, boolean confirmed) {
    if (!finished) {
      notes.add(SearchNote.OUT_OF_WORK.of());
    } else if (!turns.restless().isEmpty()) {
      notes.add(SearchNote.RESTLESS.of(Turns.MOST_ROUNDS, turns.restless()));
    } else if (!confirmed) {
      notes.add(SearchNote.UNCONFIRMED.of());
    }
    if (scenario.isRandom() && scenario.control() == Control.DECENTRALIZED) {
      notes.add(SearchNote.SEED_MOVES_OTHERS.of());
    }
    if (Sampling.hasScheduledOutage(scenario)) {
      notes.add(SearchNote.OUTAGES_FORESEEN.of());
    }
  }

  private Note method(boolean settled, boolean confirmed) {
    Note search =
        SearchNote.BY_SIMULATION.of(scenario.isRandom(), scenario.isRandom() && confirmed);
    return scenario.control() == Control.DECENTRALIZED && decisions.size() > 1
        ? SearchNote.BY_TURNS.of(settled, search)
        : search;
  }
}
