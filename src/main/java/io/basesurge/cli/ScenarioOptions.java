package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.ScenarioFile;
import io.basesurge.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The scenario that a command works on. */
final class ScenarioOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A scenario file, in YAML or JSON.")
  private Path path;

  @Mixin private SetOptions sets;
  @Mixin private PolicyOptions policies;

  private List<String> warnings = List.of();

  /** Those of the last reading. */
  List<String> warnings() {
    return warnings;
  }

  Path path() {
    return path;
  }

  Wiring wiring() {
    return policies.wiring();
  }

  /** Reads it, and prints its warnings. */
  Scenario read() {
    ScenarioFile file = wiring().reader().read(path, sets.sets());
    warnings = file.warnings();
    warnings.forEach(warning -> Main.tell(command, "Warning: " + warning));
    return file.scenario();
  }
}
