package io.basesurge.api;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.report.Json;
import io.basesurge.report.Notes;
import io.basesurge.report.ResultReport;
import io.basesurge.study.OutageStudy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The figures of one scenario. */
public final class Result {
  private final io.basesurge.model.Result result;
  private final ResultReport report;
  private final Wiring wiring;

  Result(io.basesurge.model.Result result, @Nullable OutageStudy outages, Wiring wiring) {

    this.result = result;
    this.report = new ResultReport(result, wiring.policies(), outages);
    this.wiring = wiring;
  }

  /** The scenario with its open parameters filled in. */
  public Scenario scenario() {
    return new Scenario(
        Boundary.call(
            () ->
                wiring
                    .reader()
                    .read(ScenarioWriter.toJson(result.scenario()), Boundary.ORIGIN, List.of())));
  }

  /** All parties' profit per period. */
  public Estimate chainProfit() {
    return new Estimate(result.chainProfit());
  }

  /** The parties' names, in order. */
  public List<String> parties() {
    return List.copyOf(result.parties().keySet());
  }

  public PartyResult party(String name) {
    io.basesurge.model.PartyResult figures = Boundary.named("party", name, result.parties());
    return new PartyResult(result.scenario().party(name).policy(), figures);
  }

  /** The profit per period of each firm that the scenario names as an owner, in order of name. */
  public Map<String, Estimate> owners() {
    Map<String, Estimate> owners = new TreeMap<>();
    result.owners().forEach((name, profit) -> owners.put(name, new Estimate(profit)));
    return Collections.unmodifiableMap(owners);
  }

  /** A hash of all events of all replications, for a result of {@code run}. */
  public Optional<String> fingerprint() {
    return Optional.ofNullable(result.fingerprint());
  }

  /** What a reader must know before acting on the figures, a sentence each. */
  public List<String> notes() {
    return Notes.words(result.notes());
  }

  /** False where one of the {@link #notes} warns that the intervals may well miss the truth. */
  public boolean intervalsTrusted() {
    return result.intervalsTrusted();
  }

  /** As the command line prints it with {@code --format json}. */
  public String toJson() {
    return Json.text(report.json());
  }

  /** The table that the command line prints, for people to read. */
  @Override
  public String toString() {
    return report.table();
  }
}
