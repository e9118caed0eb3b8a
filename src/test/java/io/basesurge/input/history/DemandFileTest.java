package io.basesurge.input.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.basesurge.model.Distribution;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Series;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DemandFileTest {
  private static final String WIDE = "week,North,South\n2,4,1\n1,2,1\n4,4,1\n3,,1\n";

  private static DemandFile read(String text, Map<String, String> keys) {
    return DemandFile.read("d.csv", text.getBytes(StandardCharsets.UTF_8), keys, PeriodUnit.PERIOD);
  }

  @Test
  void aColumnIsPlayedInTheOrderOfItsPeriods() {
    DemandFile file = read(WIDE, Map.of("column", "north"));
    assertThat(file.baseline()).isEqualTo(new Series(List.of(2.0, 4.0, 0.0, 4.0)));
    assertThat(file.warnings()).singleElement().asString().contains("zero demand 1 week");
  }

  @Test
  void aBareColumnOfNumbersLosesNoRow() {
    assertThat(read("3\n1\n2\n", Map.of()).baseline())
        .isEqualTo(new Series(List.of(3.0, 1.0, 2.0)));
  }

  @Test
  void resamplingDrawsEachPeriodAsOften() {
    assertThat(read(WIDE, Map.of("item", "North", "use", "resample")).baseline())
        .isEqualTo(new Distribution.Discrete(List.of(0.0, 2.0, 4.0), List.of(0.25, 0.25, 0.5)));
  }

  @Test
  void aFitSaysWhatItFoundAndWarnsOfAShortHistory() {
    DemandFile file = read(WIDE, Map.of("column", "North", "use", "Fit"));
    assertThat(file.baseline()).isEqualTo(new Distribution.Poisson(2.5));
    assertThat(String.join(" ", file.warnings())).contains("poisson", "flagged short");
  }

  @Test
  void aFileOfSeveralItemsNeedsOneNamed() {
    assertThatThrownBy(() -> read(WIDE, Map.of()))
        .hasMessageContainingAll("item: NAME", "North, South");
    assertThatThrownBy(() -> read(WIDE, Map.of("item", "Nort")))
        .hasMessageContaining("did you mean North?");
  }
}
