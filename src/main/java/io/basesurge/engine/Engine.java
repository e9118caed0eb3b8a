package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Outcome;

/** Runs replications. Several threads may each run one at the same time. */
public interface Engine extends AutoCloseable {
  /** Calls the agents in a loop. It makes events only if someone reads them. */
  Engine DIRECT =
      (chain, draws, metrics) -> {
        int last = chain.scenario().lastPeriod();
        if (metrics.readsEvents()) {
          Replication replication = new Replication(chain, draws, metrics::book);
          while (!replication.isOver()) {
            metrics.closeThrough(replication.runPeriod());
          }
          return metrics.finish(last);
        }
        UnrecordedRun run = new UnrecordedRun(chain, draws, metrics.ledger());
        for (int period = 0; period <= last; period++) {
          run.runPeriod(period);
          metrics.closePeriod();
        }
        return metrics.finish(last, run.events());
      };

  /** Runs one to its end. Once it returns or throws, the metrics get no further event. */
  Outcome run(Chain chain, Draws draws, Metrics metrics);

  @Override
  default void close() {}
}
