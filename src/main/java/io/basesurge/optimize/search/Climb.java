package io.basesurge.optimize.search;

import io.basesurge.policy.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Climbs to a local maximum of a merit over some variables. It never moves to a worse point. */
final class Climb {
  private static final int TRIALS_PER_VARIABLE = 30;
  private static final int MOST_SWEEPS = 40;

  /** A smaller gain, as a share of the merit, is a rounding error. */
  private static final double ROUNDING = 1e-12;

  private final Trials trials;
  private final Space space;
  private final List<Variable> variables;
  private final ToDoubleFunction<Score> merit;
  private Point best;
  private double height;

  Climb(Trials trials, List<Variable> variables, ToDoubleFunction<Score> merit, Point start) {
    this.trials = trials;
    this.space = trials.space();
    this.variables = variables.stream().filter(Variable::hasRoom).toList();
    this.merit = merit;
    best = start;
    height = merit.applyAsDouble(trials.score(start));
  }

  Point best() {
    return best;
  }

  /** Moves to the point if it is better, and says whether it was. */
  boolean offer(Point point) {
    if (trials.left() == 0) {
      return false;
    }
    double value = merit.applyAsDouble(trials.score(point));
    if (!(value - height > ROUNDING * Math.abs(value))) {
      return false;
    }
    best = point;
    height = value;
    return true;
  }

  /** Whether {@link #byModel} applies. */
  boolean isSmooth() {
    return variables.size() > 1 && variables.stream().noneMatch(Variable::isGrainy);
  }

  /** Powell's BOBYQA, whose quadratic model follows slanted ridges. Radii are in steps. */
  void byModel(double widest, double finest) {
    int count = variables.size();
    Point origin = best;
    double base = height;
    double[] lower =
        variables.stream().mapToDouble(v -> (v.min() - origin.get(v)) / v.step()).toArray();
    double[] upper =
        variables.stream().mapToDouble(v -> (v.max() - origin.get(v)) / v.step()).toArray();
    ObjectiveFunction loss =
        new ObjectiveFunction(
            steps -> {
              Map<Variable, Double> move = new HashMap<>();
              for (int k = 0; k < count; k++) {
                Variable variable = variables.get(k);
                move.put(variable, Double.isFinite(steps[k]) ? steps[k] * variable.step() : 0.0);
              }
              Point point = space.moved(origin, move, 1);
              offer(point);
              return base - merit.applyAsDouble(trials.score(point));
            });
    int most = (int) Math.min(trials.left(), (long) TRIALS_PER_VARIABLE * count);
    if (most == 0) {
      return;
    }
    try {
      new BOBYQAOptimizer(2 * count + 1, widest, finest)
          .optimize(
              new MaxEval(most),
              loss,
              GoalType.MINIMIZE,
              new InitialGuess(new double[count]),
              new SimpleBounds(lower, upper));
    } catch (MathIllegalStateException e) {
      // It ran out of trials, or its model broke down on a plateau or a kink.
      byPattern(widest, 4 * finest);
    }
  }

  /** Pattern search, which needs no smoothness: tries moves of ever smaller radius, in steps. */
  void byPattern(double widest, double finest) {
    for (double radius = widest; radius >= finest && trials.left() > 0; radius /= 2) {
      int sweeps = 0;
      while (sweeps < MOST_SWEEPS && (sweep(singleMoves(radius)) || sweep(jointMoves(radius)))) {
        sweeps++;
      }
    }
  }

  /** A count, such as a review period, may pay to change only once the rest has followed it. */
  void byCounts() {
    for (Variable count : variables) {
      if (count.parameter().kind() != Parameter.Kind.COUNT) {
        continue;
      }
      List<Variable> rest = variables.stream().filter(v -> !v.equals(count)).toList();
      for (int sign = -1; sign <= 1; sign += 2) {
        boolean gained = true;
        while (gained && trials.left() > 0) {
          Climb after = new Climb(trials, rest, merit, space.moved(best, Map.of(count, 1.0), sign));
          after.byPattern(1, 0.125);
          gained = offer(after.best());
        }
      }
    }
  }

  private boolean sweep(List<Map<Variable, Double>> moves) {
    boolean moved = false;
    for (Map<Variable, Double> move : moves) {
      moved |= follow(move, 1) || follow(move, -1);
    }
    return moved;
  }

  private boolean follow(Map<Variable, Double> move, double sign) {
    double times = sign;
    while (offer(space.moved(best, move, times))) {
      times *= 2;
    }
    return Math.abs(times) > 1;
  }

  /** The moves of a pattern search at this radius. */
  List<Map<Variable, Double>> neighbours(double radius) {
    return Stream.concat(singleMoves(radius).stream(), jointMoves(radius).stream()).toList();
  }

  private List<Map<Variable, Double>> singleMoves(double radius) {
    return variables.stream().map(v -> Map.of(v, v.stride(radius))).toList();
  }

  /** Several of a party's variables at once, and stock handed from a party to its supplier. */
  private List<Map<Variable, Double>> jointMoves(double radius) {
    List<Map<Variable, Double>> moves = new ArrayList<>();
    List<Integer> parties = variables.stream().map(Variable::party).distinct().toList();
    for (int party : parties) {
      List<Variable> own = variables.stream().filter(v -> v.party() == party).toList();
      for (int a = 0; a < own.size(); a++) {
        for (int b = a + 1; b < own.size(); b++) {
          Variable one = own.get(a);
          Variable other = own.get(b);
          boolean alike = one.isLevel() && other.isLevel();
          double first = one.stride(radius);
          double second = alike ? first : other.stride(radius);
          moves.add(Map.of(one, first, other, second));
          moves.add(Map.of(one, first, other, -second));
        }
      }
      List<Variable> levels = own.stream().filter(Variable::isLevel).toList();
      for (int count = 3; count <= levels.size(); count++) {
        double stride = levels.get(0).stride(radius);
        for (int first = 0; first + count <= levels.size(); first++) {
          Map<Variable, Double> move = new HashMap<>();
          levels.subList(first, first + count).forEach(v -> move.put(v, stride));
          moves.add(move);
        }
      }
      List<Integer> buyers = space.network().buyersOf(party).filter(parties::contains).toList();
      buyers.forEach(buyer -> moves.add(handOver(List.of(buyer), party, radius)));
      if (buyers.size() > 1) {
        moves.add(handOver(buyers, party, radius));
      }
    }
    return moves;
  }

  private Map<Variable, Double> handOver(List<Integer> buyers, int supplier, double radius) {
    Map<Variable, Double> move = new HashMap<>();
    double total = 0;
    for (int buyer : buyers) {
      double stride = levels(buyer).mapToDouble(v -> v.stride(radius)).min().orElse(0);
      levels(buyer).forEach(v -> move.put(v, -stride));
      total += stride;
    }
    double received = total;
    levels(supplier).forEach(v -> move.put(v, received));
    return move;
  }

  private Stream<Variable> levels(int party) {
    return space.variablesOf(party).stream().filter(Variable::isLevel);
  }
}
