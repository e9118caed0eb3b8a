package io.basesurge.policy;

/**
 * Dual-index (Hamdouch, Boulaksil and Ghoudi, 2023, section 3). Each source tops its own position
 * up to its own level. A level of {@code none} is minus infinity, so it never orders.
 */
record DualIndex(double expeditedLevel, double regularLevel, Site site) implements DualPolicy {
  static final PolicyType TYPE =
      BuiltIn.dual(Policies.DUAL_INDEX, DualIndex::at, Keys.EXPEDITED_LEVEL, Keys.REGULAR_LEVEL)
          .alias("dip");

  static DualIndex at(Site site) {
    return new DualIndex(site.get(Keys.EXPEDITED_LEVEL), site.get(Keys.REGULAR_LEVEL), site);
  }

  @Override
  public double expeditedOrder(View view) {
    return Math.max(0, expeditedLevel - view.nearPosition());
  }

  @Override
  public double regularOrder(View view, double expedited) {
    return Math.max(0, regularLevel - view.position() - expedited);
  }

  @Override
  public String explainExpedited(View view) {
    return Terms.topUp(expeditedLevel, "near position", view.nearPosition());
  }

  @Override
  public String explainRegular(View view, double expedited) {
    return Terms.topUp(regularLevel, view.position(), expedited);
  }

  @Override
  public SteadyState steadyState(double demand) {
    return steadyState(site.times(), Double.POSITIVE_INFINITY, demand);
  }

  SteadyState steadyState(int[] times, double cap, double demand) {
    return SteadyState.ofLevels(new double[] {regularLevel, expeditedLevel}, times, cap, demand);
  }
}
