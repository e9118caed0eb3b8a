package io.basesurge.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.cli.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CondensedPagesTest {
  private static final long FEW_MEGABYTES = 4_000_000;

  /** Steady demand of 10 under a level of 30: net stock is 10, less 10 a period of an outage. */
  private static final String STEADY =
      """
      warmup: 0
      periods: 100000
      parties:
        shop:
          demand: {distribution: constant, value: 10}
          holding_cost: 1
          backorder_cost: 1
          sources: {plant: {lead_time: 1}}
          policy: {type: base-stock, level: 30}
        plant:
          outages: [{from: 50, to: 50}, {from: 77777, to: 77781}]
      """;

  @TempDir Path folder;

  @Test
  void aLongRunKeepsItsDeepestShortageAndSaysThatItIsThinned() throws IOException {
    Written page = Written.byRun(folder, Files.writeString(folder.resolve("s.yaml"), STEADY));

    assertThat(Written.along(page.block("Net stock of shop"), 0, 0)).hasSize(1000).contains(50);
    JsonNode stock = page.block("Net stock of shop, whole run");
    double[] levels = Written.along(stock, 0, 1);
    assertThat(levels).hasSizeLessThan(1000).contains(10, 10 - 5 * 10);
    assertThat(stock.at("/shades/0/spans")).hasToString("[[50,50],[77777,77781]]");
    assertThat(stock.get("caption").asText()).contains("its lowest and its highest value");
  }

  @Test
  void aLargeNetworkShowsEveryPartyAndTheExtremesOfProfit() throws IOException {
    String shops =
        IntStream.rangeClosed(1, 500)
            .mapToObj(
                i ->
                    ("  shop%s: {demand: {distribution: constant, value: 1}, price: %s,"
                            + " sources: {plant: {lead_time: 0}}, policy: {type: base-stock, level: 1}}\n")
                        .formatted(i, i))
            .collect(Collectors.joining());
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "warmup: 2\nperiods: 5\nparties:\n  plant: {}\n" + shops);

    Written page = Written.byRun(folder, file);

    assertThat(page.block("The whole network").get("parties")).hasSize(501);
    assertThat(page.terminal().out().lines()).hasSizeLessThan(80);
    assertThat(page.block("Profit per party").get("rows").valueStream().map(JsonNode::asText))
        .hasSize(24)
        .contains("plant", "shop1", "shop500")
        .doesNotContain("shop250");
    assertThat(page.block("Money, stock and service").get("rows")).hasSize(501);
    assertThat(page.text("inputs")).contains("and 461 more");
  }

  @Test
  void theSliderOfALongLogCoversThePeriodAskedFor() throws IOException {
    Path scenario = Files.writeString(folder.resolve("s.yaml"), STEADY);
    Path log = folder.resolve("run.jsonl");
    Terminal.run("run", scenario, "--engine", "direct", "--set", "periods=20000", "--log", log);

    Written page = Written.by(folder, "replay", log, "--period", 14_000);

    JsonNode slider = page.sections().at("/0/blocks/0");
    assertThat(slider.get("start").asInt()).isEqualTo(14_000);
    assertThat(slider.get("first").asInt()).isBetween(1, 14_000);
    assertThat(slider.get("caption").asText()).contains("of 20,000");
    JsonNode frame = slider.get("frames").get(14_000 - slider.get("first").asInt());
    assertThat(frame.at("/links/0/4").asText()).isEqualTo("10 due in 14001");
    assertThat(Files.size(page.file())).isLessThan(FEW_MEGABYTES);
  }
}
