package io.basesurge.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.basesurge.cli.Terminal;
import io.basesurge.model.RunFailedException;
import io.basesurge.study.sweep.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  private static final String GAME = "scenarios/beer-game.yaml";

  @TempDir Path folder;

  @Test
  void theEarlierFileStaysUntilTheNewOneIsPublished() {
    Path path = Studies.write(folder.resolve("a.txt"), "old");
    try (OutputFile file = OutputFile.open(path)) {
      file.write("x".repeat(200_000));
      assertThat(path).hasContent("old");
      file.publish();
    }
    assertThat(path).hasSize(200_000);
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void aWritingThatFailsLeavesNeitherFileNorFolder() {
    try (OutputFile file = OutputFile.open(folder.resolve("new/a.txt"))) {
      assertThatThrownBy(
              () ->
                  file.write(
                      stream -> {
                        stream.write(new byte[200_000]);
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(RunFailedException.class)
          .hasMessageContainingAll("a.txt", "No space left");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsBehindItStay() throws IOException {
    Path real = Studies.write(folder.resolve("real.txt"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), real.getFileName());
    try (OutputFile file = OutputFile.open(link)) {
      file.write("new").publish();
    }
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }

  @Test
  void aRefusedRunSparesTheEarlierFiles() throws IOException {
    Path periods = folder.resolve("periods.csv");
    Path mine = Studies.write(folder.resolve("mine.csv"), "mine");
    Terminal.run("run", GAME, "--no-log", "--periods-csv", periods);
    String earlier = Files.readString(periods);

    Terminal second =
        Terminal.run("run", GAME, "--no-log", "--periods-csv", periods, "--replications-csv", mine);
    Terminal third =
        Terminal.run("run", GAME, "--log", mine.resolve("a.jsonl"), "--periods-csv", periods);

    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(third.exitCode()).isEqualTo(2);
    assertThat(earlier).hasSizeGreaterThan(1000).isEqualTo(Files.readString(periods));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("periods.csv", "mine.csv");
  }
}
