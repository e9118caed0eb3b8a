package io.basesurge.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.model.Baseline;
import io.basesurge.model.Distribution;
import io.basesurge.model.Horizon;
import io.basesurge.model.Scenario;
import io.basesurge.model.Schedule;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleReaderTest {
  private static final String COLUMN = "gamma, mean: {file: plan.csv, column: units}, cv: 0.5";
  private static final Schedule PLAN =
      new Schedule(
          List.of(
              new Distribution.Constant(0),
              new Distribution.Gamma(10, 5),
              new Distribution.Gamma(1200, 600)));

  private Samples samples;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private static String with(String demand) {
    return Samples.base("gamma, mean: 10, cv: 0.5", demand);
  }

  private Baseline baseline(String demand) {
    return Objects.requireNonNull(samples.read(with(demand)).party("buyer").demand()).baseline();
  }

  @Test
  void listsGiveEachPeriodItsDistributionAndEndTheHorizon() {
    assertThat(baseline("gamma, mean: [0, 10, 1200], cv: 0.5")).isEqualTo(PLAN);
    assertThat(baseline("gamma, mean: [0, 10, 1200], sd: [3, 5, 600]")).isEqualTo(PLAN);
    Scenario scenario = samples.read(with("gamma, mean: 10, sd: [1, 2]"));
    assertThat(scenario.horizon()).isEqualTo(Horizon.FINITE);
    assertThat(scenario.periods()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "units\n0\n10\n1200\n",
        "Week;Units\r\n1;0\r\n2;10,0\r\n3;1.200,0\r\n",
        "Plan for 2026\n\nweek,units\n1,0\n2,10\n3,1200\nTotal,1210\n",
        "starts,units\n2026-01-19,1200\n2026-01-12,10\n2026-01-05,0\n"
      })
  void aColumnIsReadAsSpreadsheetsSaveIt(String table) {
    samples.write("plan.csv", table);
    assertThat(baseline(COLUMN)).isEqualTo(PLAN);
  }

  @Test
  void periodsThatRepeatOrLeaveGapsGetAWarning() {
    samples.write("plan.csv", "week,item,units\n1,A,5\n1,B,6\n2,A,5\n2,B,6\n");
    assertThat(samples.file(with(COLUMN)).warnings())
        .singleElement()
        .asString()
        .contains("1 follows 1 in row 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson, mean: [0, 2.5]",
        "poisson, mean: [0, 0]",
        "truncated-normal, mean: [0, 0, 5], sd: [0, 1, 9], seasonality: [1, 2]",
        "truncated-normal, mean: 5, cv: 1",
        "normal, mean: [3, 4], sd: 0",
        "negative-binomial, mean: [4, 0], sd: 3",
        "lognormal, mean: [4, 7], cv: [0.3, 0]"
      })
  void whatIsWrittenReadsBackTheSame(String demand) {
    Scenario scenario = samples.read(with(demand));
    assertThat(Samples.READER.read(ScenarioWriter.toJson(scenario), "stored", List.of()).scenario())
        .isEqualTo(scenario.withReplications(scenario.replications()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma, mean: [5, 6, 7], sd: [1, 2] | demand.sd: has 2 values, but mean has 3
          gamma, mean: [5, -6, 7], cv: 1 | demand.mean.2: is -6, but must be at least 0
          normal, mean: [5, 6], sd: [1, -2] | demand.sd.2: is -2, but must be at least 0
          gamma, mean: [5, 6], cv: -1 | demand.cv: is -1, but must be at least 0
          gamma, mean: [5, x], cv: 1 | demand.mean.2: is x, but must be a number
          gamma, mean: [], cv: 1 | demand.mean: is empty
          gamma, mean: [5, 6] | demand.cv: is missing
          poisson, mean: [5, 6], cv: 1 | demand.cv: is not a key of poisson
          negative-binomial, mean: [50, 2], cv: 0.5 | demand.cv: in period 2, a negative-binomial
          gamma, mean: [5, 6], cv: 1, autocorrelation: 0.5 | autocorrelation: does not go with
          gamma, mean: {file: plan.csv, column: unit}, cv: 1 | plan.csv: has no column named unit; did
          gamma, mean: {file: plan.csv}, cv: 1 | demand.mean.column: is missing
          gamma, mean: {file: plan.csv, column: units}, cv: 1 | plan.csv, cell B3: is -4, but must
          gamma, mean: 5, sd: {file: plan.csv, column: spread} | plan.csv, cell C2: is empty
          gamma, mean: {file: none.csv, column: units}, cv: 1 | none.csv
          """)
  void oneSlipGivesOneMistakeWithItsPlace(String demand, String mistake) {
    samples.write("plan.csv", "week,units,spread\n1,5,\n2,-4,1\n3,5,1\n");
    assertThat(samples.mistakes(with(demand)))
        .singleElement()
        .asString()
        .contains("s.yaml", "parties.buyer.demand", mistake);
  }

  @Test
  void aListThatEndsBeforeTheRunIsRefused() {
    assertThat(samples.mistakes(with("poisson, mean: [1, 2]"), "periods=3"))
        .singleElement()
        .asString()
        .contains("parties.buyer.demand: has 2 periods, but the run needs 3");
  }

  /** E max(X, 0) = mu + sigma L(mu / sigma), and L(1) = 0.0833. */
  @Test
  void aNormalWhoseRealMeanIsWellAboveTheStatedOneGetsAWarning() {
    for (String demand : List.of("normal, mean: 10, cv: 1", "normal, mean: [10, 10], sd: 10")) {
      assertThat(samples.file(with(demand)).warnings())
          .singleElement()
          .asString()
          .contains("demand.mean: the real mean is 10.8, not 10");
    }
    assertThat(samples.file(with("normal, mean: 10, cv: 0.5")).warnings()).isEmpty();
  }
}
