package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Numbers;

/** (r, Q): orders the fewest batches that lift the position above the reorder point. */
record Batches(int source, double reorderPoint, double quantity, double dust)
    implements SinglePolicy {
  static final PolicyType TYPE =
      BuiltIn.single(Policies.R_Q, Batches::at, Keys.REORDER_POINT, Keys.QUANTITY)
          .checkedBy(Batches::check);

  private static Policy at(Site site) {
    return new Batches(
        site.source(), site.get(Keys.REORDER_POINT), site.get(Keys.QUANTITY), site.dust());
  }

  private static void check(Site site, Checks checks) {
    String key = Keys.QUANTITY.key();
    if (site.spec().has(key)) {
      double quantity = site.spec().get(key);
      checks.require(quantity != 0, key, "is 0, but a batch must be above 0");
      checks.require(
          !site.wholeUnits() || Numbers.isWhole(quantity),
          key,
          "is " + Numbers.exact(quantity) + ", but must be whole, since demand is in whole units");
    }
  }

  @Override
  public double order(View view) {
    return quantity * batches(view);
  }

  private double batches(View view) {
    return Math.max(0, Math.floor((reorderPoint + dust - view.position()) / quantity) + 1);
  }

  @Override
  public String explain(View view) {
    return "to lift %s above %s, %s x %s"
        .formatted(
            Terms.of("position", view.position()),
            Terms.of("reorder point", reorderPoint),
            Terms.number(batches(view)),
            Terms.of("quantity", quantity));
  }

  @Override
  public double steadyPosition(double demand) {
    return reorderPoint + quantity;
  }
}
