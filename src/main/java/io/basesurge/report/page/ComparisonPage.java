package io.basesurge.report.page;

import io.basesurge.agent.Chain;
import io.basesurge.engine.Simulation;
import io.basesurge.model.Demand;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.report.Block;
import io.basesurge.report.ComparisonDocument;
import io.basesurge.report.Document;
import io.basesurge.report.Words;
import io.basesurge.study.comparison.Comparison;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The page of {@code compare}: its answer, and what each policy does with the same demand. */
public final class ComparisonPage {
  private static final int PERIODS = 400;
  private static final int LEAD_IN = 20;

  private ComparisonPage() {}

  public static Document of(Comparison comparison, Policies policies) {
    Scenario scenario = comparison.scenario();
    double gap = scenario.party(comparison.party()).gap();
    Comparison.Round round =
        comparison.rounds().stream()
            .min(Comparator.comparingDouble(each -> Math.abs(each.gap() - gap)))
            .orElseThrow();
    int from = first(scenario);
    int to = (int) Math.min(scenario.lastPeriod(), from + PERIODS - 1L);
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.text(
            Words.say(
                "The demand on {0}, its orders and its stock in replication 1{1?, at a gap of {2}|}.",
                comparison.party(), comparison.rounds().size() > 1, round.gap())));
    for (Comparison.Entry entry : round.entries()) {
      Scenario chosen = entry.result().scenario();
      Chain chain =
          Chain.of(
              chosen.withHorizon(chosen.horizon(), chosen.warmup(), to - chosen.warmup()),
              policies);
      PeriodCharts timeline =
          new PeriodCharts(
              chain.network(),
              chosen.indexOf(comparison.party()),
              "Under " + entry.label(),
              from,
              to);
      Simulation.of(chain).only(1).observers(replication -> List.of(timeline)).run();
      blocks.addAll(timeline.charts());
    }
    return ComparisonDocument.of(comparison).section("Period by period", blocks);
  }

  /** A little before the first measured step in demand or scheduled outage, if there is one. */
  private static int first(Scenario scenario) {
    int focus =
        scenario
            .demands()
            .flatMap(demand -> demand.steps().stream())
            .mapToInt(Demand.Shift::from)
            .filter(period -> period > scenario.warmup() && period <= scenario.lastPeriod())
            .min()
            .orElse(PeriodCharts.firstOfInterest(scenario));
    return scenario.periods() <= PERIODS
        ? scenario.warmup() + 1
        : Math.max(scenario.warmup() + 1, focus - LEAD_IN);
  }
}
