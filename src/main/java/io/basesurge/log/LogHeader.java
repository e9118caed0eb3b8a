package io.basesurge.log;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Planner;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.ScenarioReader;
import io.basesurge.model.Arithmetic;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Version;
import io.basesurge.policy.Policies;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A log's first line: the scenario that was run, and which replication of it follows. */
public final class LogHeader {

  private static final Set<String> KEYS =
      Set.of(
          LogFormat.TYPE,
          LogFormat.FORMAT,
          LogFormat.PRODUCT,
          LogFormat.REPLICATION,
          LogFormat.ARITHMETIC,
          LogFormat.SCENARIO);

  private final Path file;
  private final long line;
  private final JsonNode json;
  private final Policies policies;
  private final Network network;
  private final Map<String, Integer> parties = new HashMap<>();
  private final EventEncoder encoder;

  LogHeader(Path file, long line, JsonNode json, Policies known) {
    this.file = file;
    this.line = line;
    this.json = json;
    checkFormat();
    try {
      policies = withStandIns(known);
      network = new Network(inItsArithmetic(scenario(List.of()).scenario()));
    } catch (BadInputException e) {
      throw damaged("its scenario is not valid.\n" + e.getMessage());
    }
    if (!isCount(json.path(LogFormat.REPLICATION))
        || replication() > network.scenario().replications()) {
      throw damaged("replication must be a number from 1 to " + network.scenario().replications());
    }
    network.scenario().parties().forEach(party -> parties.put(party.name(), parties.size()));
    encoder = new EventEncoder(network, policies);
  }

  private void checkFormat() {
    JsonNode format = json.path(LogFormat.FORMAT);
    if (!isCount(format)) {
      throw damaged("the header has no valid format");
    }
    if (format.asLong() > LogFormat.VERSION) {
      throw new BadInputException(
          "%s: is a log of format %s, which is newer than this Basesurge can read (format %s); upgrade Basesurge"
              .formatted(file, format.asLong(), LogFormat.VERSION));
    }
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (!KEYS.contains(field.getKey())) {
        throw damaged("a header has no key " + field.getKey());
      }
    }
    if (!json.path(LogFormat.ARITHMETIC).asText(LogFormat.PORTABLE).equals(LogFormat.PORTABLE)) {
      throw damaged("arithmetic must be " + LogFormat.PORTABLE + ", or be left out");
    }
    // Someone else's log must not make us open a file.
    if (storedParties().anyMatch(party -> party.path("demand").findValue("file") != null)) {
      throw damaged("its scenario refers to a file, but a log holds its demand itself");
    }
  }

  private static boolean isCount(JsonNode node) {
    return node.isNumber() && node.asDouble() >= 1 && Numbers.isWhole(node.asDouble());
  }

  private Stream<JsonNode> storedParties() {
    return json.path(LogFormat.SCENARIO).path("parties").valueStream();
  }

  private Policies withStandIns(Policies known) {
    Map<String, List<PolicySpec>> uses =
        storedParties()
            .flatMap(party -> LoggedPolicy.read(party.path(LogFormat.POLICY)).stream())
            .collect(Collectors.groupingBy(PolicySpec::type, TreeMap::new, Collectors.toList()));
    Policies all = known;
    for (Map.Entry<String, List<PolicySpec>> use : uses.entrySet()) {
      if (all.find(use.getKey()).isEmpty()) {
        all = all.with(AbsentPolicy.like(use.getKey(), use.getValue()));
      }
    }
    return all;
  }

  private DamagedLogException damaged(String reason) {
    return new DamagedLogException(file, line, reason);
  }

  public Path file() {
    return file;
  }

  public Network network() {
    return network;
  }

  public long replication() {
    return json.path(LogFormat.REPLICATION).asLong();
  }

  /** The known policies, and a stand-in that cannot order for each one that is not. */
  public Policies policies() {
    return policies;
  }

  /** The scenario with these changes, each of the form KEY=VALUE. */
  public ScenarioFile scenario(List<String> sets) {
    return new ScenarioReader(policies)
        .read(json.path(LogFormat.SCENARIO), "the log's scenario", sets);
  }

  /** The scenario, computed as this log's events were. */
  public Scenario inItsArithmetic(Scenario scenario) {
    return json.has(LogFormat.ARITHMETIC) ? scenario : Arithmetic.PROCESSOR.applyTo(scenario);
  }

  /** What to tell a user if another version of Basesurge wrote the log. */
  public Optional<Note> otherVersion() {
    String version = json.path(LogFormat.PRODUCT).asText();
    return version.equals(Version.current())
        ? Optional.empty()
        : Optional.of(LogNote.OTHER_VERSION.of(version, Version.current()));
  }

  /** Refuses a scenario that cannot be run for want of a user's jar. */
  public void requirePolicies(Scenario scenario) {
    for (Party party : scenario.holders()) {
      if (policies.get(party.orderingPolicy().type()) instanceof AbsentPolicy absent) {
        throw absent.needed();
      }
    }
  }

  /** The logged scenario, made ready to run again. */
  public Chain chain(Planner planner) {
    requirePolicies(network.scenario());
    try {
      return Chain.of(network.scenario(), policies, planner);
    } catch (IllegalArgumentException e) {
      throw damaged("its scenario cannot be run: " + e.getMessage());
    }
  }

  /** A party's number, or -1. */
  public int party(String name) {
    return parties.getOrDefault(name, -1);
  }

  /** An event with the keys and values of its line. */
  public synchronized ObjectNode json(Event event) {
    return (ObjectNode) JsonText.tree(encoder.lines(List.of(event)));
  }
}
