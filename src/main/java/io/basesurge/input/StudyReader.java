package io.basesurge.input;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.input.table.Notation;
import io.basesurge.input.table.Table;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Limits;
import io.basesurge.model.Party;
import io.basesurge.model.Spelling;
import io.basesurge.policy.Policies;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads studies. Every varied value is tried on the scenario before any work is done. */
public record StudyReader(Policies policies) {
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "scenario",
          "method",
          "party",
          "policies",
          "gaps",
          "set",
          "vary",
          "cases");

  /** Reads a file. The {@code sets}, each of the form KEY=VALUE, change its scenario. */
  public Study read(Path file, List<String> sets) {
    Findings findings = new Findings();
    Node root = Yaml.file(file, findings);
    if (!(root instanceof Node.Mapping) || root.child("parties") != null) {
      throw root.place()
          .refusal(
              "is not a study; a study names a scenario and what to vary, as in scenario: base-case.yaml");
    }
    Section top = new Section(root, KeyPath.ROOT, findings);
    top.checkFormat();
    top.allow(KEYS).require("scenario", "base-case.yaml");
    String name = top.text("name", ScenarioReader.stem(file));
    Study.Method method = top.word("method", Study.Method.OPTIMIZE);
    String party = top.text("party");
    List<String> compared = compared(top);
    List<Integer> gaps = gaps(top);
    int mistakes = findings.count();
    List<Setting> fixed = fixed(top.section("set"));
    fixed.addAll(Settings.parse(sets, findings));
    Optional<Node> scenario = named(top, "scenario", path -> ScenarioReader.tree(path, findings));
    List<Axis> axes = axes(top, fixed, scenario.orElse(new Node.Absent(Place.of(file))));
    Node tree = scenario.orElseThrow(findings::refusal);
    Cases cases = new Cases(tree, fixed, axes, policies, new Attachments());
    if (cases.size() > Cases.MOST) {
      top.refuse("vary", "makes more than the limit of " + Cases.MOST + " cases; split the study");
    }
    List<String> warnings = findings.warnings();
    if (findings.count() == mistakes) {
      cases.check(cases.samples(), findings);
    }
    findings.finish();
    Study study = new Study(name, method, party, compared, gaps, cases, warnings);
    if (party != null) {
      List<String> names = study.scenario(0).parties().stream().map(Party::name).toList();
      if (!names.contains(party)) {
        top.refuse("party", "no party is named " + party + "; " + Spelling.hint(party, names));
      }
    }
    findings.finish();
    refuseOverridden(study);
    return study;
  }

  /** Reads what {@link Study#toJson} wrote, and no file. Messages call it {@code origin}. */
  public Study read(JsonNode stored, String origin) {
    Place place = Place.stored(origin);
    Findings findings = new Findings();
    Section top = new Section(Node.of(stored, place), KeyPath.ROOT, findings);
    top.checkFormat();
    Cases cases =
        new Cases(
            Node.of(stored.path("scenario"), place),
            Settings.stored(stored.path("set"), place),
            stored.path("axes").valueStream().map(axis -> Axis.stored(axis, place)).toList(),
            policies,
            Attachments.carried(stored.path("files"), place));
    String name = top.text("name", "");
    Study.Method method = top.word("method", Study.Method.OPTIMIZE);
    Study study =
        new Study(name, method, top.text("party"), compared(top), gaps(top), cases, List.of());
    cases.check(IntStream.range(0, Math.min(1, cases.size())), findings);
    findings.finish();
    return study;
  }

  private List<String> compared(Section top) {
    Set<String> names = new LinkedHashSet<>();
    for (String typed : top.texts("policies")) {
      for (String name : typed.split(",", -1)) {
        top.attempt("policies", () -> policies.get(name.strip()).name()).ifPresent(names::add);
      }
    }
    return List.copyOf(names);
  }

  private static List<Integer> gaps(Section top) {
    List<String> parts = top.texts("gaps");
    List<Integer> gaps =
        parts.isEmpty()
            ? List.of()
            : top.attempt("gaps", () -> Ranges.parse(String.join(",", parts))).orElse(List.of());
    if (gaps.stream().anyMatch(gap -> gap < 1 || gap > Limits.LEAD_TIME)) {
      top.refuse("gaps", "must all lie between 1 and " + Limits.LEAD_TIME);
    }
    return gaps;
  }

  private static List<Setting> fixed(Section set) {
    List<Setting> settings = new ArrayList<>();
    set.entries()
        .forEach(
            (key, value) ->
                set.findings().attempt(() -> new Setting(key, value)).ifPresent(settings::add));
    return settings;
  }

  private static List<Axis> axes(Section top, List<Setting> fixed, Node scenario) {
    List<Axis> axes = new ArrayList<>();
    named(top, "cases", file -> table(file, scenario, top.findings())).ifPresent(axes::add);
    Section vary = top.section("vary");
    for (Map.Entry<String, Node> key : vary.entries().entrySet()) {
      if (!vary.isUnread(key.getKey())) {
        top.findings()
            .attempt(() -> Axis.varying(key.getKey(), key.getValue()))
            .ifPresent(axes::add);
      }
    }
    Map<KeyPath, Place> taken = new HashMap<>();
    fixed.forEach(setting -> taken.put(setting.path(), setting.place()));
    for (Map.Entry<KeyPath, Place> key : varied(axes)) {
      Place other = taken.put(key.getKey(), key.getValue());
      if (other != null) {
        String message = "is varied here, but also set by " + other + "; keep one";
        top.findings().mistake(key.getValue(), key.getKey(), message);
      }
    }
    return axes;
  }

  private static List<Map.Entry<KeyPath, Place>> varied(List<Axis> axes) {
    return axes.stream().flatMap(axis -> axis.keys().entrySet().stream()).toList();
  }

  private static Axis table(Path file, Node scenario, Findings findings) {
    Table table = Table.read(file, Notation.NONE);
    Axis axis = Axis.of(table, file, scenario);
    table.notes().forEach(findings::warning);
    return axis;
  }

  private static <T> Optional<T> named(Section top, String key, Function<Path, T> reading) {
    top.text(key, "");
    return top.get(key) instanceof Node.Scalar name
        ? top.attempt(key, () -> reading.apply(name.place().resolve(name.text())))
        : Optional.empty();
  }

  /** Results under a value that the sweep then replaces would be labelled with the wrong value. */
  private static void refuseOverridden(Study study) {
    List<Party> buyers =
        study.scenario(0).parties().stream()
            .filter(party -> study.party() == null || party.name().equals(study.party()))
            .filter(party -> party.sources().size() == 2)
            .toList();
    if (buyers.size() != 1) {
      return;
    }
    KeyPath buyer = KeyPath.of("parties", buyers.get(0).name());
    KeyPath leadTime = buyer.then("sources", buyers.get(0).regular().name(), "lead_time");
    for (Map.Entry<KeyPath, Place> key : varied(study.cases().axes())) {
      KeyPath path = key.getKey();
      if (!study.gaps().isEmpty()
          && (path.equals(leadTime) || path.equals(leadTime.then("mean")))) {
        throw key.getValue().refusal(path + ": is varied here, but gaps moves it too; keep one");
      } else if (!study.policies().isEmpty() && path.equals(buyer.then("policy", "type"))) {
        throw key.getValue().refusal(path + ": is varied here, but policies sets it too; keep one");
      }
    }
  }
}
