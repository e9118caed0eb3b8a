package io.basesurge.ledger;

/** One link in the {@link Ledger}. */
public final class Lane {
  double ordered;
  double delivered;
  double inTransit;
  int shipments;
  double price;

  Lane(double price) {
    this.price = price;
  }

  Lane copy() {
    Lane copy = new Lane(price);
    copy.ordered = ordered;
    copy.delivered = delivered;
    copy.inTransit = inTransit;
    copy.shipments = shipments;
    return copy;
  }

  /** In the open period. */
  public double ordered() {
    return ordered;
  }

  /** In the open period. */
  public double delivered() {
    return delivered;
  }

  public double inTransit() {
    return inTransit;
  }

  /** The latest quote, or else the scenario's price. */
  public double price() {
    return price;
  }
}
