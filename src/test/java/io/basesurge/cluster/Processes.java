package io.basesurge.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.cli.Main;
import io.basesurge.study.sweep.TrapPolicy;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The processes that a test starts in one folder. Closing ends them all. */
final class Processes implements AutoCloseable {
  static final String PASSWORD = "only-for-tests";

  /** Far more than anything here needs, so that a crowded machine passes too. */
  private static final Duration LIMIT = Duration.ofMinutes(3);

  private final Path folder;
  private final List<Process> started = new ArrayList<>();

  Processes(Path folder) {
    this.folder = folder;
  }

  /** A process, and the file with all that it printed. */
  record Running(Process process, Path file) {
    String output() {
      try {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    Running await(String text) {
      until(() -> output().contains(text) || !process.isAlive());
      assertThat(output()).contains(text);
      return this;
    }

    /** The port that a sweep says it listens on. */
    String port() {
      Matcher port = Pattern.compile("on 127.0.0.1:(\\d+)\\.").matcher(await("Listening").output());
      assertThat(port.find()).isTrue();
      return port.group(1);
    }

    Running exits(int code) {
      until(() -> !process.isAlive());
      assertThat(process.isAlive()).as(output()).isFalse();
      assertThat(process.exitValue()).as(output()).isEqualTo(code);
      return this;
    }

    void kill() {
      process.destroyForcibly().onExit().join();
    }
  }

  /** Returns when the condition holds or time is up; the caller asserts which. */
  static void until(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - start < LIMIT.toNanos()) {
      LockSupport.parkNanos(50_000_000);
    }
  }

  /** Starts Basesurge, with a trap at that level if it is above 0. Words are split at spaces. */
  Running basesurge(int stallsAt, String words) {
    return basesurge("-XX:+UseSerialGC -Xmx256m -D" + TrapPolicy.STALLS + "=" + stallsAt, words);
  }

  Running basesurge(String javaOptions, String words) {
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> java = new ArrayList<>(List.of(javaOptions.split(" ")));
    java.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath, Main.class.getName()));
    return start("java", java, words);
  }

  Running keytool(String words) {
    return start("keytool", List.of("-J-XX:TieredStopAtLevel=1"), words);
  }

  private Running start(String tool, List<String> options, String words) {
    List<String> command = new ArrayList<>(options);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    command.addAll(List.of(words.split(" ")));
    Path output = folder.resolve("output-" + started.size());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put(Tls.PASSWORD_VARIABLE, PASSWORD);
    try {
      Process process = builder.start();
      started.add(process);
      return new Running(process, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
