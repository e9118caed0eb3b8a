package io.basesurge.optimize;

import static io.basesurge.optimize.BaseCase.OPTIMIZER;
import static io.basesurge.optimize.BaseCase.buyer;
import static io.basesurge.optimize.BaseCase.expedited;
import static io.basesurge.optimize.BaseCase.inventoryCost;
import static io.basesurge.optimize.BaseCase.objective;
import static io.basesurge.optimize.BaseCase.optimized;
import static io.basesurge.optimize.BaseCase.policy;
import static io.basesurge.optimize.BaseCase.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.Runs;
import io.basesurge.model.Figure;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunTest {
  static Stream<String> rows() {
    return Runs.reference("long-run.csv").stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void findsTheReferenceOptimum(String row) {
    List<String> header = List.of(Runs.reference("long-run.csv").get(0).split(",", -1));
    String[] cells = row.split(",", -1);
    ToDoubleFunction<String> column = name -> Double.parseDouble(cells[header.indexOf(name)]);
    Result result =
        optimized(
            ".policy.type=%s; control=%s; .demand.mean=%s; .demand.cv=%s; E.lead_time=%s;"
                + "R.lead_time=%s; .holding_cost=%s; .backorder_cost=%s; .price=%s; E.price=%s;"
                + "R.price=%s; parties.expedited.unit_cost=%s; parties.regular.unit_cost=%s",
            (Object[]) cells);

    String own = cells[1].equals("centralized") ? "profit_chain" : "profit_buyer";
    assertThat(objective(result))
        .isCloseTo(
            column.applyAsDouble(own),
            within(0.002 * column.applyAsDouble("holding_and_backorder_cost")));
    assertThat(expedited(result))
        .isCloseTo(
            column.applyAsDouble("expedited_mean"), within(0.002 * column.applyAsDouble("mean")));
  }

  /** Against exponential demand the overshoot is the wait in an M/D/1 queue. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 5, 9, 9.9, 9.999})
  void theOvershootOfAStandingOrderMeetsPollaczekKhinchine(double order) {
    Result result =
        optimized(
            ".demand.cv=1; .policy={type: base-surge, expedited_level: 0, standing_order: %s}",
            order);

    double overshoot = buyer(result, Figure.STOCK) - buyer(result, Figure.BACKLOG) + 10;
    assertThat(overshoot).isCloseTo(order * order / (2 * (10 - order)), withinPercentage(0.05));
    assertThat(result.method()).isNull();
  }

  /** Over four periods the sd is 20; z = 1.33518 at 10/11, where the normal density is 0.163607. */
  @Test
  void baseStockIsTheNewsvendorsSolution() {
    Result result =
        optimized(
            ".demand={distribution: normal, mean: 100, sd: 10};"
                + ".policy={type: base-stock, source: regular}");

    assertThat(policy(result).get("level")).isCloseTo(400 + 20 * 1.33518, within(0.01));
    assertThat(inventoryCost(result)).isCloseTo(11 * 20 * 0.163607, within(0.005));
  }

  /** Fukuda (1964): the expedited level leaves a risk of (h + premium) / (h + b). */
  @Test
  void atAGapOfOneTheExpeditedLevelIsAFractile() {
    Result result = optimized(".demand.cv=1; R.lead_time=1");

    assertThat(policy(result).get("expedited_level"))
        .isCloseTo(-10 * Math.log(5.0 / 11), within(0.02));
  }

  /** Against exponential demand the share unmet at level S is exp(-S / mean). */
  @Test
  void aFillRateTargetGivesTheLowestLevelThatMeetsIt() {
    Result result =
        optimized(
            ".demand.cv=1; .backorder_cost=0; .fill_rate_target=0.95;"
                + ".policy={type: base-stock, source: expedited}");

    assertThat(policy(result).get("level")).isCloseTo(-10 * Math.log(0.05), within(0.005));
    assertThat(buyer(result, Figure.FILL_RATE)).isBetween(0.95, 0.9501);
  }

  @Test
  void theFrontierGivesTheReferenceResponsesAndFallsWithThePremium() {
    Frontier frontier = OPTIMIZER.frontier(with("E.price=100")).orElseThrow();

    assertThat(frontier.best(0).expedited()).isEqualTo(10);
    assertThat(frontier.best(1).expedited()).isCloseTo(1.971, within(0.006));
    assertThat(frontier.best(4).expedited()).isCloseTo(0.581, within(0.003));
    assertThat(frontier.best(4).inventoryCost()).isCloseTo(14.878, within(0.02));
    assertThat(frontier.best(31).expedited()).isZero();
    assertThat(IntStream.range(10, 80).mapToObj(i -> -frontier.best(i / 20.0).expedited()))
        .isSorted();
  }

  @Test
  void pairedDifferencesAreThoseOfTheReference() {
    PairedResults paired =
        OPTIMIZER.evaluate(
            Stream.of("R.lead_time=7; .policy.type=base-surge", "R.lead_time=7")
                .map(changes -> OPTIMIZER.choose(with(changes)))
                .toList());

    Estimate buyer = paired.difference(Side.party("buyer"), 0, 1);
    assertThat(buyer.mean()).isCloseTo(90.655 - 90.583, within(0.015));
    assertThat(buyer.halfWidth()).isBetween(1e-5, 0.01);
    assertThat(paired.difference(Side.CHAIN, 0, 1).mean())
        .isCloseTo(124.884 - 123.684, within(0.04));
  }

  @Test
  void resultsDependNeitherOnThreadsNorOnEarlierQuestions() {
    Scenario scenario = with("R.lead_time=4");
    OPTIMIZER.optimize(with("R.lead_time=4; E.price=7"));

    assertThat(OPTIMIZER.optimize(scenario))
        .isEqualTo(new Optimizer(Policies.builtIn(), 1).optimize(scenario));
  }

  @Test
  void theCoarseOptimiserGivesUpLittle() {
    Choice coarse = Optimizer.coarse(Policies.builtIn(), 1).choose(with(""));

    assertThat(objective(OPTIMIZER.optimize(coarse.scenario()))).isCloseTo(92.8, within(0.03));
  }
}
