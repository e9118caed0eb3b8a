package io.basesurge.optimize.search;

import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.descent.Descent;

/**
 * How large a search's samples are, and how many candidates it may try. It hands out samples that
 * nothing has used before. No clock takes part.
 */
final class Budget {
  static final int BATCHES = 16;

  /** Samples lie this far apart among the replications numbered 0 and below. */
  private static final long SAMPLE_SPACING = 1L << 32;

  /** Periods in a sample: ample for a small network, enough for any, the least for a vast one. */
  private static final double AMPLE = 192_000;

  private static final double ENOUGH = 48_000;
  private static final double LEAST = 3000;

  /** Parties times periods in one stage: what passes unnoticed, what is planned, and the limit. */
  private static final double LIGHT_WORK = 4e7;

  private static final double PLANNED_WORK = 1e8;
  private static final double MOST_WORK = 3e8;

  /** The same in one trial of a point that is nearly final. */
  private static final double FINAL_WORK = 1.5e7;

  private static final int USUAL_TRIALS_PER_VARIABLE = 25;
  private static final int FEWEST_TRIALS_PER_VARIABLE = 100;
  private static final int MOST_TRIALS = 20_000;

  /** Links times periods in a round of descent: for any network, for each party, and for all. */
  private static final double DESCENT_WORK = 8e8;

  private static final double DESCENT_WORK_PER_PARTY = 2e7;
  private static final double MOST_DESCENT_WORK = 9e9;

  /**
   * The share of the cost that a descent may lose to noise: for each pair of variables, and in all.
   * A few get far less, since an error that costs its chooser nothing still moves the profits of
   * others.
   */
  private static final double NOISE_LOSS = 3e-6;

  private static final double MOST_NOISE_LOSS = 1.5e-3;

  /** The scenario's {@code periods} at which a long run gets the usual effort. */
  private static final double USUAL_PERIODS = 10_000;

  /** Samples are so many times smaller where a policy is dear to try. */
  private static final double DEAR = 5;

  private final Space space;
  private final double effort;
  private final double care;
  private final int threads;
  private final Progress progress;
  private int samples;

  /** A long run that is longer than usual asks for more precision, and a shorter one for less. */
  Budget(Space space, double care, int threads, Progress progress) {
    Scenario scenario = space.network().scenario();
    double length = !scenario.isLongRun() ? 1 : scenario.periods() / USUAL_PERIODS;
    this.space = space;
    double share = space.holders().anyMatch(Exposure::isDearToTry) ? care / DEAR : care;
    this.effort = share * Math.max(0.25, Math.min(16, length));
    this.care = Math.max(share, effort);
    this.threads = threads;
    this.progress = progress;
  }

  int threads() {
    return threads;
  }

  Progress progress() {
    return progress;
  }

  /** In the sample that decides. A large network gets a smaller one rather than too few trials. */
  double periods() {
    double workPerPeriod =
        (double) USUAL_TRIALS_PER_VARIABLE * space.size() * space.network().size();
    double wanted =
        Math.max(ENOUGH * Sampling.memory(space), Math.min(AMPLE, LIGHT_WORK / workPerPeriod));
    return Math.max(LEAST, effort * Math.min(wanted, PLANNED_WORK / workPerPeriod));
  }

  /** In the sample for the first, wide look. */
  double roughPeriods() {
    return Math.max(LEAST / 2, periods() / 10);
  }

  /** In the largest sample that a few trials can afford. */
  double mostPeriods() {
    return Math.max(LEAST, effort * FINAL_WORK / space.network().size());
  }

  /** In the sample on which service targets are checked. */
  double servicePeriods() {
    return Math.min(mostPeriods(), 2 * effort * Math.max(AMPLE, ENOUGH * Sampling.memory(space)));
  }

  /** How many candidates one stage may try on this sample. */
  long trials(Sampling sampling) {
    double work = (double) sampling.length() * space.network().size();
    long trials = (long) Math.min(MOST_TRIALS, Math.max(1, effort) * MOST_WORK / work);
    return Math.max(trials, (long) FEWEST_TRIALS_PER_VARIABLE * space.size());
  }

  Trials fresh(int batches, double periods) {
    return new Trials(space, this, Sampling.of(space, batches, periods), nextSample());
  }

  /** For a descent on paths of this length. */
  Descent.Means means(Sampling path) {
    double work =
        effort * DESCENT_WORK
            + care * Math.min(MOST_DESCENT_WORK, DESCENT_WORK_PER_PARTY * space.network().size());
    double tolerance =
        Math.min(NOISE_LOSS * space.size() * space.size() / effort, MOST_NOISE_LOSS / care);
    boolean random = space.network().scenario().isRandom();
    double paths = Math.min(1e5, 0.3 * Sampling.calm(space) / path.periods());
    return new Descent.Means(
        random ? (int) paths + 1 : 0, work, tolerance, nextSample(), threads, progress);
  }

  private long nextSample() {
    return -SAMPLE_SPACING * samples++;
  }
}
