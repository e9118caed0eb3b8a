package io.basesurge.optimize.search;

import io.basesurge.model.Distribution;
import io.basesurge.model.Feature;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.grid.GridDistribution;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Method;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The chain's best base-stock levels for parties in series (Clark and Scarf's decomposition).
 *
 * <p>Number the stages from 1 at the end customers, with holding costs h(j), h(N + 1) = 0 and
 * backorder cost b. Stage 1 covers L + 1 periods of demand, and every other stage L, since it sees
 * its buyer's order before it places its own. The slope of echelon j's cost at level y is (b +
 * h(1)) F(j, y) - (b + h(j + 1)), where F(j) is F(j - 1), cut off where its slope reaches zero,
 * convolved with the stage's demand. The echelon's level is where the slope reaches zero. Where
 * holding costs do not fall upstream it never does, and the supplier passes all its stock on. Stock
 * in transit has the same mean at all levels, so what it costs changes nothing.
 *
 * <p>The maker's backlog is the same at any levels, and independent of later demand. The top
 * echelon's position is short by that much, so it covers the backlog as it covers demand.
 */
public final class ClarkScarf implements Method {
  private static final double TAIL = 1e-10;
  private static final int CELLS = 5000;

  @Override
  public Set<Feature> supported() {
    return Set.of(
        Feature.NETWORK,
        Feature.DECENTRALIZED,
        Feature.TIGHT_CAPACITY,
        Feature.OUTAGES,
        Feature.OPENING_STOCK,
        Feature.OPENING_ORDERS,
        Feature.ORDER_DELAY,
        Feature.TRANSIT_COST);
  }

  @Override
  public Optional<Choice> choose(Scenario scenario) {
    List<Party> stages = stages(scenario);
    if (stages.isEmpty()) {
      return Optional.empty();
    }
    return Objects.requireNonNull(stages.get(0).demand())
        .independent()
        .filter(d -> d.mean() > 0 && (d.wholeUnits() || !(d instanceof Distribution.Discrete)))
        .flatMap(demand -> solve(scenario, stages, demand));
  }

  /** From the end customers upwards, or none where the costs or the policies do not suit. */
  private static List<Party> stages(Scenario scenario) {
    List<Party> stages = new ArrayList<>();
    Party party =
        scenario.parties().stream().filter(p -> p.demand() != null).findAny().orElseThrow();
    while (party.holdsStock()) {
      Party supplier = scenario.party(party.regular().from());
      PolicySpec policy = party.orderingPolicy();
      boolean suits =
          policy.is(Policies.BASE_STOCK)
              && policy.parameters().isEmpty()
              && Policies.builtIn().open(party).equals(List.of(Keys.LEVEL))
              && party.holdingCost() > 0
              && party.outages().isNone()
              && (party.backorderCost() > 0) == stages.isEmpty()
              && (party.regular().orderDelay() == 0 || !supplier.holdsStock());
      if (!suits) {
        return List.of();
      }
      stages.add(party);
      party = supplier;
    }
    boolean alone = scenario.holders().size() == stages.size();
    boolean oneChooser = scenario.isCentralized() || stages.size() == 1;
    return alone && oneChooser ? stages : List.of();
  }

  private static Optional<Choice> solve(
      Scenario scenario, List<Party> stages, Distribution demand) {
    double low = demand.quantile(TAIL);
    double high = demand.quantile(1 - TAIL);
    int periods = 1 + stages.stream().mapToInt(stage -> stage.regular().wholeTime()).sum();
    Party maker = scenario.party(stages.get(stages.size() - 1).regular().from());
    MakersBacklog backlog = new MakersBacklog(maker, demand);
    if (!backlog.isKnown()) {
      return Optional.empty();
    }
    double range = high - low + 14 * demand.sd() * (Math.sqrt(periods) - 1) + 2 * backlog.scale();
    double width = width(demand, range);
    boolean exact = !demand.isRandom() || (demand.wholeUnits() && width == 1);
    if (!exact && width > demand.sd() / 10) {
      return Optional.empty();
    }
    GridDistribution period = inCells(demand, width, low, high);
    return backlog
        .inCells(period, width)
        .map(owed -> choice(scenario, stages, echelonLevels(stages, period, owed), width));
  }

