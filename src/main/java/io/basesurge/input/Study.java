package io.basesurge.input;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.BadInputException;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Keyed;
import io.basesurge.model.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario and the cases to make of it, counted from 0. Any thread may use it.
 *
 * @param party the one whose policy and gap change, if the study names one
 * @param policies main names, in the order given; empty for the scenario's own policy
 * @param gaps in rising order; empty for the scenario's own lead times
 */
public record Study(
    String name,
    Method method,
    @Nullable String party,
    List<String> policies,
    List<Integer> gaps,
    Cases cases,
    List<String> warnings) {
  /** What is done with each case. */
  public enum Method implements Keyed {
    OPTIMIZE,
    RUN
  }

  public int size() {
    return cases.size();
  }

  /** The varied keys by their --set paths: the table's columns, then those of vary. */
  public List<String> keys() {
    return cases.keys().stream().map(KeyPath::toString).toList();
  }

  /** A case's value of each key, as written; empty where a blank cell left the scenario's own. */
  public List<String> values(int index) {
    return cases.values(index);
  }

  /** What to add to a message about a case: its number and values, in brackets. */
  public String label(int index) {
    return cases.label(index);
  }

  /** Throws {@link BadInputException} if the case's values do not go together. */
  public Scenario scenario(int index) {
    try {
      return cases.read(index).scenario();
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + cases.label(index), e);
    }
  }

  /**
   * Reads every case, where the reader tried only every value, and refuses the study if any is
   * invalid.
   *
   * @return the warnings of the study and of all its cases
   */
  public List<String> check() {
    Findings findings = new Findings();
    warnings.forEach(findings::warning);
    cases.check(IntStream.range(0, size()), findings);
    findings.finish();
    return findings.warnings();
  }

  /**
   * The study with its scenario, cases and demand files inside it. Comments, layout and the place
   * of its folder leave no trace, so a hash of it tells whether two studies are the same.
   */
  public ObjectNode toJson() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("format", Section.FORMAT)
            .put("name", name)
            .put("method", method.key())
            .put("party", party);
    policies.forEach(json.putArray("policies")::add);
    gaps.forEach(json.putArray("gaps")::add);
    json.set("scenario", cases.tree().toJson());
    json.set("set", Settings.toJson(cases.fixed()));
    json.putArray("axes").addAll(cases.axes().stream().map(Axis::toJson).toList());
    return json.set("files", cases.attachments().toJson(cases.files()));
  }
}
