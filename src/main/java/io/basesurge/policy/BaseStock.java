package io.basesurge.policy;

import io.basesurge.model.PolicySpec;

/** Orders up to a level in every period. */
record BaseStock(int source, double level) implements SinglePolicy {
  static final PolicyType TYPE = BuiltIn.single(Policies.BASE_STOCK, BaseStock::at, Keys.LEVEL);

  static BaseStock at(Site site) {
    return new BaseStock(site.source(), site.get(Keys.LEVEL));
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
