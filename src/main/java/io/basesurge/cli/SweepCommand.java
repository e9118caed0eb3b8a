package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.cluster.Coordinator;
import io.basesurge.cluster.Endpoint;
import io.basesurge.cluster.Tls;
import io.basesurge.engine.Engine;
import io.basesurge.input.Study;
import io.basesurge.input.StudyReader;
import io.basesurge.model.BadInputException;
import io.basesurge.policy.Policies;
import io.basesurge.report.Notes;
import io.basesurge.report.Words;
import io.basesurge.report.sweep.CaseRows;
import io.basesurge.report.sweep.SweepPage;
import io.basesurge.report.sweep.SweepTables;
import io.basesurge.study.comparison.Comparer;
import io.basesurge.study.sweep.CaseQueue;
import io.basesurge.study.sweep.CaseRecord;
import io.basesurge.study.sweep.FinishedSweep;
import io.basesurge.study.sweep.Manifest;
import io.basesurge.study.sweep.SweepFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description =
        "Work through a study's cases and write CSV files. The same command takes up a sweep that"
            + " was stopped.",
    footer = "  basesurge sweep scenarios/paper/table2.yaml --out table2")
final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "STUDY", description = "A study file, in YAML or JSON.")
  private Path path;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results, and for finished cases as they come.")
  private Path out = Path.of("");

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Let workers join at this address. A bare port means this machine only.")
  private @Nullable String listen;

  @Option(names = "--workers-only", description = "With --listen, leave all cases to the workers.")
  private boolean workersOnly;

  @Mixin private TlsOptions keys;
  @Mixin private ReportOptions page;
  @Mixin private SetOptions sets;
  @Mixin private PolicyOptions policies;
  @Mixin private EngineOptions engines;
  @Mixin private ThreadOptions threads;

  private @Nullable Endpoint endpoint;
  private @Nullable Tls tls;

  @Override
  public Integer call() {
    int count = threads.count();
    checkAddress();
    page.check();
    Study study = new StudyReader(policies.wiring().policies()).read(path, sets.sets());
    page.warn(study.check());
    comparer(policies.wiring()).check(study);
    Manifest manifest = Manifest.of(study, policies.jars());
    try (SweepFolder folder = SweepFolder.open(out, manifest)) {
      try (TerminalProgress progress = new TerminalProgress()) {
        CaseQueue queue = folder.queue(study.size(), progress);
        if (queue.remaining() < study.size()) {
          say(
              Words.say(
                  "Found {0:,} of {1:#case} done.",
                  study.size() - queue.remaining(),
                  study.size()));
        }
        if (queue.remaining() > 0) {
          ShutdownHook.during(
              () -> work(study, manifest, queue, workersOnly ? 0 : count),
              () ->
                  say(
                      Words.say(
                          "Stopped with {0:#case} to go. The same command goes on from here.",
                          queue.remaining())));
        }
      }
      try (FinishedSweep sweep = new FinishedSweep(out, study)) {
        int code = report(sweep);
        page.write(() -> SweepPage.of(sweep));
        return code;
      }
    }
  }

  private void checkAddress() {
    if (listen != null) {
      endpoint = Endpoint.parse(listen, "--listen");
      tls = keys.read();
      endpoint.checkListening(tls);
    } else if (workersOnly || keys.isGiven()) {
      throw new BadInputException((workersOnly ? "--workers-only" : "--tls") + " needs --listen");
    }
  }

  private CaseQueue work(Study study, Manifest manifest, CaseQueue queue, int count) {
    boolean simulates = count > 0 && study.method() == Study.Method.RUN;
    try (Engine engine = simulates ? engines.kind().start(count) : Engine.DIRECT;
        Coordinator coordinator =
            endpoint == null
                ? null
                : new Coordinator(
                    endpoint, tls, queue, manifest, engines.kind().name(), this::say)) {
      if (coordinator != null) {
        say("Listening for workers on " + coordinator.endpoint() + ".");
      }
      queue.work(CaseRows.solver(study, comparer(policies.wiring()), engine), count);
    }
    return queue;
  }

  /** The cases are what runs in parallel, so each has one thread. */
  static Comparer comparer(Wiring wiring) {
    return new Comparer(wiring.policies(), wiring.optimizer(1));
  }

  private int report(FinishedSweep sweep) {
    Study study = sweep.study();
    SweepTables.write(out, sweep).forEach(command.commandLine().getOut()::println);
    Notes.words(sweep.aboutVersions()).forEach(this::say);
    if (!study.gaps().isEmpty()
        && !study.policies().containsAll(List.of(Policies.DUAL_INDEX, Policies.BASE_SURGE))) {
      say("Turning points need both dual-index and base-surge among the study's policies.");
    }
    if (sweep.failures() == 0) {
      return Main.DONE;
    }
    say(
        Words.say(
            "{0:,} of {1:#case} failed; see {2}. The same command tries them again.",
            sweep.failures(), study.size(), out.resolve(SweepFolder.FAILURES).toString()));
    CaseRecord first = sweep.firstFailures().get(0);
    ("Case " + (first.index() + 1) + ": " + first.failure()).lines().forEach(this::say);
    return Main.FAILED;
  }

  private void say(String line) {
    Main.tell(command, line);
  }
}
