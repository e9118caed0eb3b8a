package io.basesurge.input;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Party;
import io.basesurge.policy.Policies;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads scenarios, and refuses a faulty one with all of its mistakes, each by file and line. */
public record ScenarioReader(Policies policies) {

  /** Reads a file, changed by {@code sets}, each of the form KEY=VALUE. */
  public ScenarioFile read(Path file, List<String> sets) {
    Findings findings = new Findings();
    return read(tree(file, findings), sets, findings);
  }

  /**
   * Reads only the costs and quotes of a file, for a caller that has the demand. Each party that
   * buys but supplies no other gets a stand-in for its demand and, if it has none, a policy.
   */
  public ScenarioFile readTerms(Path file, List<String> sets) {
    Findings findings = new Findings();
    Node tree = tree(file, findings);
    List<Setting> settings = Settings.parse(sets, findings);
    // Mistakes met in this first look are met again, and reported, when the scenario is read.
    Findings ignored = new Findings();
    Section parties =
        new Section(Settings.apply(tree, settings, policies, ignored), KeyPath.ROOT, ignored)
            .section("parties");
    Set<String> suppliers = new HashSet<>();
    for (String name : parties.keys()) {
      Section sources = parties.section(name).section("sources");
      SourceReader.read(sources)
          .forEach(source -> source.inputs().forEach(input -> suppliers.add(input.from())));
    }
    for (String name : parties.keys()) {
      Section party = parties.section(name);
      int sources = party.section("sources").keys().size();
      if (sources > 0 && !suppliers.contains(name)) {
        KeyPath path = KeyPath.of("parties", name);
        Node demand = Node.of(ScenarioWriter.demand(DemandReader.STAND_IN), party.place());
        settings.add(new Setting(path.then("demand"), demand));
        if (!party.has("policy")) {
          Node type = new Node.Scalar(Party.usualPolicy(sources), party.place());
          settings.add(new Setting(path.then("policy"), type));
        }
      }
    }
    return new ScenarioFile(tree, settings, policies, new Attachments(), findings);
  }

  /**
   * A scenario made by a program, from values by their key paths. Messages call it {@code origin}.
   */
  public ScenarioFile build(Map<String, JsonNode> values, String origin) {
    Place place = Place.flag(origin);
    Node empty = new Node.Mapping(Map.of(), place);
    return new ScenarioFile(
        empty, Settings.of(values, place), policies, new Attachments(), new Findings());
  }

  /** Reads a scenario that {@link ScenarioWriter} stored. Messages call it {@code origin}. */
  public ScenarioFile read(JsonNode stored, String origin, List<String> sets) {
    return read(Node.of(stored, Place.stored(origin)), sets, new Findings());
  }

  /** Refuses a scenario that a program wrote, if it would not open. */
  public void check(String text, String origin) {
    read(Yaml.value(text, Place.stored(origin)), List.of(), new Findings());
  }

  private ScenarioFile read(Node tree, List<String> sets, Findings findings) {
    return new ScenarioFile(
        tree, Settings.parse(sets, findings), policies, new Attachments(), findings);
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** A file's tree. A scenario with no name is named after its file. */
  static Node tree(Path file, Findings findings) {
    Node tree = Yaml.file(file, findings);
    if (!(tree instanceof Node.Mapping) || tree.child("name") != null) {
      return tree;
    }
    return new Setting(KeyPath.of("name"), new Node.Scalar(stem(file), tree.place())).applyTo(tree);
  }
}
