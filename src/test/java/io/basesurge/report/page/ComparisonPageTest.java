package io.basesurge.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonPageTest {
  /** A plan that is certain is met at no cost: the first period fast, the rest a period ahead. */
  @Test
  void eachPolicyHasAChartOfDemandBothOrdersAndStock(@TempDir Path folder) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("plan.yaml"),
            """
            parties:
              shop:
                demand: {distribution: gamma, mean: [2, 9, 4, 7], sd: 0}
                holding_cost: 1
                backorder_cost: 9
                sources: {far: {lead_time: 1}, near: {from: far, lead_time: 0, price: 3}}
                policy: dual-index
              far: {}
            """);
    Written page = Written.by(folder, "compare", scenario, "--policies", "dip,projected");

    JsonNode chart = page.block("Under projected");
    assertThat(chart.get("series").findValuesAsText("name"))
        .containsExactly("Orders to far", "Orders to near", "Demand", "On hand less owed");
    assertThat(Written.along(chart, 0, 1)).containsExactly(9, 4, 7, 0);
    assertThat(Written.along(chart, 1, 1)).containsExactly(2, 0, 0, 0);
    assertThat(Written.along(chart, 3, 1)).containsOnly(0);
    assertThat(Written.along(page.block("Under dual-index"), 2, 1)).containsExactly(2, 9, 4, 7);
  }
}