  private static Choice choice(
      Scenario scenario, List<Party> stages, long[] echelons, double width) {
    List<Party> parties = new ArrayList<>(scenario.parties());
    List<String> empty = new ArrayList<>();
    for (int j = 0; j < stages.size(); j++) {
      Party stage = stages.get(j);
      long cells = echelons[j] - (j == 0 ? 0 : echelons[j - 1]);
      double level = BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(cells)).doubleValue();
      parties.set(
          scenario.indexOf(stage.name()),
          stage.withPolicy(stage.orderingPolicy().with(Keys.LEVEL.key(), level)));
      if (cells == 0 && j > 0) {
        empty.add(stage.name());
      }
    }
    return new Choice(
        scenario.withParties(parties),
        SearchNote.BY_CLARK_SCARF.of(),
        SearchNote.PASS_THROUGH.about(empty),
        null);
  }

  /** The finest of 1, 2 and 5 times a power of ten that covers the range in few enough cells. */
  private static double width(Distribution demand, double range) {
    if (!demand.isRandom()) {
      return demand.mean();
    }
    double least = Math.max(range / CELLS, demand.wholeUnits() ? 1 : 0);
    int exponent = (int) Math.floor(StrictMath.log10(least));
    return IntStream.of(1, 2, 5, 10)
        .mapToDouble(digit -> BigDecimal.valueOf(digit, -exponent).doubleValue())
        .filter(width -> width >= least)
        .findFirst()
        .orElse(least);
  }

  /** In cells. No echelon can hold more than the one above it, so each is capped by that one. */
  private static long[] echelonLevels(
      List<Party> stages, GridDistribution period, GridDistribution backlog) {
    int count = stages.size();
    double backorder = stages.get(0).backorderCost();
    double scale = backorder + stages.get(0).holdingCost();
    long[] levels = new long[count];
    GridDistribution slope = period;
    double total = 1;
    for (int j = 0; j < count; j++) {
      slope = slope.plus(period.times(stages.get(j).regular().wholeTime()));
      boolean top = j == count - 1;
      slope = top && backlog.highest() > 0 ? slope.plus(backlog) : slope;
      double fractile = (backorder + (top ? 0 : stages.get(j + 1).holdingCost())) / scale;
      levels[j] = Long.MAX_VALUE;
      if (top || fractile < total) {
        slope = lowest(slope, fractile / total);
        total = fractile;
        levels[j] = Math.round(slope.highest());
      }
    }
    for (int j = count - 2; j >= 0; j--) {
      levels[j] = Math.min(levels[j], levels[j + 1]);
    }
    return levels;
  }

  /** A draw, rounded to a number of cells; the tails beyond low and high go to the end cells. */
  private static GridDistribution inCells(
      Distribution demand, double width, double low, double high) {
    long first = Math.round(low / width);
    double[] mass = new double[(int) (Math.round(high / width) - first) + 1];
    double below = 0;
    for (int i = 0; i < mass.length; i++) {
      double upTo = i == mass.length - 1 ? 1 : demand.cdf((first + i + 0.5) * width);
      mass[i] = upTo - below;
      below = upTo;
    }
    return new GridDistribution((double) first, 1, mass);
  }

  /** The distribution within its lowest share. */
  private static GridDistribution lowest(GridDistribution whole, double share) {
    double[] mass = new double[whole.quantile(share - TAIL) + 1];
    Arrays.setAll(mass, k -> Math.min(whole.at(k), share - 1 + whole.atLeast(k)) / share);
    return new GridDistribution(whole.origin, 1, mass);
  }
}
