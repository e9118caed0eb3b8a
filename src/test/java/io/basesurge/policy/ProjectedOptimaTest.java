package io.basesurge.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.Runs;
import io.basesurge.model.Figure;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Optimizer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How near {@code projected} comes to the least cost, with the quantiles that the search finds. */
class ProjectedOptimaTest {
  private static final Optimizer OPTIMIZER = new Optimizer(Policies.builtIn(), 2);

  private static DoubleSummaryStatistics excess(List<Published> cases) {
    return cases.stream()
        .mapToDouble(each -> each.excess(OPTIMIZER.choose(each.scenario()).scenario()))
        .summaryStatistics();
  }

  /** The optima are good to 0.001, which is 0.006% of the least of them. */
  @Test
  @Tag("slow")
  void withTwoSourcesItIsOnAverageWithinFifteenHundredthsOfAPercent() {
    DoubleSummaryStatistics percent = excess(Published.twoSources());
    assertThat(percent.getCount()).isEqualTo(24);
    assertThat(percent.getAverage()).isLessThan(0.15);
    assertThat(percent.getMin()).isGreaterThan(-0.006);
  }

  /** Zipkin's costs are rounded to 0.01, which is up to 0.125% either way. */
  @Test
  @Tag("slow")
  void withLostSalesItIsOnAverageWithinThreeTenthsOfAPercent() {
    DoubleSummaryStatistics percent = excess(Published.lostSales());
    assertThat(percent.getCount()).isEqualTo(24);
    assertThat(percent.getAverage()).isLessThan(0.3);
    assertThat(percent.getMax()).isLessThan(0.75);
    assertThat(percent.getMin()).isGreaterThan(-0.125);
  }

  @Test
  void underLostSalesAnOptimisedCapBringsBaseStockNearTheOptimum() {
    Published hard = Published.lostSales().get(3);
    PolicySpec plain = PolicySpec.of(Policies.BASE_STOCK);
    PolicySpec capped = plain.withOption("cap", PolicySpec.OPTIMIZE);
    double[] costs =
        List.of(plain, capped).stream()
            .mapToDouble(
                p ->
                    -OPTIMIZER
                        .optimize(hard.scenario().withPolicy("buyer", p))
                        .chainProfit()
                        .mean())
            .toArray();
    assertThat(costs[0]).isGreaterThan(1.05 * hard.leastCost());
    assertThat(costs[1]).isBetween(0.99 * hard.leastCost(), 1.025 * hard.leastCost());
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"12, 0.5, 0.5, 4, 10", "26, 0.5, 0.5, 4, 10", "52, 0.8, 0.5, 4, 10"})
  void onSeasonalGammaDemandItIsWithinThreePercentOfADynamicProgramme(
      int cycle, double amplitude, double cv, double premium, double backorder) {
    double[] means = new double[cycle];
    Arrays.setAll(means, t -> 20 * (1 + amplitude * Math.cos(2 * Math.PI * t / cycle)));
    assertThat(overLeast(means, cv, premium, backorder)).isBetween(0.985, 1.03);
  }

  /** The rule looks no further than an order's arrival, so it carries a peak's stock too long. */
  @Test
  @Tag("slow")
  void whereDemandFallsSixfoldWithinFourPeriodsItIsWithinFivePercent() {
    assertThat(overLeast(new double[] {20, 30, 36, 28, 16, 8, 6, 12}, 0.5, 4, 10))
        .isBetween(1.0, 1.05);
  }

  private static double overLeast(double[] means, double cv, double premium, double backorder) {
    Scenario scenario =
        Runs.scenario(
            """
            {periods: 8000, parties: {far: {}, buyer: {
              demand: {distribution: 'gamma', mean: 1, cv: %s, seasonality: %s},
              sources: {far: {lead_time: 2}, near: {from: 'far', lead_time: 0, price: %s}},
              holding_cost: 1, backorder_cost: %s, policy: 'projected'}}}
            """
                .formatted(cv, Arrays.toString(means), premium, backorder));
    Result result = OPTIMIZER.optimize(scenario);
    double cost = -result.party("buyer").get(Figure.PROFIT).mean();
    return cost / new SeasonalOptimum(means, cv, premium, 1, backorder).cost();
  }
}
