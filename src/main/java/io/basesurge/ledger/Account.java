package io.basesurge.ledger;

import io.basesurge.model.Figure;

/** One party in the {@link Ledger}: its state, and its figures for the open period. */
public final class Account {
  final Amounts period = new Amounts();

  double onHand;
  double backlog;
  double onOrder;
  double servedOnTime;
  double ordered;
  double cumulativeProfit;
  boolean inOutage;
  boolean counted;

  /** The largest quantity seen so far, which bounds rounding errors. */
  double peak;

  Account copy() {
    Account copy = new Account();
    copy.period.add(period);
    copy.onHand = onHand;
    copy.backlog = backlog;
    copy.onOrder = onOrder;
    copy.servedOnTime = servedOnTime;
    copy.ordered = ordered;
    copy.cumulativeProfit = cumulativeProfit;
    copy.inOutage = inOutage;
    copy.counted = counted;
    copy.peak = peak;
    return copy;
  }

  /** A figure of the open period, but not a ratio. Profit, stock and backlog come at its close. */
  public double get(Figure figure) {
    return period.get(figure);
  }

  public double onHand() {
    return onHand;
  }

  /** Owed to end customers and to parties. */
  public double backlog() {
    return backlog;
  }

  public double onOrder() {
    return onOrder;
  }

  /** Of all closed periods, the warm-up included. */
  public double cumulativeProfit() {
    return cumulativeProfit;
  }

  public boolean inOutage() {
    return inOutage;
  }
}
