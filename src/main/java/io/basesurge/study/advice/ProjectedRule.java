package io.basesurge.study.advice;

import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Option;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Policy;
import io.basesurge.policy.SteadyState;
import io.basesurge.policy.View;
import io.basesurge.policy.projected.DemandPaths;
import io.basesurge.policy.projected.Projection;
import io.basesurge.policy.projected.Timing;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The policy {@code projected} on an item's forecasts instead of a scenario's demand. It orders
 * from one of the buyer's sources, or from two. It keeps nothing from period to period.
 */
final class ProjectedRule implements Policy {
  /** What a scenario must name to run a rule that {@link #policies} has added. */
  static final PolicySpec SPEC = PolicySpec.of("forecast-projected");

  /**
   * Which sources are used, by their places among the buyer's, and to which quantiles.
   *
   * @param expedited the same as {@code regular} if one source is used
   * @param lot what a positive wish for the regular source is raised to
   */
  record Setting(
      int regular, int expedited, double regularQuantile, double expeditedQuantile, double lot) {
    boolean isDual() {
      return regular != expedited;
    }

    /** As a scenario would write it. Of three sources or more, it names the two. */
    PolicySpec spec(Party buyer) {
      PolicySpec spec = PolicySpec.of(Policies.PROJECTED);
      List<Source> sources = buyer.sources();
      if (!isDual()) {
        return spec.with(Keys.QUANTILE.key(), regularQuantile)
            .withOption(Option.SOURCE.key(), sources.get(regular).name());
      }
      spec =
          spec.with(Keys.EXPEDITED_QUANTILE.key(), expeditedQuantile)
              .with(Keys.REGULAR_QUANTILE.key(), regularQuantile);
      return sources.size() == 2
          ? spec
          : spec.withOption("regular", sources.get(regular).name())
              .withOption("expedited", sources.get(expedited).name());
    }
  }

  private final SupplyTerms supply;
  private final Setting setting;
  private final IntFunction<DemandPaths> outlook;
  private final Timing slow;
  private final Timing fast;
  private final Projection projection;

  /** Takes the paths of demand as they look from each period, counted from 1. */
  ProjectedRule(SupplyTerms supply, Setting setting, IntFunction<DemandPaths> outlook) {
    Party buyer = supply.buyer();
    this.supply = supply;
    this.setting = setting;
    this.outlook = outlook;
    slow = timing(buyer.sources().get(setting.regular()));
    fast = timing(buyer.sources().get(setting.expedited()));
    projection = new Projection(buyer.lostSaleCost() != null);
  }

  private static Timing timing(Source source) {
    return new Timing(source.wholeTime(), source.lots().reviewPeriod());
  }

  Policies policies() {
    return Policies.builtIn().with(SPEC.type(), this);
  }

  Backtest backtest(int warmup, int periods) {
    return new Backtest(supply, policies(), SPEC, setting.spec(supply.buyer()), warmup, periods);
  }

  @Override
  public double order(View view, int source) {
    boolean regular = source == setting.regular();
    if (!(regular ? slow.ordersIn(view.period()) : source == setting.expedited())) {
      return 0;
    }
    DemandPaths demand = outlook.apply(view.period());
    double[] arrivals = new double[regular ? Projection.horizon(fast, slow) : fast.leadTime() + 1];
    for (int s = 0; s < view.sources(); s++) {
      for (int k = 0; k < arrivals.length && view.onOrder(s) > 0; k++) {
        arrivals[k] += view.arriving(s, k, k);
      }
    }
    if (!setting.isDual()) {
      return batched(
          projection.order(demand, view.netStock(), arrivals, slow, setting.regularQuantile()));
    }
    double[] levels =
        Projection.expeditedLevels(demand, view.period(), fast, slow, setting.expeditedQuantile());
    if (!regular) {
      return Projection.expeditedOrder(levels, view.netStock(), arrivals, fast);
    }
    arrivals[fast.leadTime()] += view.justOrdered(setting.expedited());
    return batched(
        projection.regularOrder(
            demand, view.netStock(), arrivals, levels, fast, slow, setting.regularQuantile()));
  }

  private double batched(double wish) {
    return wish > 0 ? Math.max(wish, setting.lot()) : 0;
  }

  /** All demand comes from the regular source, up to its quantile. */
  @Override
  public SteadyState steadyState(double demand) {
    double position = outlook.apply(1).quantile(0, slow.cover(), setting.regularQuantile());
    return new SteadyState(position + setting.lot() / 2, Map.of(setting.regular(), demand));
  }
}
