package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.ScenarioFile;
import io.basesurge.model.Scenario;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The scenario that a command works on. */
final class ScenarioOptions {

  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A scenario file, in YAML or JSON.")
  private Path path;

  @Mixin private SetOptions sets;
  @Mixin private PolicyOptions policies;

  Path path() {
    return path;
  }

  Wiring wiring() {
    return policies.wiring();
  }

  /** Checks the report's place first. Warnings are printed, and go into the report. */
  Scenario read(ReportOptions report) {
    report.check();
    ScenarioFile file = wiring().reader().read(path, sets.sets());
    report.warn(file.warnings());
    return file.scenario();
  }
}
