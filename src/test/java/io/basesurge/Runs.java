package io.basesurge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Replication;
import io.basesurge.engine.Simulation;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioReader;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Short ways for tests to state a scenario and to run it. */
public final class Runs {
  private static final ObjectMapper LENIENT =
      com.fasterxml.jackson.databind.json.JsonMapper.builder()
          .enable(
              com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  private Runs() {}

  /** From JSON in which keys need no quotes and strings may have single ones. */
  public static Scenario scenario(String json, String... sets) {
    return scenario(tree(json), sets);
  }

  public static Scenario scenario(JsonNode json, String... sets) {
    return new ScenarioReader(Policies.builtIn()).read(json, "test", List.of(sets)).scenario();
  }

  public static JsonNode tree(String json) {
    try {
      return LENIENT.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a file under reference/. */
  public static List<String> reference(String name) {
    try (InputStream in = Runs.class.getResourceAsStream("/reference/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Simulation simulation(Scenario scenario) {
    return Simulation.of(Chain.of(scenario, Policies.builtIn()));
  }

  public static Result run(Scenario scenario) {
    return simulation(scenario).threads(2).run();
  }

  /** Of the first replication. */
  public static List<Event> events(Scenario scenario) {
    Chain chain = Chain.of(scenario, Policies.builtIn());
    List<Event> events = new ArrayList<>();
    Replication replication = new Replication(chain, Draws.seeded(chain.network(), 1), events::add);
    while (!replication.isOver()) {
      replication.runPeriod();
    }
    return events;
  }

  public static <T extends Event> List<T> events(Scenario scenario, Class<T> type) {
    return events(scenario).stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Four standard errors of a figure of this result. */
  public static double fourErrors(Result result, Estimate estimate) {
    return 4
        * estimate.halfWidth()
        / Estimate.studentQuantile(result.scenario().replications() - 1);
  }
}
