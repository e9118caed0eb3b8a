package io.basesurge.log.shortage;

import io.basesurge.event.Event;
import io.basesurge.log.replay.Session;
import io.basesurge.model.Baseline;
import io.basesurge.model.Demand;
import io.basesurge.model.Network;
import io.basesurge.model.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * End demand on a party, or downstream of it, that is well above its mean. The scenario's seasons
 * count as usual, and its steps do not.
 *
 * @param excess over the mean, in the party's own units
 * @param deviations the excess in standard deviations
 * @param chief the retailer with the largest part in it
 */
record Burst(double excess, double deviations, Burst.Stretch chief) {
  private static final double LEAST_DEVIATIONS = 2;
  private static final double RARE_DEVIATIONS = 3;

  /** What one retailer's customers asked for in some periods, and what was to be expected. */
  record Stretch(int retailer, int first, int last, double asked, double usual, double variance) {}

  /**
   * How a retailer's demand reaches the party: as so many units, after order delays in this range.
   */
  private record Reach(double units, int soonest, int delay) {
    Reach through(Network.Link link) {
      int more = link.source().orderDelay();
      return new Reach(units * link.quantity(), soonest + more, delay + more);
    }

    /** Parts are all needed, but sources stand in for each other. */
    Reach and(Reach other, boolean parts) {
      return new Reach(
          parts ? units + other.units : Math.max(units, other.units),
          Math.min(soonest, other.soonest),
          Math.max(delay, other.delay));
    }
  }

  /** In the periods from {@code first} to {@code last}, as the party comes to see it. */
  static Optional<Burst> at(Session session, int party, int first, int last) {
    Map<Integer, Reach> reaches = reaches(session.network(), party);
    Map<Integer, Stretch> stretches = new TreeMap<>();
    int delay = reaches.values().stream().mapToInt(Reach::delay).max().orElse(0);
    for (Event event :
        (Iterable<Event>) session.events(Math.max(1, first - delay), last)::iterator) {
      Reach reach = reaches.get(event.receiver());
      if (event instanceof Event.CustomerDemand demand && reach != null) {
        // A buyer passes demand on with its order of the next period.
        int latest = event.receiver() == party ? last : last - 1 - reach.soonest();
        if (event.period() >= first - reach.delay() && event.period() <= latest) {
          stretches.merge(event.receiver(), stretch(session.network(), demand), Burst::join);
        }
      }
    }
    Map<Stretch, Double> excesses = new TreeMap<>(Comparator.comparingInt(Stretch::retailer));
    double variance = 0;
    for (Stretch stretch : stretches.values()) {
      double units = Objects.requireNonNull(reaches.get(stretch.retailer())).units();
      excesses.put(stretch, units * (stretch.asked() - stretch.usual()));
      variance += units * units * stretch.variance() * persistence(session.network(), stretch);
    }
    double excess = excesses.values().stream().mapToDouble(each -> each).sum();
    double deviations = excess / Math.sqrt(variance);
    return excesses.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(chief -> excess > session.network().dust(party) && deviations > LEAST_DEVIATIONS)
        .map(chief -> new Burst(excess, deviations, chief.getKey()));
  }

  boolean isRare() {
    return deviations > RARE_DEVIATIONS;
  }

  /** Of the party itself and all downstream of it. */
  private static Map<Integer, Reach> reaches(Network network, int party) {
    Map<Integer, Reach> reaches = new TreeMap<>(Map.of(party, new Reach(1, 0, 0)));
    for (int supplier : network.upstreamFirst()) {
      Reach here = reaches.get(supplier);
      if (here != null) {
        for (Network.Link link : network.outlets(supplier)) {
          reaches.merge(link.buyer(), here.through(link), (a, b) -> a.and(b, link.part() != null));
        }
      }
    }
    return reaches;
  }

  private static Stretch stretch(Network network, Event.CustomerDemand event) {
    Demand demand = Objects.requireNonNull(network.party(event.receiver()).demand());
    int period = event.period();
    Baseline baseline =
        demand.baseline() instanceof Schedule schedule
            ? schedule.periods().get(period - 1)
            : demand.baseline();
    List<Double> seasons = demand.seasonality();
    double season = seasons.isEmpty() ? 1 : seasons.get((period - 1) % seasons.size());
    double sd = season * baseline.sd();
    return new Stretch(
        event.receiver(), period, period, event.quantity(), season * baseline.mean(), sd * sd);
  }

  private static Stretch join(Stretch a, Stretch b) {
    return new Stretch(
        a.retailer(),
        a.first(),
        b.last(),
        a.asked() + b.asked(),
        a.usual() + b.usual(),
        a.variance() + b.variance());
  }

  /** How much autocorrelation r adds to the variance of a sum: at most (1 + r) / (1 - r) times. */
  private static double persistence(Network network, Stretch stretch) {
    double r =
        Math.max(
            0,
            Objects.requireNonNull(network.party(stretch.retailer()).demand()).autocorrelation());
    return Math.min(stretch.last() - stretch.first() + 1, (1 + r) / (1 - r));
  }
}
