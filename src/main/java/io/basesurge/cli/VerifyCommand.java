package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.log.replay.Verification;
import io.basesurge.report.replay.VerificationReport;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Run the agents again against an event log, and stop at the first event that differs (exit 1).",
    footer = "  basesurge verify run.jsonl")
final class VerifyCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "LOG", description = "An event log, plain or gzipped.")
  private Path log;

  @Mixin private FormatOptions format;
  @Mixin private PolicyOptions policies;

  @Override
  public Integer call() {
    Wiring wiring = policies.wiring();
    Verification verification = Verification.of(log, wiring.policies(), wiring.planner());
    format.print(new VerificationReport(log, verification));
    return verification.mismatch() == null ? Main.DONE : Main.FAILED;
  }
}
