package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Numbers;
import io.basesurge.model.PolicySpec;

/** (s, S): orders up to a level once the position is at or below the reorder point. */
record MinMax(int source, double reorderPoint, BaseStock upTo, double dust)
    implements SinglePolicy {
  static final PolicyType TYPE =
      BuiltIn.single(Policies.S_S, MinMax::at, Keys.REORDER_POINT, Keys.LEVEL)
          .checkedBy((site, checks) -> check(Keys.REORDER_POINT, Keys.LEVEL, site, checks));

  private static Policy at(Site site) {
    return new MinMax(site.source(), site.get(Keys.REORDER_POINT), BaseStock.at(site), site.dust());
  }

  /** Where the reorder point may be {@code none}, the level may be so beside any reorder point. */
  static void check(Parameter point, Parameter level, Site site, Checks checks) {
    PolicySpec spec = site.spec();
    if (spec.has(level.key())
        && spec.has(point.key())
        && !(point.noneAllowed() && level.isNoneIn(spec))) {
      checks.require(
          !(site.get(level) < site.get(point)),
          level.key(),
          "is below the %s; it must be at least %s"
              .formatted(point.key(), Numbers.exact(site.get(point))));
    }
  }

  @Override
  public double order(View view) {
    return view.position() <= reorderPoint + dust ? upTo.order(view) : 0;
  }

  @Override
  public String explain(View view) {
    return Terms.reorder(reorderPoint, upTo.explain(view));
  }

  @Override
  public double steadyPosition(double demand) {
    return upTo.steadyPosition(demand);
  }
}
