package io.basesurge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.actors.ActorEngine;
import io.basesurge.agent.Draws;
import io.basesurge.api.internal.Recording;
import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.log.LogFile;
import io.basesurge.model.Horizon;
import io.basesurge.model.Network;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
  private static final Scenario SCENARIO =
      Runs.scenario(
          """
      {periods: 1000000000, replications: 4, parties: {maker: {}, 'corner shop': {
        demand: {distribution: 'poisson', mean: 5}, sources: {maker: {lead_time: 2}}, policy: {type: 'base-stock', level: 18}}}}
      """);
  private static ActorEngine actors;

  @BeforeAll
  static void start() {
    actors = new ActorEngine(2);
  }

  @AfterAll
  static void stop() {
    actors.close();
  }

  static Stream<Engine> engines() {
    return Stream.of(Engine.DIRECT, actors);
  }

  /** An engine on which one replication's lead times cannot be drawn in period 412. */
  private static Engine breaking(Engine engine, long replication, Throwable crash) {
    AtomicLong started = new AtomicLong();
    return (chain, draws, metrics) ->
        engine.run(
            chain,
            started.incrementAndGet() != replication
                ? draws
                : new Draws() {
                  @Override
                  public IntToDoubleFunction demand(int party) {
                    return draws.demand(party);
                  }

                  @Override
                  public java.util.function.IntPredicate outage(int party) {
                    return draws.outage(party);
                  }

                  @Override
                  public java.util.function.IntUnaryOperator leadTime(int link) {
                    return period -> {
                      if (period == 412 && crash instanceof Error error) {
                        throw error;
                      }
                      if (period == 412) {
                        throw (RuntimeException) crash;
                      }
                      return 2;
                    };
                  }
                },
            metrics);
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("engines")
  void aPartysCrashFailsTheRunWithItsNameAndPeriodAndLeavesAReadableLog(
      Engine engine, @TempDir Path folder) throws IOException {
    Path path = folder.resolve("crash.jsonl.gz");
    Simulation simulation =
        Runs.simulation(SCENARIO).on(breaking(engine, 1, new ArithmeticException("boom")));
    assertThatThrownBy(
            () -> Recording.run(simulation, 1, LogFile.at(path), Policies.builtIn(), List.of()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("maker failed in period 412", "boom", "replication 1");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(path))) {
      List<JsonNode> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().map(Runs::tree).toList();
      assertThat(lines.get(0).get("type").asText()).isEqualTo("header");
      JsonNode last = lines.get(lines.size() - 2);
      assertThat(last.get("number").asInt()).isEqualTo(lines.size() - 2);
      assertThat(last.get("period").asInt()).isEqualTo(412);
      assertThat(lines.get(lines.size() - 1).get("message").asText())
          .contains("maker failed in period 412");
    }
  }

  /** The other replications have a billion periods to go, so this ends only if they are stopped. */
  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("engines")
  void aCrashInOneReplicationStopsTheOthersAndTheEngineGoesOn(Engine engine) {
    Simulation simulation =
        Runs.simulation(SCENARIO).threads(2).on(breaking(engine, 2, new StackOverflowError()));
    assertThatThrownBy(simulation::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("maker failed in period 412");
    Scenario brief = SCENARIO.withHorizon(Horizon.FINITE, 0, 10);
    assertThat(Runs.simulation(brief).on(engine).run()).isEqualTo(Runs.run(brief));
  }

  @ParameterizedTest
  @ValueSource(strings = {"order", "shipment", "delivery", "demand", "sale"})
  void theMetricsNoticeALostEventInItsOwnPeriod(String type) {
    Scenario scenario = SCENARIO.withHorizon(Horizon.FINITE, 0, 20);
    Metrics metrics = new Metrics(new Network(scenario), 1, false, List.of());
    List<Event> events =
        Runs.events(scenario).stream()
            .filter(e -> !(e.period() == 9 && e.type().key().equals(type)))
            .toList();
    assertThatThrownBy(() -> events.forEach(metrics))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("do not balance in period 9");
  }

  @Test
  void aFailingMetricsActorFailsTheRun() {
    Observer broken =
        new Observer() {
          @Override
          public void periodClosed(Ledger ledger) {
            throw new IllegalStateException("no room");
          }
        };
    assertThatThrownBy(Runs.simulation(SCENARIO).on(actors).observers(r -> List.of(broken))::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("metrics actor died in period 1:", "no room");
  }

  @Test
  void aFullDiskFailsTheRunAndNamesTheLog() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            write(0);
          }
        };
    assertThatThrownBy(
            () ->
                Recording.run(
                    Runs.simulation(SCENARIO).on(actors),
                    1,
                    new LogFile(Path.of("run.jsonl"), full),
                    Policies.builtIn(),
                    List.of()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("run.jsonl", "No space left");
  }

  /** Akka takes these errors for fatal, and would stop the whole system. */
  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("engines")
  void aFatalErrorEndsItsRunAloneAndTheEngineGoesOn(Engine engine) {
    for (Error fatal : List.of(new OutOfMemoryError(), new InternalError(), new LinkageError())) {
      Observer broken =
          new Observer() {
            @Override
            public void periodClosed(Ledger ledger) {
              throw fatal;
            }
          };
      Simulation simulation =
          Runs.simulation(SCENARIO)
              .on(engine)
              .threads(2)
              .observers(r -> r == 2 ? List.of(broken) : List.of());

      assertThatThrownBy(simulation::run).isSameAs(fatal);
    }
    Scenario brief = SCENARIO.withHorizon(Horizon.FINITE, 0, 10);
    assertThat(Runs.simulation(brief).on(engine).run()).isEqualTo(Runs.run(brief));
  }
}
