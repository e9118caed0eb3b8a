package io.basesurge.input.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected means are those with which the files were made. */
class FieldTablesTest {
  private static History read(String name) {
    return History.read(
        Table.read(
            Path.of("src/test/resources/io/basesurge/input/field", name),
            Notation.of(Map.of(), Notation.Dialect.FLAGS)),
        new HistoryColumns(null, null, null, null));
  }

  @ParameterizedTest
  @CsvSource({
    "money.csv, Nut, 39.9, 0.05, SALES",
    "cancelled.csv, Nut, 99.9, 0.05, 8 rows marked as cancelled",
    "reversal.csv, Nut, 50.8, 0.05, that it reverses",
    "year-totals.csv, Nut, 102.2, 0.05, 2 columns of totals",
    "year-totals.csv, Bolt, 96.5, 0.05, 2 columns of totals",
    "stale.csv, Seal, 0.25, 0.005, does not write its zeros"
  })
  void theMeanIsRightAndANoteSaysWhy(
      String file, String item, double mean, double error, String note) {
    History history = read(file);
    ItemHistory own =
        history.items().stream().filter(i -> i.name().equals(item)).findFirst().orElseThrow();
    assertThat(Arrays.stream(own.values()).average().orElseThrow()).isCloseTo(mean, within(error));
    assertThat(String.join(" ", history.notes())).contains(note);
  }

  @Test
  void slowMoversWithRowsForSalesAloneHaveTheirSteadyRate() {
    assertThat(
            read("steady-sales-only.csv").items().stream()
                .mapToDouble(item -> Arrays.stream(item.values()).average().orElseThrow())
                .average()
                .orElseThrow())
        .isCloseTo(0.149, within(0.001));
  }

  @Test
  void locationsInThePluralAreAskedAbout() {
    assertThatThrownBy(() -> read("locations.csv"))
        .hasMessageContainingAll("--item Locations,SKU", "--item SKU");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"no-styles", "strict-serial", "dxf-format", "escaped-return", "date1904-general"})
  void aWorkbookOfAnotherProgramReadsLikeAPlainOne(String name) {
    History plain = read("plain.xlsx");
    History history = read(name + ".xlsx");
    assertThat(history.periods()).isEqualTo(plain.periods()).startsWith("2024-W01");
    assertThat(history.items()).isEqualTo(plain.items()).hasSize(1);
  }
}
