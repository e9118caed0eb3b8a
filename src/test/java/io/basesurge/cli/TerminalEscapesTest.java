package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A name with escapes in it must not reach the terminal as it is, by any command or format. */
class TerminalEscapesTest {
  private static final String SCENARIO =
      """
      name: "x\\e[2J"
      periods: 20
      warmup: 5
      replications: 2
      parties:
        "shop\\e[31m\\x9b2J\\a":
          demand: 2
          holding_cost: 1
          backorder_cost: 9
          sources: {"far\\e]0;x": {lead_time: 1}, near: {lead_time: 0, price: 1}}
          policy: {type: dual-index, expedited_level: 2, regular_level: 4}
        "far\\e]0;x": {}
        near: {}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv"})
  void noControlCharacterIsPrinted(String format) throws IOException {
    Path scenario = Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    Path history =
        Files.writeString(
            folder.resolve("h.csv"),
            IntStream.rangeClosed(1, 13)
                .mapToObj(week -> "Nut\u001b[2J\u009b1m," + week + ",2\n")
                .collect(Collectors.joining("", "item,week,qty \u001b[1m\n", "")));
    Path log = folder.resolve("log.jsonl");
    List<List<Object>> commands =
        List.of(
            List.of("run", scenario, "--engine", "direct", "--log", log),
            List.of("optimize", scenario),
            List.of("compare", scenario, "--policies", "dual-index,base-stock"),
            List.of("replay", log, "--period", 7),
            List.of("replay", log, "--list", "--limit", 9),
            List.of("advise", history, "--scenario", scenario));
    for (List<Object> command : commands) {
      List<Object> args = new ArrayList<>(command);
      args.addAll(List.of("--format", format));
      Terminal terminal = Terminal.run(args.toArray());
      assertThat(terminal.exitCode()).as(terminal.err()).isZero();
      assertThat(terminal.out() + terminal.err())
          .as("%s", command.get(0))
          .doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    }
  }
}
