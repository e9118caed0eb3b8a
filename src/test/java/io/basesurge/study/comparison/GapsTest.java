package io.basesurge.study.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Distribution;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
  private static Scenario chain(String regular, String expedited, String... sets) {
    return Runs.scenario(
        """
        {parties: {
          buyer: {demand: {distribution: 'gamma', mean: 10, cv: 0.5}, holding_cost: 1,
                  backorder_cost: 10, policy: {type: 'base-surge'},
                  sources: {sea: {%s}, air: {%s}}},
          sea: {}, air: {}}}
        """
            .formatted(regular, expedited),
        sets);
  }

  private static Source regularAt(Scenario scenario, int gap) {
    return Gaps.at(scenario, "buyer", gap).party("buyer").regular();
  }

  @Test
  void orderDelaysCountTowardTheGapAndStayAsTheyAre() {
    Source sea =
        regularAt(chain("lead_time: 9, order_delay: 2", "lead_time: 1, order_delay: 1"), 5);
    assertThat(sea.orderDelay()).isEqualTo(2);
    assertThat(sea.leadTime()).isEqualTo(new Distribution.Constant(5));
  }

  @Test
  void aGapThatTheOrderDelayAloneExceedsIsRefused() {
    assertThatThrownBy(() -> regularAt(chain("lead_time: 1, order_delay: 3", "lead_time: 0"), 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a gap of 2", "-1", "order_delay of 3");
  }

  @Test
  void aRandomLeadTimeKeepsItsSpread() {
    assertThat(
            regularAt(
                    chain("lead_time: {distribution: 'gamma', mean: 4, cv: 0.5}", "lead_time: 1"),
                    7)
                .leadTime())
        .isEqualTo(new Distribution.Gamma(8, 2));
    assertThat(
            regularAt(
                    chain(
                        "lead_time: {distribution: 'uniform-integer', min: 2, max: 4}",
                        "lead_time: 0"),
                    6)
                .leadTime())
        .isEqualTo(new Distribution.UniformInteger(5, 7));
  }

  @Test
  void aGapThatCannotBeMetExactlyIsRoundedUpAndSaidSo() {
    Scenario scenario =
        chain("lead_time: 4", "lead_time: {distribution: 'uniform-integer', min: 0, max: 1}");
    assertThat(regularAt(scenario, 2).time()).isEqualTo(3);
    assertThat(Gaps.notes(scenario, "buyer", List.of(2)))
        .containsExactly(ComparisonNote.INEXACT_GAP.of(2, 2.5));
  }

  @Test
  void baseSurgeIsReusedAcrossGapsOnlyWhereTheLeadTimeLeavesNoTrace() {
    assertThat(Gaps.isBlindToGap(chain("lead_time: 3", "lead_time: 0"), "buyer")).isTrue();
    assertThat(
            List.of(
                chain("lead_time: 3, transit_cost: 0.1", "lead_time: 0"),
                chain("lead_time: {distribution: 'poisson', mean: 3}", "lead_time: 0"),
                chain(
                    "lead_time: 3",
                    "lead_time: 0",
                    "horizon=finite",
                    "parties.buyer.policy.in_place=false")))
        .noneMatch(scenario -> Gaps.isBlindToGap(scenario, "buyer"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"long-run", "finite"})
  void theEngineAgreesThatBaseSurgeIsBlindToTheGap(String horizon) {
    Scenario scenario =
        chain(
            "lead_time: 3, price: 4",
            "lead_time: 1, price: 8",
            "horizon=" + horizon,
            "periods=200",
            "replications=2",
            "parties.buyer.policy={type: base-surge, expedited_level: 25, standing_order: 8}");
    assertThat(Runs.run(Gaps.at(scenario, "buyer", 9)).party("buyer").profit().mean())
        .isCloseTo(
            Runs.run(Gaps.at(scenario, "buyer", 1)).party("buyer").profit().mean(), within(1e-9));
  }
}
