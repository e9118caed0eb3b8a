package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.PolicySpec;

/** As dual-index, but a source gets an order only once its position is down to a reorder point. */
record DualMinMax(DualIndex upTo, double expeditedPoint, double regularPoint, double dust)
    implements DualPolicy {
  static final PolicyType TYPE =
      BuiltIn.dual(
              Policies.DUAL_S_S,
              DualMinMax::at,
              Keys.EXPEDITED_REORDER_POINT,
              Keys.EXPEDITED_LEVEL,
              Keys.REGULAR_REORDER_POINT,
              Keys.REGULAR_LEVEL)
          .checkedBy(DualMinMax::check);

  private static Policy at(Site site) {
    return new DualMinMax(
        DualIndex.at(site),
        site.get(Keys.EXPEDITED_REORDER_POINT),
        site.get(Keys.REGULAR_REORDER_POINT),
        site.dust());
  }

  private static void check(Site site, Checks checks) {
    MinMax.check(Keys.EXPEDITED_REORDER_POINT, Keys.EXPEDITED_LEVEL, site, checks);
    MinMax.check(Keys.REGULAR_REORDER_POINT, Keys.REGULAR_LEVEL, site, checks);
  }

  @Override
  public double expeditedOrder(View view) {
    return view.nearPosition() <= expeditedPoint + dust ? upTo.expeditedOrder(view) : 0;
  }

  @Override
  public double regularOrder(View view, double expedited) {
    return view.position() + expedited <= regularPoint + dust
        ? upTo.regularOrder(view, expedited)
        : 0;
  }

  @Override
  public String explainExpedited(View view) {
    return Terms.reorder(expeditedPoint, upTo.explainExpedited(view));
  }

  @Override
  public String explainRegular(View view, double expedited) {
    return Terms.reorder(regularPoint, upTo.explainRegular(view, expedited));
  }

  /** A source whose reorder point is {@code none} is never used, whatever its level. */
  @Override
  public SteadyState steadyState(double demand) {
    return new DualIndex(
            expeditedPoint == PolicySpec.NONE ? expeditedPoint : upTo.expeditedLevel(),
            regularPoint == PolicySpec.NONE ? regularPoint : upTo.regularLevel(),
            upTo.site())
        .steadyState(demand);
  }
}
