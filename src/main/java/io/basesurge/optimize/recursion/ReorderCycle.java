package io.basesurge.optimize.recursion;

import io.basesurge.model.grid.GridDistribution;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Inventory;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where one stock point's position stands after ordering, in the long run, under a reorder point.
 * Each profile is measured from the highest position.
 *
 * <p>Under (s,S) every order starts a new cycle. The mean number of its periods that begin j steps
 * below S is the renewal density m(j), with m(0) = 1 / (1 - p(0)) and m(j) = m(0) (p(1) m(j - 1) +
 * ... + p(j) m(0)), where p is one period's demand (Zheng and Federgruen 1991). Under (r,Q) all
 * positions from r to r + Q that demand can bring about are equally likely.
 */
final class ReorderCycle {
  /** Limits on the positions in a cycle, and on the multiply-adds for their density. */
  private static final int MOST_POSITIONS = 400_000;

  private static final double MOST_WORK = 5e8;

  private final DemandGrid grid;
  private final Scale scale;
  private final int time;

  /** The demands above 0 that occur, in steps, and their probabilities. */
  private final int[] jumps;

  private final double[] chances;
  private double[] density;

  /** An order takes {@code time} periods. */
  ReorderCycle(DemandGrid grid, int time) {
    this.grid = grid;
    this.scale = grid.scale;
    this.time = time;
    GridDistribution demand = grid.points;
    int first = (int) Math.round(demand.origin / demand.step);
    jumps =
        IntStream.rangeClosed(0, demand.max())
            .filter(k -> first + k > 0 && demand.at(k) > 1e-15)
            .map(k -> first + k)
            .toArray();
    chances = Arrays.stream(jumps).mapToDouble(jump -> demand.at(jump - first)).toArray();
    density = new double[] {1 / Arrays.stream(chances).sum()};
  }

  Scale scale() {
    return scale;
  }

  /** Whether cycles up to this spread can be worked out. */
  boolean reaches(double spread) {
    double positions = spread / scale.step();
    return positions <= MOST_POSITIONS
        && positions * Math.min(positions, jumps.length) <= MOST_WORK;
  }

  /** Under (s,S), where S - s is the spread. */
  Profile upToLevel(double spread) {
    // A smooth demand's point stands for the step around it, of which the spread may cut off a
    // part.
    double cells =
        scale.smooth()
            ? Math.max(0, spread - (scale.whole() ? 0.5 : 0)) / scale.step() + 0.5
            : Math.max(1, Math.ceil(spread / scale.step() - 1e-9));
    int count = (int) Math.ceil(cells);
    extend(count);
    double[] periods = new double[count];
    Arrays.setAll(periods, i -> density[count - 1 - i]);
    double atLevel = 1 / (1 - grid.idle);
    periods[0] =
        cells < 1
            ? atLevel + (2 * cells - 1) * (density[0] - atLevel)
            : periods[0] * (cells - count + 1);
    GridDistribution position =
        GridDistribution.trimmed((1 - count) * scale.step(), scale.step(), periods);
    // With X below S before a demand D and X' after the next order O: X + D = O + X', and O X' = 0.
    return profile(position, 1 / Arrays.stream(periods).sum(), -2 * scale.mean() * position.mean());
  }

  private void extend(int count) {
    int known = density.length;
    if (known < count) {
      density = Arrays.copyOf(density, count);
      for (int j = known; j < count; j++) {
        double sum = 0;
        for (int i = 0; i < jumps.length && jumps[i] <= j; i++) {
          sum += chances[i] * density[j - jumps[i]];
        }
        density[j] = density[0] * sum;
      }
    }
  }

  /** Under (r,Q), with positions this far apart, or anywhere if that is 0. */
  Profile inBatches(double quantity, double apart) {
    // Positions that are far closer than the grid's points count as spread evenly.
    double step =
        Math.max(apart, Math.min(scale.step(), quantity / (scale.smooth() ? 1 : 1000)) / 2);
    double[] equal = new double[(int) Math.max(1, Math.rint(quantity / step))];
    Arrays.fill(equal, 1);
    double width = quantity / equal.length;
    GridDistribution position =
        GridDistribution.trimmed((width + apart) / 2 - quantity, width, equal);
    // A demand D brings an order with chance min(1, D / Q), rounded to batches so as to keep its
    // mean.
    double placed = (scale.mean() - grid.over(1).loss(quantity)) / quantity;
    return profile(
        position, placed, grid.points.expected(d -> d % quantity * (quantity - d % quantity)));
  }

  private Profile profile(GridDistribution position, double placed, double addedVariance) {
    double variance = scale.sd() * scale.sd();
    Flows.Supply supply =
        new Flows.Supply(scale.mean(), variance + addedVariance, scale.mean(), placed);
    return Profile.of(
        grid,
        time,
        position,
        1,
        new Flows(
            scale.mean(), variance, Inventory.NONE, Flows.Supply.NONE, supply, supply.variance()));
  }
}
