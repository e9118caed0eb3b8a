package io.basesurge.optimize.search;

import io.basesurge.model.Baseline;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Limits;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.model.Series;
import io.basesurge.model.Source;
import io.basesurge.model.Streams;
import io.basesurge.optimize.ServiceTargets;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;

/**
 * The demand on a party and the waits that it faces, roughly. It gives a search its starting points
 * and its scale, and enters no result.
 *
 * @param mean demand per period
 * @param delays by source
 * @param longestWait periods from an order to its delivery if nobody upstream has stock, and every
 *     delay on the way is a long one
 * @param upstreamVariance of the demand during such a wait, before the party's own source
 */
record Exposure(
    Site site,
    double mean,
    double sd,
    Map<String, Delay> delays,
    double longestWait,
    double upstreamVariance) {
  private static final int PERIODS_SAMPLED = 20_000;
  private static final double REGULAR_SHARE = 0.8;

  /** Suppliers take most of their own risk, and pass this share of its variance on. */
  private static final double UPSTREAM_WEIGHT = 0.1;

  /** For every party, by its number. */
  static List<Exposure> of(Network network) {
    double[] means = new double[network.size()];
    double[] variances = new double[network.size()];

    Exposure[] all = new Exposure[network.size()];
    for (int party : network.downstreamFirst()) {
      Baseline own = endDemand(network.party(party), network.scenario());
      double mean = means[party] + own.mean();
      double variance = variances[party] + own.sd() * own.sd();
      all[party] =
          new Exposure(new Site(network, party), mean, Math.sqrt(variance), Map.of(), 0, 0);
      for (Network.Link source : network.sources(party)) {
        double share = all[party].share(source.source());
        double lumps = mean * all[party].lot(source.source());

        for (Network.Link input : network.inputs(source)) {
          means[input.supplier()] += share * input.quantity() * mean;
          variances[input.supplier()] +=
              share * input.quantity() * input.quantity() * (variance + lumps);
        }
      }
    }
    double[] times = new double[network.size()];
    double[] timeVariances = new double[network.size()];
    for (int party : network.upstreamFirst()) {
      Exposure own = all[party];
      Map<String, Delay> delays = new HashMap<>();
      double longest = 0;
      double upstream = 0;
      for (Network.Link link : network.sources(party)) {
        Source source = link.source();
        Delay delay = Delay.queue(source.limit(), own.share(source) * own.mean, own.sd);
        double before = 0;
        for (Network.Link input : network.inputs(link)) {
          int supplier = input.supplier();
          delay = delay.orWorse(Delay.at(all[supplier]));
          before = Math.max(before, all[supplier].longestWait);
          upstream = Math.max(upstream, own.variance(times[supplier], timeVariances[supplier]));
          times[party] = Math.max(times[party], times[supplier] + source.time());
          timeVariances[party] = Math.max(timeVariances[party], timeVariances[supplier]);
        }
        delays.put(source.name(), delay);
        double lead = source.leadTime().sd();
        timeVariances[party] += (lead * lead + delay.variance()) / network.sources(party).size();
        double cycle = Math.min(Limits.LEAD_TIME, own.lot(source) / own.unit());
        longest = Math.max(longest, before + source.time() + 3 * lead + cycle + delay.longest());
      }
      all[party] = new Exposure(own.site, own.mean, own.sd, delays, longest, upstream);
    }
    return List.of(all);
  }

  private static Baseline endDemand(Party party, Scenario scenario) {
    Demand demand = party.demand();
    if (demand == null) {
      return new Distribution.Constant(0);
    }
    if (demand.seasonality().isEmpty() && demand.steps().isEmpty()) {
      return demand.baseline();
    }
    DoubleSupplier draws = demand.draws(new Streams(scenario.seed(), 0), party.name());
    return new Series(
        DoubleStream.generate(draws)
            .limit(Math.min(scenario.lastPeriod(), PERIODS_SAMPLED))
            .map(value -> Math.min(value, Limits.MAGNITUDE))
            .boxed()
            .toList());
  }

  Party party() {
    return site.party();
  }

  /** A period's demand: its own distribution if it has one, and else one with its moments. */
  Distribution demand() {
    Demand own = party().demand();
    return Optional.ofNullable(own)
        .filter(demand -> site.network().outlets(site.index()).isEmpty())
        .flatMap(Demand::independent)
        .orElseGet(
            () ->
                sd > 1e-3 * mean && mean > 0
                    ? new Distribution.Gamma(
                        Math.min(mean, Limits.MAGNITUDE),
                        Math.min(sd, Math.min(10 * mean, Limits.MAGNITUDE)))
                    : new Distribution.Constant(Math.min(mean, Limits.MAGNITUDE)));
  }

  /** The source of a rule that uses one, or else the slowest. */
  Source mainSource() {
    return party().sources().get(site.source());
  }

  private double share(Source source) {
    int others = party().sources().size() - 1;
    boolean splits = others > 0 && site.spec().source() == null;
    double main = splits ? REGULAR_SHARE : 1;
    return source.name().equals(mainSource().name()) ? main : (1 - main) / others;
  }

  /** The economic order quantity, sqrt(2 K mean / h), but at most 1,000 periods' demand. */
  double batch() {
    return batch(mainSource());
  }

  double batch(Source source) {
    double orderCost = source.orderCost();
    return orderCost == 0 || mean == 0
        ? 0
        : Math.min(1000 * mean, Math.sqrt(2 * orderCost * mean / party().holdingCost()));
  }

  /** What makes orders larger than a period's demand: their cost, or the source's terms. */
  private double lot(Source source) {
    Lots lots = source.lots();
    return Math.max(
        Math.max(batch(source), mean * (lots.reviewPeriod() - 1)),
        Math.max(lots.minOrder(), lots.multiple()));
  }

  /** The periods that a level covers. A supplier sees its buyers' orders before it orders. */
  private double periods(Source source) {
    return source.time() + source.lots().reviewPeriod() - (party().demand() == null ? 1 : 0);
  }

  /** The mean demand until an order to this source is in. */
  double leadDemand(Source source) {
    return mean * (periods(source) + delay(source).mean());
  }

  /** The standard deviation of {@link #leadDemand}. */
  double spread(Source source) {
    double lead = source.leadTime().sd();
    return Math.sqrt(
        variance(Math.max(1, periods(source)), lead * lead + delay(source).variance()));
  }

  /** Of the demand during a random time. */
  private double variance(double time, double timeVariance) {
    return time * sd * sd + mean * mean * timeVariance;
  }

  Delay delay(Source source) {
    return delays.getOrDefault(source.name(), Delay.NONE);
  }

  /** The newsvendor's level for this source alone, as if demand were normal. */
  double level(Source source) {
    double safetyFactor = Math.sqrt(2) * Erf.erfInv(2 * Math.min(0.999, fractile()) - 1);
    return leadDemand(source) + safetyFactor * spread(source);
  }

  /** What a unit short costs in a period. */
  double shortageCost() {
    Party party = party();
    return party.lostSaleCost() == null
        ? party.backorderCost()
        : party.backorderCost()
            + Math.max(0, party.lostSaleCost() + party.price() - mainSource().price());
  }

  /**
   * Whether its policy projects stock in every period, which takes as long as some twenty other
   * parties do. In whole units with few states, it remembers its orders instead.
   */
  boolean isDearToTry() {
    Party party = party();
    if (!party.orderingPolicy().is(Policies.PROJECTED)
        || (party.sources().size() == 1 && party.lostSaleCost() == null)) {
      return false;
    }
    Demand demand = party.demand();
    return !site.wholeUnits()
        || demand == null
        || demand.moves()
        || StrictMath.pow(3 * sd + 1, party.regular().time()) > 1e5;
  }

  /** The share of periods without a shortage that costs and targets call for. */
  double fractile() {
    double shortage = shortageCost();
    double fractile = shortage == 0 ? 0.5 : shortage / (shortage + party().holdingCost());
    return Math.max(fractile, ServiceTargets.of(party()).highest());
  }

  /** A period's demand, and never 0, as a unit for rates. */
  double unit() {
    return mean > 0 ? mean : 1;
  }

  /** A change of stock that matters. */
  double stockStep() {
    double spread = (spread(mainSource()) + spread(party().expedited())) / 2;
    return spread > 0 ? spread : unit();
  }

  /** The same where the party may have to make up for suppliers that hold little. */
  double networkStep() {
    return Math.sqrt(stockStep() * stockStep() + UPSTREAM_WEIGHT * upstreamVariance);
  }

  /** What it costs per period to hold a unit, and never 0, as a unit for money. */
  double holdingCost() {
    return party().holdingCost() > 0 ? party().holdingCost() : 1e-3 * (1 + shortageCost());
  }

  /** More stock than a policy needs against any ordinary wait. */
  double reach() {
    double given =
        site.spec().parameters().values().stream()
            .filter(Double::isFinite)
            .mapToDouble(Math::abs)
            .sum();
    double waited = Math.sqrt(longestWait + 1) * sd;
    return 4 * unit() * (longestWait + 2) + 40 * waited + 10 * batch() + 2 * given;
  }
}
