package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.log.LogFormat;
import io.basesurge.log.replay.Verification;
import io.basesurge.report.Block;
import io.basesurge.report.Csv;
import io.basesurge.report.Document;
import io.basesurge.report.Json;
import io.basesurge.report.Printable;
import io.basesurge.report.Words;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Whether a log is what the agents give, and if not, both versions of the first line that differs.
 */
public record VerificationReport(Path file, Verification verification) implements Printable {
  @Override
  public String table() {
    Verification.Mismatch mismatch = verification.mismatch();
    if (mismatch == null) {
      return Document.of(
              Words.say(
                  "{0} is verified: the agents give the same {1:#event} and the same last line.",
                  file, verification.agreed()))
          .notes(verification.notes())
          .text();
    }
    Document text = Document.of().notes(verification.notes());
    if (mismatch.changes().isEmpty() || mismatch.logged().has(LogFormat.NUMBER)) {
      text.section("The log has", line(mismatch.logged()))
          .section("The agents give", line(mismatch.expected()));
    }
    return Words.printable(
            Words.say(
                "{0} is not verified: at line {1} it {2}.",
                file, mismatch.line(), mismatch.reason()))
        + "\n"
        + text.section("", Lines.table(mismatch.changes(), "Log", "Agents")).text();
  }

  private static @Nullable Block line(JsonNode line) {
    return line.isMissingNode() ? null : Block.code(Lines.of(line));
  }

  @Override
  public JsonNode json() {
    Verification.Mismatch mismatch = verification.mismatch();
    ObjectNode json =
        Json.document()
            .put("verified", mismatch == null)
            .put("equal_events", verification.agreed());
    json.putNull("difference");
    if (mismatch != null) {
      json.putObject("difference")
          .put("line", mismatch.line())
          .put("reason", "The log " + mismatch.reason() + ".")
          .putPOJO("log", Lines.orNull(mismatch.logged()))
          .putPOJO("agents", Lines.orNull(mismatch.expected()))
          .putPOJO("changes", Lines.json(mismatch.changes(), "log", "agents"));
    }
    return json.putPOJO("notes", verification.notes());
  }

  @Override
  public String csv() {
    Verification.Mismatch mismatch = verification.mismatch();
    Csv csv = new Csv().row("verified", "equal_events", "line", "reason", "log", "agents");
    return (mismatch == null
            ? csv.row(true, verification.agreed(), null, null, null, null)
            : csv.row(
                false,
                verification.agreed(),
                mismatch.line(),
                "The log " + mismatch.reason() + ".",
                EventRows.cell(mismatch.logged()),
                EventRows.cell(mismatch.expected())))
        .toString();
  }
}
