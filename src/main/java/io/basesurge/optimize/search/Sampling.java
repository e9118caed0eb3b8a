package io.basesurge.optimize.search;

import io.basesurge.model.Demand;
import io.basesurge.model.Horizon;
import io.basesurge.model.Limits;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.util.stream.Stream;

/**
 * The simulated periods on which candidates are compared: equal batches of replications.
 *
 * @param dated whether it matters when things happen, so that runs keep the scenario's own calendar
 */
record Sampling(int batches, int replicationsEach, int warmup, int periods, boolean dated) {
  private static final int MOST_REPLICATIONS_EACH = 500;
  private static final double LONGEST_MEMORY = 8;

  /** About {@code total} measured periods, in at most so many batches. */
  static Sampling of(Space space, int batches, double total) {
    Scenario scenario = space.network().scenario();
    int season =
        demands(scenario).mapToInt(d -> Math.max(1, d.seasonality().size())).max().orElse(1);
    if (isDated(scenario) || season > total) {
      long runs =
          scenario.isRandom() ? Math.max(batches / 4, Math.round(total / scenario.periods())) : 1;
      int count = (int) Math.min(batches, runs);
      int each = (int) Math.min(MOST_REPLICATIONS_EACH, runs / count);
      return new Sampling(count, each, scenario.warmup(), scenario.periods(), true);
    }
    double wait = space.parties().stream().mapToDouble(p -> leadTime(space, p)).max().orElse(0);
    int warmup = (int) Math.max(2 * wait, Math.min(250 * memory(space), total / batches / 2));
    int seasons = (int) Math.ceil(Math.max(total / batches, 2 * wait) / season);
    return new Sampling(scenario.isRandom() ? batches : 1, 1, warmup, seasons * season, false);
  }

  private static double leadTime(Space space, int party) {
    return Math.min(Limits.LEAD_TIME, space.exposure(party).longestWait());
  }

  private static Stream<Demand> demands(Scenario scenario) {
    return scenario.parties().stream().flatMap(party -> Stream.ofNullable(party.demand()));
  }

  private static boolean isDated(Scenario scenario) {
    return scenario.horizon() == Horizon.FINITE
        || demands(scenario)
            .anyMatch(d -> d.baseline().length().isPresent() || !d.steps().isEmpty())
        || hasScheduledOutage(scenario);
  }

  static boolean hasScheduledOutage(Scenario scenario) {
    return scenario.parties().stream()
        .map(Party::outages)
        .anyMatch(outages -> outages instanceof Outages.Scheduled && !outages.isNone());
  }

  /** How many periods tell as much as one does in a brisk network. */
  static double memory(Space space) {
    double memory = 1;
    for (int index : space.parties()) {
      Exposure exposure = space.exposure(index);
      Party party = exposure.party();
      double lumpiness = exposure.sd() / exposure.unit();
      memory = Math.max(memory, lumpiness * lumpiness);
      memory = Math.max(memory, exposure.batch() / exposure.unit() / 2);
      for (Source source : party.sources()) {
        memory = Math.max(memory, source.time() / 12);
        memory = Math.max(memory, exposure.downtime(source).cycle() / 25);
        memory = Math.max(memory, queueing(space, source) / 25);
      }
      if (party.demand() != null) {
        memory = Math.max(memory, 0.5 / (1 - party.demand().autocorrelation()));
      }
      if (party.sources().size() > 1 && party.holdingCost() > 0) {
        // The dearer expediting is, the nearer the mean a standing order, and the longer its queue.
        double premium = party.expedited().price() - party.regular().price();
        memory = Math.max(memory, premium / party.holdingCost() / 15);
      }
    }
    return Math.min(memory, LONGEST_MEMORY);
  }

  /** The periods that a queue of orders at a maker lasts: about (sd / spare capacity) squared. */
  private static double queueing(Space space, Source source) {
    Exposure maker = space.exposure(space.network().scenario().indexOf(source.from()));
    Double capacity = maker.party().capacity();
    if (capacity == null || maker.party().overtimeCost() != null || capacity <= maker.mean()) {
      return 0;
    }
    double ratio = maker.sd() / (capacity - maker.mean());
    return ratio * ratio;
  }

  /** Periods simulated for one candidate. */
  long length() {
    return (long) batches * replicationsEach * (warmup + periods);
  }

  /** A long run forgets its opening stock, so one that is not dated starts in the steady state. */
  Scenario applyTo(Scenario scenario) {
    if (dated) {
      return scenario;
    }
    return scenario
        .withParties(
            scenario.parties().stream()
                .map(p -> p.initialStock() == null ? p : p.toBuilder().initialStock(null).build())
                .toList())
        .withHorizon(Horizon.LONG_RUN, warmup, periods);
  }
}
