package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Numbers;
import io.basesurge.model.Outages;
import io.basesurge.model.Scenario;
import io.basesurge.study.OutageImpact;
import io.basesurge.study.OutageStudy;
import java.util.List;

/** A result, followed by the impact of its scheduled outages. */
public record OutageReport(ResultReport run, OutageStudy study) implements Printable {
  @Override
  public String table() {
    StringBuilder text = new StringBuilder(run.table());
    study.impacts().forEach(impact -> text.append('\n').append(table(impact)));
    Notes.words(study.notes())
        .forEach(note -> text.append('\n').append(Words.paragraph("", "Note: " + note)));
    return text.toString();
  }

  private String table(OutageImpact impact) {
    TextTable table = new TextTable(1, List.of("", "Profit lost, in all"));
    table.row("Whole chain", Words.estimate(impact.chainLoss()));
    impact.losses().forEach((party, loss) -> table.row(party, Words.estimate(loss)));
    return Words.paragraph("", title(impact) + ", against the same run without it")
        + table
        + Words.paragraph("  ", recovery(impact, run.result().scenario()));
  }

  /** "Outage of regular in periods 101 to 108". */
  public static String title(OutageImpact impact) {
    Outages.Span span = impact.span();
    return "Outage of %s in %s"
        .formatted(
            impact.party(),
            span.from() == span.to()
                ? "period " + span.from()
                : "periods " + span.from() + " to " + span.to());
  }

  /** The time to recover, as a sentence. */
  public static String recovery(OutageImpact impact, Scenario scenario) {
    if (impact.unrecovered() == 0) {
      return "Periods to recover after it ends: " + Words.estimate(impact.recovery()) + ".";
    }
    return scenario.replications() == 1
        ? "The chain is not seen to recover within the run."
        : "The chain is not seen to recover within the run in %s of %s."
            .formatted(impact.unrecovered(), Numbers.count(scenario.replications(), "replication"));
  }

  @Override
  public ObjectNode json() {
    ObjectNode json = run.json();
    ArrayNode outages = json.putArray("outages");
    for (OutageImpact impact : study.impacts()) {
      ObjectNode node = outages.addObject();
      node.put("party", impact.party());
      node.put("from", impact.span().from()).put("to", impact.span().to());
      ObjectNode lost = node.putObject("profit_lost");
      lost.set("chain", Json.estimate(impact.chainLoss()));
      ObjectNode parties = lost.putObject("parties");
      impact.losses().forEach((party, loss) -> parties.set(party, Json.estimate(loss)));
      node.set("time_to_recover", Json.estimate(impact.recovery()));
      node.put("unrecovered_replications", impact.unrecovered());
    }
    Notes.words(study.notes()).forEach(json.withArray("notes")::add);
    return json;
  }

  /** Further rows of the result's table, whose figures are named after the outage. */
  @Override
  public String csv() {
    Csv csv = new Csv();
    for (OutageImpact impact : study.impacts()) {
      String span = impact.span().from() + "-" + impact.span().to();
      String name = KeyPath.of("outage", impact.party(), span) + ".";
      csv.row(null, null, null, name + "chain_profit_lost", impact.chainLoss());
      impact
          .losses()
          .forEach((party, loss) -> csv.row(party, null, null, name + "profit_lost", loss));
      csv.row(null, null, null, name + "time_to_recover", impact.recovery());
      csv.row(null, null, null, name + "unrecovered_replications", impact.unrecovered(), null);
    }
    return run.csv() + csv;
  }
}
