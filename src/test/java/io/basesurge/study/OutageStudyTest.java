package io.basesurge.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.agent.Chain;
import io.basesurge.model.Note;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.report.Json;
import io.basesurge.report.ResultReport;
import io.basesurge.stats.Estimate;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageStudyTest {
  /** Without the outage the shop closes every period with nothing on hand and nothing owed. */
  private static final String STEADY =
      """
      {warmup: 0, periods: 40, parties: {
        shop: {demand: 10, price: 9, holding_cost: 1, backorder_cost: 3,
               policy: {type: 'base-stock', level: 30}, sources: {maker: {lead_time: 2, price: 5}}},
        maker: {unit_cost: 1, outages: [{from: 11, to: 14}]}}}""";

  private static OutageStudy study(int threads, String... sets) {
    Function<Scenario, Chain> chains = scenario -> Chain.of(scenario, Policies.builtIn());
    return OutageStudy.of(
        chains.apply(Runs.scenario(STEADY, sets)), chains, threads, Progress.NONE);
  }

  private static OutageImpact impact(String... sets) {
    return study(1, sets).impacts().get(0);
  }

  /** Periods 13 to 16 get no delivery, so the backlog runs 10, 20, 30, 40, at 3 a unit. */
  @Test
  void theLossIsTheBacklogsCostAndRecoveryTakesTheLeadTime() {
    OutageImpact impact = impact();
    assertThat(impact.chainLoss()).isEqualTo(Estimate.exact(300));
    assertThat(impact.losses())
        .isEqualTo(Map.of("shop", Estimate.exact(300), "maker", Estimate.exact(0)));
    assertThat(impact.recovery()).isEqualTo(Estimate.exact(2));
  }

  /** The maker clears 40 units at 5 a period in 15 to 22, and the last of them arrives in 24. */
  @Test
  void aMakerWithLittleSpareCapacityRecoversSlowly() {
    assertThat(impact("parties.maker.capacity=15").recovery().mean()).isEqualTo(23 - 14);
  }

  @Test
  void aMakerWithNoSpareCapacityNeverRecovers() {
    OutageStudy study = study(1, "parties.maker.capacity=10");
    assertThat(study.impacts().get(0).unrecovered()).isEqualTo(1);
    assertThat(study.impacts().get(0).recovery().isDefined()).isFalse();
    assertThat(study.notes()).extracting(Note::kind).containsExactly(OutageNote.UNRECOVERED);
  }

  @Test
  void aRunThatEndsBeforeTheMissingGoodsAreDueHasNotShownRecovery() {
    assertThat(impact("periods=12", "parties.maker.outages=[{from: 11, to: 11}]").unrecovered())
        .isEqualTo(1);
  }

  @Test
  void eachOutageIsMeasuredWithTheOthersInPlace() {
    OutageStudy study =
        study(
            1,
            "parties.maker.outages=[{from: 11, to: 14}, {from: 25, to: 25}, {from: 50, to: 60}]");
    assertThat(study.impacts()).extracting(i -> i.chainLoss().mean()).containsExactly(300.0, 30.0);
    assertThat(study.notes()).extracting(Note::kind).containsExactly(OutageNote.AFTER_THE_END);
  }

  @Test
  void anOutageInTheWarmUpIsStillMeasured() {
    OutageStudy study = study(1, "warmup=20");
    assertThat(study.impacts().get(0).chainLoss().mean()).isEqualTo(300);
    assertThat(study.notes()).extracting(Note::kind).containsExactly(OutageNote.IN_WARMUP);
  }

  /** With no stock at all, each period's demand waits 1, 2, 3 or 4 periods longer: 3 x 10 x 10. */
  @Test
  void underRandomDemandTheLossIsPairedAndIndependentOfThreads() {
    String[] sets = {
      "parties.shop.demand={distribution: poisson, mean: 10}",
      "parties.shop.policy.level=0",
      "periods=400",
      "replications=100"
    };
    Estimate loss = study(3, sets).impacts().get(0).chainLoss();
    assertThat(loss.mean()).isCloseTo(300, within(2 * loss.halfWidth()));
    // Its standard deviation is 3 sqrt(10 (1 + 4 + 9 + 16)) = 52; unpaired, it would be over 700.
    assertThat(loss.halfWidth()).isBetween(8.0, 13.0);
    assertThat(study(1, sets)).isEqualTo(study(3, sets));
  }

  @Test
  void theReportShowsTheImpactInEveryFormat() {
    ResultReport report =
        new ResultReport(Runs.run(Runs.scenario(STEADY)), Policies.builtIn(), study(1));
    assertThat(report.table())
        .contains("Outage of maker in periods 11 to 14", "Periods to recover after it ends: 2.");
    assertThat(
            Runs.tree(Json.text(report.json()))
                .at("/outages/0/profit_lost/parties/shop/mean")
                .asDouble())
        .isEqualTo(300);
    assertThat(report.csv()).contains(",,,outage.maker.11-14.time_to_recover,2,0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | lost_sale_cost=1                                  | policy={type: s-S, reorder_point: 25, level: 60}
          true  | lost_sale_cost=1                                  | sources.maker.order_multiple=40
          true  | lost_sale_cost=1                                  | sources.maker.min_order=40
          false | lost_sale_cost=1                                  | sources.maker.order_cost=1
          false | sources.maker.min_order=40                        | policy={type: s-S, reorder_point: 25, level: 60}
          true  | sources.air={from: maker, lead_time: 0, min_order: 25} | policy={type: dip, expedited_level: 10, regular_level: 30}
          false | sources.air={from: maker, lead_time: 0}           | policy={type: dip, expedited_level: 10, regular_level: 30}
          true  | sources.air={from: maker, lead_time: 0}           | policy={type: dual-s-S, expedited_reorder_point: 5, expedited_level: 15, regular_reorder_point: 25, regular_level: 60}
          """)
  void aNoteSaysWhereBatchesMayFallOutOfStep(boolean noted, String one, String other) {
    OutageStudy study = study(1, "parties.shop." + one, "parties.shop." + other);
    assertThat(study.notes().contains(OutageNote.OUT_OF_STEP.of())).isEqualTo(noted);
  }
}
