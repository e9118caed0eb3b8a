package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.cluster.Coordinator;
import io.basesurge.cluster.Endpoint;
import io.basesurge.cluster.Tls;
import io.basesurge.engine.Engine;
import io.basesurge.input.Study;
import io.basesurge.input.StudyReader;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.policy.Policies;
import io.basesurge.report.Csv;
import io.basesurge.report.Document;
import io.basesurge.report.Notes;
import io.basesurge.report.Words;
import io.basesurge.report.page.SweepPage;
import io.basesurge.study.comparison.Comparer;
import io.basesurge.study.sweep.Agenda;
import io.basesurge.study.sweep.CaseRecord;
import io.basesurge.study.sweep.FinishedSweep;
import io.basesurge.study.sweep.Manifest;
import io.basesurge.study.sweep.StudySolver;
import io.basesurge.study.sweep.SweepFolder;
import io.basesurge.study.sweep.Tables;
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
    List<String> warnings = study.check();
    warnings.forEach(warning -> say("Warning: " + warning));
    page.warn(warnings);
    StudySolver.check(study, comparer(policies.wiring()));
    Manifest manifest = Manifest.of(study, policies.jars());
    try (SweepFolder folder = SweepFolder.open(out, manifest)) {
      try (TerminalProgress progress = new TerminalProgress()) {
        Agenda agenda = folder.agenda(study.size(), progress);
        if (agenda.remaining() < study.size()) {
          say(
              "Found "
                  + Words.number((double) study.size() - agenda.remaining())
                  + " of "
                  + Numbers.count(study.size(), "case")
                  + " done.");
        }
        if (agenda.remaining() > 0) {
          ShutdownHook.during(
              () -> work(study, manifest, agenda, workersOnly ? 0 : count),
              () ->
                  say(
                      "Stopped with "
                          + Numbers.count(agenda.remaining(), "case")
                          + " to go. The same command goes on from here."));
        }
      }
      int code = report(study, Tables.write(out, study, cells -> new Csv().row(cells).toString()));
      page.write(this::page);
      return code;
    }
  }

  private Document page() {
    try (FinishedSweep sweep = FinishedSweep.read(out, policies.wiring().policies())) {
      return SweepPage.of(sweep);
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

  private Agenda work(Study study, Manifest manifest, Agenda agenda, int count) {
    boolean simulates = count > 0 && study.method() == Study.Method.RUN;
    try (Engine engine = simulates ? engines.start(count) : Engine.DIRECT;
        Coordinator coordinator =
            endpoint == null
                ? null
                : Coordinator.listen(
                    endpoint, tls, agenda, manifest, engines.kind().name(), this::say)) {
      if (coordinator != null) {
        say("Listening for workers on " + coordinator.endpoint() + ".");
      }
      agenda.work(new StudySolver(study, comparer(policies.wiring()), engine, Notes::words), count);
    }
    return agenda;
  }

  /** The cases are what runs in parallel, so each has one thread. */
  static Comparer comparer(Wiring wiring) {
    return new Comparer(wiring.policies(), wiring.optimizer(1));
  }

  private int report(Study study, Tables.Written written) {
    written.files().forEach(command.commandLine().getOut()::println);
    Notes.words(written.notes()).forEach(this::say);
    if (!study.gaps().isEmpty()
        && !study.policies().containsAll(List.of(Policies.DUAL_INDEX, Policies.BASE_SURGE))) {
      say("Turning points need both dual-index and base-surge among the study's policies.");
    }
    CaseRecord first = written.firstFailure();
    if (first == null) {
      return Main.DONE;
    }
    say(
        "%s of %s failed; see %s. The same command tries them again."
            .formatted(
                Words.number((double) written.failures()),
                Numbers.count(study.size(), "case"),
                out.resolve(SweepFolder.FAILURES)));
    ("Case " + (first.index() + 1) + ": " + first.failure()).lines().forEach(this::say);
    return Main.FAILED;
  }

  private void say(String line) {
    Main.tell(command, line);
  }
}
