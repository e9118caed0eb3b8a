package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.basesurge.Runs;
import io.basesurge.api.UsersJar;
import io.basesurge.log.LogReader;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The buyer starts with 10, orders up to 10 from near by and up to 25 in all, and meets demands of
 * 4, 12, 3, 20, 5 and 5. The far supplier, two periods away, is out in periods 2 and 3. By the
 * model's rules the orders (near, far) are (0, 15), (4, 0), (0, 12), (0, 3), (20, 0) and (0, 5),
 * and net stock closes at 6, -2, 10, -10, 5 and 15.
 */
class ReplayCommandTest {
  private static final String SCENARIO =
      """
      parties:
        buyer:
          demand: {series: [4, 12, 3, 20, 5, 5]}
          price: 15
          holding_cost: 1
          backorder_cost: 10
          initial_stock: 10
          sources:
            far: {lead_time: 2, price: 4}
            near: {lead_time: 0, price: 8}
          policy: {type: dual-index, expedited_level: 10, regular_level: 25}
        far: {unit_cost: 1, outages: [{from: 2, to: 3}]}
        near: {unit_cost: 2}
      """;

  @TempDir Path folder;
  private Path scenario;
  private Path log;
  private JsonNode live;

  @org.junit.jupiter.api.BeforeEach
  void run() throws IOException {
    scenario = Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    log = folder.resolve("run.jsonl");
    live = Terminal.run("run", scenario, "--engine=direct", "--log", log, "--format=json").json();
  }

  private Terminal replay(Object... args) {
    return Terminal.run(Stream.concat(Stream.of("replay", log), Stream.of(args)).toArray());
  }

  private JsonNode json(Object... args) {
    return replay(Stream.concat(Stream.of(args), Stream.of("--format=json")).toArray()).json();
  }

  private Path other(String name, Object... args) {
    Path file = folder.resolve(name);
    Terminal.run(
            Stream.concat(
                    Stream.of("run", scenario, "--engine=direct", "--log", file, "--format=json"),
                    Stream.of(args))
                .toArray())
        .json();
    return file;
  }

  private void edit(UnaryOperator<String> change) throws IOException {
    String text = Files.readString(log);
    assertThat(change.apply(text)).isNotEqualTo(text);
    Files.writeString(log, change.apply(text));
  }

  private long order(int period) {
    return json("--period", period, "--type=order").at("/events/0/number").asLong();
  }

