package io.basesurge.optimize.exact;

import io.basesurge.model.grid.GridDistribution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Relative value iteration for the least long-run cost. With premium c, the cost G(y) of a near
 * position y, and r1 the oldest regular order beyond it, a sweep turns the values M into
 *
 * <pre>
 * V(x, r1, row) = min over y &ge; x of c (y - x) + G(y) + M(y + r1, row)
 * M'(z, row)    = min over r of E V(z - D, row, r)</pre>
 *
 * <p>Only M is stored. The least and the greatest M' - M bound the optimal cost, and the greatest
 * also bounds the cost of the rule that M implies. A sweep reads old values only, so the number of
 * threads changes nothing.
 */
final class ValueIteration implements StateRule {
  /** The bounds have met when they differ by this share. */
  static final double TOLERANCE = 1e-9;

  /** Taking less than the full step makes periodic rules converge too. */
  private static final double STEP = 0.9;

  private static final int STATES_PER_TASK = 4096;

  private final States states;
  private final GridDistribution demand;
  private final double premium;

  /** c y + G(y), from the floor. */
  private final double[] stage;

  private final short[] orders;
  private double[] values;
  private double lower;
  private double upper;
  private int sweeps;

  ValueIteration(WholeUnitChain problem, Truncation limits, WorkLimit budget) {
    states = new States(problem.gap, limits.span(), limits.largestOrder());
    demand = problem.demand;
    premium = problem.premium;
    stage = new double[limits.span() + 1];
    Arrays.setAll(stage, y -> premium * y + problem.inventoryCost(limits.floor() + y));
    orders = new short[states.size()];
    values = new double[states.size()];
    solve(budget);
  }

  /**
   * The cost is convex in the regular order, so most sweeps stop at the first order that is no
   * better. The bounds do not rest on that: they are taken from a sweep over all orders.
   */
  private void solve(WorkLimit budget) {
    double[] next = new double[values.length];
    boolean allOrders = false;
    while (true) {
      boolean met = sweep(next, allOrders, budget);
      if (met && allOrders) {
        return;
      }
      allOrders |= met;
      double[] previous = values;
      values = next;
      next = previous;
    }
  }

  private boolean sweep(double[] next, boolean allOrders, WorkLimit budget) {
    int tasks = Math.min(states.rows(), 1 + states.size() / STATES_PER_TASK);
    IntStream all = IntStream.range(0, tasks);
    List<Part> parts =
        (tasks > 2 ? all.parallel() : all)
            .mapToObj(
                task ->
                    new Part(next, allOrders)
                        .sweep(firstRow(task, tasks), firstRow(task + 1, tasks)))
            .toList();
    sweeps++;
    lower = Double.POSITIVE_INFINITY;
    upper = Double.NEGATIVE_INFINITY;
    double largest = 0;
    for (Part part : parts) {
      lower = Math.min(lower, part.least);
      upper = Math.max(upper, part.greatest);
      largest = Math.max(largest, part.largest);
      budget.spend(part.work);
    }
    // Rounding in the largest values sets a limit to how close the bounds can come.
    return upper - lower <= TOLERANCE * upper + 1e-14 * (largest + premium * states.span);
  }

  private int firstRow(int task, int tasks) {
    return (int) ((long) states.rows() * task / tasks);
  }

  /** One thread's share of a sweep. */
  private final class Part {
    private final double[] next;
    private final boolean allOrders;
    private final double[] afterDemand = new double[states.span + 1];
    private final double[] best = new double[states.span + 1];
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private double largest;
    private double work;

    Part(double[] next, boolean allOrders) {
      this.next = next;
      this.allOrders = allOrders;
    }

    Part sweep(int fromRow, int toRow) {
      for (int row = fromRow; row < toRow; row++) {
        int start = states.index(row, 0);
        int room = states.room(row);
        if (states.gap == 1) {
          orderUpTo();
        } else {
          chooseOrders(row, start, room);
        }
        for (int z = 0; z <= room; z++) {
          double gain = best[z] - values[start + z];
          least = gain < least ? gain : least;
          greatest = gain > greatest ? gain : greatest;
          next[start + z] = values[start + z] + STEP * gain - values[0];
        }
        largest = Math.max(largest, Math.max(Math.abs(best[0]), Math.abs(best[room])));
      }
      return this;
    }

    private void chooseOrders(int row, int start, int room) {
      Arrays.fill(best, 0, room + 1, Double.POSITIVE_INFINITY);
      int top = room;
      for (int order = 0; order <= states.largestOrder && top >= 0; order++) {
        expedite(states.successor(row, order), room - order, top);
        int improved = -1;
        for (int z = 0; z <= top; z++) {
          double value = expected(z);
          if (value < best[z]) {
            best[z] = value;
            orders[start + z] = (short) order;
            improved = z;
          }
        }
        top = Math.min(allOrders ? top : improved, room - order - 1);
      }
    }

    /** At a gap of 1 the regular order joins next period's near position. */
    private void orderUpTo() {
      expedite(0, states.span, states.span);
      for (int z = states.span; z >= 0; z--) {
        double value = expected(z);
        boolean stays = z == states.span || value <= best[z + 1];
        best[z] = stays ? value : best[z + 1];
        orders[z] = (short) (stays ? 0 : orders[z + 1] + 1);
      }
    }

    /** Fills in V for one pipeline, for use up to {@code top}. */
    private void expedite(int successor, int ceiling, int top) {
      work += ceiling + (top + 1.0) * (4 + Math.min(demand.max() - demand.min(), top / 2));
      double cheapest = Double.POSITIVE_INFINITY;
      for (int y = ceiling; y >= 0; y--) {
        double value = stage[y] + values[successor + y];
        cheapest = value < cheapest ? value : cheapest;
        afterDemand[y] = cheapest - premium * y;
      }
    }

    /** E V(z - D). Below the floor V rises by the premium on each unit. */
    private double expected(int z) {
      double sum = demand.atLeast(z) * afterDemand[0] + premium * demand.loss(z);
      for (int d = Math.min(demand.max(), z - 1); d >= demand.min(); d--) {
        sum += demand.at(d) * afterDemand[z - d];
      }
      return sum;
    }
  }

  @Override
  public int regularOrder(int phase, int row, int z) {
    return orders[states.index(row, z)];
  }

  /**
   * The cost is convex in y too. {@link TabledRule} checks the cost of the rule against the bounds.
   */
  @Override
  public int raise(int x, int successor, int ceiling) {
    int y = x;
    while (y < ceiling
        && stage[y + 1] + values[successor + y + 1] < stage[y] + values[successor + y]) {
      y++;
    }
    return y;
  }

  States states() {
    return states;
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  int sweeps() {
    return sweeps;
  }
}
