package io.basesurge.policy;

/** Dual-index for any number of sources: each tops its near position up to its own level. */
final class MultiIndex implements Policy {
  static final PolicyType TYPE =
      BuiltIn.multiple(Policies.MULTI_INDEX, MultiIndex::new, Keys.LEVELS)
          .checkedBy((site, checks) -> Policies.checkSpeeds(site, "split", checks));

  private final double[] levels;
  private final int[] times;

  private MultiIndex(Site site) {
    levels = site.bySource(Keys.LEVELS);
    times = site.times();
  }

  @Override
  public double order(View view, int source) {
    return Math.max(0, levels[source] - view.nearPosition(source) - faster(view, source));
  }

  private double faster(View view, int source) {
    double placed = 0;
    for (int other = source + 1; other < levels.length; other++) {
      placed += view.justOrdered(other);
    }
    return placed;
  }

  @Override
  public String explain(View view, int source) {
    return Terms.topUp(
            levels[source], source == 0 ? "position" : "near position", view.nearPosition(source))
        + (source == levels.length - 1
            ? ""
            : " - " + Terms.of("faster orders", faster(view, source)));
  }

  @Override
  public SteadyState steadyState(double demand) {
    return SteadyState.ofLevels(levels, times, Double.POSITIVE_INFINITY, demand);
  }
}
