package io.basesurge.optimize.search;

import io.basesurge.agent.Chain;
import io.basesurge.engine.InOrder;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Simulates candidates on common random numbers, within an allowance of work. */
final class Trials {
  private final Space space;
  private final Policies policies;
  private final int threads;
  private final Sampling sampling;
  private final long first;
  private final Restocking restocking;
  private final Map<Point, Score> scores = new HashMap<>();
  private final long allowed;

  /**
   * Draws on replications {@code first} and below.
   *
   * @param allowed how many candidates a search may try
   */
  Trials(Space space, Policies policies, int threads, Sampling sampling, long first, long allowed) {
    this.space = space;
    this.policies = policies;
    this.threads = threads;
    this.sampling = sampling;
    this.first = first;
    this.allowed = allowed;
    restocking = new Restocking(space.network());
  }

  Space space() {
    return space;
  }

  /** How many more candidates may be tried. */
  long left() {
    return Math.max(0, allowed - scores.size());
  }

  Score score(Point point) {
    return scores.computeIfAbsent(point, p -> score(space.at(p)));
  }

  Score score(Scenario candidate) {
    Chain chain = Chain.of(sampling.applyTo(candidate), policies);
    int each = sampling.replicationsEach();
    List<Batch> batches = new ArrayList<>();
    try {
      InOrder.run(
          sampling.batches(), threads, i -> new Batch(chain, first - i * each, each), batches::add);
    } catch (RunFailedException e) {
      String tried =
          space.parties().stream()
              .limit(5)
              .map(party -> chain.network().party(party))
              .map(party -> party.name() + " " + party.orderingPolicy().parameters())
              .collect(Collectors.joining(", "));
      throw new RunFailedException(
          e.getMessage() + " The search for open parameters was trying " + tried + ".", e);
    }
    return new Score(batches, restocking);
  }
}
