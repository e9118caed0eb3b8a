package io.basesurge.ledger;

import io.basesurge.model.Figure;
import io.basesurge.model.Party;
import io.basesurge.model.RunFailedException;
import java.util.Objects;

/**
 * One party in the {@link Ledger}: its terms, its state, and its figures since the last settling.
 */
public final class Account {
  final Amounts period = new Amounts();
  private String name = "";
  double price;
  double holdingCost;
  double backorderCost;
  double lostSaleCost;
  double overtimeCost;
  boolean holdsStock;

  /**
   * A difference that can only be a rounding error, unless quantities have been far above usual.
   */
  double tolerance;

  /** The lanes of the parts that it assembles. */
  Lane[] parts = {};

  double onHand;
  double backlog;
  double onOrder;
  double servedOnTime;
  double ordered;

  /** Of the open period's demand. */
  double unserved;

  int periodsShort;
  double openingNetStock;
  double cumulativeProfit;
  boolean inOutage;
  boolean counted;

  /** The largest quantity seen so far, which bounds rounding errors. */
  double peak;

  void takeTerms(Party party, double dust) {
    name = party.name();
    price = party.price();
    holdingCost = party.holdingCost();
    backorderCost = party.backorderCost();
    lostSaleCost = Objects.requireNonNullElse(party.lostSaleCost(), 0.0);
    overtimeCost = Objects.requireNonNullElse(party.overtimeCost(), 0.0);
    holdsStock = party.holdsStock();
    tolerance = 100 * dust;
  }

  void copy(Account other) {
    period.add(other.period, true);
    onHand = other.onHand;
    backlog = other.backlog;
    onOrder = other.onOrder;
    servedOnTime = other.servedOnTime;
    ordered = other.ordered;
    unserved = other.unserved;
    periodsShort = other.periodsShort;
    openingNetStock = other.openingNetStock;
    cumulativeProfit = other.cumulativeProfit;
    inOutage = other.inOutage;
    counted = other.counted;
    peak = other.peak;
  }

  void claim(double quantity) {
    backlog += quantity;
    unserved += quantity;
    period.demand += quantity;
  }

  void serveOnTime(double quantity) {
    servedOnTime += quantity;
    unserved -= quantity;
  }

  /** Fails the run unless the party's own count agrees with its events. */
  void checkGoods(int now, double countedOnHand, double countedBacklog, double countedOnOrder) {
    double size = countedOnHand + countedBacklog + countedOnOrder + period.demand;
    if (size > peak) {
      peak = size;
    }
    double error =
        Math.abs(onHand - countedOnHand)
            + Math.abs(backlog - countedBacklog)
            + Math.abs(onOrder - countedOnOrder);
    if (!(error <= slack())) {
      throw unbalanced(
          "goods",
          now,
          "it counts %s on hand, %s owed and %s on order, but its events add up to %s, %s and %s"
              .formatted(countedOnHand, countedBacklog, countedOnOrder, onHand, backlog, onOrder));
    }
  }

  /** By how much a count may differ through rounding alone. */
  double slack() {
    return tolerance + 1e-9 * peak;
  }

  RunFailedException unbalanced(String what, int now, String how) {
    return new RunFailedException(
        "The %s of %s do not balance in period %s: %s.".formatted(what, name, now, how));
  }

  void clear() {
    period.clear();
    servedOnTime = 0;
    ordered = 0;
    periodsShort = 0;
    openingNetStock = onHand - backlog;
    counted = false;
  }

  /** A figure that is not a ratio. Profit and the costs of stock come with the settling. */
  public double get(Figure figure) {
    return period.get(figure);
  }

  /** Units served in the period of their demand. */
  public double servedOnTime() {
    return servedOnTime;
  }

  /** The periods in which some of their own demand went unserved. */
  public int periodsShort() {
    return periodsShort;
  }

  /** The rise in net stock. */
  public double stockChange() {
    return onHand - backlog - openingNetStock;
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

  /** Of all settled periods, the warm-up included. */
  public double cumulativeProfit() {
    return cumulativeProfit;
  }

  public boolean inOutage() {
    return inOutage;
  }
}
