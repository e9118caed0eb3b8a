package io.basesurge.study.advice;

import io.basesurge.model.PolicySpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One policy on a stretch of demand, period by period. A period whose demand is not known is played
 * but not scored: its figures are 0.
 */
public final class Run {
  private final PolicySpec policy;
  private final double impliedCost;
  final double[] demand;
  final double[] unserved;

  /** The cost beyond {@link SupplyTerms#unavoidable}. */
  final double[] avoidable;

  final double[] netStock;
  final boolean[] scored;

  /** By party, over the scored periods. */
  final double[] profits;

  double unavoidable;

  Run(SupplyTerms supply, PolicySpec policy, int periods) {
    this.policy = policy;
    impliedCost = Newsvendor.impliedCost(supply);
    demand = new double[periods];
    unserved = new double[periods];
    avoidable = new double[periods];
    netStock = new double[periods];
    scored = new boolean[periods];
    profits = new double[supply.scenario().parties().size()];
  }

  public PolicySpec policy() {
    return policy;
  }

  public int periods() {
    return demand.length;
  }

  int scoredPeriods() {
    return (int) IntStream.range(0, scored.length).filter(t -> scored[t]).count();
  }

  /** Per period, as {@link Recommendation#cost}, but paying for just the units sold. */
  public double cost() {
    return (sum(avoidable) + unavoidable) / scoredPeriods();
  }

  /** NaN if there was no demand. */
  public double fillRate() {
    return 1 - sum(unserved) / sum(demand);
  }

  /** On hand less owed, at the close of each period. */
  public List<Double> netStock() {
    return Arrays.stream(netStock).boxed().toList();
  }

  /** By period: the avoidable cost, and what a target adds for each unit unserved. */
  double[] scores() {
    double[] scores = new double[periods()];
    Arrays.setAll(scores, t -> avoidable[t] + impliedCost * unserved[t]);
    return scores;
  }

  static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
