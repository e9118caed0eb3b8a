package io.basesurge.report.page;

import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Party;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.report.Notes;
import io.basesurge.report.OutageReport;
import io.basesurge.report.Words;
import io.basesurge.study.OutageImpact;
import io.basesurge.study.OutageStudy;
import java.util.List;

/** The pages of {@code run} and {@code optimize}. */
public final class ResultPage {
  private ResultPage() {}

  /** The timeline has watched that replication. */
  public static Page ofRun(
      Result result, OutageStudy outages, Timeline timeline, long replication) {
    ResultBlocks blocks = new ResultBlocks(result);
    Scenario scenario = result.scenario();
    String finding = blocks.finding();
    if (outages.impacts().size() == 1) {
      OutageImpact impact = outages.impacts().get(0);
      finding +=
          " The outage of %s costs the chain %s in all%s."
              .formatted(
                  impact.party(),
                  Words.estimate(impact.chainLoss()),
                  impact.chainLoss().halfWidth() > Math.abs(impact.chainLoss().mean())
                      ? ", which may be nothing"
                      : "");
    }
    String basis = Words.horizon(scenario) + ": " + Words.runs(scenario) + ". ";
    return new Page("Simulation", scenario.name(), finding, basis + blocks.precision())
        .notes(Notes.words(result.notes()))
        .notes(Notes.words(outages.notes()))
        .section("The network", blocks.network())
        .section("Who earns what", blocks.profits())
        .section("Outages", outages(outages, scenario))
        .section("Stock and orders over time", timeline.blocks(replication))
        .section("Order variability by echelon", blocks.variability())
        .inputs(ScenarioWriter.toJson(scenario));
  }

  public static Page ofOptimum(Result result) {
    ResultBlocks blocks = new ResultBlocks(result);
    Scenario scenario = result.scenario();
    List<Party> buyers = scenario.parties().stream().filter(Party::holdsStock).toList();
    String policy =
        buyers.size() == 1
            ? " The policy of "
                + buyers.get(0).name()
                + " is "
                + Words.policy(buyers.get(0).orderingPolicy())
                + "."
            : "";
    return new Page(
            "Optimisation",
            scenario.name(),
            blocks.finding() + policy,
            Words.horizon(scenario) + ". " + blocks.precision())
        .notes(Notes.words(result.notes()))
        .section("The network", blocks.network())
        .section("Who earns what", blocks.profits())
        .section("Order variability by echelon", blocks.variability())
        .inputs(ScenarioWriter.toJson(scenario));
  }

  private static List<Block> outages(OutageStudy study, Scenario scenario) {
    return study.impacts().isEmpty()
        ? List.of()
        : List.of(
            new SortableTable<>("Each against the same run without it", study.impacts())
                .text("Outage", OutageReport::title)
                .estimate("Profit that the chain loses, in all", OutageImpact::chainLoss)
                .text("Recovery", impact -> OutageReport.recovery(impact, scenario)));
  }
}
