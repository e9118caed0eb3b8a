package io.basesurge.optimize.search;

import io.basesurge.model.Limits;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import java.util.IntSummaryStatistics;

/**
 * What outages and queues add to the wait for an order, roughly and in periods.
 *
 * @param longest a long one
 * @param spell how long a run of bad luck lasts
 * @param cycle from one such run to the next
 */
record Delay(double mean, double variance, double longest, double spell, double cycle) {
  static final Delay NONE = new Delay(0, 0, 0, 0, 0);

  /** Of all who buy from this party. */
  static Delay at(Exposure supplier) {
    Party party = supplier.party();

    return outages(party, supplier.site().network().scenario())
        .orWorse(queue(party.limit(), supplier.mean(), supplier.sd()));
  }

  /**
   * In heavy traffic a queue is exponential with mean sd² / (2 spare capacity), and lasts about (sd
   * / spare capacity)² periods.
   */
  static Delay queue(double capacity, double mean, double sd) {
    if (Double.isInfinite(capacity) || capacity <= mean || mean == 0) {
      return NONE;
    }
    double ratio = Math.min(Limits.LEAD_TIME / 30.0, sd / (capacity - mean));
    double wait = ratio * sd / 2 / capacity * ratio / (1 + ratio);
    return new Delay(wait, wait * wait, 5 * wait, ratio * ratio, ratio * ratio);
  }

  private static Delay outages(Party supplier, Scenario scenario) {
    if (supplier.outages().isNone()) {
      return NONE;
    }
    if (supplier.outages() instanceof Outages.Markov markov) {
      double failure = markov.failureProbability();
      double recovery = markov.recoveryProbability();
      return outages(failure / (failure + recovery), 1 / recovery, 5 / recovery);
    }
    int last = scenario.lastPeriod();
    IntSummaryStatistics lengths =
        supplier.outages().spans().stream()
            .mapToInt(span -> Math.max(0, Math.min(span.to(), last) - span.from() + 1))
            .summaryStatistics();
    return outages(
        Math.min(1, (double) lengths.getSum() / last), lengths.getAverage(), lengths.getMax());
  }

  private static Delay outages(double share, double length, double longest) {
    double variance = share * (2 - share) * length * length;
    return new Delay(share * length, variance, longest, length, share == 0 ? 0 : length / share);
  }

  Delay orWorse(Delay other) {
    return new Delay(
        Math.max(mean, other.mean),
        Math.max(variance, other.variance),
        Math.max(longest, other.longest),
        Math.max(spell, other.spell),
        Math.max(cycle, other.cycle));
  }
}
