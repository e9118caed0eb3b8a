package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.model.Distribution;
import io.basesurge.model.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviseCommandTest {
  private static final String QUOTES =
      """
      parties:
        buyer:
          price: 15
          holding_cost: 1
          backorder_cost: 10
          sources:
            regular: {lead_time: 3, price: 4}
            expedited: {lead_time: 0, price: 8}
        regular: {unit_cost: 1}
        expedited: {unit_cost: 2}
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Terminal advise(String rows, Object... more) throws IOException {
    Stream<Object> args =
        Stream.of(
            "advise",
            write("h.csv", "item,week,qty\n" + rows),
            "--scenario",
            write("q.yaml", QUOTES));
    return Terminal.run(Stream.concat(args, Stream.of(more)).toArray());
  }

  private JsonNode items(String rows, Object... more) throws IOException {
    return advise(rows, Stream.concat(Stream.of("--format", "json"), Stream.of(more)).toArray())
        .json()
        .get("items");
  }

  private static String rows(String item, int weeks, IntToDoubleFunction demand) {
    return IntStream.range(0, weeks)
        .mapToObj(
            t -> item + "," + (t + 1) + "," + Numbers.fixed(demand.applyAsDouble(t), 4) + "\n")
        .collect(Collectors.joining());
  }

  /** The quantiles of the paper's demand, shuffled: a history with next to no sampling error. */
  private static String baseCase(String item, int weeks, IntToDoubleFunction factor) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, weeks).boxed().toList());
    Collections.shuffle(order, new Random(1));
    Distribution gamma = new Distribution.Gamma(10, 5);
    return rows(
        item, weeks, t -> gamma.quantile((order.get(t) + 0.5) / weeks) * factor.applyAsDouble(t));
  }

  @Test
  void aHistoryOfThePapersDemandGetsThePapersPolicyAndProfits() throws IOException {
    JsonNode item = items(baseCase("A", 2000, t -> 1)).get(0);
    assertThat(item.get("status").asText()).isEqualTo("firm");
    assertThat(item.at("/fit/model").asText()).isEqualTo("gamma");
    assertThat(item.at("/policy/type").asText()).isEqualTo("dual-index");
    // The row of reference/long-run.csv for dual-index at a regular lead time of 3.
    assertThat(item.at("/policy/expedited_level").asDouble()).isCloseTo(11.633, within(0.5));
    assertThat(item.at("/policy/regular_level").asDouble()).isCloseTo(49.128, within(1.0));
    assertThat(item.at("/profit/parties/buyer/mean").asDouble()).isCloseTo(92.8, within(0.3));
    assertThat(item.at("/profit/chain/mean").asDouble()).isCloseTo(124.542, within(0.4));
    assertThat(item.at("/backtest/cost").asDouble()).isCloseTo(150 - 92.8, withinPercentage(5));
  }

  @Test
  void countedGoodsGetWholeLevelsUnderAContinuousModel() throws IOException {
    Random random = new Random(1);
    JsonNode item = items(rows("A", 100, t -> Math.rint(30 + 8 * random.nextGaussian()))).get(0);
    assertThat(item.at("/fit/model").asText()).isIn("gamma", "normal", "lognormal");
    assertThat(item.findParents("type"))
        .hasSize(6)
        .allSatisfy(policy -> policy.forEach(value -> assertThat(value.asDouble() % 1).isZero()));
  }

  @Test
  void itemsThatFadeTogetherAreFoundOutThoughEachAloneLooksSteady() throws IOException {
    // A unit every other week, then in the last quarter one in four: 50% less.
    IntToDoubleFunction fading = t -> t % (t < 24 ? 2 : 4) == 1 ? 1 : 0;
    String many =
        IntStream.range(0, 9)
            .mapToObj(i -> rows("P" + i, 32, fading))
            .collect(Collectors.joining());
    assertThat(
            advise(many, "--format", "json", "--policies", "dual-index")
                .json()
                .get("finding")
                .asText())
        .contains("9 have firm advice", "falling: it was 50% lower");
    assertThat(advise(rows("P", 32, fading), "--format", "json").json().get("finding").asText())
        .contains("1 has firm advice")
        .doesNotContain("falling");
  }

  @Test
  void constantDemandIsBoughtFromTheCheaperSourceWithNoStock() throws IOException {
    JsonNode item = items(rows("A", 20, t -> 10)).get(0);
    assertThat(item.get("advice").asText()).isEqualTo("buy only from regular, up to 40");
    assertThat(item.get("cost").asDouble()).isCloseTo(40, within(1e-6));
    JsonNode against = item.at("/against/expedited");
    assertThat(against.at("/saving/mean").asDouble()).isCloseTo(10 * (8 - 4), within(1e-6));
    assertThat(against.at("/profit_change/parties/regular/mean").asDouble())
        .isCloseTo(10 * (4 - 1), within(1e-6));
    assertThat(against.at("/profit_change/parties/expedited/mean").asDouble())
        .isCloseTo(-10 * (8 - 2), within(1e-6));
    assertThat(item.at("/backtest/against/expedited/saving").asDouble())
        .isCloseTo(40, within(1e-6));
  }

  @Test
  void aTrendGetsNoStandingOrderWhereSteadyDemandDoes() throws IOException {
    JsonNode items =
        items(
            baseCase("steady", 200, t -> 1) + baseCase("trending", 200, t -> 1 + t / 100.0),
            "--set",
            "parties.buyer.sources.regular.lead_time=15");
    assertThat(items.at("/0/advice").asText())
        .matches(
            "standing order [\\d.]+ a week from regular; expedite up to [\\d.]+ from expedited");
    assertThat(items.at("/1/flags/0/flag").asText()).isEqualTo("trend");
    assertThat(items.at("/1/advice").asText()).startsWith("provisional").doesNotContain("standing");
    assertThat(items.at("/1/fit/periods").asInt()).isEqualTo(50);
  }

  @Test
  void theBacktestsPolicyHasNotSeenThePeriodsHeldOut() throws IOException {
    JsonNode items =
        items(
            baseCase("A", 40, t -> 1) + baseCase("B", 40, t -> t < 30 ? 1 : 4),
            "--policies",
            "dual-index");
    assertThat(items.at("/0/backtest/periods").asInt()).isEqualTo(10);
    assertThat(items.at("/1/backtest/policy")).isEqualTo(items.at("/0/backtest/policy"));
    assertThat(items.at("/1/backtest/fill_rate").asDouble())
        .isLessThan(items.at("/0/backtest/fill_rate").asDouble() - 0.2);
  }

  @Test
  void overridesApplyToTheirItemAndABadOneStopsNoOther() throws IOException {
    String history =
        Stream.of("A", "B", "C", "D")
            .map(item -> rows(item, 20, t -> 10))
            .collect(Collectors.joining());
    Path overrides =
        write(
            "o.csv",
            "Item;Description;Regular lead time;regular.price\nb;Bolt;0;2,5\nC;;-1;\nD;;;#N/A\nZ;;1;1\n");
    JsonNode items = items(history + "E,1,lots\nF,20,3\n", "--overrides", overrides);
    assertThat(items.findValuesAsText("status"))
        .containsExactly("firm", "firm", "none", "none", "none", "provisional");
    assertThat(items.at("/0/cost").asDouble()).isCloseTo(40, within(1e-6));
    assertThat(items.at("/1/cost").asDouble()).isCloseTo(25, within(1e-6));
    assertThat(items.at("/1/policy/level").asDouble()).isEqualTo(10);
    assertThat(items.at("/2/flags/0/message").asText()).contains("o.csv, row 3", "lead_time");
    assertThat(items.at("/4/flags/0/message").asText()).contains("cell C82", "lots");
    assertThat(items.at("/5/flags/0/flag").asText()).isEqualTo("short");
  }

  @Test
  void aHistoryOfUnderThreeLeadTimesIsProvisional() throws IOException {
    JsonNode items =
        items(
            rows("A", 20, t -> 10) + rows("B", 21, t -> 10),
            "--set",
            "parties.buyer.sources.regular.lead_time=6");
    assertThat(items.findValuesAsText("status")).containsExactly("provisional", "firm");
  }

  @Test
  void aStandingOrderThatTheHistoryCannotSupportIsOnlyMentioned() throws IOException {
    JsonNode item =
        items(
                baseCase("A", 40, t -> 1),
                "--set",
                "parties.buyer.sources.regular.lead_time=12",
                "--set",
                "parties.buyer.holding_cost=0.8")
            .get(0);
    assertThat(item.at("/policy/type").asText()).isEqualTo("dual-index");
    assertThat(item.at("/notes/0").asText()).contains("cannot rule out a mean demand below");
  }

  @Test
  void aMisspeltOverrideIsRefused() throws IOException {
    Terminal run =
        advise(rows("A", 20, t -> 10), "--overrides", write("o.csv", "item,holding_cst\nA,2\n"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("cell B1", "did you mean holding_cost?");
  }

  @Test
  void namesStayTextInCsv() throws IOException {
    Terminal run = advise(rows("=1+1", 20, t -> 10) + "@home,20,3\n", "--format", "csv");
    List<CSVRecord> records =
        CSVParser.parse(run.out(), CSVFormat.DEFAULT.builder().setHeader().get()).getRecords();
    assertThat(records).extracting(row -> row.get("item")).containsExactly("'=1+1", "'@home");
    assertThat(records).allMatch(CSVRecord::isConsistent);
    assertThat(Double.parseDouble(records.get(0).get("against.expedited.saving")))
        .isCloseTo(40, within(1e-6));
    assertThat(run.err()).contains("Found items in");
  }

  @Test
  void theSampleShowsEachKindOfAdviceAtAnyThreadCount() {
    Function<Integer, Terminal> sample =
        threads ->
            Terminal.run(
                "advise",
                "scenarios/history.csv",
                "--scenario",
                "scenarios/advise.yaml",
                "--overrides",
                "scenarios/history-overrides.csv",
                "--threads",
                threads);
    Terminal one = sample.apply(1);
    assertThat(one.out())
        .contains("Bearing: standing order", "Sensor: provisional", "Valve: provisional");
    assertThat(sample.apply(3)).isEqualTo(one);
  }
}
