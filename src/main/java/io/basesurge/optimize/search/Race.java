package io.basesurge.optimize.search;

import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tries a point against its neighbours, and against other peaks, on fresh samples. A rival drops
 * out once it is clearly no better, those that are left go on to a sample four times as large, and
 * one that wins takes the point's place.
 */
final class Race {
  private static final int MOST_CHANGES = 20;

  /** A point is confirmed if no rival can be better by this many tolerances: 1% of the costs. */
  private static final double DOUBT = 33;

  private final List<Trials> heats = new ArrayList<>();
  private Point point;
  private boolean confirmed;

  Race(Space space, Budget budget, List<Decision> decisions, Point start) {
    // Whole numbers have neighbours that are close in cost, and worth telling apart.
    double most = Math.min(budget.mostPeriods(), (space.isGrainy() ? 32 : 2) * budget.periods());
    for (double periods = budget.periods() / 2; heats.isEmpty() || periods <= most; periods *= 4) {
      heats.add(budget.fresh(Budget.BATCHES, periods));
    }
    point = start;
    Set<Point> held = new HashSet<>();
    boolean changed = true;
    while (changed && held.add(point) && held.size() <= MOST_CHANGES) {
      confirmed = true;
      Optional<Point> winner = Optional.empty();
      for (int i = 0; i < decisions.size() && winner.isEmpty(); i++) {
        winner = winner(decisions.get(i), held);
      }
      changed = winner.isPresent();
      point = winner.orElse(point);
    }
    confirmed &= !changed;
  }

  Point point() {
    return point;
  }

  boolean isConfirmed() {
    return confirmed;
  }

  private Optional<Point> winner(Decision decision, Set<Point> held) {
    List<Point> rivals = decision.rivals(heats.get(0), point);
    for (Trials heat : heats) {
      boolean last = heat == heats.get(heats.size() - 1);
      List<Point> left = new ArrayList<>();
      Optional<Point> winner = Optional.empty();
      double lead = 0;
      for (Point rival : rivals) {
        if (heat.left() == 0) {
          confirmed = false;
          return winner;
        }
        double tolerance = decision.tolerance(heat.score(point));
        Optional<Estimate> found = decision.gain(heat.score(rival), heat.score(point));
        if (found.isEmpty()) {
          continue;
        }
        Estimate gain = found.get();
        // Rare shortages make a small sample too sure of itself, so early verdicts need more.
        double sure = gain.mean() - (last ? 0.25 : 2) * gain.halfWidth() - tolerance;
        if (sure > lead && !held.contains(rival)) {
          lead = sure;
          winner = Optional.of(rival);
        }
        if (gain.mean() + gain.halfWidth() > tolerance) {
          left.add(rival);
        }
        confirmed &= !last || gain.mean() + gain.halfWidth() <= DOUBT * tolerance;
      }
      if (winner.isPresent()) {
        return winner;
      }
      rivals = left;
    }
    return Optional.empty();
  }
}
