package io.basesurge.study;

import io.basesurge.agent.Chain;
import io.basesurge.engine.InOrder;
import io.basesurge.model.Note;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The impact of each scheduled outage of a scenario.
 *
 * @param impacts by party, then in order of time; none if no outage falls within the run
 * @param notes what a reader must know before acting on the figures
 */
public record OutageStudy(List<OutageImpact> impacts, List<Note> notes) {

  private record Outage(Party party, Outages.Span span) {
    Scenario without(Scenario scenario) {
      List<Outages.Span> others = new ArrayList<>(party.outages().spans());
      others.remove(span);
      return scenario.withParty(party.with(draft -> draft.outages = new Outages.Scheduled(others)));
    }

    OutageImpact impact(Chain chain, Chain calm, int threads, Progress progress) {
      Scenario scenario = chain.scenario();
      Moments chainLoss = new Moments();
      List<Moments> losses = scenario.parties().stream().map(each -> new Moments()).toList();
      Moments recovery = new Moments();
      InOrder.run(
          scenario.replications(),
          threads,
          i -> new Divergence(chain, calm, i + 1),
          divergence -> {
            double sum = 0;
            for (int i = 0; i < losses.size(); i++) {
              losses.get(i).add(divergence.loss(i));
              sum += divergence.loss(i);
            }
            chainLoss.add(sum);
            divergence.recoveryAfter(span.to()).ifPresent(recovery::add);
            progress.advance(1);
          });
      boolean random = scenario.isRandom();
      Map<String, Estimate> byParty = new LinkedHashMap<>();
      for (int i = 0; i < losses.size(); i++) {
        byParty.put(scenario.parties().get(i).name(), losses.get(i).estimate(random));
      }
      int unrecovered = (int) (chainLoss.count() - recovery.count());
      return new OutageImpact(
          party.name(),
          span,
          chainLoss.estimate(random),
          byParty,
          unrecovered == 0 ? recovery.estimate(random) : Estimate.UNDEFINED,
          unrecovered);
    }
  }

  /**
   * Runs the chain's replications again on the direct engine, with and without each outage. It does
   * no work if none is scheduled.
   *
   * @param chains makes a scenario ready to run, as {@code chain} was
   */
  public static OutageStudy of(
      Chain chain, Function<Scenario, Chain> chains, int threads, Progress progress) {
    Scenario scenario = chain.scenario();
    List<Outage> outages = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    for (Party party : scenario.parties()) {
      for (Outages.Span span : party.outages().spans()) {
        if (span.from() <= scenario.lastPeriod()) {
          outages.add(new Outage(party, span));
        } else {
          notes.add(OutageNote.AFTER_THE_END.of(party.name()));
        }
      }
    }
    if (!outages.isEmpty()) {
      progress.begin("Outages", (long) outages.size() * scenario.replications());
    }
    List<OutageImpact> impacts = new ArrayList<>();
    for (Outage outage : outages) {
      impacts.add(outage.impact(chain, chains.apply(outage.without(scenario)), threads, progress));
    }
    notes.addAll(caveats(scenario, impacts));
    return new OutageStudy(impacts, notes.stream().distinct().toList());
  }

  private static List<Note> caveats(Scenario scenario, List<OutageImpact> impacts) {
    List<Note> notes = new ArrayList<>();
    if (impacts.stream().anyMatch(impact -> impact.span().from() <= scenario.warmup())) {
      notes.add(OutageNote.IN_WARMUP.of(scenario.warmup()));
    }
    if (impacts.stream().anyMatch(impact -> impact.unrecovered() > 0)) {
      notes.add(OutageNote.UNRECOVERED.of());
    }
    if (!impacts.isEmpty() && fallsOutOfStep(scenario)) {
      notes.add(OutageNote.OUT_OF_STEP.of());
    }
    return notes;
  }

  /** An outage changes what is ordered if sales are lost, or if another source can step in. */
  private static boolean fallsOutOfStep(Scenario scenario) {
    List<Party> holders = scenario.holders();
    return holders.stream().anyMatch(p -> p.lostSaleCost() != null || p.sources().size() > 1)
        && holders.stream().anyMatch(OutageStudy::ordersInBatches);
  }

  private static boolean ordersInBatches(Party party) {
    return Stream.of(Policies.S_S, Policies.R_Q, Policies.DUAL_S_S)
            .anyMatch(party.orderingPolicy()::is)
        || party.sources().stream().anyMatch(source -> source.lots().haveSizes());
  }
}
