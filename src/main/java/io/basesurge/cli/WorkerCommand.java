package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.cluster.Endpoint;
import io.basesurge.cluster.Worker;
import io.basesurge.engine.Engine;
import io.basesurge.input.Study;
import io.basesurge.input.StudyReader;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.model.Version;
import io.basesurge.report.sweep.CaseRows;
import io.basesurge.study.sweep.CaseSolver;
import io.basesurge.study.sweep.Manifest;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "worker",
    description = "Lend this machine to a sweep that was started with --listen.",
    footer = "  basesurge worker --join 2552")
final class WorkerCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The sweep's --listen address. A bare port means this machine.")
  private String join = "";

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description =
          "Where the other machines reach this one (default: a free port, on loopback or at the"
              + " first name in its certificate).")
  private @Nullable String listen;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to wait for the sweep to start, or to come back (default: 600).")
  private int wait = 600;

  @Mixin private TlsOptions tls;
  @Mixin private PolicyOptions policies;
  @Mixin private ThreadOptions threads;

  private final Map<String, Path> jars = new LinkedHashMap<>();
  private final Map<String, Engine> engines = new HashMap<>();

  @Override
  public void run() {
    if (wait < 1) {
      throw new BadInputException("--wait is " + wait + ", but must be at least 1");
    }
    int count = threads.count();
    PrintWriter err = command.commandLine().getErr();
    policies.jars().forEach(jar -> jars.put(Manifest.digest(jar), jar));
    Worker worker =
        new Worker(
            Endpoint.parse(join, "--join"),
            listen == null ? null : Endpoint.parse(listen, "--listen"),
            tls.read(),
            new Worker.Equipment(Version.current(), List.copyOf(jars.keySet()), this::solver),
            err::println);
    try {
      int cases =
          ShutdownHook.during(() -> worker.work(count, Duration.ofSeconds(wait)), worker::leave);
      if (!worker.hasLeft()) {
        err.println("The sweep is done. This worker did " + Numbers.count(cases, "case") + ".");
      }
    } finally {
      engines.values().forEach(Engine::close);
    }
  }

  /** Loads only the jars that the sweep has, so that no other can change a figure. */
  private CaseSolver solver(Manifest manifest, String engine) {
    Wiring wiring = Wiring.of(manifest.policyJars().stream().map(jars::get).toList());
    Study study =
        new StudyReader(wiring.policies()).read(manifest.study(), "the study from " + join);
    boolean simulates = study.method() == Study.Method.RUN;
    return CaseRows.solver(
        study,
        SweepCommand.comparer(wiring),
        simulates ? engines.computeIfAbsent(engine, this::start) : Engine.DIRECT);
  }

  private Engine start(String engine) {
    return EngineOptions.Kind.valueOf(engine).start(threads.count());
  }
}
