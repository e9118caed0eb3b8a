package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.history.History;
import io.basesurge.input.history.Overrides;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.report.AdviceReport;
import io.basesurge.report.Words;
import io.basesurge.report.page.AdvicePage;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.Adviser;
import io.basesurge.study.advice.ItemAdvice;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "advise",
    description = "Recommend a policy for each item of a demand history.",
    footer = "  basesurge advise scenarios/history.csv --scenario scenarios/advise.yaml")
final class AdviseCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "HISTORY",
      description = "Demand by item and period, in CSV, TSV or xlsx.")
  private Path file;

  @Option(
      names = "--scenario",
      required = true,
      paramLabel = "SCENARIO",
      description = "Gives the costs and the two sources. Its demand and policy are not used.")
  private @Nullable Path scenario;

  @Option(
      names = "--overrides",
      paramLabel = "TABLE",
      description =
          "Costs and lead times by item, in columns such as holding_cost or regular.price.")
  private @Nullable Path overrides;

  @Option(
      names = "--policies",
      split = ",",
      paramLabel = "TYPE",
      description =
          "Two-source policies to try, the preferred first (default: base-surge,dual-index).")
  private @Nullable List<String> types;

  @Mixin private HistoryOptions reading;
  @Mixin private SetOptions sets;
  @Mixin private PolicyOptions policies;
  @Mixin private FormatOptions format;
  @Mixin private ReportOptions report;
  @Mixin private ThreadOptions threads;

  @Override
  public Integer call() {
    report.check();
    Advice advice = advise();
    if (advice.items().stream().allMatch(ItemAdvice::isBadInput)) {
      ItemAdvice first = advice.items().get(0);
      throw new BadInputException(
          "no item can be advised; " + first.name() + ": " + first.flags().get(0).message());
    }
    format.print(new AdviceReport(advice, policies.wiring().policies()));
    if (format.format() == FormatOptions.Format.CSV) {
      advice.notes().forEach(note -> command.commandLine().getErr().println(Words.printable(note)));
    }
    report.write(() -> AdvicePage.of(advice));
    return Main.DONE;
  }

  private Advice advise() {
    Wiring wiring = policies.wiring();
    ScenarioFile terms = wiring.reader().readTerms(Objects.requireNonNull(scenario), sets.sets());
    terms
        .warnings()
        .forEach(
            warning ->
                command.commandLine().getErr().println("Warning: " + Words.printable(warning)));
    report.warn(terms.warnings());
    History history = reading.read(file, terms.scenario().period());
    Overrides byItem =
        overrides == null
            ? Overrides.NONE
            : Overrides.read(
                Table.read(overrides, reading.forOverrides()), history, terms.scenario());
    Adviser adviser =
        new Adviser(
            history, terms, byItem, wiring.policies(), types == null ? Adviser.POLICIES : types);
    try (TerminalProgress progress = new TerminalProgress()) {
      return adviser.advise(threads.count(), progress);
    }
  }
}
