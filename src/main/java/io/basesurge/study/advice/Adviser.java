package io.basesurge.study.advice;

import io.basesurge.engine.InOrder;
import io.basesurge.forecast.Flag;
import io.basesurge.forecast.Screening;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.history.History;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.input.history.Overrides;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Progress;
import io.basesurge.model.RunFailedException;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Screens, fits, optimises and backtests each item of a history. */
public final class Adviser {
  /** The two-source policies that are tried unless others are named, the simpler first. */
  public static final List<String> POLICIES = List.of(Policies.BASE_SURGE, Policies.DUAL_INDEX);

  private final History history;
  private final ScenarioFile terms;
  private final Overrides overrides;
  private final Policies policies;
  private final PolicySelection selection;

  /**
   * Checks that the scenario and the policies suit.
   *
   * @param types the two-source policies to try; a later one must clearly beat the earlier ones
   */
  public Adviser(
      History history,
      ScenarioFile terms,
      Overrides overrides,
      Policies policies,
      List<String> types) {
    SupplyTerms.of(terms.scenario());
    for (String type : types) {
      if (!policies.get(type).usesTwoSources()) {
        throw new BadInputException(
            type
                + " uses one source, and each source alone is always tried; name policies that use two, such as dual-index");
      }
    }
    this.history = history;
    this.terms = terms;
    this.overrides = overrides;
    this.policies = policies;
    this.selection =
        new PolicySelection(
            Optimizer.coarse(policies, 1),
            types.stream().map(type -> policies.get(type).name()).distinct().toList(),
            history.unit());
  }

  public Advice advise(int threads, Progress progress) {
    List<ItemAdvice> items = new ArrayList<>();
    progress.begin("Advising", history.items().size());
    InOrder.run(
        history.items().size(),
        threads,
        i -> adviseOrFlag(history.items().get((int) i)),
        (ItemAdvice item) -> {
          items.add(item);
          progress.advance(1);
        });
    List<String> notes = new ArrayList<>(List.of(history.found()));
    notes.addAll(history.notes());
    notes.addAll(history.counts().sentences(history.unit()));
    notes.addAll(overrides.notes());
    return new Advice(
        terms.scenario(), SupplyTerms.of(terms.scenario()).buyer().name(), history, items, notes);
  }

  private ItemAdvice adviseOrFlag(ItemHistory item) {
    String problem = item.problem();
    if (problem == null) {
      try {
        return advise(item);
      } catch (BadInputException | RunFailedException e) {
        problem = String.valueOf(e.getMessage()).replace('\n', ' ');
      }
    }
    return ItemAdvice.none(item, List.of(new Flag(Flag.Kind.BAD_INPUT, problem)));
  }

  private ItemAdvice advise(ItemHistory item) {
    SupplyTerms supply = SupplyTerms.of(overrides.applyTo(terms, item.name()));
    double[] demand = item.values();
    List<String> periods = history.periods().subList(item.first(), history.periods().size());
    List<Flag> flags = Screening.of(demand, periods, history.unit());
    if (flags.stream().anyMatch(flag -> flag.kind().withholds())) {
      return ItemAdvice.none(item, flags);
    }
    Evidence evidence =
        Evidence.of(demand, flags, supply.buyer().regular().wholeTime(), history.unit());
    return new ItemAdvice(
        item,
        evidence.flags(),
        evidence.fit(),
        demand.length - evidence.from(),
        selection.best(supply.facing(evidence.fit().distribution()), evidence),
        backtest(supply, demand, periods));
  }

  /** Screening, fit and choice of policy are all done again, blind to the periods held out. */
  private @Nullable BacktestResult backtest(
      SupplyTerms terms, double[] demand, List<String> periods) {
    int heldOut = Screening.heldOut(demand.length);
    double[] seen = Arrays.copyOf(demand, demand.length - heldOut);
    if (Arrays.stream(seen).allMatch(value -> value == 0)) {
      return null;
    }
    Evidence evidence =
        Evidence.of(
            seen,
            Screening.of(seen, periods.subList(0, seen.length), history.unit()),
            terms.buyer().regular().wholeTime(),
            history.unit());
    SupplyTerms supply = terms.facing(evidence.fit().distribution());
    Recommendation then = selection.best(supply, evidence);
    Backtest backtest =
        new Backtest(
            supply, policies, Arrays.copyOfRange(demand, evidence.from(), demand.length), heldOut);
    Map<String, BacktestResult.Run> alone = new LinkedHashMap<>();
    for (Recommendation.Alone each : then.alone()) {
      alone.put(
          each.source(),
          backtest.play(each.result().scenario().party(supply.buyer().name()).orderingPolicy()));
    }
    return new BacktestResult(heldOut, then.words(), backtest.play(then.policy()), alone);
  }
}