  @Test
  void theFiguresAreThoseOfTheLiveRun() {
    JsonNode replayed = json();
    for (String key : List.of("chain", "parties", "fingerprint")) {
      assertThat(replayed.get(key)).isEqualTo(live.get(key));
    }
    assertThat(replay().out()).contains("Replication 1 of 1", "Who earns what");
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "1, 6", "2, -2", "3, 10", "4, -10", "5, 5", "6, 15"})
  void aPeriodShowsItsClosingStock(int period, double netStock) {
    assertThat(json("--period", period).at("/parties/buyer/net_stock").asDouble())
        .isEqualTo(netStock);
  }

  @Test
  void aPartyShowsItsMoneyAndPipeline() {
    JsonNode buyer = json("--period=3", "--show=buyer").at("/parties/buyer");
    assertThat(buyer.get("profit").asDouble()).isEqualTo(15 * 3 - 4 * 15 - 10);
    assertThat(buyer.get("pipeline")).hasSize(1);
    assertThat(buyer.at("/pipeline/0/quantity").asDouble()).isEqualTo(12);
    assertThat(buyer.at("/pipeline/0/shipment").isNull()).isTrue();
    assertThat(replay("--period=4", "--show=buyer").out())
        .contains("on the way; arrives in period 6");
    assertThat(replay("--period=3", "--show=far", "--format=csv").out().lines().skip(1))
        .singleElement()
        .asString()
        .contains(",far,0,12,-12,");
  }

  @Test
  void movesAddUp() {
    assertThat(json("--until", "buyer.net_stock < 0").get("period").asInt()).isEqualTo(2);
    assertThat(json("--period=2", "--until", "buyer.net_stock < 0").get("period").asInt())
        .isEqualTo(4);
    assertThat(json("--until", "buyer.backlog > 10").get("found").asBoolean()).isFalse();
    assertThat(json("--event=5", "--step=4", "--back").at("/event/number").asInt()).isEqualTo(8);
    assertThat(json("--event", order(3), "--next").get("period").asInt()).isEqualTo(3);
    assertThat(json("--previous=2").get("period").asInt()).isEqualTo(4);
    assertThat(json("--event", order(3)).at("/parties/buyer/profit").isNull()).isTrue();
    assertThat(replay("--period=6", "--step").err()).contains("The log ends here.");
  }

  @Test
  void aListIsNarrowedByPartyTypeAndRange() {
    JsonNode events =
        json("--party=far", "--type=order,outage-end", "--from=2", "--to=4").get("events");
    assertThat(events.findValuesAsText("type")).containsExactly("order", "outage-end", "order");
    assertThat(events.findValuesAsText("quantity")).containsExactly("12.0", "3.0");
    assertThat(replay("--list", "--limit=3", "--format=csv").out().lines()).hasSize(4);
    assertThat(json("--type=quote").get("events")).isEmpty();
  }

  @Test
  void whyGivesAnOrdersArithmeticCausesAndShipments() {
    assertThat(json("--why", order(2)).get("arithmetic").asText())
        .isEqualTo("level 10 - near position 6 = 4");
    JsonNode why = json("--why", order(3));
    assertThat(why.get("arithmetic").asText())
        .isEqualTo("level 25 - position 13 - expedited order 0 = 12");
    assertThat(why.at("/causes/0/quantity").asDouble()).isEqualTo(12);
    assertThat(why.at("/shipments/0/delay").asInt()).isEqualTo(1);
    assertThat(replay("--why", order(3)).out().replaceAll("\\s+", " "))
        .contains("after waiting 1 period", "arrived in period 6", "an outage ends at far");
    assertThat(
            replay("--why", order(3), "--format=csv")
                .out()
                .lines()
                .map(line -> line.substring(0, line.indexOf(','))))
        .containsExactly("role", "event", "cause", "effect", "effect");
    assertThat(json("--period=2", "--why=buyer").get("arithmetic").asText())
        .isEqualTo("opening net stock 6 + received 4 - demand 12 = net stock -2");
  }

  @Test
  void whySaysWhenAnOrderWasRounded() {
    log = other("rounded.jsonl", "--set=parties.buyer.policy.expedited_level=10.3");
    assertThat(json("--why", order(2)).get("arithmetic").asText())
        .isEqualTo("level 10.3 - near position 6 = 4.3, rounded to 4");
  }

  @Test
  void aWhatIfChangesOnlyWhatFollowsItsPeriod() {
    JsonNode whatIf = json("--set=parties.buyer.holding_cost=3", "--from=4");
    assertThat(whatIf.at("/parties/buyer/profit/difference").asDouble())
        .isCloseTo(-2 * (0 + 5 + 15) / 3.0, within(1e-9));
    assertThat(whatIf.at("/parties/far/profit/difference").asDouble()).isZero();
    // With a level of 20 it expedites 10 in period 4, which is just enough.
    JsonNode higher =
        json("--set=parties.buyer.policy.expedited_level=20", "--from=4", "--to=4")
            .at("/parties/buyer");
    assertThat(higher.at("/orders/near/what_if").asDouble()).isEqualTo(10);
    assertThat(higher.at("/peak_backlog/difference").asDouble()).isEqualTo(-10);
  }

  @Test
  void aWhatIfTakesItsDrawsFromTheLogAndNotFromTheHeader() throws IOException {
    edit(
        text ->
            text.replace("[4,12,3,20,5,5]", "[1,1,1,1,1,1]")
                .replace("\"lead_time\":2", "\"lead_time\":4")
                .replace("{\"from\":2,\"to\":3}", "{\"from\":5,\"to\":5}"));
    assertThat(json("--what-if").findValues("difference"))
        .allMatch(difference -> difference.asDouble() == 0);
    assertThat(Terminal.run("verify", log).exitCode()).isEqualTo(1);
  }

  @Test
  void aWhatIfSaysWhatItOptimisedAndWhichDrawsItReplaced() {
    assertThat(replay("--policy=tbs").out())
        .contains("standing_order", "Open parameters were optimised");
    JsonNode calm = json("--set=parties.far.outages=[]");
    assertThat(calm.get("notes").toString()).contains("replaces the logged outages at far");
    assertThat(calm.at("/parties/far/peak_backlog/what_if").asDouble()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --period=7                    | there is no period 7; the log has periods 0 to 6
      --event=0                     | there is no event 0
      --show=byer                   | did you mean buyer?
      --type=ordr                   | did you mean order?
      --until=buyer.net_stock       | is not a condition
      --until=buyer.backlg>1        | did you mean backlog?
      --from=2                      | belong to --list or --what-if
      --why --list                  | one thing at a time
      --set=periods=3               | periods and warmup must stay
      --what-if --from=7            | whole periods 1 to 6
      --policy=surge                | no policy is named surge
      --set=parties.buyer.prise=3   | did you mean price?
      --from=2 --set=parties.buyer.sources.near.lead_time=3 | a change in mid-run must keep
      """)
  void aBadLookUpIsRefused(String args, String message) {
    Terminal refused = replay((Object[]) args.split(" ", -1));
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(refused.out()).isEmpty();
  }

  @Test
  @org.junit.jupiter.api.parallel.ResourceLock("System.in")
  void thePromptGivesTheAnswersOfTheFlags() {
    InputStream keyboard = System.in;
    String script =
        "# a comment\nuntil buyer.net_stock < 0\n\nshow buyer\nwy\nlist --type 'order' --from 3\nquit\nfigures\n";
    try {
      System.setIn(new java.io.ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)));
      Terminal prompt = replay("-i");
      assertThat(prompt.out())
          .isEqualTo(
              replay("--period=2").out()
                  + replay("--period=2", "--show=buyer").out()
                  + replay("--type=order", "--from=3").out());
      assertThat(prompt.err()).contains("did you mean why?");
      assertThat(prompt.exitCode()).isEqualTo(2);
    } finally {
      System.setIn(keyboard);
    }
  }

  @Test
  void thePromptCompletesFromTheLog() {
    try (LogReader reader = LogReader.open(log, Policies.builtIn())) {
      PromptCompleter completer = new PromptCompleter(reader.header());
      assertThat(completer.choices(List.of("show"))).containsExactly("buyer", "far", "near");
      assertThat(completer.choices(List.of("until"))).contains("buyer.net_stock", "period");
      assertThat(completer.choices(List.of("what-if", "--set")))
          .contains("parties.buyer.policy.regular_level=");
    }
  }

  @Test
  void aLogOfAUsersPolicyNeedsItsJarOnlyToAskThePolicy() throws IOException {
    String jar = "--policy-jar=" + UsersJar.fromTheDocs(folder);
    log =
        other(
            "own.jsonl",
            jar,
            "--set=parties.buyer.policy={type: damped-dual-index, expedited_level: 10, regular_level: 25, share: 1}");
    assertThat(json().get("chain")).isEqualTo(live.get("chain"));
    assertThat(replay("--why", order(3)).out().replaceAll("\\s+", " "))
        .contains("position 13", "--policy-jar", "arrived in period 6");
    assertThat(
            json("--set=parties.buyer.policy={type: dip, expedited_level: 10, regular_level: 25}")
                .at("/chain/profit/difference")
                .asDouble(1))
        .isZero();
    for (Terminal refused : List.of(replay("--what-if"), Terminal.run("verify", log))) {
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err()).contains("damped-dual-index", "--policy-jar");
    }
    assertThat(Terminal.run("verify", log, jar).exitCode()).isZero();
    assertThat(replay("--what-if", jar).exitCode()).isZero();
  }

  @Test
  void verifyShowsBothVersionsOfTheFirstEventThatDiffers() throws IOException {
    long event = order(3);
    edit(text -> text.replace("\"position\":13.0", "\"position\":14.0"));
    Terminal verify = Terminal.run("verify", log);
    assertThat(verify.exitCode()).isEqualTo(1);
    assertThat(verify.out())
        .contains(
            "at line " + (event + 1),
            "differs at event " + event,
            "\"position\":13.0",
            "\"position\":14.0");
    assertThat(replay().err()).contains("The footer does not match the events");
    assertThat(replay("--what-if", "--from=5").err())
        .contains("depart from the log at event " + event);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "holding_cost":1,                    | "holding_cost":2,                    | totals.parties.buyer.holding_cost
      "regular_level":25                   | "regular_level":26                   | differs at event 2
      "replication":1                      | "replication":2                      | replication must be
      "measured_periods":6                 | "measured_periods":7                 | measured_periods
      "replication_fingerprint":"          | "replication_fingerprint":"0         | replication_fingerprint
      ,"regular_level":25                  | ''                                   | open parameters
      """)
  void verifyChecksTheHeaderAndTheFooter(String before, String after, String message)
      throws IOException {
    edit(text -> text.replace(before, after));
    Terminal verify = Terminal.run("verify", log);
    assertThat(verify.exitCode()).isEqualTo(1);
    assertThat(verify.out()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void respellingIsNoDifference(String encoding) throws IOException {
    ObjectMapper sorted =
        com.fasterxml.jackson.databind.json.JsonMapper.builder()
            .enable(com.fasterxml.jackson.databind.cfg.JsonNodeFeature.WRITE_PROPERTIES_SORTED)
            .build();
    StringBuilder text = new StringBuilder("\uFEFF");
    for (String line : Files.readAllLines(log)) {
      text.append(
              sorted
                  .writeValueAsString(Runs.tree(line))
                  .replaceAll(":(\\d+),", ": $1.0e0, ")
                  .replace(".0,", ","))
          .append("\r\n\r\n");
    }
    Path respelled =
        Files.writeString(
            folder.resolve("respelled"), text, java.nio.charset.Charset.forName(encoding));
    assertThat(Terminal.run("verify", respelled).out()).contains("is verified");
    assertThat(Terminal.run("diff", log, respelled, "--format=json").json().get("same").asBoolean())
        .isTrue();
  }

  @Test
  void aLogThatIsCutOffReplaysWithAWarningAndFailsVerify() throws IOException {
    edit(text -> text.substring(0, text.indexOf("\"period\":3,\"type\":\"sale\"")));
    assertThat(replay().err())
        .contains("Warning", "is cut off", "Figures cover periods 1 to 2 of 6");
    assertThat(json().at("/parties/buyer/demand/mean").asDouble()).isEqualTo((4 + 12) / 2.0);
    assertThat(json("--period=3").get("closed").asBoolean(true)).isFalse();
    assertThat(Terminal.run("verify", log).exitCode()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "quantity":15.0   | "quantity":"many"  | line 3 is damaged: quantity must be a number
      "quantity":15.0,  | ''                 | line 3 is damaged: it has no quantity
      "quantity":15.0   | "quantiti":15.0    | line 3 is damaged: no event has the key quantiti
      "quantity":15.0   | "quantity":16.0    | line 7 is damaged: it contradicts the lines before it
      "number":2,       | "number":3,        | line 3 is damaged: it holds event 3 where event 2 belongs
      "cause":1,        | "cause":9,         | line 3 is damaged: its cause
      "source":"far"    | "source":"near"    | line 3 is damaged: buyer has no source near at far
      "format":1        | "format":2         | newer than this Basesurge can read
      "series":         | "file":            | refers to a file
      "type":"header"   | "type":"heading"   | is not a Basesurge event log
      """)
  void aBadLogIsRefusedWithItsLine(String before, String after, String message) throws IOException {
    edit(text -> text.replaceFirst(before, after));
    assertThat(replay().exitCode()).isEqualTo(2);
    assertThat(replay().err()).contains(message);
    assertThat(Terminal.run("verify", log).exitCode()).isNotZero();
  }

  @Test
  void whatIsNoLogIsRefusedByAllThreeCommands() throws IOException {
    Path newer =
        Files.writeString(
            folder.resolve("newer"), "{\"type\":\"header\",\"format\":2,\"more\":1}\n");
    for (Path file :
        List.of(
            scenario,
            folder,
            newer,
            folder.resolve("missing"),
            Files.createFile(folder.resolve("empty")),
            Files.write(folder.resolve("zeros"), new byte[500_000]))) {
      for (Terminal refused :
          List.of(
              Terminal.run("replay", file),
              Terminal.run("verify", file),
              Terminal.run("diff", log, file))) {
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).startsWith(file + ": ");
      }
    }
  }

  @Test
  void diffShowsTheFirstDifferenceAndTheTotals() {
    Path more = other("more.jsonl.gz", "--set=parties.buyer.demand.series.6=7");
    Terminal diff = Terminal.run("diff", log, more, "--format=json");
    JsonNode json = Runs.tree(diff.out());
    assertThat(diff.exitCode()).isEqualTo(1);
    assertThat(json.at("/header/0/key").asText()).isEqualTo("parties.buyer.demand.series");
    assertThat(json.at("/difference/changes"))
        .isEqualTo(Runs.tree("[{key: 'quantity', first: 5.0, second: 7.0}]"));
    assertThat(json.at("/difference/before")).hasSize(3);
    assertThat(Terminal.run("diff", log, more).out())
        .contains("customers ask buyer for 7")
        .containsPattern("parties.buyer.profit .* \\+32\n");
    assertThat(Terminal.run("diff", log, more, "--format=csv").out())
        .contains("footer,totals.parties.buyer.demand,49,51,2");
    assertThat(Terminal.run("diff", log, other("same.jsonl.gz")).exitCode()).isZero();
  }
}
