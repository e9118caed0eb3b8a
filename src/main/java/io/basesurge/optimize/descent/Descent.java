package io.basesurge.optimize.descent;

import io.basesurge.engine.InOrder;
import io.basesurge.model.Progress;
import io.basesurge.stats.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves all levers against their slopes, on fresh sample paths at every step. A first round of long
 * steps finds the neighbourhood and measures the noise. A second takes as many paths as that noise
 * calls for, and its answer is the mean of its later steps. No clock takes part, and no result
 * depends on the number of threads.
 */
public final class Descent {
  private static final int ROUGH_STEPS = 150;
  private static final int FINE_STEPS = 450;
  private static final int MOST_ROUGH_ROUNDS = 8;
  private static final int MOST_FINE_ROUNDS = 3;

  /** The length of steps, in scales: at the start, between the rounds and at the end. */
  private static final double LONG = 0.15;

  private static final double MIDDLE = 0.05;
  private static final double SHORT = 0.008;

  /** A gain, in tolerances, that is worth another round. */
  private static final double WORTH_A_ROUND = 3;

  /** A rough round is repeated if levers with this share of the stakes are still far off. */
  private static final double FAR_OFF = 0.03;

  /** The share of a round's steps that its answer is the mean of. */
  private static final double AVERAGED = 0.65;

  /** The share of the cost that a unit of work must save: a tenth of a percent in ten seconds. */
  private static final double PRICE_OF_WORK = 1e-12;

  /** What further rounds may spend beyond the means. */
  private static final double SPARE_WORK = 2e9;

  private static final int MOST_PATHS = 10_000;
  private static final int MOST_BUNDLES = 32;

  /** Less work than this in a step is not worth sharing out among threads. */
  private static final double WORK_FOR_THREADS = 1e5;

  /** Where a descent ended, and the levers that still had somewhere to go. */
  public record End(List<Double> values, List<Lever> restless) {}

  /**
   * What a descent may spend.
   *
   * @param leastPaths in a step, so that rare shortages are seen often enough; 0 if nothing is
   *     random
   * @param work in a fine round, in the units of {@link Slopes#work}
   * @param tolerance the share of the cost that noise may lose
   * @param first paths are this replication and those below it
   */
  public record Means(
      int leastPaths, double work, double tolerance, long first, int threads, Progress progress) {}

  private final Slopes slopes;
  private final List<Lever> levers;
  private final Means means;
  private final Adam adam;
  private final ShadowPrices prices;
  private long pathsUsed;

  // Over the later steps of the latest round.
  private Moments[] seen = {};
  private Moments[] values = {};
  private Moments cost = new Moments();

  public Descent(Slopes slopes, List<Lever> levers, List<Goal> goals, double[] start, Means means) {
    this.slopes = slopes;
    this.levers = levers;
    this.means = means;
    adam = new Adam(levers, start);
    prices = new ShadowPrices(goals);
  }

  public End run() {
    int fewest = means.leastPaths() == 0 ? 1 : 2;
    double affordable = means.work() / FINE_STEPS / slopes.work();
    int most = fewest == 1 ? 1 : inPairs(affordable);
    int paths = Math.min(most, inPairs(Math.min(means.leastPaths() + 1, affordable / 2)));
    // Paths that are far too long for the means get fewer steps.
    double share = Math.max(0.3, Math.min(1, 2 * affordable / fewest));
    int rough = (int) (share * ROUGH_STEPS);
    int fine = (int) (share * FINE_STEPS);
    means.progress().begin("Optimising", rough + fine);
    round(rough, paths, LONG, MIDDLE);
    for (int i = 1; i < MOST_ROUGH_ROUNDS && mayGoOn(rough, paths) && adam.widen() > FAR_OFF; i++) {
      means.progress().begin("Optimising further", rough + fine);
      round(rough, paths, LONG, MIDDLE);
    }
    List<Lever> restless = levers;
    for (int i = 1; !stopped(); i++) {
      int more = Math.max(paths, Math.min(most, inPairs(pathsWanted(paths, fine, most) + 1)));
      adam.calm((double) more / paths);
      paths = more;
      round(fine, paths, MIDDLE, SHORT);
      restless = restless();
      if (restless.isEmpty() || i == MOST_FINE_ROUNDS || !mayGoOn(fine, paths)) {
        break;
      }
      means.progress().begin("Optimising further", fine);
      adam.widen();
    }
    double[] end =
        cost.count() == 0 ? adam.values() : Stream.of(values).mapToDouble(Moments::mean).toArray();
    return new End(Arrays.stream(end).boxed().toList(), restless);
  }

