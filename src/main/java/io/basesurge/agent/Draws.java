package io.basesurge.agent;

import io.basesurge.model.Network;
import io.basesurge.model.Streams;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** All that chance decides in one replication. Each function is asked about periods in order. */
public interface Draws {
  /** End demand at a party, by period. */
  IntToDoubleFunction demand(int party);

  /** Whether a party is in an outage, by period. */
  IntPredicate outage(int party);

  /** The lead time of what is shipped on a link, by period of shipping. */
  IntUnaryOperator leadTime(int link);

  /** A lead time that leaves nothing to chance. */
  record Fixed(int periods) implements IntUnaryOperator {

    @Override
    public int applyAsInt(int period) {
      return periods;
    }
  }

  /** The draws that the scenario's seed gives for a replication. */
  static Draws seeded(Network network, long replication) {
    return new SeededDraws(network, new Streams(network.scenario().seed(), replication));
  }
}
