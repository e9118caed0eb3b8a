package io.basesurge.study.comparison;

import io.basesurge.ledger.RunNote;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.PairedResults;
import io.basesurge.optimize.exact.Obstacle;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.optimize.exact.Optimum;
import io.basesurge.policy.Policies;
import io.basesurge.study.comparison.Candidates.Entrant;
import io.basesurge.study.comparison.Ranking.Rival;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The work of one comparison: every entrant at every gap, all on common random numbers. */
final class Experiment {
  private static final Entrant OPTIMUM =
      new Entrant(OptimalType.NAME, PolicySpec.of(OptimalType.NAME));

  private final Scenario scenario;
  private final List<Integer> gaps;
  private final Candidates candidates;
  private final String party;
  private final List<Scenario> stages;
  private final List<Entrant> entrants;
  private final Set<Note> notes = new LinkedHashSet<>();
  private final List<Choice> choices = new ArrayList<>();
  private final Map<Entrant, Integer> blindToGap = new HashMap<>();
  private @Nullable Function<Scenario, Choice> simulation;
  private boolean hidesOptimum;

  Experiment(Scenario scenario, List<Integer> gaps, Candidates candidates) {
    this.scenario = scenario;
    this.gaps = gaps;
    this.candidates = candidates;
    party = candidates.party();
    stages =
        gaps.isEmpty()
            ? List.of(scenario)
            : gaps.stream().map(gap -> Gaps.at(scenario, party, gap)).toList();
    entrants = new ArrayList<>(candidates.entrants());
    notes.addAll(candidates.notes());
    notes.addAll(Gaps.notes(scenario, party, gaps));
  }

  /** Takes choices and figures from this, in place of the optimiser. */
  void simulate(Function<Scenario, Choice> value) {
    simulation = value;
  }

  /**
   * Adds the optimum if it is demanded, or cheap at a single gap. Beside policies that the user
   * named, one that was not asked for gives their distances but is no entry itself.
   */
  void seekOptimum(boolean demanded) {
    for (Scenario stage : demanded ? stages : List.<Scenario>of()) {
      Optional<Note> obstacle =
          stage.isLongRun()
              ? Optimum.obstacle(stage.withoutPricing())
              : Optional.of(Obstacle.FINITE_HORIZON.of());
      if (obstacle.isPresent()) {
        throw new BadInputException("cannot find the optimum: " + obstacle.get().words());
      }
    }
    boolean wanted =
        demanded || (stages.size() == 1 && Optimum.isCheap(stages.get(0).withoutPricing()));
    if (wanted && !entrants.contains(OPTIMUM)) {
      entrants.add(OPTIMUM);
      hidesOptimum = !demanded && !(candidates.lenient() && gaps.isEmpty());
    }
  }

  /** Finds the entrants that do not fit the scenario, before any work is done. */
  void check(Policies policies) {
    for (Entrant entrant : candidates.entrants()) {
      try {
        stages.forEach(stage -> policies.check(new Network(under(stage, entrant))));
      } catch (BadInputException e) {
        withdraw(entrant, e);
      }
    }
  }

  Comparison play(Optimizer optimizer, Progress progress) {
    if (simulation == null && scenario.hasPricing()) {
      notes.add(RunNote.PRICES_FIXED.of());
    }
    progress.begin("Comparing", (long) stages.size() * entrants.size() + 1);
    List<List<Rival>> rivals = new ArrayList<>();
    stages.forEach(stage -> rivals.add(new ArrayList<>()));
    for (Entrant entrant : List.copyOf(entrants)) {
      int before = choices.size();
      try {
        for (int i = 0; i < stages.size(); i++) {
          rivals.get(i).add(enter(stages.get(i), entrant, optimizer));
          progress.advance(1);
        }
      } catch (BadInputException e) {
        withdraw(entrant, e);
        choices.subList(before, choices.size()).clear();
        rivals.forEach(row -> row.removeIf(rival -> rival.index() >= before));
      }
    }
    PairedResults paired = optimizer.evaluate(choices, progress);
    progress.advance(1);
    List<Ranking> rankings = new ArrayList<>();
    List<Comparison.Round> rounds = new ArrayList<>();
    double gap = scenario.party(party).sources().size() == 2 ? scenario.party(party).gap() : 0;
    for (int i = 0; i < stages.size(); i++) {
      Ranking stage = new Ranking(paired, rivals.get(i), hidesOptimum, party);
      rankings.add(stage);
      rounds.add(stage.round(gaps.isEmpty() ? gap : gaps.get(i)));
      notes.addAll(stage.notes());
    }
    Sides<TurningPoint> points = turningPoints(rankings);
    return new Comparison(scenario, party, rounds, points, List.copyOf(notes));
  }

  private Scenario under(Scenario stage, Entrant entrant) {
    return (simulation == null ? stage.withoutPricing() : stage)
        .withPolicy(party, entrant.policy());
  }

  private Rival enter(Scenario stage, Entrant entrant, Optimizer optimizer) {
    Scenario open = under(stage, entrant);
    Integer known = blindToGap.get(entrant);
    if (known != null) {
      PolicySpec chosen = choices.get(known).scenario().party(party).orderingPolicy();
      return new Rival(entrant.label(), known, open.withPolicy(party, chosen));
    }
    Choice choice = simulation == null ? optimizer.choose(open) : simulation.apply(open);
    choices.add(choice);
    if (simulation == null && Gaps.isBlindToGap(open, party)) {
      blindToGap.put(entrant, choices.size() - 1);
    }
    return new Rival(entrant.label(), choices.size() - 1, choice.scenario());
  }

  private void withdraw(Entrant entrant, BadInputException cause) {
    entrants.remove(entrant);
    if (!(candidates.lenient() || (hidesOptimum && entrant.equals(OPTIMUM)))
        || entrants.isEmpty()) {
      throw cause;
    }
    notes.add(ComparisonNote.LEFT_OUT.of(entrant.label(), String.valueOf(cause.getMessage())));
  }

  private @Nullable Sides<TurningPoint> turningPoints(List<Ranking> rankings) {
    if (gaps.isEmpty() || !rankings.get(0).hasDuel()) {
      return null;
    }
    if (gaps.get(gaps.size() - 1) > gaps.size()) {
      notes.add(ComparisonNote.GAPS_SKIPPED.of());
    }
    return Sides.of(
        scenario,
        side -> {
          NavigableMap<Integer, Lead> leads = new TreeMap<>();
          for (int i = 0; i < gaps.size(); i++) {
            leads.put(gaps.get(i), rankings.get(i).baseSurgeLead(side));
          }
          return List.of(Side.CHAIN, Side.party(party), Side.firmOf(scenario.party(party)))
                  .contains(side)
              ? TurningPoint.toBaseSurge(leads)
              : TurningPoint.eitherWay(leads);
        });
  }
}
