package io.basesurge.optimize.recursion;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Parameters, and what they cost per period.
 *
 * @param cost the objective: purchases, holding and backorders
 * @param inventory the holding and backorder cost in it, which is the yardstick of precision
 * @param expedited the mean delivery from the expedited source
 * @param miss by how much the fill rate falls short of its target; 0 if it does not
 */
record CostedLevels(
    double level,
    double spread,
    double cap,
    double cost,
    double inventory,
    double expedited,
    double miss) {

  /** Meeting the target comes first; then the cost must be lower by a share of the yardstick. */
  boolean beats(CostedLevels other, double margin) {
    if (Math.abs(miss - other.miss) > 1e-12 || (miss == 0) != (other.miss == 0)) {
      return miss < other.miss;
    }
    return cost < other.cost - margin * other.inventory - 1e-13 * Math.abs(other.cost);
  }

  /** The lowest point of the parabola through three evenly spaced candidates. */
  static CostedLevels vertex(CostedLevels left, CostedLevels middle, CostedLevels right) {
    double bend = left.cost - 2 * middle.cost + right.cost;
    double x = bend > 0 ? Math.max(-1, Math.min(1, (left.cost - right.cost) / (2 * bend))) : 0;
    return blend(List.of(left, middle, right), x * (x - 1) / 2, 1 - x * x, x * (x + 1) / 2);
  }

  /** A weighted sum of candidates that meet their target. The weights add up to 1. */
  static CostedLevels blend(List<CostedLevels> nodes, double... weights) {
    ToDoubleFunction<ToDoubleFunction<CostedLevels>> sum =
        field -> {
          double first = field.applyAsDouble(nodes.get(0));
          double change = 0;
          for (int i = 1; i < weights.length && Double.isFinite(first); i++) {
            change += weights[i] * (field.applyAsDouble(nodes.get(i)) - first);
          }
          return first + change;
        };
    return new CostedLevels(
        sum.applyAsDouble(CostedLevels::level),
        Math.max(0, sum.applyAsDouble(CostedLevels::spread)),
        Math.max(0, sum.applyAsDouble(CostedLevels::cap)),
        sum.applyAsDouble(CostedLevels::cost),
        sum.applyAsDouble(CostedLevels::inventory),
        Math.max(0, sum.applyAsDouble(CostedLevels::expedited)),
        0);
  }
}
