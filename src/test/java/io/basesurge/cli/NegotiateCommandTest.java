package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class NegotiateCommandTest {
  private static final String BASE = "scenarios/base-case.yaml";
  private static final String OVERTIME = "scenarios/standing-order-discount.yaml";
  private static JsonNode base;

  @BeforeAll
  static void negotiate() {
    base = Terminal.run("negotiate", BASE, "--format", "json").json();
  }

  private static JsonNode run(String scenario, JsonNode deal, String engine) {
    List<String> args =
        new ArrayList<>(
            List.of("run", scenario, "--no-log", "--format", "json", "--engine", engine));
    deal.get("set").forEach(setting -> args.addAll(List.of("--set", setting.asText())));
    return Terminal.run(args.toArray()).json();
  }

  @Test
  void theLeadingRegularSupplierAsksWhatAnIndependentSearchFound() {
    assertThat(base.get("game").asText()).isEqualTo("regular-leads");
    assertThat(base.get("equilibrium").asBoolean()).isTrue();
    assertThat(base.at("/prices/regular").asDouble()).isCloseTo(2.26, within(0.05));
    JsonNode reference =
        Terminal.run(
                "optimize",
                BASE,
                "--format",
                "json",
                "--set",
                "parties.buyer.sources.regular.price=" + base.at("/prices/regular"),
                "--set",
                "parties.buyer.sources.expedited.price=4.35")
            .json();
    assertThat(base.at("/parties/expedited/profit/mean").asDouble())
        .isCloseTo(
            reference.at("/parties/expedited/profit/mean").asDouble(), withinPercentage(0.5));
  }

  @Test
  void noPairIsStableWhenBothMoveAtOnce() {
    JsonNode game = base.at("/games/2");
    assertThat(game.get("equilibrium").asBoolean(true)).isFalse();
    assertThat(game.at("/prices/regular").asDouble()).isCloseTo(2.26, within(0.05));
    assertThat(game.at("/prices/expedited").asDouble()).isCloseTo(2.77, within(0.05));
    assertThat(
            Math.max(
                game.at("/best_replies/regular/gain").asDouble(),
                game.at("/best_replies/expedited/gain").asDouble()))
        .isCloseTo(0.4, within(0.05));
    assertThat(game.get("cycle").size()).isGreaterThan(2);
  }

  @Test
  void aPriceOnItsCeilingIsMarked() {
    Terminal terminal =
        Terminal.run(
            "negotiate", BASE, "--game", "expedited-leads", "--ceiling", 6, "--tick", 0.05);
    assertThat(terminal.out().replaceAll("\\s+", " "))
        .contains(
            "When expedited leads, it asks 6,", "The price of expedited sits on its ceiling of 6")
        .doesNotContain("regular-leads");
  }

  @Test
  void underEqualMarginsARunOnActorsGivesTheCentralizedProfitAndNobodyLoses() {
    String[] centralized =
        Runs.reference("long-run.csv").stream()
            .filter(line -> line.startsWith("dual-index,centralized,10,0.5,0,3,1,10,15,8,4,2,1,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    double best = Double.parseDouble(centralized[centralized.length - 1]);
    JsonNode contract = base.at("/contracts/equal_margins");
    assertThat(contract.at("/result/chain/profit/mean").asDouble()).isCloseTo(best, within(0.03));
    assertThat(base.at("/scenario/loss_against_centralized/mean").asDouble())
        .isCloseTo(best - 124.542, within(0.03));
    assertThat(contract.at("/result/gain_over_scenario/parties"))
        .hasSize(3)
        .allSatisfy(
            gain ->
                assertThat(gain.get("mean").asDouble())
                    .isCloseTo((best - 124.542) / 3, within(0.02)));
    JsonNode simulated = run(BASE, contract.get("result"), "actors");
    for (String figure :
        List.of("/chain", "/parties/buyer", "/parties/regular", "/parties/expedited")) {
      JsonNode profit = simulated.at(figure + "/profit");
      double expected =
          figure.equals("/chain")
              ? best
              : contract.at("/result" + figure + "/profit/mean").asDouble();
      assertThat(profit.get("mean").asDouble())
          .as(figure)
          .isCloseTo(expected, within(2 * profit.get("half_width").asDouble()));
    }
  }

  @Test
  void withoutOvertimeNoDiscountSuitsTheRegularSupplier() {
    JsonNode contract = base.at("/contracts/standing_order_discount");
    assertThat(contract.get("feasible").asBoolean(true)).isFalse();
    assertThat(contract.at("/acceptable/regular")).isEmpty();
    // The buyer gives up 92.8 - 90.655 and gets the discount on about 8.6 units.
    assertThat(contract.at("/acceptable/buyer/0/from").asDouble())
        .isCloseTo(2.145 / 8.6, within(0.011));
  }

  @Test
  void withOvertimeADiscountLeavesEveryPartyBetterOffInARun() {
    JsonNode json =
        Terminal.run(
                "negotiate",
                OVERTIME,
                "--set",
                "replications=4",
                "--ceiling",
                5,
                "--game",
                "regular-leads",
                "--format",
                "json")
            .json();
    JsonNode contract = json.at("/contracts/standing_order_discount");
    JsonNode before = run(OVERTIME, json.get("scenario"), "direct");
    JsonNode after = run(OVERTIME, contract.get("result"), "direct");
    for (String party : List.of("buyer", "regular", "expedited")) {
      String profit = "/parties/" + party + "/profit/mean";
      assertThat(after.at(profit).asDouble()).as(party).isGreaterThan(before.at(profit).asDouble());
    }
    // At the top of the range the supplier's margin on the standing order only matches what it had.
    double top = contract.at("/discounts/0/to").asDouble();
    assertThat((3 - top) * after.at("/parties/buyer/policy/standing_order").asDouble())
        .isCloseTo(before.at("/parties/regular/profit/mean").asDouble(), within(0.25));
    assertThat(json.at("/contracts/equal_margins/summary").asText())
        .contains("overtime")
        .doesNotContain("chain's best");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--game=nash|--game cannot be nash",
        "--ceiling=1.5|at least its unit_cost of 2",
        "--ceiling=NaN|give --ceiling",
        "--tick=0|the tick is 0",
        "--tick=0.00001|give a larger --tick",
        "--set=horizon=finite|cannot take a finite horizon",
        "--set=parties.buyer.lost_sale_cost=3|lost_sale_cost",
        "--set=parties.buyer.sources.expedited.from=regular|two suppliers that compete"
      })
  void badRequestsAreRefusedWithTheirCause(String flag, String message) {
    Terminal terminal = Terminal.run("negotiate", BASE, flag);
    assertThat(terminal.exitCode()).isEqualTo(2);
    assertThat(terminal.err()).contains(message);
  }
}
