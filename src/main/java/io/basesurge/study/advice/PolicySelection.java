package io.basesurge.study.advice;

import io.basesurge.model.Amounts;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.PairedResults;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Optimises each source alone and each two-source policy, and picks one. Threads may share it. */
final class PolicySelection {
  /** A more involved policy must save this share of the cost that a policy can change. */
  private static final double WORTHWHILE = 0.01;

  private final Optimizer optimizer;
  private final List<String> types;
  private final PeriodUnit unit;

  // Slow movers share a few hundred fitted models among thousands of items; others share none.
  private final ConcurrentMap<Entry, PairedResults> played = new ConcurrentHashMap<>();

  private record Entry(SupplyTerms supply, List<PolicySpec> policies, boolean counted) {}

  /** Takes the two-source policies, the simplest first. */
  PolicySelection(Optimizer optimizer, List<String> types, PeriodUnit unit) {
    this.optimizer = optimizer;
    this.types = types;
    this.unit = unit;
  }

  /** The best policy whose standing order, if it has one, is a safe one. */
  Recommendation best(SupplyTerms supply, Evidence evidence) {
    double safeRate = evidence.safeRate();
    Party buyer = supply.buyer();
    List<PolicySpec> policies =
        new ArrayList<>(buyer.sources().stream().map(SupplyTerms::alone).toList());
    types.stream()
        .filter(type -> buyer.gap() > 0 && (safeRate > 0 || !type.equals(Policies.BASE_SURGE)))
        .forEach(type -> policies.add(PolicySpec.of(type)));
    PairedResults paired = play(new Entry(supply, policies, evidence.counted()));
    List<Result> results = paired.results();
    int best =
        winner(supply, paired, i -> standingOrder(policy(supply, results.get(i))) <= safeRate);
    int unbound = winner(supply, paired, i -> true);
    Result result = results.get(best);
    List<Note> notes = new ArrayList<>(result.notes());
    if (unbound != best && safeRate > 0 && saving(supply, paired, unbound, best).mean() > 0) {
      notes.add(
          Note.Verbatim.TEXT.of(
              "A standing order of %s would save %s more, but the history cannot rule out a mean demand below that."
                  .formatted(
                      Amounts.quantity(standingOrder(policy(supply, results.get(unbound)))),
                      Amounts.quantity(saving(supply, paired, unbound, best).mean()))));
    }
    PolicySpec policy = policy(supply, result);
    return new Recommendation(
        policy,
        PolicyWords.of(policy, buyer, unit),
        result,
        supply.cost(result),
        List.of(alone(supply, paired, best, 0), alone(supply, paired, best, 1)),
        notes);
  }

  private PairedResults play(Entry entry) {
    PairedResults known = played.get(entry);
    if (known == null) {
      known =
          optimizer.evaluate(
              entry.policies().stream().map(policy -> choose(entry, policy)).toList());
      if (Objects.requireNonNull(entry.supply().buyer().demand()).wholeUnits()) {
        played.put(entry, known);
      }
    }
    return known;
  }

  /**
   * Goods that are counted get whole parameters even under a continuous model, and the figures are
   * those of the whole ones. A standing order is rounded down, and the level chosen again for it.
   */
  private Choice choose(Entry entry, PolicySpec open) {
    SupplyTerms supply = entry.supply();
    Choice choice = optimizer.choose(supply.under(open));
    if (!entry.counted() || Objects.requireNonNull(supply.buyer().demand()).wholeUnits()) {
      return choice;
    }
    PolicySpec policy = choice.scenario().party(supply.buyer().name()).orderingPolicy();
    String standing = Keys.STANDING_ORDER.key();
    if (policy.has(standing) && !open.has(standing) && !Numbers.isWhole(policy.get(standing))) {
      return choose(entry, open.with(standing, Math.floor(policy.get(standing))));
    }
    boolean up = supply.buyer().fillRateTarget() != null;
    for (String key : policy.parameters().keySet()) {
      double value = policy.get(key);
      policy = policy.with(key, (up ? Math.ceil(value) : Math.rint(value)) + 0.0);
    }
    if (policy.has(Keys.REORDER_POINT.key())
        && policy.has(Keys.LEVEL.key())
        && policy.get(Keys.LEVEL.key()) <= policy.get(Keys.REORDER_POINT.key())) {
      policy = policy.with(Keys.REORDER_POINT.key(), policy.get(Keys.LEVEL.key()) - 1);
    }
    Choice whole = optimizer.choose(supply.under(policy));
    return new Choice(whole.scenario(), choice.method(), choice.notes(), whole.figures());
  }

  /** Starts from the better source alone, and moves on only for a saving that is clear. */
  private static int winner(SupplyTerms supply, PairedResults paired, IntPredicate allowed) {
    List<Result> results = paired.results();
    Party buyer = supply.buyer();
    double unavoidable =
        Math.min(supply.unitCost(buyer.regular()), supply.unitCost(buyer.expedited()))
            * Objects.requireNonNull(buyer.demand()).mean();
    int best = saving(supply, paired, 1, 0).mean() > 0 ? 1 : 0;
    for (int i = 2; i < results.size(); i++) {
      Estimate saving = saving(supply, paired, i, best);
      double least =
          Math.max(WORTHWHILE * (supply.cost(results.get(best)) - unavoidable), 1e-9 * unavoidable);
      if (allowed.test(i)
          && saving.mean() > Math.max(0, least)
          && !(saving.mean() <= saving.halfWidth())) {
        best = i;
      }
    }
    return best;
  }

  private static Estimate saving(SupplyTerms supply, PairedResults paired, int policy, int other) {
    return supply.isCentralized()
        ? chainEffect(paired, policy, other)
        : effect(paired, supply.buyer().name(), policy, other);
  }

  private static Estimate effect(PairedResults paired, String party, int policy, int other) {
    return policy == other ? Estimate.exact(0) : paired.difference(party, policy, other);
  }

  private static Estimate chainEffect(PairedResults paired, int policy, int other) {
    return policy == other ? Estimate.exact(0) : paired.chainDifference(policy, other);
  }

  private static Recommendation.Alone alone(
      SupplyTerms supply, PairedResults paired, int best, int source) {
    return new Recommendation.Alone(
        supply.buyer().sources().get(source).name(),
        paired.results().get(source),
        saving(supply, paired, best, source),
        supply.scenario().parties().stream()
            .collect(
                Collectors.toMap(Party::name, party -> effect(paired, party.name(), best, source))),
        chainEffect(paired, best, source));
  }

  private static PolicySpec policy(SupplyTerms supply, Result result) {
    return result.scenario().party(supply.buyer().name()).orderingPolicy();
  }

  /** What the policy orders in every period whatever happens; a cap with no level does that too. */
  static double standingOrder(PolicySpec policy) {
    Map<String, Double> values = policy.parameters();
    boolean capAlone = values.getOrDefault(Keys.REGULAR_LEVEL.key(), 0.0) == PolicySpec.NONE;
    return Math.max(0, values.getOrDefault((capAlone ? Keys.CAP : Keys.STANDING_ORDER).key(), 0.0));
  }
}
