package io.basesurge.optimize.search;

import io.basesurge.optimize.descent.Goal;
import io.basesurge.policy.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Raises levels until service targets are met, for all parties in the same trials. A party first
 * raises its own levels, and if no height helps, also its caps and all that its firm has upstream.
 */
final class Lift {
  private static final int MOST_TRIALS = 16;

  /** In steps: the first rise, one that is fine enough, and one that no wait can call for. */
  private static final double FIRST = 0.125;

  private static final double FINE = 1.0 / 32;
  private static final double ENDLESS = 1e5;

  /** One goal's rise, by the secant rule on its miss. */
  private static final class Rise {
    final Goal goal;
    final Map<Variable, Double> move;
    double low;
    double lowMiss;
    double high = Double.POSITIVE_INFINITY;
    double highMiss;
    double next = FIRST;

    Rise(Goal goal, Map<Variable, Double> move, double miss) {
      this.goal = goal;
      this.move = move;
      lowMiss = miss;
    }

    boolean isOpen() {
      return low < ENDLESS && next != high;
    }

    void learn(double miss) {
      if (miss > 0) {
        double ahead = miss < lowMiss ? 1.2 * (next - low) * miss / (lowMiss - miss) : ENDLESS;
        low = next;
        lowMiss = miss;
        if (Double.isInfinite(high)) {
          next = low + Math.max(low / 2, Math.min(7 * low, ahead));
          return;
        }
      } else {
        high = next;
        highMiss = miss;
      }
      double share = Math.max(0.2, Math.min(0.8, 1.1 * lowMiss / (lowMiss - highMiss)));
      boolean close = high - low <= FINE || highMiss > -3 * Targets.SLACK;
      next = close ? high : low + share * (high - low);
    }
  }

  private final Trials trials;
  private final Space space;
  private final double caution;
  private final Map<Goal, Double> outOfReach = new HashMap<>();
  private Point point;

  /** Targets are to be met with this caution; see {@link Targets#miss}. */
  Lift(Trials trials, Point start, double caution) {
    this.trials = trials;
    this.space = trials.space();
    this.caution = caution;
    point = start;
    raise(false);
    raise(true);
  }

  Point point() {
    return point;
  }

  /** The service that endless stock gave, for each goal that it did not meet. */
  Map<Goal, Double> outOfReach() {
    return outOfReach;
  }

  /** The goals that are still missed, with this caution. */
  List<Goal> missed(double by) {
    return space.goals().stream()
        .filter(g -> Targets.miss(g, trials.score(point), by) > 0)
        .toList();
  }

  private void raise(boolean widely) {
    List<Rise> rises = new ArrayList<>();
    for (Goal goal : missed(caution)) {
      Map<Variable, Double> move = move(goal.party(), widely);
      if (!move.isEmpty()) {
        rises.add(new Rise(goal, move, Targets.miss(goal, trials.score(point), caution)));
      }
    }
    for (int i = 0; i < MOST_TRIALS && trials.left() > 0; i++) {
      List<Rise> open = rises.stream().filter(Rise::isOpen).toList();
      if (open.isEmpty()) {
        break;
      }
      Score score = trials.score(raised(rises, true));
      for (Rise rise : open) {
        rise.learn(Targets.miss(rise.goal, score, caution));
        if (widely && rise.low >= ENDLESS && Targets.miss(rise.goal, score, -1) > 0) {
          outOfReach.put(rise.goal, score.service(rise.goal).mean());
        }
      }
    }
    point = raised(rises, false);
  }

  private Point raised(List<Rise> rises, boolean trying) {
    Map<Variable, Double> total = new HashMap<>();
    for (Rise rise : rises) {
      double steps = trying && rise.isOpen() ? rise.next : rise.high;
      if (Double.isFinite(steps)) {
        rise.move.forEach((variable, step) -> total.merge(variable, steps * step, Math::max));
      }
    }
    return space.moved(point, total, 1);
  }

  private Map<Variable, Double> move(int party, boolean widely) {
    Map<Variable, Double> move = new HashMap<>();
    for (int mover : widely ? space.upstream(party).toList() : List.of(party)) {
      for (Variable variable : space.variablesOf(mover)) {
        if (variable.isLevel()) {
          move.put(variable, space.exposure(mover).stockStep());
        } else if (variable.parameter().kind() == Parameter.Kind.QUANTILE
            || (widely && variable.isLimit())) {
          move.put(variable, variable.step());
        }
      }
    }
    return move;
  }
}
