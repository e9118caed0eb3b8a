package io.basesurge.study.advice;

import io.basesurge.forecast.DemandForecast;
import io.basesurge.model.Lots;
import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.policy.projected.DemandPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * The quantiles that an item's costs suggest for {@code projected}, as a newsvendor would set them.
 * The backtest then moves those of all items together.
 *
 * @param batches whether an order's cost may raise its size
 */
record Newsvendor(
    SupplyTerms supply, Party buyer, DemandForecast forecast, DemandPaths paths, boolean batches) {
  private static final double LOWEST = 0.02;
  private static final double HIGHEST = 0.998;

  /** What is added to the log odds of each quantile: of an only source, and of two. */
  record Shifts(double single, double regular, double expedited) {
    static final Shifts NONE = new Shifts(0, 0, 0);

    /** For an item that the backtest says little about: no more stock, and not much less. */
    Shifts cautious() {
      return new Shifts(slight(single), slight(regular), slight(expedited));
    }

    private static double slight(double shift) {
      return Math.max(-0.5, Math.min(0, shift));
    }

    ProjectedRule.Setting applyTo(ProjectedRule.Setting base) {
      return new ProjectedRule.Setting(
          base.regular(),
          base.expedited(),
          shifted(base.regularQuantile(), base.isDual() ? regular : single),
          shifted(base.expeditedQuantile(), expedited),
          base.lot());
    }

    private static double shifted(double quantile, double shift) {
      double odds = StrictMath.exp(shift) * quantile / (1 - quantile);
      return Math.rint(1000 * within(odds / (1 + odds))) / 1000;
    }
  }

  /** Each source alone, the slowest first; then each pair whose faster source is the dearer. */
  List<ProjectedRule.Setting> candidates() {
    List<ProjectedRule.Setting> settings = new ArrayList<>();
    List<Source> sources = buyer.sources();
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      double held = buyer.lostSaleCost() == null ? 1 : lingering(source.wholeTime() + 1);
      double quantile = inLots(service(source, supply.shortageCost() / held), source, lot(source));
      settings.add(new ProjectedRule.Setting(s, s, quantile, quantile, lot(source)));
    }
    for (int r = 0; r < sources.size(); r++) {
      for (int e = r + 1; e < sources.size(); e++) {
        Source slow = sources.get(r);
        Source fast = sources.get(e);
        double premium = landed(fast) - landed(slow) + fast.orderCost() / Math.max(1, mean(fast));
        if (premium > 0 && fast.wholeTime() < slow.wholeTime()) {
          // A regular unit too few costs the premium, or the shortage if that is less.
          double regular =
              ratio(
                  Math.min(premium, supply.shortageCost() + impliedCost(supply))
                      / lingering(slow.wholeTime() - fast.wholeTime()));
          double expedited = service(fast, Math.max(0, supply.shortageCost() - premium / 2));
          settings.add(
              new ProjectedRule.Setting(
                  r, e, inLots(regular, slow, lot(slow)), inLots(expedited, fast, 0), lot(slow)));
        }
      }
    }
    return settings;
  }

  /** What a target adds to the cost of a unit short, for a newsvendor who just meets it. */
  static double impliedCost(SupplyTerms supply) {
    double target = Math.min(HIGHEST, supply.target());
    return Math.max(
        0, supply.buyer().holdingCost() * target / (1 - target) - supply.shortageCost());
  }

  /**
   * Where what is short is lost or expedited, a unit too many stays for more than a period, since
   * the orders for so many are fixed. The fourth root comes near the best quantiles in simulations
   * of steady gamma demand over 1 to 16 periods.
   */
  private static double lingering(int periods) {
    return Math.sqrt(Math.sqrt(periods));
  }

  private double landed(Source source) {
    return supply.unitCost(source) + source.transitCost() * source.time();
  }

  private double mean(Source source) {
    return forecast.total(source.cover()) / source.cover();
  }

  /** Harris's economic order quantity, sqrt(2 K d / h), but at most 52 periods' demand. */
  private double lot(Source source) {
    double economic = Math.sqrt(2 * source.orderCost() * mean(source) / buyer.holdingCost());
    double lot = Math.min(economic, 52 * mean(source));
    boolean worthIt = batches && lot > mean(source) * source.lots().reviewPeriod();
    return !worthIt ? 0 : forecast.uncertainty().counted() ? Math.rint(lot) : lot;
  }

  private double ratio(double shortage) {
    return shortage > 0 ? within(shortage / (shortage + buyer.holdingCost())) : LOWEST;
  }

  /** The critical ratio, or more where a target asks for it. */
  private double service(Source source, double shortage) {
    // Over a review period of R, stock is held R times for each time that it can run out.
    double quantile =
        Math.max(
            ratio(shortage / source.lots().reviewPeriod()),
            Objects.requireNonNullElse(buyer.serviceLevelTarget(), 0.0));
    Double target = buyer.fillRateTarget();
    if (target == null) {
      return within(quantile);
    }
    double[] before = paths.totals(0, source.wholeTime());
    double[] after = paths.totals(0, source.cover());
    double demand = beyond(after, 0) - beyond(before, 0);
    DoubleUnaryOperator fillRate =
        level -> 1 - (beyond(after, level) - beyond(before, level)) / demand;
    return within(
        Math.max(quantile, demand > 0 ? share(after, solve(fillRate, target, after)) : 0));
  }

  /**
   * Lots spread the position evenly over [s, s + Q]. This is the quantile s at which the mean
   * chance of enough is as wanted: 1 - (E[(D - s)+] - E[(D - s - Q)+]) / Q.
   */
  private double inLots(double wanted, Source source, double economic) {
    Lots lots = source.lots();
    double spread = Math.max(lots.multiple(), Math.max(lots.minOrder(), economic) - mean(source));
    if (spread <= (forecast.uncertainty().counted() ? 1 : 0)) {
      return wanted;
    }
    double[] demand = paths.totals(0, source.cover());
    DoubleUnaryOperator enough = s -> 1 - (beyond(demand, s) - beyond(demand, s + spread)) / spread;
    return within(Math.min(wanted, share(demand, solve(enough, wanted, demand))));
  }

  /** E[(D - level)+]. */
  private static double beyond(double[] demand, double level) {
    double sum = 0;
    for (double value : demand) {
      sum += Math.max(0, value - level);
    }
    return sum / demand.length;
  }

  /** The probability whose quantile is the first to reach the level. */
  private static double share(double[] demand, double level) {
    return (Arrays.stream(demand).filter(value -> value < level).count() + 1.0) / demand.length;
  }

  /** The level at which a rising function reaches a value, by bisection. */
  private static double solve(DoubleUnaryOperator rising, double value, double[] demand) {
    double low = 0;
    double high = Arrays.stream(demand).max().orElse(0);
    for (int i = 0; i < 20; i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double within(double quantile) {
    return Math.max(LOWEST, Math.min(HIGHEST, quantile));
  }
}
