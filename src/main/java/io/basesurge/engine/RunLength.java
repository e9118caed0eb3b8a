package io.basesurge.engine;

import io.basesurge.ledger.Soundness;
import io.basesurge.ledger.Summary;
import io.basesurge.model.Horizon;
import io.basesurge.model.Limits;
import io.basesurge.model.Precision;
import io.basesurge.model.Scenario;
import java.util.Optional;

/**
 * How far a simulation goes beyond its scenario's lengths. The limits count periods and not time,
 * so a figure is the same on any machine.
 */
final class RunLength {
  /**
   * Parties times periods that may go into sound intervals, and into a precision that was asked
   * for.
   */
  private static final double UNASKED_WORK = 1.5e8;

  private static final double ASKED_WORK = 1e10;

  /** No replication grows more than this, since one of them is logged and all take memory. */
  private static final int MOST_GROWTH = 40;

  /** Fewer say too little about the variance to stop on. */
  private static final int FEWEST_FOR_PRECISION = 10;

  private RunLength() {}

  /** Whether a longer warm-up is allowed, and would fit. */
  static boolean mayLengthen(Scenario scenario) {
    return scenario.lengths().open()
        && !Soundness.isDated(scenario)
        && affordable(scenario, UNASKED_WORK) >= 2L * scenario.replications();
  }

  /**
   * The scenario with a longer warm-up and more periods, if the replications so far call for them.
   */
  static Optional<Scenario> longer(Scenario asked, Summary summary) {
    Scenario tried = summary.scenario();
    double most =
        Math.min(
            (double) MOST_GROWTH * asked.lastPeriod(),
            UNASKED_WORK / asked.parties().size() / asked.replications());
    if (summary.pilesUp() || 1.5 * tried.lastPeriod() > most) {
      return Optional.empty();
    }
    // The more replications follow, the less bias is allowed. A run that was slow once is given no
    // benefit of the doubt.
    long coming =
        tried.lastPeriod() > asked.lastPeriod()
            ? affordable(tried, UNASKED_WORK)
            : summary.count() + 3 * (replications(summary, false) - summary.count());
    return summary
        .soundness()
        .longer(Math.max(coming, replications(summary, false)))
        .map(wanted -> within(wanted, most));
  }

  private static Scenario within(Scenario wanted, double most) {
    double share = Math.min(1, most / wanted.lastPeriod());
    return wanted.withHorizon(
        Horizon.LONG_RUN, (int) (share * wanted.warmup()), (int) (share * wanted.periods()));
  }

  /**
   * How many replications there should be in all, judged by those so far.
   *
   * @param strict whether the run was found unsound before
   */
  static long replications(Summary summary, boolean strict) {
    return Math.max(forSoundness(summary, strict), forPrecision(summary));
  }

  static long forSoundness(Summary summary, boolean strict) {
    Scenario scenario = summary.scenario();
    long wanted =
        scenario.lengths().open() && !summary.pilesUp()
            ? summary.soundness().replications(strict)
            : 0;
    return Math.max(summary.count(), Math.min(wanted, affordable(scenario, UNASKED_WORK)));
  }

  /** A half-width falls with the square root of the replications. */
  private static long forPrecision(Summary summary) {
    Scenario scenario = summary.scenario();
    double asked = scenario.lengths().precision();
    if (asked == 0 || !scenario.isRandom() || summary.pilesUp()) {
      return 0;
    }
    double excess = Precision.of(summary.result(false)) / asked;
    double wanted =
        summary.count() < FEWEST_FOR_PRECISION
            ? FEWEST_FOR_PRECISION
            : excess > 1 ? 1.1 * excess * excess * (double) summary.count() : 0;
    return Math.min((long) Math.ceil(wanted), affordable(scenario, ASKED_WORK));
  }

  private static long affordable(Scenario scenario, double work) {
    // Setting a replication up costs as much as some periods.
    return (long)
        Math.min(
            Limits.REPLICATIONS, work / scenario.parties().size() / (scenario.lastPeriod() + 50.0));
  }
}
