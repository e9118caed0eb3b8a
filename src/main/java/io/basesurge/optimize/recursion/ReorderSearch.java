package io.basesurge.optimize.recursion;

import static io.basesurge.optimize.IndexPolicy.isOpen;

import io.basesurge.model.CaseSize;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.optimize.Flows;
import io.basesurge.policy.Keys;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The best (s,S) or (r,Q) of one stock point. Both are a reorder point and a spread above it. At
 * any spread the best reorder point is a newsvendor fractile. The cost has a valley for ordering in
 * every period, in every second one and so on, so all spreads that could pay are scanned.
 */
final class ReorderSearch {
  /**
   * What is fixed; the rest is {@link IndexPolicy#OPEN}.
   *
   * @param batches true for (r,Q), and false for (s,S)
   * @param size Q or S
   * @param opening the position before period 1, if the scenario states it
   */
  record Given(boolean batches, double reorderPoint, double size, double opening) {
    boolean hasOpen() {
      return isOpen(reorderPoint) || isOpen(size);
    }

    /** NaN unless the given parameters settle it. */
    double spread() {
      return batches ? size : size - reorderPoint;
    }
  }

  private static final int DIPS = 6;

  private final Distribution demand;
  private final Objective objective;
  private final double orderCost;
  private final Given given;
  private final double caseSize;
  private final int time;
  private final Resolution resolution;
  private final ReorderCycle cycle;

  /** Between the levels and spreads that are tried. */
  private final double unit;

  /** An order takes {@code time} periods. The objective has no prices. */
  ReorderSearch(
      Distribution demand,
      int time,
      Objective objective,
      double orderCost,
      Given given,
      Resolution resolution) {
    this.demand = demand;
    this.time = time;
    this.objective = objective;
    this.orderCost = orderCost;
    this.given = given;
    this.resolution = resolution;
    caseSize = CaseSize.of(Demand.of(demand));
    Distribution listed =
        demand.isRandom()
            ? demand
            : new Distribution.Discrete(List.of(demand.mean()), List.of(1.0));
    cycle = new ReorderCycle(new DemandGrid(listed, resolution, caseSize), time);
    double finest = Scale.decimal(cycle.scale().step() / 5);
    double common =
        DoubleStream.of(given.reorderPoint(), given.size(), given.opening())
            .filter(Double::isFinite)
            .reduce(caseSize, CaseSize::common);
    unit =
        isOnCases() && common > finest / 10
            ? common
            : Math.max(demand.wholeUnits() ? 1 : 0, finest);
  }

  private boolean isOnCases() {
    return cycle.scale().step() == caseSize && !cycle.scale().smooth();
  }

  /** Whether the grid stands for demand so closely that figures may be drawn from it. */
  boolean isFaithful() {
    return cycle.scale().smooth() || isOnCases();
  }

