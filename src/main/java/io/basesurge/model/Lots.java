package io.basesurge.model;

/**
 * In what sizes a source takes orders, and how often.
 *
 * @param minOrder 0 for no minimum
 * @param multiple 0 for any quantity
 * @param reviewPeriod orders go out in periods 1, 1 + R, 1 + 2R and so on
 */
public record Lots(double minOrder, double multiple, int reviewPeriod) {
  /** Any quantity, in every period. */
  public static final Lots NONE = new Lots(0, 0, 1);

  public Lots {
    Checks checks = new Checks();
    checks.amount("min_order", minOrder);
    checks.amount("order_multiple", multiple);
    checks.between("review_period", reviewPeriod, 1, Limits.LEAD_TIME);
    checks.finish();
  }

  public boolean isNone() {
    return !haveSizes() && reviewPeriod == 1;
  }

  /** Whether an order may be larger than the wish for it. */
  public boolean haveSizes() {
    return minOrder > 0 || multiple > 0;
  }

  /** Whether a wish in whole units gives an order in whole units. */
  public boolean areWhole() {
    return Numbers.isWhole(multiple > 0 ? multiple : minOrder);
  }

  /** The first period from this one on in which an order may go out. */
  public int nextReview(int period) {
    return period + Math.floorMod(1 - period, reviewPeriod);
  }

  /** The order for a wish: a positive one is raised to the minimum, then to the next multiple. */
  public double order(double wish, int period) {
    if (wish <= 0 || nextReview(period) != period) {
      return 0;
    }
    double raised = Math.max(wish, minOrder);
    // The nudge keeps 0.1 + 0.2 from needing a fourth pack of 0.1.
    return multiple == 0 ? raised : multiple * Math.ceil(raised / multiple * (1 - 1e-12));
  }
}
