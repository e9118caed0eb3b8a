package io.basesurge.optimize.recursion;

import io.basesurge.model.Distribution;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.Flows;
import io.basesurge.stats.Cache;
import java.util.List;
import java.util.Optional;

/** Makes models, and remembers what they have worked out. */
final class Models {
  /** In numbers of eight bytes: at most an eighth of the heap. */
  private static final long PROFILE_ROOM =
      Math.min(12_000_000, Runtime.getRuntime().maxMemory() / 64);

  private static final long GRID_ROOM = Math.min(2_000_000, PROFILE_ROOM / 2);
  private static final long FLOWS_ROOM = PROFILE_ROOM / 1000;

  final Resolution.Stages stages;

  /** A sweep over gaps, or over others' costs, sets a buyer the same problem many times. */
  final Cache<List<Object>, BestOfForm> solved = new Cache<>(FLOWS_ROOM);

  private final int threads;
  private final Cache<List<Object>, DemandGrid> grids = new Cache<>(GRID_ROOM, DemandGrid::size);
  private final Cache<List<Object>, Profile> profiles = new Cache<>(PROFILE_ROOM, Profile::size);
  private final Cache<List<Object>, List<Flows>> flows = new Cache<>(FLOWS_ROOM);

  Models(Effort effort, int threads) {
    stages = effort == Effort.COARSE ? Resolution.Stages.COARSE : Resolution.Stages.THOROUGH;
    this.threads = threads;
  }

  OvershootModel of(SupplyLine setting, Resolution effort) {
    Optional<Distribution> random = random(setting);
    if (random.isPresent()) {
      return independent(setting, random.get(), effort);
    }
    return setting.isLongRun()
        ? new SteadyModel(setting, setting.demand().mean())
        : new PathModel(setting, effort);
  }

  /** The flows of a policy, exact or in batches, in a setting that it {@link #reports}. */
  List<Flows> flows(SupplyLine setting, Shape shape, double level, int batches) {
    return flows.get(
        List.of(setting, shape, level, batches),
        () ->
            independent(setting, random(setting).orElseThrow(), stages.reporting())
                .flows(shape, level, batches));
  }

  /** Whether its figures are better than those of a simulation. */
  boolean reports(SupplyLine setting) {
    return random(setting).filter(this::fitsGrid).isPresent();
  }

  /**
   * Values off the grid cost a little accuracy, which coarse work spares if each is one of many.
   */
  private boolean fitsGrid(Distribution demand) {
    return !(demand instanceof Distribution.Discrete listed)
        || (stages.equals(Resolution.Stages.COARSE) && listed.values().size() >= 20)
        || grid(demand, stages.reporting()).isFaithful();
  }

  private static Optional<Distribution> random(SupplyLine setting) {
    return setting.demand().independent().filter(Distribution::isRandom);
  }

  private IndependentModel independent(SupplyLine setting, Distribution demand, Resolution effort) {
    DemandGrid grid = grid(demand, effort);
    return new IndependentModel(setting, grid, grid.scale, effort, threads, profiles);
  }

  private DemandGrid grid(Distribution demand, Resolution effort) {
    return grids.get(List.of(demand, effort), () -> new DemandGrid(demand, effort, 0));
  }
}
