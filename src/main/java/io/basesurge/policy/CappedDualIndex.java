package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.PolicySpec;

/** Dual-index with a cap on each regular order. Without a regular level the cap is all there is. */
record CappedDualIndex(DualIndex uncapped, double cap, boolean wholeUnits) implements DualPolicy {
  static final PolicyType TYPE =
      BuiltIn.dual(
              Policies.CAPPED_DUAL_INDEX,
              CappedDualIndex::at,
              Keys.EXPEDITED_LEVEL,
              Keys.REGULAR_LEVEL,
              Keys.CAP)
          .checkedBy(CappedDualIndex::check);

  private static Policy at(Site site) {
    DualIndex uncapped = DualIndex.at(site);
    double cap = site.get(Keys.CAP);
    if (cap == PolicySpec.NONE) {
      return uncapped;
    }
    return uncapped.regularLevel() == PolicySpec.NONE
        ? new BaseSurge(uncapped.expeditedLevel(), cap, false, site)
        : new CappedDualIndex(uncapped, cap, site.wholeUnits());
  }

  private static void check(Site site, Checks checks) {
    if (Keys.REGULAR_LEVEL.isNoneIn(site.spec())) {
      BaseSurge.checkStandingOrder(Keys.CAP, site, checks);
    }
  }

  @Override
  public double expeditedOrder(View view) {
    return uncapped.expeditedOrder(view);
  }

  @Override
  public double regularOrder(View view, double expedited) {
    return Math.min(uncapped.regularOrder(view, expedited), capIn(view));
  }

  private double capIn(View view) {
    return Rates.inPeriod(cap, view.period(), wholeUnits);
  }

  @Override
  public String explainExpedited(View view) {
    return uncapped.explainExpedited(view);
  }

  @Override
  public String explainRegular(View view, double expedited) {
    return "min(%s, %s)"
        .formatted(uncapped.explainRegular(view, expedited), Terms.of("cap", capIn(view)));
  }

  @Override
  public SteadyState steadyState(double demand) {
    return uncapped.steadyState(uncapped.site().times(), cap, demand);
  }
}
