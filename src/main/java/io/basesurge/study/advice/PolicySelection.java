package io.basesurge.study.advice;

import static io.basesurge.study.advice.Recommendation.standingOrder;

import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.PairedResults;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Optimises each source alone and each fixed rule for several, and picks one. Threads may share it.
 */
final class PolicySelection {
  /** A more involved policy must save this share of the cost that a policy can change. */
  static final double WORTHWHILE = 0.01;

  /** Beyond so many items, what has to be simulated gets a shorter run. */
  private static final int FEW_ITEMS = 50;

  /** The simpler first. */
  private static final List<String> USUAL =
      List.of(Policies.BASE_SURGE, Policies.DUAL_INDEX, Policies.DUAL_S_S, Policies.MULTI_INDEX);

  private final Optimizer optimizer;
  private final List<String> types;
  private final boolean named;
  private final boolean many;

  // Slow movers share a few hundred fitted models among thousands of items; others share none.
  private final ConcurrentMap<Entry, PairedResults> played = new ConcurrentHashMap<>();

  private record Entry(
      SupplyTerms supply, List<PolicySpec> policies, boolean counted, boolean rough) {}

  /**
   * Takes the policies for several sources that a user has named, the preferred first, or null; and
   * how many items there are.
   */
  PolicySelection(Optimizer optimizer, @Nullable List<String> types, int items) {
    this.many = items > FEW_ITEMS;
    this.optimizer = optimizer;
    this.types = types == null ? USUAL : types;
    this.named = types != null;
  }

  /** The best policy whose standing order, if it has one, is a safe one. */
  Recommendation best(SupplyTerms terms, Evidence evidence) {
    return best(terms, evidence, evidence.fit().distribution(), false);
  }

  /**
   * The same for a backtest, in which the slow movers of a large file share their search. Their
   * means are rounded by up to 4%, which is well within the error of their fits.
   */
  Recommendation bestForBacktest(SupplyTerms terms, Evidence evidence) {
    Distribution fit = evidence.fit().distribution();
    double mean = rounded(fit.mean(), 0.08);
    if (many && fit instanceof Distribution.Poisson) {
      fit = new Distribution.Poisson(mean);
    } else if (many && fit instanceof Distribution.NegativeBinomial) {
      double dispersion = Math.max(1.1, rounded(fit.sd() * fit.sd() / fit.mean(), 0.25));
      fit = new Distribution.NegativeBinomial(mean, Math.sqrt(dispersion * mean));
    }
    return best(terms, evidence, fit, many);
  }

  /** To the nearest point of a grid with this step in logs. */
  private static double rounded(double value, double step) {
    return StrictMath.exp(step * Math.rint(StrictMath.log(value) / step));
  }

  private Recommendation best(
      SupplyTerms terms, Evidence evidence, Distribution demand, boolean rough) {
    SupplyTerms facing = terms.facing(demand);
    SupplyTerms supply = many ? facing.brief(rough ? 4 : 10) : facing;
    double safeRate = evidence.safeRate();
    Party buyer = supply.buyer();
    List<PolicySpec> policies =
        new ArrayList<>(buyer.sources().stream().map(SupplyTerms::alone).toList());
    types.stream()
        .filter(type -> suits(type, buyer) && (safeRate > 0 || !type.equals(Policies.BASE_SURGE)))
        .forEach(type -> policies.add(PolicySpec.of(type)));
    PairedResults paired = play(new Entry(supply, policies, evidence.counted(), rough));
    List<Result> results = paired.results();
    int best =
        winner(supply, paired, i -> standingOrder(policy(supply, results.get(i))) <= safeRate);
    int unbound = winner(supply, paired, i -> true);
    Result result = results.get(best);
    List<Note> notes = new ArrayList<>(result.notes());
    double forgone = saving(supply, paired, unbound, best).mean();
    if (safeRate > 0 && forgone > 0) {
      notes.add(
          AdviceNote.UNSAFE_STANDING_ORDER.of(
              standingOrder(policy(supply, results.get(unbound))), forgone));
    }
    PartyResult figures = result.party(buyer.name());
    return new Recommendation(
        policy(supply, result),
        figures.get(Figure.DEMAND).mean(),
        supply.cost(result),
        figures.get(Figure.FILL_RATE),
        supply.profits(result::profit),
        IntStream.range(0, buyer.sources().size())
            .mapToObj(source -> alone(supply, paired, best, source))
            .toList(),
        notes);
  }

