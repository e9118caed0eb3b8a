package io.basesurge.optimize;

import io.basesurge.model.Party;
import java.util.Objects;

/** The fill rate and the service level that a stock point must reach; 0 where it has no target. */
public record ServiceTargets(double fillRate, double serviceLevel) {
  public static final ServiceTargets NONE = new ServiceTargets(0, 0);

  public static ServiceTargets of(Party party) {
    return new ServiceTargets(
        Objects.requireNonNullElse(party.fillRateTarget(), 0.0),
        Objects.requireNonNullElse(party.serviceLevelTarget(), 0.0));
  }

  public boolean any() {
    return fillRate > 0 || serviceLevel > 0;
  }

  public double highest() {
    return Math.max(fillRate, serviceLevel);
  }

  /** By how much the worse of the two falls short of its target; negative if both have room. */
  public double miss(Inventory inventory, double demand) {
    return Math.max(
        fillRate > 0 && demand > 0 ? fillRate - 1 + inventory.unmet() / demand : -1,
        serviceLevel > 0 ? serviceLevel - 1 + inventory.stockouts() : -1);
  }
}
