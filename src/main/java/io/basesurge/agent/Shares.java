package io.basesurge.agent;

import io.basesurge.model.Numbers;
import io.basesurge.stats.Sum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Divides what is too little for all among queues of orders, in proportion to what each is owed.
 */
final class Shares {
  private static final class Share {
    final int rank;
    double claim;
    double units;
    double shortfall;

    Share(int rank) {
      this.rank = rank;
    }
  }

  private static final Comparator<Share> LARGEST_REMAINDER =
      Comparator.<Share>comparingDouble(share -> share.shortfall)
          .thenComparingInt(share -> share.rank);

  private final Entries[] queues;
  private final boolean wholeUnits;
  private final Share[] shares;
  private final Share[] ranked;
  private final Sum sum = new Sum();

  Shares(Entries[] queues, boolean wholeUnits) {
    this.queues = queues;
    this.wholeUnits = wholeUnits;
    shares = IntStream.range(0, queues.length).mapToObj(Share::new).toArray(Share[]::new);
    ranked = shares.clone();
  }

  /**
   * Whole units stay whole: spare ones go to the largest remainders, and among equals to the first.
   */
  void divide(double available) {
    boolean whole = wholeUnits && Numbers.isWhole(available);
    for (Share share : shares) {
      Entries queue = queues[share.rank];
      Entry line = queue.first();
      for (int left = queue.size(); left > 0; left--, line = line.next) {
        sum.add(line.quantity);
      }
      share.claim = sum.take();
      whole &= Numbers.isWhole(share.claim);
    }
    for (Share share : shares) {
      sum.add(share.claim);
    }
    double total = sum.take();
    double spare = available;
    for (Share share : shares) {
      share.units = available * share.claim / total;
      if (whole) {
        share.units = Math.floor(share.units);
        share.shortfall = share.units * total - available * share.claim;
        spare -= share.units;
      }
    }
    if (whole && spare > 0) {
      Arrays.sort(ranked, LARGEST_REMAINDER);
      for (int i = 0; i < spare && i < ranked.length; i++) {
        ranked[i].units++;
      }
    }
  }

  double of(int queue) {
    return shares[queue].units;
  }
}
