package io.basesurge.optimize.search;

import io.basesurge.model.Streams;
import io.basesurge.optimize.descent.Goal;
import io.basesurge.optimize.descent.Slopes;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Slopes for rules that have none along a path. The agents play one path twice, with every lever
 * moved a little, at random, one way and then the other (simultaneous perturbation). A lever is
 * credited only with the costs in its party's {@link Space#sphere}, so the noise from all the
 * others does not grow with the network.
 */
final class Perturbations implements Slopes {
  /** How far a lever is moved each way, in steps. */
  private static final double RADIUS = 0.3;

  /** The agents take about as long for a party or link as a path does for so many links. */
  private static final int SLOWNESS = 12;

  private final Space space;
  private final Point base;
  private final List<Variable> variables;
  private final Sampling path;
  private final List<List<Integer>> spheres;

  /** Each lever is one of these variables; the others stay as they are at the base. */
  Perturbations(Space space, Point base, List<Variable> variables, Sampling path) {
    this.space = space;
    this.base = base;
    this.variables = variables;
    this.path = path;
    spheres = variables.stream().map(v -> space.sphere(v.party())).toList();
  }

  @Override
  public double work() {
    int size = space.network().size() + space.network().links().size();
    return (double) SLOWNESS * size * path.length();
  }

  @Override
  public void read(double[] values, long replication, Reading sum) {
    UniformRandomProvider random =
        new Streams(space.network().scenario().seed(), replication).open("", "perturbation");
    List<Double> up = new ArrayList<>(base.values());
    List<Double> down = new ArrayList<>(base.values());
    double[] moves = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      Variable variable = variables.get(k);
      boolean whole = variable.decimals() == 0;
      double radius = Math.max(whole ? 0.5 : 0, RADIUS * variable.step());
      // Whole numbers are rounded at random, so that their mean is the lever's value.
      double centre = values[k] + (whole ? random.nextDouble() - 0.5 : 0);
      moves[k] = random.nextBoolean() ? radius : -radius;
      up.set(variable.index(), variable.snap(centre + moves[k]));
      down.set(variable.index(), variable.snap(centre - moves[k]));
    }
    double[] above = costs(new Point(up), replication, sum);
    double[] below = costs(new Point(down), replication, sum);
    for (int k = 0; k < values.length; k++) {
      for (int party : spheres.get(k)) {
        sum.slopes[k] += (above[party] - below[party]) / (2 * moves[k]);
      }
    }
  }

  /** By party, with the price of missing its goals. */
  private double[] costs(Point point, long replication, Reading sum) {
    Batch batch = Trials.play(space, point, path, replication, 1).batches().get(0);
    double[] costs = new double[space.network().size()];
    for (int party = 0; party < costs.length; party++) {
      costs[party] = -batch.profit[party];
      sum.cost += batch.inventoryCost[party] / 2;
    }
    for (int i = 0; i < sum.prices.length; i++) {
      Goal goal = space.goals().get(i);
      double missed = batch.chances(goal) - batch.served(goal);
      costs[goal.party()] += sum.prices[i] * missed * (goal.byPeriod() ? goal.nearMiss() : 1);
      sum.missed[i] += missed;
      sum.chances[i] += batch.chances(goal);
    }
    return costs;
  }
}
