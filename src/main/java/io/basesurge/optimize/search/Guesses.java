package io.basesurge.optimize.search;

import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.optimize.recursion.Starts;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.PolicyType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** Starting points for one party's policy, from textbook approximations. */
final class Guesses {
  private static final String EXPEDITED = Keys.EXPEDITED_LEVEL.key();
  private static final String REGULAR = Keys.REGULAR_LEVEL.key();
  private static final String LEVEL = Keys.LEVEL.key();
  private static final String REORDER = Keys.REORDER_POINT.key();

  /** Values by key, the likeliest first. They differ in how they split or batch the orders. */
  final List<Map<String, Double>> likely;

  /**
   * Values that switch a source or the cap off. An order cost falls only once orders stop, so no
   * slope leads to these from a policy that uses both sources.
   */
  final List<Map<String, Double>> extremes;

  private final Exposure exposure;
  private final List<Source> sources;
  private final double mean;
  private final double sd;
  private final double gap;
  private final double slow;
  private final double fast;

  Guesses(Exposure exposure, PolicyType type) {
    this.exposure = exposure;
    sources = exposure.party().sources();
    mean = exposure.mean();
    sd = exposure.sd();
    gap = exposure.party().gap();
    slow = exposure.level(exposure.mainSource());
    fast = exposure.level(exposure.party().expedited());
    likely = of(type).toList();
    extremes = extremes(type);
  }

  /** The likely ones, and then the extremes. */
  List<Map<String, Double>> all() {
    return Stream.concat(likely.stream(), extremes.stream()).toList();
  }

  private List<Map<String, Double>> extremes(PolicyType type) {
    double spread = exposure.spread(exposure.mainSource());
    double noCap = 2 * mean + 6 * sd;
    String cap = Keys.CAP.key();
    Map<String, Double> expeditedOnly = Map.of(EXPEDITED, fast);
    Map<String, Double> regularOnly = Map.of(EXPEDITED, -3 * spread, REGULAR, slow, cap, noCap);
    Map<String, Double> uncapped = new HashMap<>(dualIndex(0));
    uncapped.put(cap, noCap);
    return switch (type.name()) {
      case Policies.BASE_SURGE -> List.of(expeditedOnly);
      case Policies.DUAL_INDEX, Policies.SINGLE_INDEX -> List.of(expeditedOnly, regularOnly);
      case Policies.CAPPED_DUAL_INDEX -> List.of(expeditedOnly, regularOnly, uncapped);
      case Policies.SPLIT -> sources.stream().map(source -> split(List.of(source))).toList();
      case Policies.MULTI_INDEX -> fewSources().map(used -> multiIndex(used, 0)).toList();
      case Policies.PROJECTED -> sources.size() == 1 ? List.of() : eachAlone();
      default -> List.of();
    };
  }

  private Stream<Map<String, Double>> of(PolicyType type) {
    double leadDemand = exposure.leadDemand(exposure.mainSource());
    return switch (type.name()) {
      case Policies.BASE_STOCK -> Stream.of(Map.of(LEVEL, slow, Keys.CAP.key(), mean + sd / 2));
      case Policies.SPLIT -> Stream.of(split(sources));
      case Policies.MULTI_INDEX -> Stream.of(0.0, -0.7, 0.7).map(room -> multiIndex(sources, room));
      case Policies.DUAL_S_S -> Stream.concat(exact(type).stream(), Stream.of(neverBatching()));
      case Policies.FORECAST -> Stream.of(Map.of(Keys.SAFETY_STOCK.key(), slow - leadDemand));
      case Policies.ANCHOR_AND_ADJUST ->
          Stream.of(0.6, 1.0, 0.0).map(share -> Map.of(LEVEL, slow - share * leadDemand));
      case Policies.S_S, Policies.R_Q -> batchings(type);
      case Policies.BASE_SURGE -> baseSurges();
      case Policies.SINGLE_INDEX -> Stream.of(0.5, -0.5, 1.5).map(this::singleIndex);
      case Policies.DUAL_INDEX -> dualIndices();
      case Policies.CAPPED_DUAL_INDEX -> Stream.concat(dualIndices(), baseSurges());
      case Policies.PROJECTED -> Stream.of(quantiles());
      default -> unknown(type);
    };
  }

  /** A regular unit too many is held for about a period, and one too few costs the premium. */
  private Map<String, Double> quantiles() {
    Party party = exposure.party();
    double premium = Math.max(0, party.expedited().price() - party.regular().price());
    double fractile = fractile();
    return Map.of(
        Keys.QUANTILE.key(),
        fractile,
        Keys.EXPEDITED_QUANTILE.key(),
        fractile / (2 - fractile),
        Keys.REGULAR_QUANTILE.key(),
        Math.max(0.1, Math.min(0.98, premium / (premium + exposure.holdingCost()))));
  }

  private List<Map<String, Double>> eachAlone() {
    return List.of(
        Map.of(Keys.EXPEDITED_QUANTILE.key(), fractile()),
        Map.of(Keys.REGULAR_QUANTILE.key(), fractile()));
  }

  private double fractile() {
    return Math.max(0.01, Math.min(0.999, exposure.fractile()));
  }

  private Stream<Map<String, Double>> dualIndices() {
    return Stream.of(0.0, -0.7, -1.5, 0.7, 1.5).map(this::dualIndex);
  }

  private Stream<Map<String, Double>> baseSurges() {
    return Stream.of(0.35, 0.15, 0.06, 1.0, 0.0).map(this::baseSurge);
  }