  /** Rounds down, so that two threads have as much to do. */
  private static int inPairs(double paths) {
    return 2 * (int) Math.max(1, Math.min(MOST_PATHS, paths) / 2);
  }

  private boolean mayGoOn(int steps, int paths) {
    double work = (pathsUsed + (double) steps * paths) * slopes.work();
    return !stopped() && work <= means.work() + SPARE_WORK;
  }

  /**
   * For a step of the next round. The loss to noise falls as 1 / paths, so the sum of that loss and
   * the price of the work is least where both are equal.
   */
  private double pathsWanted(int paths, int steps, int most) {
    double onOnePath = (double) paths * cost.count() / (AVERAGED * steps);
    double noise = IntStream.range(0, levers.size()).mapToDouble(i -> loss(i, error(i))).sum();
    double loss = noise / stakes() * onOnePath;
    double worthwhile = Math.sqrt(loss / (PRICE_OF_WORK * steps * slopes.work()));
    return Math.max(
        Math.min(loss / means.tolerance(), worthwhile),
        Math.min(prices.noise() * onOnePath, most / 4.0));
  }

  private boolean stopped() {
    return means.progress().interrupted();
  }

  /** Steps shrink by a constant factor, from the first length to the last. */
  private void round(int steps, int paths, double first, double last) {
    seen = Moments.array(levers.size());
    values = Moments.array(levers.size());
    cost = new Moments();

    adam.mark();
    prices.beginRound();
    for (int step = 0; step < steps && !stopped(); step++) {
      double length = first * StrictMath.pow(last / first, (double) step / steps);
      double[] at = adam.values();
      Slopes.Reading reading = read(at, paths);
      double[] pulls = adam.step(reading.slopes, 1.0 / paths, length);
      boolean counts = step >= (1 - AVERAGED) * steps;
      prices.learn(reading, length, counts);
      if (counts) {

        cost.add(reading.cost / paths);
        for (int i = 0; i < at.length; i++) {
          values[i].add(at[i]);
          seen[i].add(pulls[i]);
        }
      }
      means.progress().advance(1);
    }
  }

  private Slopes.Reading read(double[] at, int paths) {
    double[] shadow = prices.values();
    long first = means.first() - pathsUsed;
    pathsUsed += paths;
    int bundles = Math.min(paths, MOST_BUNDLES);
    Slopes.Reading total = new Slopes.Reading(at.length, shadow);
    InOrder.run(
        bundles,
        paths * slopes.work() < WORK_FOR_THREADS ? 1 : means.threads(),
        bundle -> {
          Slopes.Reading sum = new Slopes.Reading(at.length, shadow);
          for (long path = bundle; path < paths; path += bundles) {
            slopes.read(at, first - path, sum);
          }
          return sum;
        },
        total::add);
    return total;
  }

  /** If cost is a parabola that rises by the stake over a scale, a slope g is g² / 2H above it. */
  private double loss(int lever, double slope) {
    double change = slope * levers.get(lever).scale();
    return change * change / (2 * levers.get(lever).stake());
  }

  private double error(int lever) {
    return seen[lever].estimate(cost.count() > 1).halfWidth() / 2;
  }

  private double stakes() {
    return cost.mean() > 0 ? cost.mean() : levers.stream().mapToDouble(Lever::stake).sum();
  }

  /** What a lever's mean slope still promises, beyond chance. */
  private double gain(int lever) {
    double slope = seen[lever].mean();
    return adam.isHeld(lever, slope)
        ? 0
        : loss(lever, Math.max(0, Math.abs(slope) - 3 * error(lever)));
  }

  private List<Lever> restless() {
    double worth = WORTH_A_ROUND * means.tolerance() * stakes();
    if (IntStream.range(0, levers.size()).mapToDouble(this::gain).sum() <= worth) {
      return List.of();
    }
    return IntStream.range(0, levers.size())
        .filter(i -> gain(i) > worth / levers.size())
        .mapToObj(levers::get)
        .toList();
  }
}
