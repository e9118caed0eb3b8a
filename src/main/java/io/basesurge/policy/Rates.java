package io.basesurge.policy;

/** Turns a rate per period into each period's quantity. */
public final class Rates {
  private Rates() {}

  /** In whole units period t gets floor(tQ) - floor((t - 1)Q), so 0.4 is two units in five. */
  public static double inPeriod(double rate, int period, boolean wholeUnits) {
    return wholeUnits ? upTo(rate, period) - upTo(rate, period - 1) : rate;
  }

  /** What periods 1 to this one get together. */
  public static double upTo(double rate, int period, boolean wholeUnits) {
    return wholeUnits ? upTo(rate, period) : rate * period;
  }

  /** The nudge makes 0.29 * 100, which computes as 28.999999999999996, count as 29. */
  private static double upTo(double rate, int period) {
    double whole = Math.floor(rate);
    double fractions = (rate - whole) * period;
    return whole * period + Math.floor(fractions + 4 * Math.ulp(rate) * Math.abs(period));
  }
}
