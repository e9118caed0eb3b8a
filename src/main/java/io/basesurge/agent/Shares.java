package io.basesurge.agent;

import io.basesurge.model.Numbers;
import io.basesurge.stats.Sum;
import java.util.Arrays;

/**
 * Divides what is too little for all among queues of orders, in proportion to what each is owed.
 */
final class Shares {
  private final Entries[] queues;
  private final boolean wholeUnits;
  private final double[] claims;
  private final double[] shares;
  private final double[] shortfalls;
  private final Sum sum = new Sum();

  Shares(Entries[] queues, boolean wholeUnits) {
    this.queues = queues;
    this.wholeUnits = wholeUnits;
    claims = new double[queues.length];
    shares = new double[queues.length];
    shortfalls = new double[wholeUnits ? queues.length : 0];
  }

  void divide(double available) {
    boolean whole = wholeUnits && Numbers.isWhole(available);
    for (int i = 0; i < queues.length; i++) {
      queues[i].addQuantitiesTo(sum);
      claims[i] = sum.take();
      whole = whole && Numbers.isWhole(claims[i]);
    }
    for (double claim : claims) {
      sum.add(claim);
    }
    double total = sum.take();
    for (int i = 0; i < claims.length; i++) {
      shares[i] = available * claims[i] / total;
    }
    if (whole) {
      round(available, total);
    }
  }

  /**
   * Whole units stay whole: spare ones go to the largest remainders, and among equals to the first.
   */
  private void round(double available, double total) {
    double spare = available;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.floor(shares[i]);
      shortfalls[i] = shares[i] * total - available * claims[i];
      claims[i] = shortfalls[i];
      spare -= shares[i];
    }
    if (spare < 1) {
      return;
    }
    Arrays.sort(claims);
    double last = claims[(int) Math.min(spare, claims.length) - 1];
    for (int i = 0; claims[i] < last; i++) {
      spare--;
    }
    for (int i = 0; i < shares.length; i++) {
      if (shortfalls[i] < last || (shortfalls[i] == last && spare-- > 0)) {
        shares[i]++;
      }
    }
  }

  double of(int queue) {
    return shares[queue];
  }
}
