package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.Ranges;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.report.ComparisonReport;
import io.basesurge.report.page.ComparisonPage;
import io.basesurge.study.comparison.Comparer;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Put optimised policies side by side; with --gaps, find the turning points.",
    footer = "  basesurge compare scenarios/base-case.yaml --gaps 1..10")
final class CompareCommand implements Callable<Integer> {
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
  public Integer call() {
    report.check();
    Scenario scenario = precision.applyTo(input.read());
    report.warn(input.warnings());
    Wiring wiring = input.wiring();
    List<String> types = flag("--policies", () -> types(wiring.policies()));
    String range = gaps;
    Question question =
        new Question(
            party,
            types,
            range == null ? List.of() : flag("--gaps", () -> Ranges.parse(range)),
            optimum);
    Comparison comparison;
    try (TerminalProgress progress = new TerminalProgress()) {
      comparison =
          new Comparer(wiring.policies(), wiring.optimizer(threads.count()))
              .compare(scenario, question, progress);
    }
    format.print(new ComparisonReport(comparison, wiring.policies()));
    report.write(() -> ComparisonPage.of(comparison, wiring.policies()));
    return Main.DONE;
  }

  private List<String> types(Policies known) {
    return policies.stream().map(name -> known.get(name).name()).toList();
  }

  private static <T> T flag(String name, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }
}
