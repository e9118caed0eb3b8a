package io.basesurge.policy.projected;

import io.basesurge.stats.Cache;
import java.util.Arrays;

/** Paths on which each coming period is like one of those seen lately, whichever came before it. */
public final class Experience implements DemandPaths {
  private static final Cache<Integer, int[][]> RANKS = new Cache<>(1_000_000, Experience::size);

  private final double[] seen;
  private final boolean passedOn;
  private final int[][] ranks;
  private double level = Double.NaN;

  /**
   * Serves one period's orders, whose levels all cover as many periods at the same probability.
   *
   * @param seen the demand of each of those periods; with none, no demand is expected
   * @param passedOn as for an {@link Outlook.Flow}
   */
  public Experience(double[] seen, int periods, boolean passedOn) {
    this.seen = seen.length == 0 ? new double[1] : seen.clone();
    Arrays.sort(this.seen);
    this.passedOn = passedOn;
    ranks = RANKS.get(periods, () -> ranks(periods));
  }

  private static int[][] ranks(int periods) {
    Ranks ranks = new Ranks(Ranks.COARSE, 0);
    int[][] rows = new int[periods][];
    Arrays.setAll(rows, k -> ranks.next().clone());
    return rows;
  }

  private static long size(int[][] rows) {
    return (long) rows.length * rows[0].length;
  }

  @Override
  public double[] in(int ahead) {
    double[] row = new double[Ranks.COARSE.paths()];
    for (int i = 0; i < row.length; i++) {
      row[i] = seen[(2 * ranks[ahead][i] + 1) * seen.length / (2 * Ranks.COARSE.paths())];
    }
    return row;
  }

  @Override
  public double quantile(int ahead, int periods, double probability) {
    if (Double.isNaN(level)) {
      level = DemandPaths.super.quantile(0, passedOn ? periods - 1 : periods, probability);
    }
    return level;
  }
}
