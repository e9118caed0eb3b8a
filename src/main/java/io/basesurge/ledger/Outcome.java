package io.basesurge.ledger;

import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.stats.Spread;
import java.util.stream.Stream;

/** The figures of one replication, over its measured periods. */
public final class Outcome {
  /** The measured periods fall into so many batches, or one each if they are fewer. */
  private static final int BATCHES = 16;

  /** One party's sums. */
  private static final class Sums {
    final Amounts figures = new Amounts();
    final Spread demand = new Spread();
    final Spread orders = new Spread();
    double servedOnTime;
    int periodsShort;
    double firstHalfHeld;

    /** Stock plus backlog, summed up to the start of each batch and to the end of the last. */
    final double[] held = new double[BATCHES + 1];
  }

  private final long replication;
  private final int half;
  private final Sums[] parties;
  private final Spread[] orders;
  private final int planned;
  private final double[] profits = new double[BATCHES + 1];
  private int batch;
  private int batchEnd;
  private double chainProfit;
  private int periods;
  private long events;
  private long fingerprint;

  Outcome(Network network, long replication) {
    this.replication = replication;
    planned = network.scenario().periods();
    half = planned / 2;
    batchEnd = start(1);
    parties = Stream.generate(Sums::new).limit(network.size()).toArray(Sums[]::new);
    orders = Stream.generate(Spread::new).limit(network.links().size()).toArray(Spread[]::new);
  }

  void add(Ledger ledger) {
    periods++;
    chainProfit += ledger.chainProfit();
    for (int i = 0; i < parties.length; i++) {
      Account account = ledger.account(i);
      Sums sums = parties[i];
      sums.figures.add(account.period, account.holdsStock);
      sums.demand.add(account.period.demand);
      if (account.holdsStock) {
        sums.orders.add(account.ordered);
      }
      sums.servedOnTime += account.servedOnTime;
      sums.periodsShort += account.periodsShort;
    }
    for (int i = 0; periods == half && i < parties.length; i++) {
      parties[i].firstHalfHeld = held(i);
    }
    for (int i = 0; i < orders.length; i++) {
      orders[i].add(ledger.lane(i).ordered);
    }
    if (periods == batchEnd && periods <= planned) {
      closeBatch();
    }
  }

  private void closeBatch() {
    profits[++batch] = chainProfit;
    for (int i = 0; i < parties.length; i++) {
      parties[i].held[batch] = held(i);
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
    double[] held = parties[party].held;
    return (held[index + 1] - held[index]) / (start(index + 1) - start(index));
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
    return parties[party].figures.get(figure);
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
    return parties[party].demand.variance();
  }

  double totalOrderVariance(int party) {
    return parties[party].orders.variance();
  }

  public double orderMean(int link) {
    return orders[link].mean();
  }

  public double orderSd(int link) {
    return Math.sqrt(orders[link].variance());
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
