package io.basesurge.model;

import io.basesurge.stats.Estimate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario yields.
 *
 * @param scenario with its open parameters filled in
 * @param parties in order of name
 * @param owners the profit of each firm that the scenario names, in order of name
 * @param fingerprint a hash of all events of all replications, if they were simulated and hashed
 * @param method how open parameters were chosen; null if none was open
 * @param notes what a reader must know before acting on the figures
 */
public record Result(
    Scenario scenario,
    Estimate chainProfit,
    Map<String, PartyResult> parties,
    Map<String, Estimate> owners,
    @Nullable String fingerprint,
    @Nullable Note method,
    List<Note> notes) {

  public Result {
    parties = Collections.unmodifiableSortedMap(new TreeMap<>(parties));
    owners = Collections.unmodifiableSortedMap(new TreeMap<>(owners));
    notes = List.copyOf(notes);
  }

  public PartyResult party(String name) {
    return Objects.requireNonNull(parties.get(name), name);
  }

  public Estimate profit(Side side) {
    return switch (side.kind()) {
      case CHAIN -> chainProfit;
      case PARTY -> party(side.name()).profit();
      case OWNER -> Objects.requireNonNull(owners.get(side.name()), side.name());
    };
  }

  /** False where a note warns of the intervals. */
  public boolean intervalsTrusted() {
    return notes.stream().noneMatch(note -> note.kind().doubtsIntervals());
  }

  public Result withScenario(Scenario value) {
    return new Result(value, chainProfit, parties, owners, fingerprint, method, notes);
  }

  public Result withMethod(@Nullable Note value) {
    return new Result(scenario, chainProfit, parties, owners, fingerprint, value, notes);
  }

  public Result withNotes(List<Note> more) {
    List<Note> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new Result(scenario, chainProfit, parties, owners, fingerprint, method, all);
  }
}