  private Map<String, Double> batches(double multiple) {
    double batch = multiple * exposure.batch();
    Party party = exposure.party();
    double costs = party.holdingCost() + party.backorderCost();
    double owed = party.backorderCost() == 0 ? 0 : party.holdingCost() / costs;
    double reorder = slow - Math.min(batch, owed * batch + mean / 2);
    return Map.of(
        REORDER, reorder, LEVEL, reorder + batch, Keys.QUANTITY.key(), Math.max(batch, sd / 10));
  }

  /** A standing order so many deviations below the mean overshoots by about sd / (2 deviations). */
  private Map<String, Double> baseSurge(double deviations) {
    double order = deviations == 0 ? 0 : mean - deviations * Math.min(sd, 1.5 * mean);
    double overshoot = deviations == 0 ? 0 : sd / (2 * deviations);
    double level = fast - Math.min(overshoot / 3, 2 * sd);
    double ceiling = level + gap * order + overshoot + sd;
    return Map.of(
        EXPEDITED,
        level,
        Keys.STANDING_ORDER.key(),
        order,
        Keys.CAP.key(),
        order,
        REGULAR,
        ceiling);
  }

  private Map<String, Double> singleIndex(double deviations) {
    double room = Math.max(0, mean + deviations * sd);
    double level = Math.min(slow, fast + gap * room);
    return Map.of(EXPEDITED, level - room, REGULAR, level);
  }

  private Map<String, Double> dualIndex(double deviations) {
    double room = Math.max(0, gap * mean + deviations * sd * Math.sqrt(gap));
    double level = Math.min(slow, fast + room);
    return Map.of(EXPEDITED, level - room, REGULAR, level, Keys.CAP.key(), mean + sd / 4);
  }

  /** The party's best by renewal theory, as if its suppliers were never short. */
  private List<Map<String, Double>> exact(PolicyType type) {
    return Starts.of(
        exposure.demand(),
        exposure.party(),
        exposure.mainSource(),
        type.name(),
        exposure.shortageCost());
  }

  private Stream<Map<String, Double>> batchings(PolicyType type) {
    List<Map<String, Double>> exact = exact(type);
    Stream<Double> multiples = exact.isEmpty() ? Stream.of(1.0, 0.7, 1.4, 0.0) : Stream.of(1.0);
    return Stream.concat(exact.stream(), multiples.map(this::batches));
  }

  private Map<String, Double> neverBatching() {
    Map<String, Double> guess = new HashMap<>(dualIndex(0));
    Variable.LEVEL_ABOVE.forEach(
        (point, level) -> guess.put(point.key(), guess.getOrDefault(level.key(), 0.0)));
    return guess;
  }

  /** Equal shares for these sources. */
  private Map<String, Double> split(List<Source> used) {
    Map<String, Double> guess = new HashMap<>();
    used.forEach(source -> guess.put(Keys.SHARES.of(source.name()).key(), 1.0 / used.size()));
    guess.put(LEVEL, used.stream().mapToDouble(exposure::level).average().orElseThrow());
    return guess;
  }

  /** Each source alone, and each pair. */
  private Stream<List<Source>> fewSources() {
    return sources.stream()
        .flatMap(
            one ->
                sources.subList(sources.indexOf(one), sources.size()).stream()
                    .map(other -> Stream.of(one, other).distinct().toList()));
  }

  /**
   * As for dual-index between the slowest and the fastest of these sources. One that is not used
   * gets the level of the next faster one, or else one that is never reached.
   */
  private Map<String, Double> multiIndex(List<Source> used, double deviations) {
    Source slowest = used.get(0);
    Source fastest = used.get(used.size() - 1);
    double span = slowest.time() - fastest.time();
    double room = Math.max(0, span * mean + deviations * sd * Math.sqrt(span));
    double top = Math.min(exposure.level(slowest), exposure.level(fastest) + room);
    Map<String, Double> guess = new HashMap<>();
    double level = -3 * exposure.spread(sources.get(0)) - slowest.time() * mean;
    for (int i = sources.size() - 1; i >= 0; i--) {
      Source source = sources.get(i);
      if (used.contains(source)) {
        level = span == 0 ? top : top - room * (slowest.time() - source.time()) / span;
      }
      guess.put(Keys.LEVELS.of(source.name()).key(), level);
    }
    return guess;
  }

  /** Nothing is known of a user's policy but its parameters' kinds, so the guesses range widely. */
  private Stream<Map<String, Double>> unknown(PolicyType type) {
    List<Map<String, Double>> guesses = new ArrayList<>();
    double[][] stocks = {{slow, slow}, {fast, fast}, {fast, slow}, {slow, fast}, {sd, sd}};
    for (double share : new double[] {0.5, 0.2, 0.8}) {
      for (double[] stock : stocks) {
        Map<String, Double> guess = new HashMap<>();
        int levels = 0;
        for (Parameter parameter : type.parameters(exposure.party())) {
          guess.put(
              parameter.key(),
              switch (parameter.kind()) {
                case STOCK -> stock[Math.min(1, levels++)];
                case RATE -> (share + 0.3) * mean;
                case NUMBER, COUNT, QUANTILE -> within(parameter, share);
              });
        }
        guesses.add(guess);
      }
    }
    return guesses.stream().distinct();
  }

  /** Evenly over a narrow range, and by orders of magnitude over a wide one. */
  private static double within(Parameter parameter, double share) {
    double low = FastMath.asinh(parameter.min());
    double high = FastMath.asinh(parameter.max());
    return FastMath.sinh(low + share * (high - low));
  }
}
