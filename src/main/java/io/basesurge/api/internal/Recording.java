package io.basesurge.api.internal;

import io.basesurge.engine.Simulation;
import io.basesurge.ledger.Observer;
import io.basesurge.log.LogFile;
import io.basesurge.log.LogWriter;
import io.basesurge.model.Failures;
import io.basesurge.model.Result;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulation in which one replication is logged. If the run fails, the log says why. */
public final class Recording {
  private Recording() {}

  /** Runs it, showing that replication to the log, if there is one, and to the other observers. */
  public static Result run(
      Simulation simulation,
      long replication,
      @Nullable LogFile file,
      Policies policies,
      List<Observer> others) {
    try (LogWriter log =
        file == null
            ? null
            : new LogWriter(file, simulation.chain().network(), policies, replication)) {
      List<Observer> observers =
          Stream.<Observer>concat(Stream.ofNullable(log), others.stream()).toList();
      try {
        return simulation
            .fingerprinted()
            .observers(r -> r == replication ? observers : List.of())
            .run();
      } catch (RuntimeException | Error e) {
        if (log != null) {
          log.failed(Failures.words(e));
        }
        throw e;
      }
    }
  }
}
