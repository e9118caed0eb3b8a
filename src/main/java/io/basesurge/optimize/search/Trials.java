package io.basesurge.optimize.search;

import io.basesurge.agent.Chain;
import io.basesurge.engine.InOrder;
import io.basesurge.model.RunFailedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Simulates candidates on common random numbers, within an allowance of work. */
final class Trials {
  private static final int PARTIES_SHOWN = 5;

  private final Space space;
  private final Budget budget;
  private final Sampling sampling;
  private final long first;
  private final Map<Point, Score> scores = new HashMap<>();

  /** Draws on replications {@code first} and below. */
  Trials(Space space, Budget budget, Sampling sampling, long first) {
    this.space = space;
    this.budget = budget;
    this.sampling = sampling;
    this.first = first;
  }

  Space space() {
    return space;
  }

  /** How many more candidates may be tried. */
  long left() {
    return budget.progress().interrupted()
        ? 0
        : Math.max(0, budget.trials(sampling) - scores.size());
  }

  Score score(Point point) {
    return scores.computeIfAbsent(
        point,
        p -> {
          budget.progress().advance(1);
          return play(space, p, sampling, first, budget.threads());
        });
  }

  static Score play(Space space, Point point, Sampling sampling, long first, int threads) {
    Chain chain = Chain.of(sampling.applyTo(space.at(point)), space.policies());
    int each = sampling.replicationsEach();
    List<Batch> batches = new ArrayList<>();
    try {
      InOrder.run(
          sampling.batches(),
          threads,
          i -> new Batch(chain, space.margins(), first - i * each, each),
          batches::add);
    } catch (RunFailedException e) {
      String tried =
          space.parties().stream()
              .limit(PARTIES_SHOWN)
              .map(party -> chain.network().party(party))
              .map(party -> party.name() + " " + party.orderingPolicy().parameters())
              .collect(Collectors.joining(", "));
      throw new RunFailedException(
          e.getMessage() + " The search for open parameters was trying " + tried + ".", e);
    }
    return new Score(batches);
  }
}
