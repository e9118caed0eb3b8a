package io.basesurge.optimize.search;

import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.descent.Descent;
import io.basesurge.optimize.descent.Lever;
import io.basesurge.optimize.descent.PathSlopes;
import io.basesurge.optimize.descent.Slopes;
import io.basesurge.policy.Option;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Descents over all of a space's variables at once. */
final class Gradients {
  /** Where one ended, and the parties that still had somewhere to go. */
  record End(Point point, List<String> restless) {}

  private final Space space;
  private final Budget budget;
  private final Sampling path;
  private final List<Integer> unfit;

  Gradients(Space space, Budget budget) {
    this.space = space;
    this.budget = budget;
    path = Sampling.path(space);
    unfit =
        space
            .holders()
            .map(Exposure::site)
            .filter(site -> !PathSlopes.fits(site))
            .map(Site::index)
            .toList();
  }

  /** Whether paths can follow every policy. */
  boolean fit() {
    return unfit.isEmpty();
  }

  /** Whether slopes along paths are all that it takes. */
  boolean suffice() {
    Scenario scenario = space.network().scenario();
    // Paths start a long run in their own way, which a dated run must have time to forget.
    boolean forgets =
        !path.dated()
            || !space.margins().countsOrders()
            || space.holders().allMatch(exposure -> exposure.longestWait() <= scenario.warmup());
    return fit() && forgets && slopes(space.start(), levers(movable(v -> true), true)).isComplete();
  }

  private PathSlopes slopes(Point point, List<Lever> levers) {
    return new PathSlopes(path.applyTo(space.at(point)), levers, space.goals());
  }

  /**
   * By slopes along paths. A policy that paths cannot follow is played by a plain one, and takes
   * over the change in its level.
   */
  End alongPaths(Point start) {
    if (fit()) {
      return descend(start, true, variable -> true);
    }
    List<Party> parties = new ArrayList<>(space.network().scenario().parties());
    unfit.forEach(p -> parties.set(p, parties.get(p).withPolicy(standIn(p))));
    Space plain = new Space(space.network().scenario().withParties(parties), space.policies());
    Point from = plain.start();
    Point to = new Gradients(plain, budget).alongPaths(from).point();
    Map<Variable, Double> move = new HashMap<>();
    for (int party : space.parties()) {
      List<Variable> own = space.variablesOf(party);
      List<Variable> theirs = plain.variablesOf(party);
      boolean replaced = unfit.contains(party);
      for (int k = 0; k < own.size(); k++) {
        Variable other = theirs.get(replaced ? 0 : k);
        if (!replaced || own.get(k).isLevel()) {
          move.put(own.get(k), to.get(other) - from.get(other));
        }
      }
    }
    return new End(space.moved(start, move, 1), List.of());
  }

  /** Moves only what has an exact slope whatever the batches are: levels that change no order. */
  Point levelsAlongPaths(Point start) {
    return descend(start, true, v -> v.isLevel() && onlyShifts(v.party())).point();
  }

  private boolean onlyShifts(int index) {
    Party party = space.network().party(index);
    return party.sources().size() == 1 && party.lostSaleCost() == null;
  }

  private PolicySpec standIn(int party) {
    Exposure exposure = space.exposure(party);
    PolicySpec spec = PolicySpec.of(Policies.BASE_STOCK);
    boolean splits =
        exposure.party().sources().size() == 2
            && exposure.party().gap() > 0
            && exposure.site().spec().source() == null;
    return splits
        ? PolicySpec.of(Policies.DUAL_INDEX)
        : spec.withOption(Option.SOURCE.key(), exposure.mainSource().name());
  }

  /** By {@link Perturbations}, which take any rule. Plain levels that paths can move stay. */
  End byPerturbation(Point start) {
    return descend(start, false, variable -> !fit() || !isPlain(variable.party()));
  }

  private boolean isPlain(int index) {
    Party party = space.network().party(index);
    return party.orderingPolicy().is(Policies.BASE_STOCK)
        && onlyShifts(index)
        && space.variablesOf(index).size() == 1;
  }

  /** The variables that have room, with each party's ladder from the top down. */
  private List<Variable> movable(Predicate<Variable> moves) {
    return space.parties().stream()
        .flatMap(p -> space.variablesOf(p).stream().sorted(Comparator.comparingInt(this::rung)))
        .filter(moves.and(Variable::hasRoom))
        .toList();
  }

  /** A variable's place on its party's ladder, or -1. */
  private int rung(Variable variable) {
    return PathSlopes.ladder(space.exposure(variable.party()).site()).indexOf(variable.key());
  }

  private List<Lever> levers(List<Variable> variables, boolean alongPaths) {
    List<Lever> levers = new ArrayList<>();
    for (Variable variable : variables) {
      Exposure exposure = space.exposure(variable.party());
      int last = levers.size() - 1;
      boolean follows = last >= 0 && levers.get(last).party() == variable.party();
      boolean below = alongPaths && follows && rung(variables.get(last)) >= 0;
      double scale = alongPaths && variable.isLevel() ? exposure.networkStep() : variable.step();
      levers.add(
          new Lever(
              variable.party(),
              variable.key(),
              below ? -exposure.reach() : variable.min(),
              variable.max(),
              variable.decimals() == 0 ? Math.max(1, scale) : scale,
              exposure.holdingCost() * exposure.networkStep(),
              below ? last : Lever.FREE));
    }
    return levers;
  }

  private End descend(Point start, boolean alongPaths, Predicate<Variable> moves) {
    List<Variable> variables = movable(moves);
    if (variables.isEmpty()) {
      return new End(start, List.of());
    }
    List<Lever> levers = levers(variables, alongPaths);
    Slopes slopes =
        alongPaths ? slopes(start, levers) : new Perturbations(space, start, variables, path);
    double[] from = variables.stream().mapToDouble(start::get).toArray();
    Descent.End end = new Descent(slopes, levers, space.goals(), from, budget.means(path)).run();
    Map<Variable, Double> move = new HashMap<>();
    for (int k = 0; k < from.length; k++) {
      move.put(variables.get(k), end.values().get(k) - from[k]);
    }
    List<String> restless =
        end.restless().stream().map(l -> space.network().name(l.party())).toList();
    return new End(space.moved(start, move, 1), restless.stream().distinct().toList());
  }
}
