package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Demand;
import io.basesurge.model.Lots;
import io.basesurge.model.Numbers;
import io.basesurge.model.PolicySpec;

/**
 * Tailored base-surge (Hamdouch, Boulaksil and Ghoudi, 2023, section 3). The regular source gets a
 * standing order, and the expedited one tops the near position up to a level.
 */
record BaseSurge(double expeditedLevel, double standingOrder, boolean inPlace, Site site)
    implements DualPolicy {
  static final PolicyType TYPE =
      BuiltIn.dual(Policies.BASE_SURGE, BaseSurge::at, Keys.EXPEDITED_LEVEL, Keys.STANDING_ORDER)
          .alias("tbs", "tailored-base-surge")
          .with(Keys.IN_PLACE)
          .checkedBy((site, checks) -> checkStandingOrder(Keys.STANDING_ORDER, site, checks));

  private static BaseSurge at(Site site) {
    boolean inPlace = Boolean.parseBoolean(Keys.IN_PLACE.at(site));
    return new BaseSurge(
        site.get(Keys.EXPEDITED_LEVEL), site.get(Keys.STANDING_ORDER), inPlace, site);
  }

  @Override
  public double expeditedOrder(View view) {
    return Math.max(0, expeditedLevel - view.nearPosition());
  }

  /** In lots, it keeps its average rate: Q (t + R - 1), less all that was asked for so far. */
  @Override
  public double regularOrder(View view, double expedited) {
    return lots().isNone()
        ? Rates.inPeriod(standingOrder, view.period(), site.wholeUnits())
        : Math.max(
            0,
            Rates.upTo(standingOrder, covered(view), site.wholeUnits())
                - view.orderedSoFar(REGULAR));
  }

  private Lots lots() {
    return site.party().regular().lots();
  }

  private int covered(View view) {
    return view.period() + lots().reviewPeriod() - 1;
  }

  @Override
  public String explainExpedited(View view) {
    return Terms.topUp(expeditedLevel, "near position", view.nearPosition());
  }

  @Override
  public String explainRegular(View view, double expedited) {
    String rate = Terms.of("standing order", standingOrder);
    if (!lots().isNone()) {
      return "%s x %s periods - %s"
          .formatted(rate, covered(view), Terms.of("ordered so far", view.orderedSoFar(REGULAR)));
    }
    return site.wholeUnits() && !Numbers.isWhole(standingOrder)
        ? "this period's share of " + rate
        : rate;
  }

  @Override
  public SteadyState steadyState(double demand) {
    int[] times = site.times();
    double regular = Math.min(demand, standingOrder);
    return expeditedLevel == PolicySpec.NONE
        ? new SteadyState((times[REGULAR] + 1) * regular, 0)
        : new SteadyState(
            expeditedLevel + (times[REGULAR] - times[EXPEDITED]) * regular, demand - regular);
  }

  static void checkStandingOrder(Parameter rate, Site site, Checks checks) {
    if (!site.spec().has(rate.key()) || !site.network().scenario().isLongRun()) {
      return;
    }
    double mean = site.network().demandBound(site.index());
    double excess = site.get(rate) - mean;
    boolean steady = site.network().endDemands(site.index()).allMatch(Demand::neverVaries);
    if (excess > site.dust() || (excess >= -site.dust() && !steady)) {
      checks.require(
          false,
          rate.key(),
          "is %s, which would pile up stock for ever; in the long run it must be below the mean demand of %s"
              .formatted(Numbers.exact(site.get(rate)), Numbers.rounded(mean, 6)));
    }
  }
}
