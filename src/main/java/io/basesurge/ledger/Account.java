package io.basesurge.ledger;

import io.basesurge.model.Party;
import io.basesurge.model.RunFailedException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One party in the {@link Ledger}: its terms, its state, and its figures since the last settling.
 */
public final class Account extends Amounts {
  double backlog;

  /** Of the open period's demand. */
  double unserved;

  double onHand;
  double onOrder;
  double servedOnTime;
  double ordered;
  int periodsShort;
  double cumulativeProfit;
  boolean inOutage;

  /** The largest quantity seen so far, which bounds rounding errors. */
  double peak;

  // Its terms, per unit.
  double price;
  double unitCost;
  double holdingRate;
  double backorderRate;
  double lostSaleRate;
  double overtimeRate;

  private String name = "";
  boolean holdsStock;

  /**
   * A difference that can only be a rounding error, unless quantities have been far above usual.
   */
  double tolerance;

  /** The first of its sources that assemble. */
  @Nullable Supply firstLine;

  /** Where its figures go as they are cleared, if the period is measured. */
  @Nullable Sums sums;

  /** That of the next party. A linked list takes less time than a loop over a short array. */
  @Nullable Account next;

  void takeTerms(Party party, double dust) {
    name = party.name();
    price = party.price();
    unitCost = party.unitCost();
    holdingRate = party.holdingCost();
    backorderRate = party.backorderCost();
    lostSaleRate = Objects.requireNonNullElse(party.lostSaleCost(), 0.0);
    overtimeRate = Objects.requireNonNullElse(party.overtimeCost(), 0.0);
    holdsStock = party.holdsStock();
    tolerance = 100 * dust;
  }

  void copy(Account other) {
    add(other);
    sundry = other.sundry;
    onHand = other.onHand;
    backlog = other.backlog;
    onOrder = other.onOrder;
    servedOnTime = other.servedOnTime;
    ordered = other.ordered;
    unserved = other.unserved;
    periodsShort = other.periodsShort;

    cumulativeProfit = other.cumulativeProfit;
    inOutage = other.inOutage;
    counted = other.counted;
    peak = other.peak;
  }

  void claim(double quantity) {
    backlog += quantity;
    unserved += quantity;
    demand += quantity;
  }

  void serveOnTime(double quantity) {
    servedOnTime += quantity;
    unserved -= quantity;
  }

  /** Fails the run unless the party's own count agrees with its events. */
  void checkGoods(int now, double countedOnHand, double countedBacklog, double countedOnOrder) {
    double size = countedOnHand + countedBacklog + countedOnOrder + demand;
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

  void takeCount(double countedOnHand, double countedBacklog, double countedOnOrder) {
    onHand = countedOnHand;
    backlog = countedBacklog;
    onOrder = countedOnOrder;
    stockHeld += countedOnHand;
    backlogHeld += countedBacklog;
    if (unserved > tolerance) {
      periodsShort++;
    }
    unserved = 0;
    counted = true;
  }

  /** The money that it has handled, which bounds the rounding error in its profit. */
  double turnover() {
    return Math.abs(revenue) + Math.abs(costs()) + price * demand;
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
    if (sums != null) {
      sums.addPeriod(this);
    }
    clearAmounts();
    servedOnTime = 0;
    ordered = 0;
    periodsShort = 0;
  }

  /** Units served in the period of their demand. */
  public double servedOnTime() {
    return servedOnTime;
  }

  /** The periods in which some of their own demand went unserved. */
  public int periodsShort() {
    return periodsShort;
  }

  public double onHand() {
    return onHand;
  }

  /** Owed to end customers and to parties. */
  public double backlog() {
    return backlog;
  }

  /** On hand less owed. */
  public double netStock() {
    return onHand - backlog;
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
