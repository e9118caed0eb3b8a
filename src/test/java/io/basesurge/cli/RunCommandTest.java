package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.log.LogFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  private static Terminal run(Object... args) {
    Object[] fixed = {
      "run",
      "scenarios/base-case.yaml",
      "--engine=direct",
      "--set=periods=300",
      "--set=warmup=20",
      "--set=parties.buyer.policy={type: DIP, expedited_level: 11.6, regular_level: 49.1}"
    };
    return Terminal.run(Stream.concat(Stream.of(fixed), Stream.of(args)).toArray());
  }

  private static List<CSVRecord> rows(String csv) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(
            csv, CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get())) {
      return parser.getRecords();
    }
  }

  @Test
  void theJsonHasThePromisedFieldsAndItsProfitsAddUp() {
    JsonNode json = run("--no-log", "--format", "JSON").json();
    assertThat(json.get("format").asInt()).isEqualTo(1);
    assertThat(json.get("fingerprint").asText()).matches("[0-9a-f]{16}");
    assertThat(json.at("/parties/buyer/policy"))
        .isEqualTo(Runs.tree("{type: 'dual-index', expedited_level: 11.6, regular_level: 49.1}"));
    for (String figure :
        List.of(
            "profit",
            "holding_cost",
            "backorder_cost",
            "fill_rate",
            "bullwhip",
            "stock",
            "backlog",
            "orders/regular/mean",
            "orders/expedited/sd")) {
      assertThat(json.at("/parties/buyer/" + figure + "/half_width").asDouble())
          .as(figure)
          .isPositive();
    }
    assertThat(
            Stream.of("buyer", "regular", "expedited")
                .mapToDouble(p -> json.at("/parties/" + p + "/profit/mean").asDouble())
                .sum())
        .isCloseTo(json.at("/chain/profit/mean").asDouble(), within(1e-9));
  }

  @Test
  void oneRandomReplicationHasAnUnknownIntervalAndSaysSo() {
    assertThat(
            run("--no-log", "--set=replications=1", "--format=json")
                .json()
                .at("/chain/profit/half_width")
                .isNull())
        .isTrue();
    assertThat(run("--no-log", "--set=replications=1").out())
        .contains("precision is unknown")
        .doesNotContain("±");
  }

  @Test
  void tableAndCsvDoNotDependOnTheLocale() {
    List<String> expected = List.of(run("--no-log").out(), run("--no-log", "--format=csv").out());
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(List.of(run("--no-log").out(), run("--no-log", "--format=csv").out()))
            .isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
    assertThat(expected.get(0))
        .contains("Who earns what", "Whole chain", "95% interval", "Fill rate: the share");
  }

  @Test
  void theLogHoldsItsScenarioEveryEventAndTotalsThatThePeriodsAddUpTo() throws IOException {
    Path log = folder.resolve("deep/run.jsonl");
    Path periods = folder.resolve("periods.csv");
    assertThat(run("--log", log, "--periods-csv", periods).exitCode()).isZero();
    List<JsonNode> lines = Files.readAllLines(log).stream().map(Runs::tree).toList();
    JsonNode footer = lines.get(lines.size() - 1);
    assertThat(lines.get(0).get("format").asInt()).isEqualTo(1);
    assertThat(lines.subList(1, lines.size() - 1))
        .hasSize(footer.get("events").asInt())
        .hasSameSizeAs(Runs.events(Runs.scenario(lines.get(0).get("scenario"))))
        .allSatisfy(
            event ->
                assertThat(event.fieldNames())
                    .toIterable()
                    .contains("number", "period", "type", "sender", "receiver", "cause"));
    List<CSVRecord> rows = rows(Files.readString(periods));
    assertThat(rows).hasSize(3 * 320);
    assertThat(
            rows.stream()
                .filter(row -> row.get("measured").equals("true"))
                .mapToDouble(row -> Double.parseDouble(row.get("profit")))
                .sum())
        .isCloseTo(footer.at("/totals/chain/profit").asDouble(), within(1e-6));
  }

  @Test
  void theWorstReplicationCanBeFoundAndLogged() throws IOException {
    Path log = folder.resolve("worst.jsonl");
    Path table = folder.resolve("replications.csv");
    Terminal worst = run("--log", log, "--log-replication=worst", "--replications-csv", table);
    assertThat(worst.out()).isEqualTo(run("--no-log").out());
    String lowest =
        Collections.min(
                rows(Files.readString(table)),
                Comparator.comparing(row -> Double.valueOf(row.get("chain_profit"))))
            .get("replication");
    assertThat(Runs.tree(Files.readAllLines(log).get(0)).get("replication").asText())
        .isEqualTo(lowest);
    Path named = folder.resolve("named.jsonl");
    run("--log", named, "--log-replication", lowest);
    assertThat(named).hasSameBinaryContentAs(log);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--log", "--periods-csv", "--replications-csv"})
  void aFileThatHoldsSomethingElseIsNeverOverwritten(String flag) throws IOException {
    Path precious = Files.writeString(folder.resolve("history.csv"), "period,quantity\n1,5\n");
    Terminal refused = flag.equals("--log") ? run(flag, precious) : run("--no-log", flag, precious);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("history.csv exists");
    assertThat(precious).hasContent("period,quantity\n1,5\n");
  }

  @Test
  void logsOfTheSameSecondGetNamesOfTheirOwn() throws IOException {
    java.time.LocalDateTime noon = java.time.LocalDateTime.of(2026, 1, 2, 12, 0);
    for (String name : List.of("case-20260102-120000.jsonl", "case-20260102-120000-2.jsonl")) {
      LogFile file = LogFile.in(folder, "case", false, noon);
      file.out().close();
      assertThat(file.path()).hasFileName(name);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--threads=0, --threads is 0",
    "--log-replication=21, from 1 to the scenario's 20",
    "--format=xml, --format",
    "--nolog, --no-log",
    "--set=periods=-1, periods"
  })
  void aBadFlagIsNamedAndNothingIsPrinted(String flag, String message) {
    Terminal refused = run("--no-log", flag);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(message).doesNotContain("Exception");
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysTextInCsv() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("names.yaml"),
            """
        parties:
          "=1+1": {demand: {series: [4]}, backorder_cost: 2, sources: {"@a, b": {lead_time: 1}}, policy: {type: base-stock, level: 1}}
          "@a, b": {}
        """);
    List<CSVRecord> rows = rows(Terminal.run("run", scenario, "--no-log", "--format=csv").out());
    assertThat(rows.stream().map(row -> row.get("party")).distinct())
        .containsExactly("", "'=1+1", "'@a, b");
    assertThat(rows.get(0).get("mean")).isEqualTo("-8");
  }

  @Test
  void examplesAreWrittenOutWithoutOverwritingAUsersChanges() throws IOException {
    Path mine = Files.writeString(folder.resolve("base-case.yaml"), "mine");
    Terminal examples = Terminal.run("examples", folder);
    assertThat(examples.err()).contains("Kept", "base-case.yaml");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("base-case-tbs.yaml"))
        .hasSameBinaryContentAs(Path.of("scenarios/base-case-tbs.yaml"));
  }

  @Test
  void everyCommandsHelpHasItsOwnExample() {
    List<String> commands =
        Terminal.run("--help")
            .out()
            .lines()
            .dropWhile(line -> !line.startsWith("Commands:"))
            .takeWhile(line -> !line.startsWith("Example"))
            .filter(line -> line.matches("  [a-z]+ .*"))
            .map(line -> line.strip().split(" ", 2)[0])
            .toList();
    assertThat(commands).contains("run", "examples");
    commands.forEach(
        name ->
            assertThat(Terminal.run(name, "--help").out())
                .containsPattern("(?s)Example.*basesurge " + name));
  }

  @Test
  void aVeryLargeLogIsWrittenOnlyIfAskedFor() {
    Terminal run =
        Terminal.run(
            "run",
            "scenarios/base-case.yaml",
            "--engine=direct",
            "--set=periods=300000",
            "--set=replications=1");

    assertThat(run.exitCode()).isZero();
    assertThat(run.err())
        .contains("No event log is written", "about 61 MB", "30 MB", "--log FILE")
        .doesNotContain("Event log:");
  }

  @Test
  void precisionAddsReplicationsWhoseFiguresAreAllWritten() throws IOException {
    Path table = folder.resolve("replications.csv");
    JsonNode json =
        run("--no-log", "--format", "json", "--precision", "3%", "--replications-csv", table)
            .json();
    JsonNode buyer = json.at("/parties/buyer");

    assertThat(buyer.at("/profit/half_width").asDouble())
        .isLessThanOrEqualTo(
            0.03
                * (buyer.at("/holding_cost/mean").asDouble()
                    + buyer.at("/backorder_cost/mean").asDouble()));
    assertThat(json.get("intervals_trusted").booleanValue()).isTrue();
    assertThat(rows(Files.readString(table)).size()).isGreaterThanOrEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0", "100%", "0,5%", "NaN", "much"})
  void aPrecisionThatIsNoShareIsRefused(String precision) {
    Terminal terminal = run("--no-log", "--precision", precision);

    assertThat(terminal.exitCode()).isEqualTo(2);
    assertThat(terminal.err()).contains("--precision is " + precision, "such as 1%");
  }
}
