package io.basesurge.optimize.recursion;

import static io.basesurge.optimize.IndexPolicy.isOpen;

import io.basesurge.model.Numbers;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best values of whichever of the expedited level, the regular level and the cap are open, in
 * one setting. A rough model finds the optimum, and a fine one locates it.
 */
final class LevelSearch {

  /** Bends below which a parabola is trusted. Sampled costs want wider nodes, to average noise. */
  private static final double SAMPLED_BEND = 2e-3;

  private static final double EXACT_BEND = 4e-4;

  private final SupplyLine setting;
  private final Objective objective;
  private final double regularLevel;
  private final double cap;
  private final OvershootModel rough;
  private final OvershootModel fine;
  private final Scale scale;
  private final double tolerance;
  private final @Nullable LineSearch spreads;
  private final @Nullable LineSearch caps;
  private OvershootModel model;
  private double level;

  /** A regular level or cap that is switched off is {@link Shape#UNLIMITED}. */
  LevelSearch(
      Models models,
      SupplyLine setting,
      Objective objective,
      double level,
      double regularLevel,
      double cap) {
    this.setting = setting;
    this.objective = objective;
    this.level = level;
    this.regularLevel = regularLevel;
    this.cap = cap;
    fine = models.of(setting, models.stages.locating());
    rough = setting.demand().isRandom() ? models.of(setting, models.stages.finding()) : fine;
    model = rough;
    scale = fine.scale();
    Shape typical = new Shape(regularLevel == Shape.UNLIMITED ? regularLevel : 1, cap, 0);
    tolerance = !scale.smooth() ? 0 : fine.samples(typical) ? SAMPLED_BEND : EXACT_BEND;
    boolean spreadIsOpen =
        isOpen(regularLevel) || (isOpen(level) && regularLevel != Shape.UNLIMITED);
    int window = setting.singleIndex() && setting.isLongRun() ? 1 : setting.gap();
    double width = Math.max(scale.width(), scale.sd());
    spreads =
        spreadIsOpen
            ? new LineSearch(
                scale.levelUnit(), widestSpread(window), width * Math.sqrt(window) / 3, tolerance)
            : null;
    caps =
        isOpen(cap) ? new LineSearch(scale.rateUnit(), highestCap(), width / 4, tolerance) : null;
  }

  /** Beyond it nothing is expedited, and the regular level is higher than any that is of use. */
  private double widestSpread(int window) {
    double widest = fine.peak(window) + scale.step();
    if (!isOpen(level)) {
      return Math.max(widest, fine.peak(setting.expeditedTime() + setting.gap() + 1) - level);
    }
    return cap != Shape.UNLIMITED && !isOpen(regularLevel)
        ? Math.max(widest, regularLevel + widest)
        : widest;
  }

  private double highestCap() {
    if (!setting.isLongRun()) {
      return Math.max(fine.peak(1), 2 * scale.mean()) + Math.max(0, -setting.initialStock());
    }
    if (regularLevel != Shape.UNLIMITED) {
      return fine.peak(1);
    }
    return scale.sd() == 0 ? scale.mean() : scale.mean() - scale.rateUnit() / 2;
  }

  Scale scale() {
    return scale;
  }

  /**
   * Over a short horizon, a level that pays for its first orders may lose more on its last ones, so
   * never to order is a dip of its own. It is tried where a unit costs a fair part of the
   * backorders that it could save.
   */
  CostedLevels best() {
    boolean mayIdle =
        !setting.isLongRun()
            && isOpen(level)
            && spreads == null
            && objective.backorder() * setting.periods() < 10 * objective.expedited();
    CostedLevels best = located();
    if (!mayIdle) {
      return best;
    }
    level = setting.initialStock() - 2 * fine.peak(setting.periods()) - scale.step();
    model = rough;
    CostedLevels idle = located();
    return idle.beats(best, 0) ? idle : best;
  }

  private CostedLevels located() {
    CostedLevels best = overCaps(true);
    if (!rough.equals(fine)) {
      model = fine;
      best = from(best);
    }
    if (!scale.countsUnits() || !isOpen(level) || (!isOpen(regularLevel) && spreads != null)) {
      return best;
    }
    // Each whole level has a dip of its own, so each near one gets a search of its own.
    CostedLevels relaxed = best;
    CostedLevels whole = Numbers.isWhole(relaxed.level()) ? relaxed : null;
    for (level = Math.floor(relaxed.level()) - 1; level < relaxed.level() + 2; level++) {
      CostedLevels other = from(relaxed);
      whole = whole == null || other.beats(whole, 0) ? other : whole;
    }
    return Objects.requireNonNull(whole);
  }

