package io.basesurge.optimize.recursion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;

/**
 * A search along one parameter, from 0 to a limit. It tries only multiples of a power of two times
 * its unit, so searches under other costs meet the same nodes, which Brent's method would not. On a
 * smooth cost it ends on a parabola through three nodes, which locates a flat optimum far better
 * than the cheapest of many close points would.
 */
final class LineSearch {
  private final double unit;
  private final long last;
  private final long widest;
  private final double tolerance;
  private long node;
  private long stride;

  /**
   * Starts at 0.
   *
   * @param widest the longest stride at which a parabola is trusted
   * @param tolerance the bend, as a share of the inventory cost, below which a parabola is trusted;
   *     0 if the cost has kinks, so that the search goes on to single units
   */
  LineSearch(double unit, double limit, double widest, double tolerance) {
    this.unit = unit;
    this.last = (long) Math.min(0x1p60, Math.floor(limit / unit + 1e-9));
    this.widest = Long.highestOneBit((long) Math.max(1, Math.min(0x1p58, widest / unit)));
    this.tolerance = tolerance;
    this.stride = this.widest;
  }

  /** Where the next {@link #descend} starts. */
  void moveTo(double value) {
    if (tolerance == 0) {
      stride = Math.max(stride, widest / 4);
    }
    node =
        Math.max(0, Math.min(Math.round(value / unit / (double) stride), last / stride)) * stride;
  }

  /** Tries up to so many nodes over the whole range, then descends from the best few dips. */
  CostedLevels scan(DoubleFunction<CostedLevels> cost, int nodes, int dips) {
    LongFunction<CostedLevels> at = remembering(cost);
    long apart = last <= nodes ? 1 : Long.highestOneBit(last / nodes) * 2;
    List<Long> starts = new ArrayList<>();
    for (long x = 0; x <= last; x += apart) {
      // The margin keeps noise on a plateau from hiding a dip at its near end.
      boolean falls = x == 0 || at.apply(x).beats(at.apply(x - apart), tolerance / 16);
      if (falls && (x + apart > last || !at.apply(x + apart).beats(at.apply(x), tolerance / 16))) {
        starts.add(x);
      }
    }
    starts.sort(
        Comparator.comparingDouble((Long x) -> at.apply(x).miss())
            .thenComparingDouble(x -> at.apply(x).cost()));
    CostedLevels best = descend(at, starts.get(0), apart);
    for (long start : starts.subList(1, Math.min(dips, starts.size()))) {
      long bestNode = node;
      CostedLevels other = descend(at, start, apart);
      if (other.beats(best, 0)) {
        best = other;
      } else {
        node = bestNode;
      }
    }
    return best;
  }

  /** Walks downhill from where the last search ended, or from where it was moved to. */
  CostedLevels descend(DoubleFunction<CostedLevels> cost) {
    moveTo((double) node * unit);
    return descend(remembering(cost), node, stride);
  }

  private LongFunction<CostedLevels> remembering(DoubleFunction<CostedLevels> cost) {
    Map<Long, CostedLevels> known = new HashMap<>();
    return x -> known.computeIfAbsent(x, key -> cost.apply((double) key * unit));
  }

  private CostedLevels descend(LongFunction<CostedLevels> at, long from, long first) {
    node = from;
    stride = first;
    for (int moves = 0; ; ) {
      CostedLevels here = at.apply(node);
      CostedLevels left = node >= stride ? at.apply(node - stride) : null;
      boolean back = left != null && left.beats(here, 0);
      CostedLevels right = !back && node + stride <= last ? at.apply(node + stride) : null;
      if (back || (right != null && right.beats(here, 0))) {
        node += back ? -stride : stride;
        if (++moves >= 3 && node % (2 * stride) == 0) {
          stride *= 2;
        }
        continue;
      }
      moves = 0;
      double slack = tolerance * here.inventory();
      if (tolerance > 0 && stride <= widest && left != null && right != null) {
        boolean met = left.miss() == 0 && here.miss() == 0 && right.miss() == 0;
        if (met && (stride == 1 || left.cost() - 2 * here.cost() + right.cost() <= slack)) {
          return CostedLevels.vertex(left, here, right);
        }
      }
      CostedLevels only = left == null ? right : right == null ? left : null;
      boolean flatEdge =
          only != null && only.miss() == 0 && only.cost() - here.cost() < slack / 1000;
      if (stride == 1 || (flatEdge && stride <= widest)) {
        return here;
      }
      stride /= 2;
    }
  }
}
