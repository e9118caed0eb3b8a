package io.basesurge.optimize.search;

import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.descent.Goal;
import io.basesurge.optimize.descent.Margins;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's open parameters, numbered party by party from the end customers upwards. */
final class Space {
  private static final int FEW_BUYERS = 4;
  private static final double SHARE_PARTS = 1000;

  private final Network network;
  private final Policies policies;
  private final Margins margins;
  private final List<Exposure> exposures;
  private final List<Goal> goals = new ArrayList<>();
  private final Map<Integer, List<Integer>> firms = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Integer, List<Variable>> byParty = new LinkedHashMap<>();
  private final Map<Integer, Guesses> guesses = new HashMap<>();

  Space(Scenario scenario, Policies policies) {
    network = new Network(scenario);
    this.policies = policies;
    margins = new Margins(network);
    exposures = Exposure.of(network);
    for (int index : network.downstreamFirst()) {
      Party party = network.party(index);
      firms.computeIfAbsent(margins.firm(index), firm -> new ArrayList<>()).add(index);
      addGoal(index, false, party.fillRateTarget());
      addGoal(index, true, party.serviceLevelTarget());
      for (Parameter parameter : policies.open(party)) {
        guesses.computeIfAbsent(
            index, p -> new Guesses(exposure(p), policies.get(party.orderingPolicy().type())));
        double guess = guesses(index).likely.get(0).getOrDefault(parameter.key(), 0.0);
        Variable variable = Variable.of(size(), exposure(index), margins, parameter, guess);
        variables.add(variable);
        byParty.computeIfAbsent(index, p -> new ArrayList<>()).add(variable);
      }
    }
  }

  private void addGoal(int party, boolean byPeriod, @Nullable Double target) {
    if (target != null) {
      Exposure exposure = exposure(party);
      double price = (byPeriod ? 3 : 1) * exposure.holdingCost() / (1 - target);
      goals.add(new Goal(party, byPeriod, target, exposure.stockStep() / 4, price));
    }
  }

  Policies policies() {
    return policies;
  }

  Margins margins() {
    return margins;
  }

  List<Goal> goals() {
    return goals;
  }

  /** All parties that choose for the same profit as this one. */
  List<Integer> firmOf(int party) {
    return firms.getOrDefault(margins.firm(party), List.of());
  }

  /** The parties of each firm that has an open parameter, from the end customers upwards. */
  List<List<Integer>> firms() {
    return parties().stream().map(margins::firm).distinct().map(this::firmOf).toList();
  }

  boolean hasRivalFirms() {
    return firms.size() > 1;
  }

  /** A party, and those of its firm that supply it, directly or not. */
  Stream<Integer> upstream(int party) {
    return partners(party, Network.reached(party, network::suppliersOf));
  }

  /** Those among these parties that choose for the same profit as this one. */
  Stream<Integer> partners(int party, Stream<Integer> others) {
    return others.distinct().filter(p -> margins.firm(p) == margins.firm(party));
  }

  /**
   * Those of its firm whose costs a party's choice clearly moves: itself, all downstream, and the
   * suppliers that it shares with few. Over a finite horizon profits hold what the parties pay each
   * other, so all count.
   */
  List<Integer> sphere(int party) {
    if (!margins.countsOrders()) {
      return firmOf(party);
    }
    Stream<Integer> suppliers =
        network.suppliersOf(party).filter(p -> network.outlets(p).size() <= FEW_BUYERS);
    Stream<Integer> below = Network.reached(party, network::buyersOf);
    return partners(party, Stream.concat(below, suppliers)).toList();
  }

  /** Whether rounding to whole numbers is coarse enough to matter. */
  boolean isGrainy() {
    return variables.stream().anyMatch(Variable::isGrainy);
  }

  Network network() {
    return network;
  }

  Exposure exposure(int party) {
    return exposures.get(party);
  }

  /** Of the parties that hold stock. */
  Stream<Exposure> holders() {
    return exposures.stream().filter(exposure -> exposure.party().holdsStock());
  }

  int size() {
    return variables.size();
  }

  List<Variable> variables() {
    return variables;
  }

  /** Those with an open parameter, each after its buyers. */
  List<Integer> parties() {
    return List.copyOf(byParty.keySet());
  }

  List<Variable> variablesOf(int party) {
    return byParty.getOrDefault(party, List.of());
  }

  /** For a party with an open parameter. */
  Guesses guesses(int party) {
    return Objects.requireNonNull(guesses.get(party));
  }

  /** Every party's likeliest guess. */
  Point start() {
    return new Point(
        variables.stream().map(v -> v.snap(v.in(guesses(v.party()).likely.get(0)))).toList());
  }

  /** The point with one party's variables as in a guess. */
  Point with(Point point, int party, Map<String, Double> guess) {
    return moved(point, move(point, party, guess), 1);
  }

  /** The move that leads there. */
  Map<Variable, Double> move(Point from, int party, Map<String, Double> guess) {
    return variablesOf(party).stream()
        .collect(Collectors.toMap(v -> v, v -> v.in(guess) - from.get(v)));
  }

  /** The point after a move, given as a change by variable, is made so many times. */
  Point moved(Point point, Map<Variable, Double> move, double times) {
    List<Double> values = new ArrayList<>(point.values());
    move.forEach((v, change) -> values.set(v.index(), v.snap(point.get(v) + times * change)));
    return new Point(values);
  }

  /** The scenario with no parameter open. */
  Scenario at(Point point) {
    List<Party> parties = new ArrayList<>(network.scenario().parties());
    byParty.keySet().forEach(p -> parties.set(p, parties.get(p).withPolicy(policy(point, p))));
    return network.scenario().withParties(parties);
  }

  private PolicySpec policy(Point point, int party) {
    PolicySpec spec = network.party(party).orderingPolicy();
    for (Variable variable : variablesOf(party)) {
      spec = spec.with(variable.key(), point.get(variable));
    }
    for (Map.Entry<Parameter, Parameter> pair : Variable.levelsAbove(spec).entrySet()) {
      String reorderPoint = pair.getKey().key();
      if (spec.has(reorderPoint)) {
        double level = pair.getValue().in(spec);
        boolean crossed = spec.get(reorderPoint) > level && Double.isFinite(level);
        spec = crossed ? spec.with(reorderPoint, level) : spec;
      }
    }
    return spec.is(Policies.SPLIT) ? withWholeShares(spec, party) : spec;
  }

  /** Open shares are weights, by which they divide what the given ones leave. */
  private PolicySpec withWholeShares(PolicySpec weighted, int party) {
    PolicySpec given = network.party(party).orderingPolicy();
    List<String> keys = Keys.SHARES.at(network.party(party)).map(Parameter::key).toList();
    List<String> open = keys.stream().filter(key -> !given.has(key)).toList();
    double rest = Math.max(0, 1 - keys.stream().filter(given::has).mapToDouble(given::get).sum());
    double weights = open.stream().mapToDouble(weighted::get).sum();
    PolicySpec spec = weighted;
    double sum = 0;
    double handedOut = 0;
    for (String key : open) {
      sum += weights > 0 ? weighted.get(key) / weights : 1.0 / open.size();
      double upTo = Math.rint(SHARE_PARTS * rest * sum);
      spec = spec.with(key, (upTo - handedOut) / SHARE_PARTS);
      handedOut = upTo;
    }
    return spec;
  }
}