  private CostedLevels from(CostedLevels start) {
    if (spreads != null) {
      spreads.moveTo(start.spread());
    }
    if (caps != null) {
      caps.moveTo(start.cap());
    }
    return overCaps(false);
  }

  private CostedLevels overCaps(boolean everywhere) {
    if (caps == null) {
      return overSpreads(cap, everywhere);
    }
    if (!everywhere) {
      return caps.descend(value -> overSpreads(value, false));
    }
    if (setting.demand().isRandom() && (spreads != null || setting.isLongRun())) {
      // A good standing order is a little below mean demand, and a good cap is near it.
      caps.moveTo(scale.mean() - (regularLevel == Shape.UNLIMITED ? scale.width() / 2 : 0));
      return caps.descend(value -> overSpreads(value, true));
    }
    return scan(caps, value -> overSpreads(value, true));
  }

  private CostedLevels overSpreads(double capTried, boolean everywhere) {
    if (spreads == null) {
      boolean standing = regularLevel == Shape.UNLIMITED;
      return overLevels(standing ? regularLevel : Math.max(0, regularLevel - level), capTried);
    }
    return everywhere
        ? scan(spreads, spread -> overLevels(spread, capTried))
        : spreads.descend(spread -> overLevels(spread, capTried));
  }

  /** The cost of one path has many dips, but it is cheap to work out. */
  private CostedLevels scan(LineSearch axis, DoubleFunction<CostedLevels> cost) {
    boolean nested = spreads != null && caps != null;
    if (setting.demand().isRandom()) {
      return scale.smooth() || nested ? axis.scan(cost, 12, 1) : axis.scan(cost, 24, 2);
    }
    int nodes = Math.max(16, Math.min(1024, 500_000 / Math.max(1, setting.periods())));
    return nested ? axis.scan(cost, Math.min(32, nodes), 1) : axis.scan(cost, nodes, 6);
  }

  private CostedLevels overLevels(double spread, double capTried) {
    if (!isOpen(level)) {
      return at(level, spread, capTried);
    }
    if (!isOpen(regularLevel) && regularLevel != Shape.UNLIMITED) {
      return at(regularLevel - spread, spread, capTried);
    }
    Shape shape = new Shape(spread, capTried, 0);
    Profile profile = model.profile(shape);
    double opening = setting.openingPosition(capTried, scale.whole());
    double best =
        setting.isLongRun()
            ? objective.bestLevel(profile)
            : objective.bestLevel(profile, setting.reachablePeriods(), opening);
    if (setting.isLongRun() || best > opening) {
      return price(profile, shape, best);
    }
    // A level below the opening position changes the overshoot, so no fractile gives it.
    double deepest = Math.max(0, opening) + 2 * (opening - best) + fine.peak(setting.periods());
    // A rough model needs no more than its first parabola, and a fine one starts where that is
    // trusted.
    boolean rougher = !model.equals(fine);
    LineSearch heads =
        new LineSearch(
            scale.levelUnit(),
            deepest,
            scale.width() / (rougher || tolerance == 0 ? 2 : 8),
            rougher ? 30 * tolerance : tolerance);
    heads.moveTo(opening - best);
    return heads.descend(head -> at(opening - head, spread, capTried));
  }

  private CostedLevels at(double levelTried, double spread, double capTried) {
    double head =
        setting.isLongRun() ? 0 : setting.openingPosition(capTried, scale.whole()) - levelTried;
    Shape shape = new Shape(spread, capTried, Math.max(0, head));
    return price(model.profile(shape), shape, levelTried);
  }

  /** The profile leaves out the first expedited order, which lifts the position to the level. */
  private CostedLevels price(Profile profile, Shape shape, double levelTried) {
    double first = Math.max(0, levelTried - setting.openingPosition(shape.cap(), scale.whole()));
    double extra = setting.isLongRun() ? 0 : first / setting.periods();
    return objective.price(profile, shape, levelTried, extra);
  }
}
