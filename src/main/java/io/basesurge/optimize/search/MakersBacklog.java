package io.basesurge.optimize.search;

import io.basesurge.model.Distribution;
import io.basesurge.model.Numbers;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.grid.GridDistribution;
import io.basesurge.optimize.recursion.Lindley;
import java.util.Optional;

/** What a maker owes in the long run, if each period's order is one period's independent demand. */
record MakersBacklog(Party maker, Distribution demand) {
  private static final int MOST_CELLS = 1 << 19;

  /** Under a capacity that keeps up, or under random outages, but not both. */
  boolean isKnown() {
    Double capacity = maker.capacity();
    if (capacity == null) {
      return maker.outages().isNone() || maker.outages() instanceof Outages.Markov;
    }
    return maker.outages().isNone()
        && maker.overtimeCost() == null
        && capacity > demand.mean()
        && (!demand.wholeUnits() || Numbers.isWhole(capacity));
  }

  /** About the distance over which its tail falls by a factor e. */
  double scale() {
    return maker.outages() instanceof Outages.Markov markov && !markov.isNone()
        ? demand.mean() / markov.recoveryProbability()
        : demand.sd() * demand.sd() / (2 * spare());
  }

  private double spare() {
    return maker.limit() - demand.mean();
  }

  /**
   * In cells of this width, as a period's demand is given; nothing if it takes too many. Under a
   * capacity C it follows B' = (B + D - C)+.
   */
  Optional<GridDistribution> inCells(GridDistribution period, double width) {
    if (maker.outages() instanceof Outages.Markov markov && !markov.isNone()) {
      double cells = -StrictMath.log(GridDistribution.TAIL) * (scale() / width) + period.highest();
      return Optional.of(markov)
          .filter(outages -> cells < MOST_CELLS)
          .map(outages -> duringOutages(period, outages, (int) cells + 1));
    }
    double capacity = period.mean() + spare() / width;
    return capacity >= period.highest()
        ? Optional.of(GridDistribution.zero(1))
        : Lindley.settled(period.map(cells -> cells - capacity, 1), MOST_CELLS);
  }

  /**
   * An outage's age is geometric, so with recovery probability r its backlog has the distribution g
   * = r d + (1 - r) d * g, where d is that of demand and * is convolution.
   */
  private static GridDistribution duringOutages(
      GridDistribution period, Outages.Markov outages, int cells) {
    double recovery = outages.recoveryProbability();
    int first = (int) period.origin;
    double idle = first == 0 ? period.at(0) : 0;
    double[] mass = new double[cells];
    for (int n = first; n < cells; n++) {
      double sum = n - first <= period.max() ? recovery * period.at(n - first) : 0;
      for (int k = Math.min(period.max(), n - first); k >= 0; k--) {
        sum += (1 - recovery) * period.at(k) * mass[n - first - k];
      }
      mass[n] = sum / (1 - (1 - recovery) * idle);
    }
    mass[0] += recovery / outages.failureProbability();
    return GridDistribution.trimmed(0, 1, mass);
  }
}
