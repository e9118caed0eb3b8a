package io.basesurge.policy;

/** As dual-index, but both levels are compared with the whole position. */
record SingleIndex(DualIndex levels) implements DualPolicy {
  static final PolicyType TYPE =
      BuiltIn.dual(
          Policies.SINGLE_INDEX,
          site -> new SingleIndex(DualIndex.at(site)),
          Keys.EXPEDITED_LEVEL,
          Keys.REGULAR_LEVEL);

  @Override
  public double expeditedOrder(View view) {
    return Math.max(0, levels.expeditedLevel() - view.position());
  }

  @Override
  public double regularOrder(View view, double expedited) {
    return levels.regularOrder(view, expedited);
  }

  @Override
  public String explainExpedited(View view) {
    return Terms.topUp(levels.expeditedLevel(), "position", view.position());
  }

  @Override
  public String explainRegular(View view, double expedited) {
    return levels.explainRegular(view, expedited);
  }

  /** Only one period's regular order stands between the two levels, as at a gap of 1. */
  @Override
  public SteadyState steadyState(double demand) {
    return levels.steadyState(new int[] {1, 0}, Double.POSITIVE_INFINITY, demand);
  }
}
