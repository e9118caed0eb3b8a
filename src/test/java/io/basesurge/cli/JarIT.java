package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar and the launcher, in processes of their own. */
class JarIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path folder;

  private Terminal start(Object... command) throws IOException, InterruptedException {
    List<String> words = Stream.of(command).map(String::valueOf).toList();
    return start(new ProcessBuilder(words).directory(folder.toFile()), folder);
  }

  /** Runs a process to its end. What it prints passes through files in the folder. */
  static Terminal start(ProcessBuilder builder, Path folder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      return new Terminal(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  private Path loneJar() throws IOException, InterruptedException {
    Path jar = Files.copy(Path.of("target/basesurge.jar"), folder.resolve("basesurge.jar"));
    assertThat(start(JAVA, "-jar", jar, "examples").exitCode()).isZero();
    return jar;
  }

  @Test
  void theJarAloneWritesItsExamplesRunsOneAndKeepsDiagnosticsOffTheTerminal()
      throws IOException, InterruptedException {
    Terminal run =
        start(JAVA, "-jar", loneJar(), "run", "scenarios/base-case.yaml", "--format=json");
    assertThat(run.json().at("/chain/profit/mean").asDouble()).isCloseTo(124.542, within(0.6));
    assertThat(run.err().lines().filter(line -> !line.startsWith("WARNING: ")))
        .singleElement()
        .asString()
        .startsWith("Event log: logs");
    assertThat(folder.resolve("logs/basesurge.log"))
        .content()
        .contains(run.json().get("fingerprint").asText());
  }

  @Test
  @Tag("slow")
  void twentyMillionPeriodsOnActorsFitInASmallHeap() throws IOException, InterruptedException {
    Terminal run =
        start(
            JAVA,
            "-Xmx64m",
            "-XX:+UseSerialGC",
            "-jar",
            loneJar(),
            "run",
            "scenarios/base-case.yaml",
            "--no-log",
            "--format=json",
            "--set=periods=20000000",
            "--set=replications=1");
    assertThat(run.json().at("/chain/profit/mean").asDouble()).isCloseTo(124.542, within(0.1));
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void theLauncherWorksFromAnotherFolderAndPassesTheExitCodeOn()
      throws IOException, InterruptedException {
    Path launcher = Path.of("basesurge").toAbsolutePath();
    Terminal run =
        start(
            launcher,
            "run",
            launcher.resolveSibling("scenarios/base-case-tbs.yaml"),
            "--no-log",
            "--format=json");
    assertThat(run.json().at("/chain/profit/mean").asDouble()).isCloseTo(124.884, within(0.6));
    Terminal refused = start(launcher, "run", "missing.yaml");
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("missing.yaml").doesNotContain("Exception");
  }
}