  /**
   * Its level is s + spread, or r + Q. Nothing if the cycles are too long for the grid.
   *
   * <p>The best policy keeps the position where a period costs no more than the best mean cost c
   * (Zheng and Federgruen 1991), which is a range of at most c / h + c / b. Under a target that
   * bound is a guess, so the range is widened until the best spread lies well inside.
   */
  Optional<CostedLevels> best() {
    if (!isOpen(given.spread())) {
      return Optional.of(given.spread()).filter(cycle::reaches).map(this::at);
    }
    double batch = Math.sqrt(2 * orderCost * demand.mean() / objective.holding());
    if (!cycle.reaches(batch)) {
      return Optional.empty();
    }
    double cost = Math.min(at(0).cost(), at(Math.rint(batch / unit) * unit).cost());
    double limit =
        cost / objective.holding()
            + cost / (objective.targets().any() ? objective.holding() : objective.backorder());
    double fixed = isOpen(given.size()) ? given.reorderPoint() : given.size();
    limit += unit + (isOpen(fixed) ? 0 : Math.abs(fixed - (time + 1) * demand.mean()));
    for (; cycle.reaches(limit); limit *= 2) {
      CostedLevels best = scan(limit);
      if (best.spread() < 0.75 * limit || (!objective.targets().any() && isOpen(fixed))) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  /** Every spread where the work allows it, and else nodes that are close beside demand's sd. */
  private CostedLevels scan(double limit) {
    Scale scale = cycle.scale();
    double affordable = Math.max(64, resolution.periods() * 4.0 * scale.step() / limit);
    double wanted = scale.smooth() ? 32 + 6 * limit / scale.width() : limit / unit;
    return new LineSearch(unit, limit, limit, 0)
        .scan(this::at, (int) Math.ceil(Math.min(affordable, wanted)), DIPS);
  }

  /** At the best level, unless that is fixed. */
  CostedLevels at(double tried) {
    double spread = isOpen(given.spread()) ? Math.max(unit, tried) : tried;
    Profile profile = profile(spread);
    if (!isOpen(given.reorderPoint()) || (!given.batches() && !isOpen(given.size()))) {
      return price(
          profile,
          spread,
          isOpen(given.reorderPoint()) ? given.size() : given.reorderPoint() + spread);
    }
    boolean anchored = keepsResidue(spread);
    double grain = anchored ? apart(spread) : unit;
    double shift = anchored && !isOpen(given.opening()) ? given.opening() : 0;
    double start = shift + grain * Math.ceil((objective.bestLevel(profile) - shift) / grain - 1e-6);
    CostedLevels best = price(profile, spread, start);
    for (double step : new double[] {-grain, grain}) {
      for (CostedLevels next = price(profile, spread, best.level() + step);
          next.beats(best, 1e-9);
          next = price(profile, spread, best.level() + step)) {
        best = next;
      }
    }
    return best;
  }

  private Profile profile(double spread) {
    return given.batches() ? cycle.inBatches(spread, apart(spread)) : cycle.upToLevel(spread);
  }

  /** The distance between the positions that demand and batches of this size can bring about. */
  private double apart(double quantity) {
    return isOnCases() ? CaseSize.common(caseSize, clean(quantity)) : demand.wholeUnits() ? 1 : 0;
  }

  /** Whether the position keeps, for ever, what it had at the start beyond whole cases. */
  private boolean keepsResidue(double spread) {
    return given.batches()
        && isOnCases()
        && apart(spread) > caseSize / 64
        && (demand.isRandom() || !isOpen(given.opening()));
  }

  /** The highest position that is reached, which is the level unless a residue is in the way. */
  private double top(double spread, double level) {
    if (!keepsResidue(spread)) {
      return level;
    }
    double shift = isOpen(given.opening()) ? 0 : given.opening();
    return shift + apart(spread) * Math.floor((level - shift) / apart(spread) + 1e-9);
  }

  private CostedLevels price(Profile profile, double spread, double level) {
    CostedLevels held = objective.price(profile, new Shape(spread, 0, 0), top(spread, level), 0);
    double cost = held.cost() + orderCost * profile.fixed().expedited().placed();
    return new CostedLevels(level, spread, 0, cost, cost, 0, held.miss());
  }

  Flows flows(CostedLevels chosen) {
    return profile(chosen.spread()).at(top(chosen.spread(), chosen.level()));
  }

  /** The policy's parameters by key. */
  Map<String, Double> parameters(CostedLevels chosen) {
    return Map.of(
        Keys.REORDER_POINT.key(),
        clean(clean(chosen.level()) - clean(chosen.spread())),
        (given.batches() ? Keys.QUANTITY : Keys.LEVEL).key(),
        clean(given.batches() ? chosen.spread() : chosen.level()));
  }

  /** Without the digits that come from adding units up in binary. */
  private double clean(double value) {
    int decimals = 6 - (int) Math.floor(StrictMath.log10(unit));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
