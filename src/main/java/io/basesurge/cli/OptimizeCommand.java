package io.basesurge.cli;

import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Optimizer;
import io.basesurge.report.PolicyTableCsv;
import io.basesurge.report.ResultDocument;
import io.basesurge.report.ResultReport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    description = "Find the best values of the open parameters, and the figures to expect.",
    footer = "  basesurge optimize scenarios/base-case.yaml --set control=centralized")
final class OptimizeCommand implements Runnable {
  @Mixin private ScenarioOptions input;
  @Mixin private FormatOptions format;
  @Mixin private ReportOptions report;
  @Mixin private PrecisionOptions precision;
  @Mixin private ThreadOptions threads;

  @Option(
      names = "--policy-table",
      paramLabel = "FILE",
      description = "Write the orders of the policy optimal, state by state, as CSV.")
  private @Nullable Path table;

  @Override
  public void run() {

    Scenario scenario = precision.applyTo(input.read(report));

    TerminalProgress progress = new TerminalProgress();
    Optimizer optimizer = new Optimizer(input.wiring().policies(), threads.count(), progress);
    if (table != null) {
      PolicyTableCsv.write(scenario, table);
    }
    Result result = progress.during("Optimising", () -> optimizer.optimize(scenario));
    format.print(new ResultReport(result, input.wiring().policies()));
    report.write(() -> ResultDocument.ofOptimum(result));
  }
}
