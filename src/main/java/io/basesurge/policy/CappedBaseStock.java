package io.basesurge.policy;

import io.basesurge.model.PolicySpec;

/**
 * Base-stock with a cap on each order. Under lost sales a large order arrives too late for the
 * demand that emptied the shelf, which the cap allows for. Without a level the cap is all there is.
 */
record CappedBaseStock(BaseStock uncapped, double cap, boolean wholeUnits) implements SinglePolicy {
  @Override
  public int source() {
    return uncapped.source();
  }

  private boolean hasLevel() {
    return uncapped.level() != PolicySpec.NONE;
  }

  @Override
  public double order(View view) {
    return hasLevel() ? Math.min(uncapped.order(view), capIn(view)) : capIn(view);
  }

  private double capIn(View view) {
    return Rates.inPeriod(cap, view.period(), wholeUnits);
  }

  @Override
  public String explain(View view) {
    String limit = Terms.of("cap", capIn(view));
    return hasLevel() ? "min(%s, %s)".formatted(uncapped.explain(view), limit) : limit;
  }

  @Override
  public double steadyPosition(double demand) {
    return uncapped.steadyPosition(demand);
  }
}
