package io.basesurge.policy.projected;

import java.util.Arrays;

/**
 * Projects stock along paths of demand to the period in which an order arrives, and finds the
 * smallest order that is enough on a given share of the paths. The work is paths times lead time.
 *
 * <p>Throughout, {@code arrivals[k]} is what all sources are expected to deliver k periods from
 * now, before that period's demand; entries past the array's end count as 0. Orders are not rounded
 * to lots, and are whole if all that goes in is whole. An instance keeps its work space, so it
 * serves one thread.
 */
public final class Projection {
  /** The level of a period in which the expedited source takes no order. */
  private static final double CLOSED = Double.NEGATIVE_INFINITY;

  private final boolean lostSales;
  private double[] position = {};
  private double[] onHand = {};
  private double[] need = {};

  /** By period modulo the expedited lead time and one, then by path. */
  private double[][] expediting = {};

  public Projection(boolean lostSales) {
    this.lostSales = lostSales;
  }

  /**
   * The order from an only source with which, at this probability, nothing is short from its
   * arrival until the next order's. With backorders that is a quantile of demand less the position.
   * With lost sales, stock is first projected by I' = max(I + arrival - demand, 0).
   *
   * @param demand for {@code source.cover()} periods
   */
  public double order(
      DemandPaths demand, double netStock, double[] arrivals, Timing source, double probability) {
    int lead = source.leadTime();
    if (!lostSales || lead == 0) {
      double level = demand.quantile(0, source.cover(), probability);
      return Math.max(0, level - position(netStock, arrivals, source.cover() - 1));
    }
    start(demand, netStock);
    for (int k = 0; k < lead; k++) {
      sell(demand.in(k), at(arrivals, k));
    }
    for (int k = lead; k < source.cover(); k++) {
      advance(demand.in(k), at(arrivals, k), CLOSED);
      require(0);
    }
    return Selection.quantile(need, position, probability);
  }

  /** Net stock, plus what arrives up to and including so many periods from now. */
  public static double position(double netStock, double[] arrivals, int ahead) {
    double position = netStock;
    for (int k = 0; k <= ahead; k++) {
      position += at(arrivals, k);
    }
    return position;
  }

  /** The periods of demand that the rule for two sources looks at. */
  public static int horizon(Timing expedited, Timing regular) {
    return regular.cover() + expedited.reviewPeriod() - 1;
  }

  /**
   * The levels up to which the near position is expedited, in this period and in each later one
   * that a regular order placed now has to allow for: this quantile of the demand that an expedited
   * order has to cover. Minus infinity where the source takes no order.
   *
   * @param period this one, counted from 1
   */
  public static double[] expeditedLevels(
      DemandPaths demand, int period, Timing expedited, Timing regular, double probability) {
    double[] levels = new double[regular.cover() - expedited.leadTime()];
    Arrays.setAll(
        levels,
        k ->
            expedited.ordersIn(period + k)
                ? demand.quantile(k, expedited.cover(), probability)
                : CLOSED);
    return levels;
  }

  /** This period's level, less the near position. */
  public static double expeditedOrder(
      double[] levels, double netStock, double[] arrivals, Timing expedited) {
    return Math.max(0, levels[0] - position(netStock, arrivals, expedited.leadTime()));
  }

  /**
   * The regular order with which, at this probability, nothing is expedited to arrive with it or
   * before the next one. Until then the near position follows Y' = max(Y - sales + arrival, level).
   *
   * @param arrivals with the expedited order just placed
   * @param levels from {@link #expeditedLevels}
   * @param regular slower than {@code expedited}
   */
  public double regularOrder(
      DemandPaths demand,
      double netStock,
      double[] arrivals,
      double[] levels,
      Timing expedited,
      Timing regular,
      double probability) {
    int near = expedited.leadTime();
    int gap = regular.leadTime() - near;
    start(demand, position(netStock, arrivals, near));
    if (lostSales) {
      startShelf(netStock, near);
    }
    for (int k = 1; k < levels.length; k++) {
      double level = k < gap ? levels[k] : CLOSED;
      // Once the order itself is on the shelf, it is meant to meet all demand.
      if (lostSales && k <= regular.leadTime()) {
        advanceShelf(demand.in(k - 1), at(arrivals, k - 1), at(arrivals, near + k), level, k);
      } else {
        advance(demand.in(k - 1), at(arrivals, near + k), level);
      }
      if (k >= gap) {
        require(levels[k]);
      }
    }
    return Selection.quantile(need, position, probability);
  }

  private void start(DemandPaths demand, double opening) {
    int paths = demand.in(0).length;
    if (position.length != paths) {
      position = new double[paths];
      onHand = new double[paths];
      need = new double[paths];
      expediting = new double[0][];
    }
    Arrays.fill(position, opening);
    Arrays.fill(need, 0);
  }

  private void startShelf(double netStock, int near) {
    if (expediting.length != near + 1) {
      expediting = new double[near + 1][position.length];
    }
    Arrays.fill(onHand, netStock);
    for (double[] orders : expediting) {
      Arrays.fill(orders, 0);
    }
  }

  /** A period in which all demand counts, and the position is then lifted to a level. */
  private void advance(double[] demand, double arrival, double level) {
    double[] y = position;
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.max(y[i] + arrival - demand[i], level);
    }
  }

  /** A period in which demand beyond the stock is lost. What was owed before stays owed. */
  private void sell(double[] demand, double arrival) {
    double[] y = position;
    for (int i = 0; i < y.length; i++) {
      double stock = y[i] + arrival;
      y[i] = Math.max(stock - demand[i], Math.min(stock, 0));
    }
  }

  /**
   * From period k - 1 to k with lost sales, where only what is on the shelf sells.
   *
   * @param delivered reaches the shelf in period k - 1
   * @param nearing joins the near position in period k
   */
  private void advanceShelf(
      double[] demand, double delivered, double nearing, double level, int k) {
    // The order of period k takes the place of the one that arrives in k - 1.
    double[] orders = expediting[k % expediting.length];
    double[] y = position;
    double[] shelf = onHand;
    for (int i = 0; i < y.length; i++) {
      double stock = shelf[i] + delivered + orders[i];
      double sales = Math.min(demand[i], Math.max(stock, 0));
      double before = y[i] - sales + nearing;
      shelf[i] = stock - sales;
      y[i] = Math.max(before, level);
      orders[i] = y[i] - before;
    }
  }

  /** Notes on each path the order that would keep the position at a level. */
  private void require(double level) {
    double[] y = position;
    double[] order = need;
    for (int i = 0; i < y.length; i++) {
      order[i] = Math.max(order[i], level - y[i]);
    }
  }

  private static double at(double[] arrivals, int ahead) {
    return ahead < arrivals.length ? arrivals[ahead] : 0;
  }
}
