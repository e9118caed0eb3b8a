package io.basesurge.cli;

import io.basesurge.api.internal.Plan;
import io.basesurge.api.internal.Recording;
import io.basesurge.engine.Engine;
import io.basesurge.engine.Simulation;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Network;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.report.CsvFile;
import io.basesurge.report.PeriodsCsv;
import io.basesurge.report.ReplicationsCsv;
import io.basesurge.report.ResultDocument;
import io.basesurge.report.ResultReport;
import io.basesurge.report.Words;
import io.basesurge.report.page.PeriodCharts;
import io.basesurge.study.OutageStudy;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Simulate a scenario, print each party's figures and write the event log.",
    footer = "  basesurge run scenarios/base-case.yaml --set parties.buyer.policy.type=base-surge")
final class RunCommand implements Runnable {
  /** In party-periods. */
  private static final double SHORT_RUN = 1e6;

  @Spec private CommandSpec command;
  @Mixin private ScenarioOptions input;
  @Mixin private FormatOptions format;
  @Mixin private ReportOptions report;
  @Mixin private RecordOptions records;
  @Mixin private EngineOptions engines;
  @Mixin private PrecisionOptions precision;
  @Mixin private ThreadOptions threads;

  private long worst;
  private double worstProfit = Double.POSITIVE_INFINITY;

  @Override
  public void run() {

    TerminalProgress optimising = new TerminalProgress();
    try (Engine engine = engines.kind().start(threads.count())) {
      Scenario scenario = precision.applyTo(input.read(report));

      records.check(scenario, report.path());
      Plan plan =
          optimising.during(
              "Optimising", () -> input.wiring().plan(scenario, threads.count(), optimising));
      Simulation simulation = Simulation.of(plan.chain()).on(engine).threads(threadsFor(scenario));
      TerminalProgress.of(bar -> simulation.progress(bar).warmedUp());
      records.measure(simulation.chain().scenario(), command.commandLine().getErr());
      PeriodCharts timeline =
          report.path() == null ? null : new PeriodCharts(simulation.chain().network());
      Result result = plan.describe(simulate(simulation, engine, timeline));
      LoggerFactory.getLogger(RunCommand.class)
          .info("Ran {}: fingerprint {}", input.path(), result.fingerprint());
      OutageStudy outages =
          TerminalProgress.of(
              bar -> OutageStudy.of(plan.chain(), input.wiring()::chain, threads.count(), bar));
      format.print(new ResultReport(result, input.wiring().policies(), outages));
      if (timeline != null) {
        long shown = records.wantsWorst() ? worst : records.number();
        report.write(() -> ResultDocument.ofRun(result, outages, timeline.blocks(shown)));
      }
    }
  }

  private Result simulate(Simulation simulation, Engine engine, @Nullable PeriodCharts timeline) {
    Network network = simulation.chain().network();
    try (PeriodsCsv periods = records.openPeriods(network);
        ReplicationsCsv replications = records.openReplications(network);
        TerminalProgress progress = new TerminalProgress()) {
      Consumer<Outcome> ranking = this::rank;
      simulation
          .progress(progress)
          .outcomes(replications == null ? ranking : ranking.andThen(replications));
      List<Observer> observers =
          Stream.<Observer>concat(Stream.ofNullable(periods), Stream.ofNullable(timeline)).toList();
      Result result = record(simulation, engine, progress, observers);
      Stream.of(periods, replications).filter(Objects::nonNull).forEach(CsvFile::publish);
      return result;
    }
  }

  /** The worst replication is known only at the end, and is then run again. */
  private Result record(
      Simulation simulation, Engine engine, TerminalProgress progress, List<Observer> observers) {
    PrintWriter err = command.commandLine().getErr();
    Policies policies = input.wiring().policies();
    if (!records.wantsWorst()) {
      return Recording.run(
          simulation, records.number(), records.openLog(input.path(), err), policies, observers);
    }
    Result result = simulation.fingerprinted().run();
    progress.begin("", 0);
    err.println(
        "The worst is replication %s, with a chain profit of %s per period."
            .formatted(worst, Words.number(worstProfit)));
    Simulation again = Simulation.of(simulation.chain()).on(engine).only(worst).progress(progress);
    Recording.run(again, worst, records.openLog(input.path(), err), policies, observers);
    return result;
  }

  /** A short run ends sooner on one thread: the compiler needs a core until the code is warm. */
  private int threadsFor(Scenario scenario) {
    double work =
        (double) scenario.replications() * scenario.lastPeriod() * scenario.parties().size();
    return work < SHORT_RUN && scenario.lengths().precision() == 0 && !threads.isGiven()
        ? 1
        : threads.count();
  }

  private void rank(Outcome outcome) {
    if (outcome.chainProfit() < worstProfit) {
      worstProfit = outcome.chainProfit();
      worst = outcome.replication();
    }
  }
}
