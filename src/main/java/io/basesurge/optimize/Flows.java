package io.basesurge.optimize;

/**
 * How goods move through a {@link PaperChain}, as means per period. No price or cost enters them.
 *
 * @param regular all zero where there is one source
 * @param orderVariance of a period's two orders together
 */
public record Flows(
    double demand,
    double demandVariance,
    Inventory inventory,
    Supply regular,
    Supply expedited,
    double orderVariance) {

  /** With the roles of the two sources exchanged. */
  public Flows swapped() {
    return new Flows(demand, demandVariance, inventory, expedited, regular, orderVariance);
  }

  public Flows with(Inventory value) {
    return new Flows(demand, demandVariance, value, regular, expedited, orderVariance);
  }

  /**
   * The trade with one source. In the long run, what is ordered is delivered.
   *
   * @param placed orders per period; 0 from methods that support no cost per order
   */
  public record Supply(double ordered, double variance, double delivered, double placed) {
    public static final Supply NONE = new Supply(0, 0, 0, 0);

    public static Supply steady(double mean, double variance) {
      return new Supply(mean, variance, mean, 0);
    }
  }
}