  /** Whether a policy for several sources can run here, and can do what no simpler one does. */
  private boolean suits(String type, Party buyer) {
    List<Source> sources = buyer.sources();
    boolean ranked = sources.stream().map(Source::time).distinct().count() == sources.size();
    if (named) {
      return ranked || type.equals(Policies.SPLIT);
    }
    return ranked
        && (type.equals(Policies.MULTI_INDEX) ? sources.size() > 2 : sources.size() == 2)
        && (!type.equals(Policies.DUAL_S_S) || sources.stream().anyMatch(s -> s.orderCost() > 0));
  }

  private PairedResults play(Entry entry) {
    PairedResults known = played.get(entry);
    if (known == null) {
      known =
          optimizer.evaluate(
              entry.policies().stream().map(policy -> choose(entry, policy)).toList());
      if (entry.supply().demand().wholeUnits()) {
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
    boolean quick = entry.rough() && RoughLevel.suits(supply, open);
    Choice choice = optimizer.choose(supply.under(quick ? RoughLevel.of(supply, open) : open));
    if (!entry.counted() || supply.demand().wholeUnits()) {
      return choice;
    }
    PolicySpec policy = choice.scenario().party(supply.buyer().name()).orderingPolicy();
    String standing = Keys.STANDING_ORDER.key();
    if (policy.has(standing) && !open.has(standing) && !Numbers.isWhole(policy.get(standing))) {
      return choose(entry, open.with(standing, Math.floor(policy.get(standing))));
    }
    boolean up = supply.target() > 0;
    for (String key : policy.parameters().keySet()) {
      double value = policy.get(key);
      if (!key.startsWith(Keys.SHARES.key())) {
        policy = policy.with(key, (up ? Math.ceil(value) : Math.rint(value)) + 0.0);
      }
    }
    for (String key : policy.parameters().keySet()) {
      String level = key.replace(Keys.REORDER_POINT.key(), Keys.LEVEL.key());
      if (!level.equals(key) && policy.has(level) && policy.get(level) <= policy.get(key)) {
        policy = policy.with(key, policy.get(level) - 1);
      }
    }
    Choice whole = optimizer.choose(supply.under(policy));
    return new Choice(whole.scenario(), choice.method(), choice.notes(), whole.figures());
  }

  /** Starts from the better source alone, and moves on only for a saving that is clear. */
  private static int winner(SupplyTerms supply, PairedResults paired, IntPredicate allowed) {
    List<Result> results = paired.results();
    Party buyer = supply.buyer();
    double unavoidable = supply.lowestUnitCost() * supply.demand().mean();
    int best = 0;
    for (int i = 1; i < buyer.sources().size(); i++) {
      best = saving(supply, paired, i, best).mean() > 0 ? i : best;
    }
    for (int i = buyer.sources().size(); i < results.size(); i++) {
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
    Side side = supply.isCentralized() ? Side.CHAIN : Side.party(supply.buyer().name());
    return effect(paired, side, policy, other);
  }

  private static Estimate effect(PairedResults paired, Side side, int policy, int other) {
    return policy == other ? Estimate.exact(0) : paired.difference(side, policy, other);
  }

  private static Recommendation.Alone alone(
      SupplyTerms supply, PairedResults paired, int best, int source) {
    return new Recommendation.Alone(
        supply.buyer().sources().get(source).name(),
        policy(supply, paired.results().get(source)),
        saving(supply, paired, best, source),
        supply.profits(side -> effect(paired, side, best, source)));
  }

  private static PolicySpec policy(SupplyTerms supply, Result result) {
    return result.scenario().party(supply.buyer().name()).orderingPolicy();
  }
}
