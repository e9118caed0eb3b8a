package io.basesurge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.cli.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Owners, assembly and more than two sources, as each command shows them. */
class WiderNetworksTest {
  /**
   * Five bikes a period. The shop earns 5 x (20 - 10 - 2 x 1), less 3 for its stock; the frame shop
   * 5 x (10 - 4), less 7; the mill 5 x 4, and the wheel maker 10 x 1.
   */
  private static final String BIKES =
      """
      warmup: 5
      periods: 20
      parties:
        shop:
          owner: acme
          demand: {distribution: constant, value: 5}
          price: 20
          holding_cost: 1
          backorder_cost: 9
          sources: {line: {lead_time: 1, inputs: {frame: {price: 10}, wheel: {quantity: 2, price: 1}}}}
          policy: {type: base-stock, level: 13}
        frame:
          owner: acme
          holding_cost: 1
          sources: {mill: {lead_time: 1, price: 4}}
          policy: {type: base-stock, level: 12}
        mill: {}
        wheel: {owner: other}
      """;

  private static final String THREE =
      """
      warmup: 10
      periods: 100
      replications: 2
      parties:
        shop:
          demand: {distribution: constant, value: 10}
          price: 20
          holding_cost: 1
          backorder_cost: 9
          sources: {sea: {lead_time: 3, price: 1}, rail: {lead_time: 1, price: 2}, air: {lead_time: 0, price: 5}}
          policy: {type: split, level: 40, shares: {sea: 0.5, rail: 0.3, air: 0.2}}
        sea: {}
        rail: {}
        air: {}
      """;

  @TempDir Path folder;

  private Terminal command(String name, String scenario, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
    Stream<Object> start =
        name.equals("run")
            ? Stream.of(name, file, "--no-log", "--engine", "direct")
            : Stream.of(name, file);
    return Terminal.run(Stream.concat(start, Stream.of(more)).toArray());
  }

  @Test
  void aFirmEarnsWhatItsPartiesDoInEveryFormat() throws IOException {
    JsonNode json = command("run", BIKES, "--format", "json").json();

    assertThat(json.at("/owners/acme/profit/mean").asDouble()).isEqualTo(37 + 23);
    assertThat(json.at("/owners/other/profit/mean").asDouble()).isEqualTo(10);
    assertThat(json.at("/parties/shop/service_level/mean").asDouble()).isEqualTo(1);
    assertThat(command("run", BIKES, "--format", "csv").out())
        .contains(",,,owners.acme.profit,60,0\n", "shop,base-stock,,service_level,1,0\n");
    assertThat(command("run", BIKES).out())
        .containsPattern("acme \\(firm\\) +60\n")
        .contains("Service level");
  }

  @Test
  void theIntervalOfAFirmCountsThatItsPartiesMoveTogether() throws IOException {
    String random =
        BIKES
            .replace("constant, value", "poisson, mean")
            .replace("other", "acme")
            .replace("mill: {}", "mill: {owner: acme}");

    JsonNode json = command("run", random, "--format", "json").json();

    assertThat(json.at("/owners/acme/profit/half_width").asDouble())
        .isPositive()
        .isCloseTo(json.at("/chain/profit/half_width").asDouble(), within(1e-9));
  }

  @Test
  void aSweepHasFirmsAndServiceLevelsInItsLastColumns() throws IOException {
    Files.writeString(folder.resolve("bikes.yaml"), BIKES);
    String study = "scenario: bikes.yaml\nmethod: run\nvary: {parties.shop.price: [20, 21]}\n";

    Terminal sweep = command("sweep", study, "--out", folder.resolve("out"), "--engine", "direct");

    assertThat(sweep.exitCode()).as(sweep.err()).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    assertThat(rows.get(0))
        .containsSubsequence(",notes,", "service_level.parties.shop,", "profit.owners.acme,");
    assertThat(rows.get(2)).contains(",65,0,10,0");
  }

  /** Without safety stock the firm saves the shop's 3; the frame shop's level stays as given. */
  @Test
  void aComparisonJudgesForTheFirmOfAnAssembler() throws IOException {
    JsonNode json =
        command("compare", BIKES, "--policies", "base-stock", "--format", "json").json();

    assertThat(json.at("/results/1/label").asText()).isEqualTo("base-stock as given");
    assertThat(json.at("/results/1/difference/owners/acme/mean").asDouble())
        .isCloseTo(-3, within(0.05));
    assertThat(json.get("summary").asText()).startsWith("Here, acme prefers base-stock,");
  }

  /** Steady demand is best met from the cheapest source alone, with no stock: 10 x (20 - 1). */
  @Test
  @Tag("slow")
  void aComparisonOfThreeSourcesTriesTheirPoliciesAndEachAlone() throws IOException {
    JsonNode results = command("compare", THREE, "--format", "json").json().get("results");

    assertThat(results.findValuesAsText("label"))
        .containsExactly(
            "multi-index", "split", "sea alone", "rail alone", "air alone", "split as given");
    assertThat(results.at("/2/parties/shop/profit/mean").asDouble()).isCloseTo(190, within(0.1));
  }

  @Test
  void gapsAndNegotiationsRefuseWhatTheyCannotTakeByName() throws IOException {
    assertThat(command("compare", THREE, "--gaps", "1..3").err())
        .contains("three or more", "parties.shop.sources");
    assertThat(command("negotiate", THREE).err()).contains("three or more sources");
    assertThat(command("negotiate", BIKES).err()).contains("negotiate cannot take", "owner");
  }

  @Test
  void periodsHaveTheFastestSourceAsExpeditedAndTheOthersLast() throws IOException {
    command("run", THREE, "--periods-csv", folder.resolve("p.csv"));

    List<String> rows = Files.readAllLines(folder.resolve("p.csv"));
    assertThat(rows.get(0)).endsWith("expedited_delivery,outage,middle_1_order,middle_1_delivery");
    assertThat(rows.get(rows.size() - 1)).startsWith("110,shop").endsWith(",5,5,2,2,false,3,3");
  }

  /** Shop i holds one unit at a cost of i: 465 in all, of which the nine dearest bear 234. */
  @Test
  void aLargeNetworksSummarySaysWhereTheCostLies() throws IOException {
    String shops =
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                i ->
                    "  shop%s: {demand: {distribution: constant, value: 1}, holding_cost: %s, sources: {plant: {lead_time: 0}}, policy: {type: base-stock, level: 2}}\n"
                        .formatted(i, i))
            .collect(Collectors.joining());

    String text = command("run", "warmup: 2\nperiods: 5\nparties:\n  plant: {}\n" + shops).out();

    assertThat(text.replaceAll("\\s+", " "))
        .contains(
            "cost 465 a period: holding cost 100.0%", "at 9 of the 31 parties", "shop30 1 30 6.5%");
    assertThat(text.lines()).hasSizeLessThan(70);
  }
}
