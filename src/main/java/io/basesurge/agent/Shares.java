package io.basesurge.agent;

import io.basesurge.model.Numbers;
import io.basesurge.stats.Sum;
import java.util.Arrays;

/** Divides what is too little for all among buyers, in proportion to what each is owed. */
final class Shares {
  private final boolean wholeUnits;
  private final double[] claims;
  private final double[] shares;
  private final double[] shortfalls;
  private final Sum sum = new Sum();

  Shares(int ranks, boolean wholeUnits) {
    this.wholeUnits = wholeUnits;
    // Stored logs were made with one more claim, of 0, which can change the last bit of their sum.
    claims = new double[ranks + 1];
    // Only rounding needs the three apart.
    shares = wholeUnits ? new double[ranks + 1] : claims;
    shortfalls = wholeUnits ? new double[ranks + 1] : claims;
  }

  /** Before each division: what a buyer is owed. */
  void claim(int rank, double units) {
    claims[rank] = units;
  }

  void divide(double available) {
    claims[claims.length - 1] = 0;
    boolean whole = wholeUnits && Numbers.isWhole(available);
    for (double claim : claims) {
      sum.add(claim);
      whole = whole && Numbers.isWhole(claim);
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

  double of(int rank) {
    return shares[rank];
  }
}
