package io.basesurge.optimize.recursion;

import io.basesurge.engine.InOrder;
import io.basesurge.model.Numbers;
import io.basesurge.model.Streams;
import io.basesurge.model.grid.GridDistribution;
import io.basesurge.model.grid.Histogram;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;
import io.basesurge.stats.Cache;
import java.util.ArrayList;
import java.util.List;

/**
 * Demand that is independent and alike in all periods. The demand of the lead time is always
 * integrated. So is the long-run overshoot, unless it depends on several past orders, as under
 * dual-index at a gap above 1; then, and over a finite horizon, it is sampled by a lattice rule.
 */
record IndependentModel(
    SupplyLine setting,
    DemandGrid grid,
    Scale scale,
    Resolution effort,
    int threads,
    Cache<List<Object>, Profile> profiles)
    implements OvershootModel {
  private static final int LONGEST_EXTRA_WARMUP = 5000;

  @Override
  public double peak(int periods) {
    double others = (periods - 1) * scale.mean() + 4 * scale.sd() * Math.sqrt(periods - 1);
    return Math.min(grid.peak() + others, periods * grid.points.highest());
  }

  @Override
  public boolean samples(Shape shape) {
    boolean onePastOrder = setting.singleIndex() || setting.gap() == 1;
    return !setting.isLongRun()
        || !(shape.expeditesAll()
            || shape.isStanding()
            || (onePastOrder && shape.cap() == Shape.UNLIMITED));
  }

  @Override
  public Profile profile(Shape shape) {
    return profiles.get(
        List.of(setting, effort, shape),
        () -> samples(shape) ? sampled(shape, 0, false) : integrated(shape));
  }

  /** One exact set of flows, or independent batches on draws that no search has seen. */
  List<Flows> flows(Shape shape, double level, int count) {
    Flows exact = samples(shape) ? null : integrated(shape).at(level);
    boolean unevenOrders = scale.whole() && shape.isStanding() && !Numbers.isWhole(shape.cap());
    if (exact != null && !unevenOrders) {
      return List.of(exact);
    }
    List<Flows> batches = new ArrayList<>();
    InOrder.run(
        count,
        threads,
        batch -> sampled(shape, batch + 1, true).at(level),
        flows -> batches.add(exact == null ? flows : withVariances(exact, flows)));
    return batches;
  }

  private static Flows withVariances(Flows exact, Flows sampled) {
    double fraction = exact.regular().ordered() % 1;
    return new Flows(
        exact.demand(),
        sampled.demandVariance(),
        exact.inventory(),
        Flows.Supply.steady(exact.regular().ordered(), fraction * (1 - fraction)),
        Flows.Supply.steady(exact.expedited().ordered(), sampled.expedited().variance()),
        sampled.orderVariance());
  }

  private Profile integrated(Shape shape) {
    double mean = scale.mean();
    double variance = scale.sd() * scale.sd();
    if (shape.expeditesAll() || shape.isStanding()) {
      double order = shape.expeditesAll() ? 0 : shape.cap();
      GridDistribution overshoot = Lindley.overshoot(grid, order, effort);
      // Squaring O' - e = O + Q - D, where O' e = 0, gives the variance of e.
      double spread = variance - 2 * (mean - order) * overshoot.mean();
      return profile(overshoot, longRun(order, 0, spread, spread));
    }
    // The regular order is min(D, spread), and the overshoot the spread less the last gap of them.
    double most = shape.spread();
    GridDistribution order = grid.points.map(demand -> Math.min(demand, most), scale.step());
    GridDistribution overshoot = order.times(setting.gap()).map(open -> most - open, scale.step());
    double regular = mean - grid.over(1).loss(most);
    double spread = order.expected(x -> (x - regular) * (x - regular));
    double covariance = (most - regular) * (mean - regular);
    return profile(
        overshoot, longRun(regular, spread, variance - spread - 2 * covariance, variance));
  }

  private Flows longRun(
      double regular, double regularVariance, double expeditedVariance, double orderVariance) {
    return new Flows(
        scale.mean(),
        scale.sd() * scale.sd(),
        Inventory.NONE,
        Flows.Supply.steady(regular, regularVariance),
        Flows.Supply.steady(scale.mean() - regular, expeditedVariance),
        orderVariance);
  }

  private Profile profile(GridDistribution overshoot, Flows fixed) {
    return Profile.of(
        grid,
        setting.expeditedTime(),
        overshoot,
        setting.isLongRun() ? 1 : (double) setting.reachablePeriods() / setting.periods(),
        fixed);
  }

  private Profile sampled(Shape shape, long replication, boolean reported) {
    long key = new Streams(setting.seed(), replication).open(setting.party(), "lattice").nextLong();
    int warmup = setting.isLongRun() ? 30 + 20 * setting.gap() : 0;
    int measured = setting.isLongRun() ? 2 * warmup : setting.periods();
    int budget =
        setting.isLongRun()
            ? effort.longPeriods()
            : shape.isStanding() ? effort.standingPeriods() : effort.periods();
    int paths = LatticeRule.paths(budget / Math.max(warmup + measured, setting.gap()));
    int extra = setting.isLongRun() ? extraWarmup(shape, reported) : 0;
    Recursion.Span span =
        setting.isLongRun()
            ? new Recursion.Span(1 - warmup - extra, measured, (int) (key >>> 44))
            : new Recursion.Span(1, measured, 0);
    double[] strata = grid.strata(paths);
    Histogram overshoot = histogram(shape);
    LatticeRule demands = new LatticeRule(strata, paths, key, span.first());
    Flows flows =
        new Recursion(setting, shape, scale, span, paths)
            .run(demands, (period, values) -> overshoot.add(values), reported);
    return profile(
        overshoot.distribution(),
        setting.isLongRun() ? balanced(flows, reported ? unseen(strata) : 0) : flows);
  }

  /**
   * Two kinds of path forget their start slowly. Under a cap near mean demand the position wanders.
   * Under a narrow spread the regular orders repeat until a small demand breaks the cycle, which
   * hardly shows in costs, but does in the variance of orders.
   */
  private int extraWarmup(Shape shape, boolean reported) {
    if (shape.cap() == Shape.UNLIMITED) {
      double breaks = 1 - grid.over(1).above(shape.spread() / setting.gap());
      double periods = 5 * setting.gap() * (1 / Math.max(0.02, breaks) - 4);
      return reported ? (int) Math.max(0, Math.min(LONGEST_EXTRA_WARMUP, periods)) : 0;
    }
    double room = shape.spread() - setting.gap() * Math.min(shape.cap(), scale.mean());
    double byDrift = 2 * StrictMath.pow(scale.sd() / (scale.mean() - shape.cap()), 2);
    double byRoom = StrictMath.pow(Math.max(0, room) / scale.sd(), 2) / 2;
    return (int) Math.min(LONGEST_EXTRA_WARMUP, 4 * Math.min(byDrift, byRoom));
  }

  private Histogram histogram(Shape shape) {
    double largestOrder = Math.min(shape.spread(), 2 * grid.points.highest());
    double lowest = setting.singleIndex() ? -(setting.gap() - 1) * largestOrder : 0;
    return new Histogram(lowest, scale.step(), effort.points());
  }

  /** The variance of a tail too rare for the strata. Demand so large is expedited. */
  private double unseen(double[] strata) {
    double seen = 0;
    for (double value : strata) {
      seen += (value - scale.mean()) * (value - scale.mean());
    }
    return Math.max(0, scale.sd() * scale.sd() - seen / strata.length);
  }

  /** In the long run both mean orders add up to mean demand, which is known. */
  private Flows balanced(Flows flows, double unseen) {
    double expedited = flows.expedited().ordered();
    return new Flows(
        scale.mean(),
        flows.demandVariance() + unseen,
        Inventory.NONE,
        Flows.Supply.steady(scale.mean() - expedited, flows.regular().variance()),
        Flows.Supply.steady(expedited, flows.expedited().variance() + unseen),
        flows.orderVariance() + unseen);
  }
}
