package io.basesurge.optimize.descent;

import io.basesurge.stats.Moments;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What missing each goal costs during a descent: the Lagrange multipliers. A price rises while more
 * is missed than its goal allows, and falls otherwise.
 */
final class ShadowPrices {
  /** Prices must move more slowly than the levers that answer them. */
  private static final double PACE = 0.7;

  private static final double RANGE = 1e4;

  /** The standard error that is good enough, as a share of what a goal allows to be missed. */
  private static final double PRECISION = 0.015;

  private final List<Goal> goals;
  private final double[] prices;
  private final double[] chances;
  private Moments[] misses = {};
  private int readings;

  ShadowPrices(List<Goal> goals) {
    this.goals = goals;
    prices = goals.stream().mapToDouble(Goal::price).toArray();
    chances = new double[prices.length];
  }

  double[] values() {
    return prices.clone();
  }

  void beginRound() {
    misses = Moments.array(prices.length);
    readings = 0;
  }

  private double error(int goal) {
    return misses[goal].estimate(true).halfWidth() / 2;
  }

  /** How many times the latest round's sample would make every goal's figure precise. */
  double noise() {
    double worst = IntStream.range(0, misses.length).mapToDouble(this::error).max().orElse(0);
    return worst * worst / (PRECISION * PRECISION);
  }

  void learn(Slopes.Reading reading, double length, boolean counts) {
    readings++;
    for (int i = 0; i < prices.length; i++) {
      Goal goal = goals.get(i);
      chances[i] += (reading.chances[i] - chances[i]) / readings;
      double miss = chances[i] > 0 ? reading.missed[i] / (chances[i] * (1 - goal.target())) : 0;
      if (counts) {
        misses[i].add(miss);
      }
      double rise = Math.min(0.5, PACE * length * (miss - 1));
      double price = prices[i] * StrictMath.exp(rise);
      prices[i] = Math.max(goal.price() / RANGE, Math.min(goal.price() * RANGE, price));
    }
  }
}
