package io.basesurge.input.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.basesurge.input.ScenarioReader;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Table;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Scenario;
import io.basesurge.model.Series;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatedPeriodTest {
  private static String rows(int count, Period step) {
    return IntStream.range(0, count)
        .mapToObj(i -> LocalDate.of(2024, 1, 1).plus(step.multipliedBy(i)) + ",2\n")
        .collect(Collectors.joining("", "date,quantity\n", ""));
  }

  private static History read(String text, PeriodUnit per, PeriodUnit period) {
    Table table = Table.read("h.csv", text.getBytes(StandardCharsets.UTF_8), Notation.NONE);
    return StatedPeriod.read(table, new HistoryColumns(null, null, null, per), period);
  }

  @Test
  void aScenariosDemandFileAddsUpToItsPeriod(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("days.csv"), rows(21, Period.ofDays(1)));
    String text =
        """
        period: Week
        parties:
          shop:
            demand: {file: days.csv}
            policy: {type: base-stock, level: 30}
            sources: {mill: {lead_time: 1, price: 1}}
          mill: {}
        """;
    ScenarioReader reader = new ScenarioReader(Policies.builtIn());
    Scenario read =
        reader.read(Files.writeString(folder.resolve("s.yaml"), text), List.of()).scenario();
    assertThat(read.party("shop").demand().baseline())
        .isEqualTo(new Series(List.of(14.0, 14.0, 14.0)));
    assertThat(reader.read(ScenarioWriter.toJson(read), "copy", List.of()).scenario().period())
        .isEqualTo(PeriodUnit.WEEK);
  }

  @Test
  void aHistoryInLongerPeriodsIsRefused() {
    assertThatThrownBy(() -> read(rows(12, Period.ofMonths(1)), null, PeriodUnit.WEEK))
        .hasMessageContaining("months cannot be split into the scenario's weeks");
    assertThatThrownBy(() -> read(rows(12, Period.ofWeeks(1)), null, PeriodUnit.DAY))
        .hasMessageContaining("weeks cannot be split");
    assertThat(read(rows(12, Period.ofDays(15)), null, PeriodUnit.WEEK).unit())
        .isEqualTo(PeriodUnit.WEEK);
  }

  @Test
  void twoUnitsThatDisagreeAreRefused() {
    assertThatThrownBy(() -> read(rows(90, Period.ofDays(1)), PeriodUnit.MONTH, PeriodUnit.WEEK))
        .hasMessageContaining("period: week");
  }
}
