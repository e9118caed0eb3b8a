package io.basesurge.optimize.recursion;

import io.basesurge.model.Demand;
import io.basesurge.model.Streams;
import io.basesurge.optimize.Flows;
import io.basesurge.stats.Moments;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A finite horizon under any demand, on paths drawn as a run draws them, or on a series itself. */
final class PathModel implements OvershootModel {
  private static final int MOST_PATHS = 10_000;

  private final SupplyLine setting;
  private final Scale scale;
  private final int paths;

  /** By period from 0, then by path: the demand so far. */
  private final double[][] cumulative;

  PathModel(SupplyLine setting, Resolution effort) {
    this.setting = setting;
    Demand demand = setting.demand();
    int wanted =
        Math.min(MOST_PATHS, effort.periods() / 2 / Math.max(setting.periods(), setting.gap()));
    paths = demand.isRandom() ? Math.max(2, wanted) : 1;
    cumulative = new double[setting.periods() + 1][paths];
    Moments moments = new Moments();
    for (int path = 0; path < paths; path++) {
      DoubleSupplier draws = demand.draws(new Streams(setting.seed(), -path), setting.party());
      for (int period = 1; period <= setting.periods(); period++) {
        double value = draws.getAsDouble();
        moments.add(value);
        cumulative[period][path] = cumulative[period - 1][path] + value;
      }
    }
    double sd = Math.sqrt(moments.variance());
    double width = Scale.width(moments.mean(), sd);
    boolean whole = demand.wholeUnits();
    double step = Math.max(whole ? 1 : 0, Scale.round(width / 64));
    boolean smooth = demand.isRandom() && !(whole && step == 1);
    scale = new Scale(moments.mean(), sd, step, whole, smooth);
  }

  @Override
  public Scale scale() {
    return scale;
  }

  @Override
  public double peak(int periods) {
    double peak = 0;
    for (int last = 1; last < cumulative.length; last++) {
      double[] before = cumulative[Math.max(0, last - periods)];
      for (int path = 0; path < paths; path++) {
        peak = Math.max(peak, cumulative[last][path] - before[path]);
      }
    }
    return peak;
  }

  @Override
  public boolean samples(Shape shape) {
    return setting.demand().isRandom();
  }

  @Override
  public Profile profile(Shape shape) {
    int reachable = setting.reachablePeriods();
    double[] closing = new double[reachable * paths];
    double[] opening = new double[reachable * paths];
    int[] drawn = {0};
    Recursion.Demands demands =
        demand -> {
          int period = ++drawn[0];
          for (int path = 0; path < paths; path++) {
            demand[path] = cumulative[period][path] - cumulative[period - 1][path];
          }
        };
    Recursion.Watcher watcher =
        (period, overshoot) -> {
          int arrival = period + setting.expeditedTime();
          for (int path = 0, i = (period - 1) * paths; path < paths; path++, i++) {
            double covered = cumulative[period - 1][path] + overshoot[path];
            closing[i] = cumulative[arrival][path] - covered;
            opening[i] = cumulative[arrival - 1][path] - covered;
          }
        };
    Recursion.Span span = new Recursion.Span(1, setting.periods(), 0);
    Flows flows = new Recursion(setting, shape, scale, span, paths).run(demands, watcher, false);
    double share = (double) reachable / setting.periods();
    DoubleUnaryOperator stockouts =
        level ->
            new Observed(
                    IntStream.range(0, closing.length)
                        .mapToDouble(i -> closing[i] > opening[i] ? closing[i] : level)
                        .toArray())
                .exceeds(level);
    return new Profile(new Observed(closing), new Observed(opening), stockouts, share, flows);
  }
}
