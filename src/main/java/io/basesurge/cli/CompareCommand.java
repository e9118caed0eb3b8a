package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.Ranges;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.report.ComparisonReport;
import io.basesurge.report.page.ComparisonPage;
import io.basesurge.study.comparison.Comparer;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Question;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Put optimised policies side by side; with --gaps, find the turning points.",
    footer = "  basesurge compare scenarios/base-case.yaml --gaps 1..10")
final class CompareCommand implements Runnable {
  @Mixin private ScenarioOptions input;

  @Option(
      names = "--policies",
      paramLabel = "A,B",
      split = ",",
      description =
          "The policies to compare (default: dual-index, base-surge, capped-dual-index and each source alone; with --gaps, the first two; and projected where demand moves).")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--gaps",
      paramLabel = "GAPS",
      description =
          "Compare at each of these gaps, as in 1..10 or 1,3,5, by moving the regular lead time.")
  private @Nullable String gaps;

  @Option(
      names = "--party",
      paramLabel = "NAME",
      description = "Whose policies to compare, where several parties have two sources.")
  private @Nullable String party;

  @Option(
      names = "--optimum",
      description = "Show each policy's distance from the optimum even where that takes a while.")
  private boolean optimum;

  @Mixin private FormatOptions format;
  @Mixin private ReportOptions report;
  @Mixin private PrecisionOptions precision;
  @Mixin private ThreadOptions threads;

  @Override
  public void run() {

    Scenario scenario = precision.applyTo(input.read(report));

    Wiring wiring = input.wiring();
    Policies known = wiring.policies();
    List<String> types =
        Main.flag(
            "--policies", () -> policies.stream().map(name -> known.get(name).name()).toList());
    String range = gaps;
    List<Integer> at = range == null ? List.of() : Main.flag("--gaps", () -> Ranges.parse(range));
    Question question = new Question(party, types, at, optimum);
    Comparer comparer = new Comparer(known, wiring.optimizer(threads.count()));
    Comparison comparison = TerminalProgress.of(bar -> comparer.compare(scenario, question, bar));
    format.print(new ComparisonReport(comparison, known));
    report.write(() -> ComparisonPage.of(comparison, known));
  }
}
