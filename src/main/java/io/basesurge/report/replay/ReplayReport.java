package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Fingerprint;
import io.basesurge.ledger.Outcome;
import io.basesurge.log.LogFormat;
import io.basesurge.log.replay.Replay;
import io.basesurge.model.Numbers;
import io.basesurge.report.Json;
import io.basesurge.report.Printable;
import io.basesurge.report.ResultReport;
import io.basesurge.report.Words;
import java.util.Optional;

/** The figures of a logged replication, in the form that {@code run} gives them. */
public record ReplayReport(Replay replay) implements Printable {
  private Optional<ResultReport> figures() {
    return replay.result().map(result -> new ResultReport(result, replay.header().policies()));
  }

  @Override
  public String table() {
    return Words.paragraph(
            "",
            "Replication %s of %s, replayed from %s."
                .formatted(
                    replay.header().replication(),
                    replay.header().network().scenario().replications(),
                    Numbers.count(replay.events(), "event")))
        + figures().map(report -> "\n" + report.table()).orElse(Lines.notes(replay.warnings()));
  }

  @Override
  public JsonNode json() {
    ObjectNode json = Json.document();
    json.put("replication", replay.header().replication())
        .put("complete", replay.ending().isComplete());
    json.put("events", replay.events())
        .put("last_period", replay.lastPeriod() < 0 ? null : Integer.valueOf(replay.lastPeriod()));
    Outcome outcome = replay.outcome();
    json.put(LogFormat.MEASURED_PERIODS, outcome == null ? 0 : outcome.periods());
    json.put(
        LogFormat.FINGERPRINT, outcome == null ? null : Fingerprint.text(outcome.fingerprint()));
    figures()
        .ifPresentOrElse(
            report -> json.setAll(report.json()),
            () -> replay.warnings().forEach(json.putArray("notes")::add));
    return json;
  }

  @Override
  public String csv() {
    return figures().map(ResultReport::csv).orElse("");
  }
}
