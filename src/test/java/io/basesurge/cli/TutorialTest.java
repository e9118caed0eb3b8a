package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands in order, and finds each line that it shows in their output. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|text)\n(.*?)```");

  @Test
  void everyCommandRunsAndPrintsWhatThePageShows(@TempDir Path folder) throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")));
    List<String> printed = List.of();
    int commands = 0;
    while (block.find()) {
      List<String> lines = block.group(2).replace("\\\n", "").lines().toList();
      if (block.group(1).equals("text")) {
        assertThat(printed).containsSubsequence(lines);
        continue;
      }
      for (String command : lines) {
        Terminal answer = Terminal.run(arguments(command, folder).toArray());
        assertThat(answer.exitCode()).as("%s%n%s", command, answer.err()).isZero();
        printed = answer.out().lines().toList();
        commands++;
      }
    }

    assertThat(commands).isGreaterThanOrEqualTo(5);
    assertThat(List.of("compare.html", "advice.xlsx"))
        .allMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** What a command writes goes to the folder. */
  private static List<String> arguments(String command, Path folder) {
    assertThat(command).startsWith("./basesurge ");
    boolean logsUnasked = command.contains(" run ") && !command.contains("--log");
    return Stream.of((logsUnasked ? command + " --log run.jsonl" : command).split(" +"))
        .skip(1)
        .map(
            word ->
                word.matches("\\w+\\.(html|jsonl|xlsx)") ? folder.resolve(word).toString() : word)
        .toList();
  }
}
