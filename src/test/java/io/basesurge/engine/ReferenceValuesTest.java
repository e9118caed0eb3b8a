package io.basesurge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.actors.ActorEngine;
import io.basesurge.model.Figure;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceValuesTest {
  private static ActorEngine actors;

  @BeforeAll
  static void start() {
    actors = new ActorEngine(2);
  }

  @AfterAll
  static void stop() {
    actors.close();
  }

  private static Stream<Named<JsonNode>> rows(String file) {
    return Runs.reference(file).stream()
        .map(Runs::tree)
        .map(row -> Named.of(row.get("name").asText(), row));
  }

  static Stream<Named<JsonNode>> traces() {
    return Stream.concat(rows("traces.jsonl"), rows("traces-wider.jsonl"));
  }

  static Stream<Named<JsonNode>> networks() {
    return rows("networks.jsonl");
  }

  static Stream<Map<String, String>> longRuns() {
    List<String[]> lines =
        Runs.reference("long-run.csv").stream().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])));
  }

  @ParameterizedTest
  @MethodSource("traces")
  void bothEnginesMatchTheTraceToNineDecimals(JsonNode trace) {
    for (Engine engine : List.of(Engine.DIRECT, actors)) {
      Result result = Runs.simulation(Runs.scenario(trace.get("scenario"))).on(engine).run();
      for (Map.Entry<String, JsonNode> expected : trace.get("expect").properties()) {
        PartyResult party = result.party(expected.getKey());
        for (Figure figure : List.of(Figure.PROFIT, Figure.HOLDING_COST, Figure.BACKORDER_COST)) {
          assertThat(party.get(figure).mean())
              .as("%s of %s", figure, expected.getKey())
              .isCloseTo(expected.getValue().get(figure.key()).asDouble(), within(1e-9));
          assertThat(party.get(figure).halfWidth()).isZero();
        }
        expected
            .getValue()
            .get("orders")
            .properties()
            .forEach(
                order ->
                    assertThat(party.ordersTo(order.getKey()).mean().mean())
                        .isCloseTo(order.getValue().asDouble(), within(1e-9)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("networks")
  void simulationGivesTheLongRunCostOfANetwork(JsonNode row) {
    Result result = Runs.run(Runs.scenario(row.get("scenario")));
    double precision = row.get("source").asText().contains("standard error 0.013") ? 0.026 : 0.001;
    assertThat(-result.chainProfit().mean())
        .isCloseTo(
            row.get("chain_cost").asDouble(),
            within(Runs.fourErrors(result, result.chainProfit()) + precision));
    assertThat(result.notes()).isEmpty();
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("longRuns")
  void simulationAtTheBestParametersGivesTheirProfitsAndOrderDeviations(Map<String, String> row) {
    String second = row.get("policy").equals("dual-index") ? "regular_level" : "standing_order";
    Object[] values =
        Stream.of(
                "mean",
                "cv",
                "p",
                "h",
                "b",
                "l_r",
                "w_r",
                "l_e",
                "w_e",
                "policy",
                "expedited_level",
                second,
                "c_r",
                "c_e")
            .map(row::get)
            .toArray();
    Result result =
        Runs.run(
            Runs.scenario(
                """
        {parties: {buyer: {demand: {distribution: 'gamma', mean: %s, cv: %s},
          price: %s, holding_cost: %s, backorder_cost: %s,
          sources: {regular: {lead_time: %s, price: %s}, expedited: {lead_time: %s, price: %s}},
          policy: {type: '%s', expedited_level: %s, SECOND: %s}},
          regular: {unit_cost: %s}, expedited: {unit_cost: %s}}}
        """
                    .replace("SECOND", second)
                    .formatted(values)));
    PartyResult buyer = result.party("buyer");
    double precision = 0.0005 * Double.parseDouble(row.get("holding_and_backorder_cost"));
    Map.of(
            "profit_buyer", buyer.profit(),
            "profit_regular", result.party("regular").profit(),
            "profit_expedited", result.party("expedited").profit(),
            "profit_chain", result.chainProfit(),
            "expedited_mean", buyer.ordersTo("expedited").mean(),
            "expedited_sd", buyer.ordersTo("expedited").sd(),
            "regular_sd", buyer.ordersTo("regular").sd())
        .forEach(
            (column, figure) ->
                assertThat(figure.mean())
                    .as("%s of %s", column, row)
                    .isCloseTo(
                        Double.parseDouble(row.get(column)),
                        within(Runs.fourErrors(result, figure) + precision)));
  }

  /**
   * Chen, Drezner, Ryan and Simchi-Levi: 1 + 2L/p + 2L^2/p^2, with L = 2 periods at risk and p = 5.
   */
  @Test
  void aMovingAverageOfFiveAtLeadTimeOneGivesTheBullwhipOfChenAndOthers() {
    Result result =
        Runs.run(
            Runs.scenario(
                """
        {parties: {maker: {}, shop: {demand: {distribution: 'normal', mean: 100, sd: 10},
          sources: {maker: {lead_time: 1}}, policy: {type: 'order-up-to', window: 5, safety_stock: 0}}}}
        """));
    Estimate bullwhip = result.party("shop").get(Figure.BULLWHIP);
    assertThat(bullwhip.mean()).isCloseTo(2.12, within(Runs.fourErrors(result, bullwhip)));
    assertThat(bullwhip.halfWidth()).isLessThan(0.005);
  }

  /**
   * With demand uniform on 0..4 and a level of 3 for one period, the fill rate is E min(D, 3) / E D
   * = 1.8 / 2, and the cost is 1 * E(3 - D)+ + 4 * E(D - 3)+ = 1.2 + 0.8.
   */
  @Test
  void intervalsCoverAKnownValueAboutNineteenTimesInTwenty() {
    Scenario scenario =
        Runs.scenario(
            """
        {periods: 100, warmup: 2, replications: 5, parties: {maker: {}, shop: {
          demand: {distribution: 'uniform-integer', min: 0, max: 4}, holding_cost: 1, backorder_cost: 4,
          sources: {maker: {lead_time: 0}}, policy: {type: 'base-stock', level: 3}}}}
        """);
    List<Result> results =
        IntStream.range(0, 2000)
            .mapToObj(seed -> Runs.simulation(scenario.withSeed(seed)).run())
            .toList();
    // Three binomial standard deviations over 2,000 trials are 0.015.
    assertThat(coverage(results, Result::chainProfit, -2)).isBetween(0.935, 0.965);
    assertThat(coverage(results, r -> r.party("shop").get(Figure.FILL_RATE), 0.9))
        .isBetween(0.935, 0.965);
    assertThat(coverage(results, r -> r.party("shop").ordersTo("maker").mean(), 2))
        .isBetween(0.935, 0.965);
  }

  private static double coverage(
      List<Result> results, Function<Result, Estimate> figure, double truth) {
    return results.stream()
            .map(figure)
            .filter(e -> Math.abs(e.mean() - truth) <= e.halfWidth())
            .count()
        / (double) results.size();
  }
}
