package io.basesurge.policy.projected;

import io.basesurge.model.Streams;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * For one period after another, each path's rank among that period's demands. Every rank occurs
 * once a period, and neighbouring periods form a Korobov lattice: about the middle rank, the next
 * is this one times a constant, modulo the number of paths. That covers the cases far more evenly
 * than chance would. Distant periods, and different streams, are paired by a fixed shuffle.
 */
final class Ranks {
  /** For projections, which are made in every period. */
  static final Size COARSE = new Size(509, 37);

  /** For levels, which lie further out in the tail and are worked out once. */
  static final Size FINE = new Size(8191, 2622);

  private static final int PERIODS_PER_LATTICE = 32;

  /**
   * A prime number of paths, and a multiplier chosen for the quantiles of sums of 2 to 32 gamma
   * periods. Their error is about a third of that of as many random paths.
   */
  record Size(int paths, int multiplier) {}

  private final Size size;
  private final UniformRandomProvider shuffles;
  private final int[] ranks;
  private int period;

  /** The same stream gives the same ranks, whatever the scenario's seed. */
  Ranks(Size size, int stream) {
    this.size = size;
    shuffles = new Streams(0, stream).open("", "projected");
    ranks = IntStream.range(0, size.paths()).toArray();
  }

  /** The next period's ranks, which hold until the next call. */
  int[] next() {
    if (period++ % PERIODS_PER_LATTICE == 0) {
      return ArraySampler.shuffle(shuffles, ranks);
    }
    int paths = size.paths();
    int middle = paths / 2;
    for (int i = 0; i < paths; i++) {
      ranks[i] = ((ranks[i] - middle + paths) * size.multiplier() + middle) % paths;
    }
    return ranks;
  }
}
