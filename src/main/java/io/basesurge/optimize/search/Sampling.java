package io.basesurge.optimize.search;

import io.basesurge.model.Demand;
import io.basesurge.model.Horizon;
import io.basesurge.model.Limits;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The simulated periods on which candidates are compared: equal batches of replications.
 *
 * @param dated whether it matters when things happen, so that runs keep the scenario's own calendar
 */
record Sampling(int batches, int replicationsEach, int warmup, int periods, boolean dated) {
  private static final int MOST_REPLICATIONS_EACH = 500;
  private static final double LONGEST_MEMORY = 64;

  /** A backward pass keeps its path in memory, so periods, and periods times links, are bounded. */
  private static final int LONGEST_PATH = 200_000;

  private static final double LARGEST_PATH = 1.5e7;

  /** About {@code total} measured periods, in at most so many batches. */
  static Sampling of(Space space, int batches, double total) {
    Scenario scenario = space.network().scenario();
    int season = season(scenario);
    if (scenario.isDated() || season > total) {
      Sampling run = calendar(space);
      long runs = scenario.isRandom() ? Math.max(batches / 4, Math.round(total / run.periods)) : 1;
      int count = (int) Math.min(batches, runs);
      int each = (int) Math.min(MOST_REPLICATIONS_EACH, runs / count);
      return new Sampling(count, each, run.warmup, run.periods, true);
    }
    double wait = Math.min(Limits.LEAD_TIME, most(space, Exposure::longestWait));
    // Where waits are long, a few long runs spend less on warming up than many short ones.
    int count = (int) Math.max(Math.min(4, batches), Math.min(batches, total / (4 * wait + 1)));
    double settling = Math.max(250 * Math.min(8, memory(space)), 5 * relaxation(space));
    int warmup = (int) Math.max(2 * wait, Math.min(settling, total / count / 2));
    int seasons = (int) Math.ceil(Math.max(total / count, 2 * wait) / season);
    return new Sampling(scenario.isRandom() ? count : 1, 1, warmup, seasons * season, false);
  }

  /** One of the many short runs of a descent. */
  static Sampling path(Space space) {
    Scenario scenario = space.network().scenario();
    int longest = longest(space.network());
    int season = season(scenario);
    if (scenario.isDated() || season > longest / 2) {
      return calendar(space);
    }
    double settling = 5 + 1.2 * most(space, Exposure::longestWait) + 5 * relaxation(space);
    int warmup = (int) Math.min(settling, longest / 3.0);
    int seasons = (int) Math.ceil(Math.max(100, 2.0 * warmup) / season);
    return new Sampling(1, 1, warmup, seasons * season, false);
  }

  private static int longest(Network network) {
    double size = network.size() + network.links().size() / 4.0;
    return (int) Math.max(1000, Math.min(LONGEST_PATH, LARGEST_PATH / size));
  }

  /** The scenario's own run, or its first part. */
  private static Sampling calendar(Space space) {
    Scenario scenario = space.network().scenario();
    int longest = longest(space.network());
    int warmup = Math.min(scenario.warmup(), longest / 2);
    return new Sampling(1, 1, warmup, Math.min(scenario.periods(), longest - warmup), true);
  }

  /** Whether it ends before the run that it stands for. */
  boolean isCut(Scenario scenario) {
    return dated && warmup + periods < scenario.lastPeriod();
  }

  private static double most(Space space, ToDoubleFunction<Exposure> figure) {
    return space.holders().mapToDouble(figure).max().orElse(0);
  }

  private static int season(Scenario scenario) {
    return scenario.demands().mapToInt(d -> Math.max(1, d.seasonality().size())).max().orElse(1);
  }

  /** How many periods tell as much as one does in a brisk network. */
  static double memory(Space space) {
    return Math.min(LONGEST_MEMORY, Math.max(1, most(space, exposure -> memory(space, exposure))));
  }

