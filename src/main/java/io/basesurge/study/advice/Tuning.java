package io.basesurge.study.advice;

import io.basesurge.forecast.RollingForecasts;
import io.basesurge.study.advice.Newsvendor.Shifts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Chooses how far the quantiles of all items move from those that their costs suggest, by what each
 * shift on a grid would have cost. Recent periods count most, as the forecasts of earlier ones had
 * less to go on. Items on one source are tuned apart from those on two.
 */
final class Tuning {
  /** Evenly spaced shifts: the regular quantile's by column, and the expedited one's by row. */
  private record Grid(double step, int columns, int size, int unshifted) {
    static final Grid SINGLE = new Grid(0.5, 7, 7, 3);
    static final Grid DUAL = new Grid(0.9, 4, 16, 10);

    Shifts at(int point) {
      double slow = step * (point % columns - unshifted % columns);
      int rows = point / columns - unshifted / columns;
      return new Shifts(slow, slow, step * rows);
    }
  }

  /** One item's cost by point of its grid, then by period from {@code first}. */
  @SuppressWarnings("ArrayRecordComponent")
  record Trial(Grid grid, int first, int batch, double[][] costs) {
    /** Plays an item under each shift. */
    static Trial of(Item item, boolean dual, int first, Function<Shifts, Run> play) {
      Grid grid = dual ? Grid.DUAL : Grid.SINGLE;
      double[][] costs = new double[grid.size][];
      Arrays.setAll(costs, point -> play.apply(grid.at(point)).scores());
      return new Trial(grid, first, 2 * item.supply.cover(), costs);
    }
  }

  private final int end;

  // By point of a grid: the cost beyond that of no shift, and the sum of its batches' squares.
  private final Map<Grid, double[]> extras = new HashMap<>();
  private final Map<Grid, double[]> squares = new HashMap<>();

  /** One that sees only the periods before {@code end}. */
  Tuning(int end) {
    this.end = end;
  }

  private static double[] of(Map<Grid, double[]> sums, Grid grid) {
    return sums.computeIfAbsent(grid, absent -> new double[grid.size]);
  }

  void add(Trial trial) {
    Grid grid = trial.grid;
    int periods = Math.min(end - trial.first, trial.costs[0].length);
    for (int point = 0; point < grid.size; point++) {
      for (int from = 0; from < periods; from += trial.batch) {
        double difference = 0;
        for (int t = from; t < Math.min(periods, from + trial.batch); t++) {
          difference += trial.costs[point][t] - trial.costs[grid.unshifted][t];
        }
        difference *= StrictMath.pow(RollingForecasts.MEMORY, end - trial.first - from);
        of(extras, grid)[point] += difference;
        of(squares, grid)[point] += difference * difference;
      }
    }
  }

  Shifts best() {
    return new Shifts(best(Grid.SINGLE, 1), best(Grid.DUAL, 1), best(Grid.DUAL, Grid.DUAL.columns));
  }

  /**
   * Along the line of points so far apart: the low of a parabola through the best three. It is
   * shrunk towards no shift by as much as chance, at two standard errors, may explain of the slope
   * and the curvature.
   */
  private double best(Grid grid, int apart) {
    double[] cost = of(extras, grid);
    int best = grid.unshifted;
    for (int point = 0; point < grid.size; point++) {
      best = cost[point] < cost[best] ? point : best;
    }
    int place = best / apart % grid.columns;
    int middle = Math.max(1, Math.min(grid.columns - 2, place));
    int at = best + (middle - place) * apart;
    double curvature = cost[at - apart] - 2 * cost[at] + cost[at + apart];
    double low =
        curvature > 0 ? (cost[at - apart] - cost[at + apart]) / curvature / 2 : place - middle;
    int zero = grid.unshifted;
    double steps =
        middle + Math.max(-1, Math.min(1, low)) - Math.floorMod(zero / apart, grid.columns);
    double slope = (cost[zero + apart] - cost[zero - apart]) / 2;
    double signal = slope * slope + curvature * curvature;
    double noise = 2 * (of(squares, grid)[zero - apart] + of(squares, grid)[zero + apart]);
    return signal > 1e-18 ? grid.step * steps * signal / (signal + noise) : 0;
  }
}
