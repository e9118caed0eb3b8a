package io.basesurge.policy.projected;

/**
 * When a source takes orders, and when they arrive.
 *
 * @param leadTime from order to arrival; with 0 an order serves its own period's demand
 * @param reviewPeriod R: orders go out in periods 1, 1 + R, 1 + 2R and so on
 */
public record Timing(int leadTime, int reviewPeriod) {
  /** The periods of demand from now until the order after this one arrives. */
  public int cover() {
    return leadTime + reviewPeriod;
  }

  public boolean ordersIn(int period) {
    return (period - 1) % reviewPeriod == 0;
  }
}