  private static double memory(Space space, Exposure exposure) {
    double lumpiness = exposure.sd() / exposure.unit();
    double brisk = Math.max(lumpiness * lumpiness, exposure.batch() / exposure.unit() / 2);
    double cycle = 0;
    for (Source source : exposure.party().sources()) {
      brisk = Math.max(brisk, source.time() / 12);
      cycle = Math.max(cycle, exposure.delay(source).cycle());
    }
    Demand demand = exposure.party().demand();
    brisk = Math.max(brisk, demand == null ? 0 : 0.5 / (1 - demand.autocorrelation()));
    brisk = Math.max(brisk, surplusSpell(space, exposure) / 30);
    return Math.max(Math.min(8, brisk), cycle / 25);
  }

  /**
   * How long a surplus lasts under a standing order Q, (sd / (mean - Q))². The dearer expediting
   * is, the nearer the mean the best Q lies.
   */
  private static double surplusSpell(Space space, Exposure exposure) {
    Party party = exposure.party();
    double given =
        Stream.of(Keys.STANDING_ORDER, Keys.CAP)
            .mapToDouble(rate -> party.orderingPolicy().parameters().getOrDefault(rate.key(), 0.0))
            .max()
            .orElse(0);
    if (given > 0 && given != exposure.mean()) {
      double ratio = exposure.sd() / (exposure.mean() - given);
      return ratio * ratio;
    }
    List<Network.Link> sources = space.network().sources(exposure.site().index());
    double premium = sources.stream().mapToDouble(space.margins()::premium).max().orElse(0);
    return 2 * premium / exposure.holdingCost();
  }

  /** The periods in which the slowest queue forgets how it began. */
  private static double relaxation(Space space) {
    return most(space, exposure -> relaxation(space, exposure));
  }

  private static double relaxation(Space space, Exposure exposure) {
    Party party = exposure.party();
    String type = party.orderingPolicy().type();
    boolean limited =
        type.equals(Policies.BASE_SURGE)
            || type.equals(Policies.CAPPED_DUAL_INDEX)
            || party.orderingPolicy().has(Keys.CAP.key());
    double spell = party.sources().stream().mapToDouble(s -> exposure.delay(s).spell()).sum();
    double surplus = limited ? Math.min(Limits.LEAD_TIME / 4.0, surplusSpell(space, exposure)) : 0;
    double lead =
        party.sources().size() > 1 || party.lostSaleCost() != null ? party.regular().time() : 0;
    if (party.sources().size() > 1 && hasCapacity(exposure.site())) {
      // The choice itself may load a source to its capacity. Only an index rule then turns away.
      spell = Math.max(spell, type.equals(Policies.SPLIT) ? 300 : 20);
    }
    // A standing order piles up during an outage, and the glut drains slowly.
    return lead + surplus + spell * (1 + Math.sqrt(surplus));
  }

  private static boolean hasCapacity(Site site) {
    Network network = site.network();
    return network.sources(site.index()).stream()
        .anyMatch(source -> Variable.capacity(network, source) < Limits.MAGNITUDE);
  }

  /** About how many periods pass between the spells of shortage that set the levels. */
  static double calm(Space space) {
    return most(
        space,
        exposure -> {
          double lumpiness = exposure.sd() / exposure.unit();
          double spell = Math.max(1, exposure.delay(exposure.mainSource()).spell());
          double rare = exposure.party().holdingCost() > 0 ? 1 - exposure.fractile() : 1;
          return Math.max(lumpiness * lumpiness, spell / Math.max(1e-6, rare));
        });
  }

  /** Periods simulated for one candidate. */
  long length() {
    return (long) batches * replicationsEach * (warmup + periods);
  }

  /** A long run forgets its opening stock, so one that is not dated starts in the steady state. */
  Scenario applyTo(Scenario scenario) {
    if (dated) {
      return scenario.withHorizon(scenario.horizon(), warmup, periods);
    }
    return scenario
        .withParties(
            scenario.parties().stream()
                .map(p -> p.initialStock() == null ? p : p.with(draft -> draft.initialStock = null))
                .toList())
        .withHorizon(Horizon.LONG_RUN, warmup, periods);
  }
}
