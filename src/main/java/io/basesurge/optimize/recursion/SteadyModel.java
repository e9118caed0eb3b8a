package io.basesurge.optimize.recursion;

import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;

/** The long run under a demand that never varies. */
record SteadyModel(SupplyLine setting, double demand) implements OvershootModel {
  @Override
  public Scale scale() {
    boolean whole = setting.demand().wholeUnits();
    return new Scale(demand, 0, whole ? 1 : demand / 16, whole, false);
  }

  @Override
  public double peak(int periods) {
    return periods * demand;
  }

  @Override
  public Profile profile(Shape shape) {
    double regular = shape.steadyOrder(demand, setting);
    boolean reachesLevel = setting.singleIndex() || (regular == demand && !shape.isStanding());
    double overshoot = reachesLevel ? shape.spread() - setting.gap() * regular : 0;
    double shortfall = setting.expeditedTime() * demand - overshoot;
    Flows.Supply expedited = Flows.Supply.steady(demand - regular, 0);
    Observed closing = new Observed(shortfall + demand);
    return new Profile(
        closing,
        new Observed(shortfall),
        level -> demand > 0 ? closing.exceeds(level) : 0,
        1,
        new Flows(demand, 0, Inventory.NONE, Flows.Supply.steady(regular, 0), expedited, 0));
  }

  @Override
  public boolean samples(Shape shape) {
    return false;
  }
}
