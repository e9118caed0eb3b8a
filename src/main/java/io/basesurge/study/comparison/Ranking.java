package io.basesurge.study.comparison;

import io.basesurge.model.Figure;
import io.basesurge.model.Note;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.optimize.PairedResults;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.optimize.exact.Optimum;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Comparison.Distance;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the policies at one gap. */
final class Ranking {
  /**
   * A policy's place among the paired results.
   *
   * @param chosen its scenario at this gap, whose figures may have been worked out at another
   */
  record Rival(String label, int index, Scenario chosen) {
    boolean isOptimum() {
      return label.equals(OptimalType.NAME);
    }
  }

  private final PairedResults paired;
  private final List<Result> results;
  private final List<Rival> rivals;
  private final List<Rival> duel;
  private final String party;
  private final Scenario scenario;

  /** The side whose profit is optimised. */
  private final Side decider;

  /** The optimum, where distances are measured from it, and its avoidable cost per period. */
  private final Optional<Rival> optimum;

  private final double avoidable;
  private final double dust;
  private final double slack;

  /** A hidden optimum gives the others their distances, but is no entry itself. */
  Ranking(PairedResults paired, List<Rival> all, boolean hidesOptimum, String party) {
    this.paired = paired;
    this.party = party;
    results = paired.results();
    rivals = all.stream().filter(rival -> !(hidesOptimum && rival.isOptimum())).toList();
    duel =
        Stream.of(Policies.DUAL_INDEX, Policies.BASE_SURGE)
            .flatMap(label -> rivals.stream().filter(rival -> rival.label().equals(label)))
            .toList();
    scenario = rivals.get(0).chosen();
    boolean longRun = scenario.isLongRun();
    optimum = all.stream().filter(rival -> longRun && rival.isOptimum()).findAny();
    avoidable = optimum.map(rival -> Optimum.of(rival.chosen()).cost()).orElse(0.0);
    decider = Side.choosingFor(scenario.party(party), scenario);
    double stockCost =
        least(result -> total(result, Figure.HOLDING_COST) + total(result, Figure.BACKORDER_COST));
    // Two methods agree on the cost of stock to six digits or so, and on sums of money to eleven.
    dust = 1e-6 * stockCost + 1e-11 * least(result -> total(result, Figure.REVENUE));
    // The optimised profit is flat around the best parameters, but the other sides' are not.
    slack = 1e-3 * stockCost;
  }

  private double least(ToDoubleFunction<Result> figure) {
    return rivals.stream()
        .map(rival -> results.get(rival.index()))
        .mapToDouble(figure)
        .min()
        .orElse(0);
  }

  private static double total(Result result, Figure figure) {
    return result.parties().values().stream()
        .map(figures -> figures.get(figure))
        .filter(Estimate::isDefined)
        .mapToDouble(estimate -> Math.abs(estimate.mean()))
        .sum();
  }

  Round round(double gap) {
    List<Rival> ranked =
        rivals.stream().filter(rival -> !rival.isOptimum() && !missesTarget(rival)).toList();

    return new Round(
        gap,
        rivals.stream().map(this::entry).toList(),
        preferences(ranked.isEmpty() ? rivals : ranked),
        hasDuel() ? preferences(duel) : null);
  }

  /** Whether both dual-index and base-surge take part. */
  boolean hasDuel() {
    return duel.size() == 2;
  }

  /** What base-surge earns more than dual-index. */
  Lead baseSurgeLead(Side side) {
    return lead(side, duel.get(1), duel.get(0));
  }

  List<Note> notes() {
    return rivals.stream()
        .filter(this::missesTarget)
        .map(rival -> ComparisonNote.MISSES_TARGET.of(rival.label(), missesFillRate(rival)))
        .toList();
  }

  private boolean missesTarget(Rival rival) {
    return missesFillRate(rival)
        || misses(rival, Figure.SERVICE_LEVEL, scenario.party(party).serviceLevelTarget());
  }

  private boolean missesFillRate(Rival rival) {
    return misses(rival, Figure.FILL_RATE, scenario.party(party).fillRateTarget());
  }

  /** An optimised policy sits on its target, so the miss must be well beyond sampling error. */
  private boolean misses(Rival rival, Figure figure, @Nullable Double target) {
    Estimate rate = results.get(rival.index()).party(party).get(figure);
    double error = Double.isNaN(rate.halfWidth()) ? 0 : rate.halfWidth();
    return target != null && rate.mean() + 3 * error + 0.02 * (1 - target) < target;
  }

  private Entry entry(Rival rival) {

    return new Entry(
        rival.label(),
        results.get(rival.index()).withScenario(rival.chosen()),
        Sides.of(scenario, side -> lead(side, rival, rivals.get(0)).shown()),
        optimum.map(best -> distance(rival, best)).orElse(null));
  }

  private Distance distance(Rival rival, Rival best) {
    Estimate loss = lead(decider, best, rival).shown();
    return new Distance(
        loss,
        avoidable > dust
            ? new Estimate(100 * loss.mean() / avoidable, 100 * loss.halfWidth() / avoidable)
            : Estimate.UNDEFINED);
  }

  private Sides<Preference> preferences(List<Rival> among) {
    return Sides.of(scenario, side -> preference(side, among));
  }

  private Preference preference(Side side, List<Rival> among) {
    Rival best = among.get(0);
    for (Rival rival : among) {
      best = lead(side, rival, best).sign() > 0 ? rival : best;
    }
    List<String> labels = new ArrayList<>(List.of(best.label()));
    boolean tie = true;
    for (Rival rival : among) {
      Lead lead = lead(side, best, rival);
      if (!rival.label().equals(best.label()) && !lead.isClearly(1)) {
        labels.add(rival.label());
        tie &= lead.isTie();
      }
    }
    return new Preference(labels, tie && labels.size() > 1);
  }

  private Lead lead(Side side, Rival one, Rival other) {
    Estimate difference =
        one.index() == other.index()
            ? Estimate.exact(0)
            : paired.difference(side, one.index(), other.index());
    // The owner of all parties is the chain by another name.
    boolean decides =
        side.equals(decider)
            || (side.kind() == Side.Kind.OWNER
                && side.members(scenario).size() == scenario.parties().size());
    return new Lead(difference, dust, decides ? 0 : slack);
  }
}
