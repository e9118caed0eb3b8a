package io.basesurge.optimize.recursion;

import static io.basesurge.optimize.IndexPolicy.isOpen;

import io.basesurge.optimize.Frontier;
import io.basesurge.optimize.IndexPolicy;
import io.basesurge.stats.Cache;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A frontier that is solved at premiums a factor of the square root of 2 apart, as they are needed.
 * Between them it follows a cubic where the solution moves smoothly, and else halves the interval.
 */
final class PremiumLadder implements Frontier {
  /** Notches between two rungs. */
  private static final int NOTCHES = 64;

  private static final double NOTCHES_PER_DOUBLING = 2 * NOTCHES;

  /** The rungs that {@link #points} shows, on either side of a premium of one holding cost. */
  private static final int SHOWN = 14;

  private final IndexPolicy given;
  private final Objective objective;
  private final Models models;
  private final Cache<Double, Solved> solved = new Cache<>(20_000);

  private record Solved(BestOfForm solution, Point point) {}

  PremiumLadder(IndexPolicy given, Models models) {
    this.given = given;
    this.objective = Objective.of(given.chain());
    this.models = models;
  }

  @Override
  public List<Point> points() {
    return Stream.concat(
            Stream.of(at(0)),
            IntStream.rangeClosed(-SHOWN, SHOWN).mapToObj(rung -> atNotch(rung * NOTCHES)))
        .map(Solved::point)
        .distinct()
        .sorted(Comparator.comparingDouble(Point::expedited).reversed())
        .toList();
  }

  @Override
  public Point best(double premium) {
    if (premium <= 0) {
      return at(isOpen(given.expeditedLevel()) ? 0 : premium).point();
    }
    double notch = NOTCHES_PER_DOUBLING * StrictMath.log(premium / unit()) / StrictMath.log(2);
    int low = NOTCHES * (int) Math.floor(notch / NOTCHES);
    if (atNotch(low).solution().scale().smooth()) {
      List<BestOfForm> rungs =
          IntStream.rangeClosed(-1, 2)
              .mapToObj(i -> atNotch(low + i * NOTCHES).solution())
              .toList();
      BestOfForm below = rungs.get(1);
      if (rungs.stream().allMatch(rung -> rung.form() == below.form())) {
        return between(rungs, (notch - low) / NOTCHES);
      }
    }
    return halving(premium, notch, low, NOTCHES);
  }

  /** Lagrange's cubic through rungs at -1, 0, 1 and 2. */
  private Point between(List<BestOfForm> rungs, double x) {
    CostedLevels blend =
        CostedLevels.blend(
            rungs.stream().map(BestOfForm::candidate).toList(),
            -x * (x - 1) * (x - 2) / 6,
            (x + 1) * (x - 1) * (x - 2) / 2,
            -(x + 1) * x * (x - 2) / 2,
            (x + 1) * x * (x - 1) / 6);
    return point(new BestOfForm(rungs.get(1).form(), blend, rungs.get(1).scale()));
  }

  private Point halving(double premium, double notch, int low, int width) {
    Point below = atNotch(low).point();
    Point above = atNotch(low + width).point();
    if (width == 1 || below.policy().equals(above.policy())) {
      return below.cost(premium) < above.cost(premium) ? below : above;
    }
    int half = width / 2;
    return halving(premium, notch, notch < low + half ? low : low + half, half);
  }

  private double unit() {
    return objective.holding() > 0 ? objective.holding() : 1;
  }

  private Solved atNotch(int notch) {
    return at(unit() * StrictMath.pow(2, notch / NOTCHES_PER_DOUBLING));
  }

  private Solved at(double premium) {
    return solved.get(
        premium,
        () -> {
          BestOfForm best = BestOfForm.best(given, objective.withPrices(0, premium), models);
          return new Solved(best, point(best));
        });
  }

  private Point point(BestOfForm solution) {
    return new Point(
        solution.policy(given), solution.candidate().inventory(), solution.expedited());
  }
}
