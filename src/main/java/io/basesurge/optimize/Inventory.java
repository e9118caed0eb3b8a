package io.basesurge.optimize;

/**
 * What a stock point holds, owes and fails to serve, as means per period.
 *
 * @param unmet demand that is not served in its own period
 * @param stockouts the share of periods that have such demand
 */
public record Inventory(double stock, double backlog, double unmet, double stockouts) {
  public static final Inventory NONE = new Inventory(0, 0, 0, 0);

  /** This, and so many times the other. */
  public Inventory plus(double times, Inventory other) {
    return new Inventory(
        stock + times * other.stock,
        backlog + times * other.backlog,
        unmet + times * other.unmet,
        stockouts + times * other.stockouts);
  }
}
