package io.basesurge.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.cluster.Processes.Running;
import io.basesurge.model.Failures;
import io.basesurge.study.sweep.Studies;
import io.basesurge.study.sweep.TrapPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real Java processes whose heap fills: slowly as orders pile up, or at once in a user's policy.
 */
@Tag("slow")
class OutOfMemoryIT {
  private static final String SMALL =
      "-Xmx64m -XX:+UseParallelGC -XX:GCTimeLimit=60 -XX:GCHeapFreeLimit=10";
  private static final String HOARDS = SMALL + " -D" + TrapPolicy.HOARDS + "=";

  @TempDir Path folder;
  private Processes processes;

  @BeforeEach
  void writeInputs() throws IOException {
    processes = new Processes(folder);
    FileUtils.copyDirectory(Path.of("src/test/resources/faults").toFile(), folder.toFile());
    Studies.trapped(folder);
    Studies.trapJar(folder);
  }

  @AfterEach
  void endAll() {
    processes.close();
  }

  /** If a policy leaves no memory for one of Akka's own threads, Akka has its say first. */
  private static void assertEndsInWords(Running run) {
    assertThat(run.exits(1).output().strip()).endsWith(Failures.OUT_OF_MEMORY);
  }

  private void assertOnlyTheSecondCaseFailed(Running sweep) throws IOException {
    assertEndsInWords(sweep);
    assertThat(cases("failures.csv")).containsExactly("2");
    assertThat(cases("results.csv")).containsExactly("1", "3", "4", "5", "6");
  }

  private List<String> cases(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file)).stream()
        .skip(1)
        .map(line -> line.substring(0, line.indexOf(',')))
        .toList();
  }

  @Test
  void aRunWhoseOrdersPileUpEndsAndLeavesNoHalfFile() {
    Running run =
        processes.basesurge(
            SMALL, "run piling-up.yaml --set periods=30000000 --replications-csv a.csv");

    assertEndsInWords(run);
    assertThat(run.output()).doesNotContain("Error");
    assertThat(folder.toFile().list())
        .noneMatch(name -> name.endsWith(".csv") || name.endsWith(".part"));
  }

  @ParameterizedTest
  @CsvSource({"25, actors", "-25, actors", "-25, direct"})
  void aRunWhosePolicyFillsTheHeapEnds(int level, String engine) {
    assertEndsInWords(
        processes.basesurge(
            HOARDS + level,
            "run shop.yaml --policy-jar trap --set parties.shop.policy.type=trap --set parties.shop.policy.level=25 --threads 2 --engine "
                + engine));
  }

  @Test
  void inASweepOnlyTheCaseThatFillsTheHeapFails() throws IOException {
    assertOnlyTheSecondCaseFailed(
        processes.basesurge(
            HOARDS + 22, "sweep study.yaml --policy-jar trap --out out --threads 3"));
  }

  @Test
  void andSoItIsOnAWorker() throws IOException {
    Running sweep =
        processes.basesurge(0, "sweep piling-up-study.yaml --out out --listen 0 --workers-only");
    Running worker = processes.basesurge(SMALL, "worker --threads 1 --join " + sweep.port());

    assertOnlyTheSecondCaseFailed(sweep);
    worker.exits(0).await("This worker did 6 cases.");
  }
}
