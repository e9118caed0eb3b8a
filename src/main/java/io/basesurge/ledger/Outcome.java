package io.basesurge.ledger;

import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.stats.Spread;
import java.util.Arrays;
import java.util.stream.Stream;

/** The figures of one replication, over its measured periods. */
public final class Outcome {
  /** The measured periods fall into so many batches, or one each if they are fewer. */
  private static final int BATCHES = 16;

  private final long replication;
  private final int half;
  private final Sums[] parties;
  private final Network network;

  /** By link. Parts share their line's, since their orders follow from it. */
  private final Spread[] orders;

  /**
   * By batch and party: stock plus backlog, summed up to the batch's start or the last one's end.
   */
  private final double[][] heldBy;

  private final int planned;
  private final double[] profits = new double[BATCHES + 1];
  private int batch;
  private int batchEnd;
  private double chainProfit;
  private int periods;
  private long events;
  private long fingerprint;

  Outcome(Network network, long replication) {
    this.network = network;
    this.replication = replication;
    planned = network.scenario().periods();
    half = planned / 2;
    batchEnd = start(1);
    parties = Stream.generate(Sums::new).limit(network.size()).toArray(Sums[]::new);
    heldBy = new double[BATCHES + 1][network.size()];
    orders = new Spread[network.links().size()];
    Arrays.setAll(orders, i -> network.link(i).part() == null ? new Spread() : orders[i - 1]);
  }

  /** At the first measured period, once settled: has the ledger add each period as it clears it. */
  void follow(Ledger ledger) {
    for (int i = 0; i < parties.length; i++) {
      Account account = ledger.account(i);
      account.sums = parties[i];
      parties[i].demands.centre(account.demand);
      parties[i].orders.centre(account.ordered);
    }
    for (Supply supply = ledger.firstSupply; supply != null; supply = supply.next) {
      supply.orders = orders[supply.link];
      supply.orders.centre(supply.ordered);
    }
  }

  /** After each account and supply of a measured period has been added. */
  void endPeriod(double profit) {
    periods++;
    chainProfit += profit;
    for (int i = 0; periods == half && i < parties.length; i++) {
      parties[i].firstHalfHeld = held(i);
    }
    if (periods == batchEnd && periods <= planned) {
      closeBatch();
    }
  }

  private void closeBatch() {
    profits[++batch] = chainProfit;
    for (int i = 0; i < parties.length; i++) {
      heldBy[batch][i] = held(i);
    }
    batchEnd = start(batch + 1);
  }

  static int batches(int periods) {
    return Math.min(BATCHES, periods);
  }

  /** The measured periods before this batch. */
  private int start(int index) {
    return (int) ((long) planned * index / batches(planned));
  }

  /** The chain's, per period of a batch. */
  double batchProfit(int index) {
    return (profits[index + 1] - profits[index]) / (start(index + 1) - start(index));
  }

  /** A party's mean stock plus backlog in a batch. */
  double batchHeld(int party, int index) {
    return (heldBy[index + 1][party] - heldBy[index][party]) / (start(index + 1) - start(index));
  }

  /** Whether all the scenario's periods were measured. */
  boolean isWhole() {
    return periods == planned;
  }

  void seal(long eventCount, long hash) {
    events = eventCount;
    fingerprint = hash;
  }

  public long replication() {
    return replication;
  }

  /** How many were measured. */
  public int periods() {
    return periods;
  }

  /** Of all periods, the warm-up included. */
  public long events() {
    return events;
  }

  /** A hash of all events, if one was asked for. */
  public long fingerprint() {
    return fingerprint;
  }

  public double chainTotal() {
    return chainProfit;
  }

  /** Per period. */
  public double chainProfit() {
    return chainProfit / periods;
  }

  /** The sum over the measured periods of a figure that is not a ratio. */
  public double total(int party, Figure figure) {
    return parties[party].get(figure);
  }

  /** Per period, of a figure that is not a ratio. */
  public double mean(int party, Figure figure) {
    return total(party, figure) / periods;
  }

  /** Per period: the top of the fill rate, whose bottom is the mean demand. */
  public double servedOnTime(int party) {
    return parties[party].servedOnTime / periods;
  }

  public double serviceLevel(int party) {
    return 1 - (double) parties[party].periodsShort / periods;
  }

  double demandVariance(int party) {
    return parties[party].demands.variance(periods);
  }

  double totalOrderVariance(int party) {
    return parties[party].orders.variance(periods);
  }

  public double orderMean(int link) {
    return network.link(link).quantity() * orders[link].mean(periods);
  }

  public double orderSd(int link) {
    return network.link(link).quantity() * Math.sqrt(orders[link].variance(periods));
  }

  private double held(int party) {
    return total(party, Figure.STOCK) + total(party, Figure.BACKLOG);
  }

  /** Mean stock plus backlog in the second half of the measured periods, less that in the first. */
  double growth(int party) {
    double first = parties[party].firstHalfHeld;
    return half == 0 || periods <= half
        ? 0
        : (held(party) - first) / (periods - half) - first / half;
  }
}
