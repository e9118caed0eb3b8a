package io.basesurge.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.api.internal.Wiring;
import io.basesurge.log.LogReader;
import io.basesurge.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples of format 1. A version that fails here has broken users' scenarios and studies. */
class KeptScenariosTest {
  private static final Path KEPT = Path.of("src/test/resources/format-1");
  private static final Wiring WIRING = Wiring.of(List.of());

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(KEPT.resolve("scenarios"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void itOpens(Path file) throws IOException {
    if (Files.readAllLines(file).stream().anyMatch(line -> line.startsWith("scenario:"))) {
      Study study = new StudyReader(WIRING.policies()).read(file, List.of());
      assertThat(study.scenario(study.size() - 1).parties()).isNotEmpty();
    } else {
      assertThat(WIRING.reader().read(file, List.of()).scenario().parties()).isNotEmpty();
    }
  }

  @Test
  void everyKeyMeansWhatItMeantToTheReleaseThatLoggedIt() {
    Scenario read =
        WIRING.reader().read(KEPT.resolve("scenarios/every-key.yaml"), List.of()).scenario();

    try (LogReader log =
        LogReader.open(KEPT.resolve("logs/every-key.jsonl.gz"), WIRING.policies())) {
      assertThat(read).isEqualTo(log.header().network().scenario());
    }
  }
}
