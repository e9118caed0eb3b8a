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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
  private final Map<Integer, List<Integer>> byParty = new LinkedHashMap<>();
  private final Map<Integer, Guesses> guesses = new HashMap<>();

  Space(Scenario scenario, Policies policies) {
    network = new Network(scenario);
    this.policies = policies;
    margins = new Margins(network);
    exposures = Exposure.of(network);
    for (int party : network.downstreamFirst()) {
      firms.computeIfAbsent(margins.firm(party), firm -> new ArrayList<>()).add(party);
      addGoal(party, false, network.party(party).fillRateTarget());
      addGoal(party, true, network.party(party).serviceLevelTarget());
      PolicySpec spec = network.party(party).policy();
      if (spec == null || policies.open(network.party(party)).isEmpty()) {
        continue;
      }
      guesses.put(party, new Guesses(exposure(party), policies.get(spec.type())));
      for (Parameter parameter : policies.open(network.party(party))) {
        byParty.computeIfAbsent(party, p -> new ArrayList<>()).add(variables.size());
        double guess = guesses(party).likely.get(0).getOrDefault(parameter.key(), 0.0);
        variables.add(Variable.of(exposures.get(party), margins, parameter, guess));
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
    Set<Integer> seen = new HashSet<>();
    return parties().stream().filter(p -> seen.add(margins.firm(p))).map(this::firmOf).toList();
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

  int size() {
    return variables.size();
  }

  Variable variable(int index) {
    return variables.get(index);
  }

  /** Those with an open parameter, each after its buyers. */
  List<Integer> parties() {
    return List.copyOf(byParty.keySet());
  }

  List<Integer> variablesOf(int party) {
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
  Map<Integer, Double> move(Point from, int party, Map<String, Double> guess) {
    return variablesOf(party).stream()
        .collect(Collectors.toMap(i -> i, i -> variable(i).in(guess) - from.get(i)));
  }

  /** The point after a move, given as a change by variable, is made so many times. */
  Point moved(Point point, Map<Integer, Double> move, double times) {
    List<Double> values = new ArrayList<>(point.values());
    move.forEach((i, change) -> values.set(i, variable(i).snap(point.get(i) + times * change)));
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
    for (int i : variablesOf(party)) {
      spec = spec.with(variable(i).parameter().key(), point.get(i));
    }
    for (Map.Entry<Parameter, Parameter> pair : Variable.LEVEL_ABOVE.entrySet()) {
      String reorderPoint = pair.getKey().key();
      if (Variable.isMinMax(spec) && spec.has(reorderPoint)) {
        double level = pair.getValue().in(spec);
        boolean crossed = spec.get(reorderPoint) > level && Double.isFinite(level);
        spec = crossed ? spec.with(reorderPoint, level) : spec;
      }
    }
    return spec.type().equals(Policies.SPLIT) ? withWholeShares(spec, party) : spec;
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
