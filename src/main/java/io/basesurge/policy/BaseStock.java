package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.PolicySpec;

/** Orders up to a level in every period. */
record BaseStock(int source, double level) implements SinglePolicy {
  static final PolicyType TYPE =
      BuiltIn.single(Policies.BASE_STOCK, BaseStock::withCap, Keys.LEVEL, Keys.OPTIONAL_CAP)
          .checkedBy(BaseStock::check);

  static BaseStock at(Site site) {
    return new BaseStock(site.source(), site.get(Keys.LEVEL));
  }

  private static Policy withCap(Site site) {
    double cap = site.get(Keys.OPTIONAL_CAP);
    return cap == PolicySpec.NONE
        ? at(site)
        : new CappedBaseStock(at(site), cap, site.wholeUnits());
  }

  private static void check(Site site, Checks checks) {
    if (Keys.LEVEL.isNoneIn(site.spec())) {
      BaseSurge.checkStandingOrder(Keys.OPTIONAL_CAP, site, checks);
    }
  }

  @Override
  public double order(View view) {
    return Math.max(0, level - view.position());
  }

  @Override
  public String explain(View view) {
    return Terms.topUp(level, "position", view.position());
  }

  @Override
  public double steadyPosition(double demand) {
    return level == PolicySpec.NONE ? 0 : level;
  }
}
