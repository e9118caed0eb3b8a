package io.basesurge.optimize.descent;

import java.util.Arrays;

/**
 * What a path leaves behind for its backward passes. All nodes share it and write it in the order
 * of time, since an array for each would miss the processor's cache at nearly every step.
 */
final class Trail {
  /** Each route's total orders, at {@code period * routes + route}. */
  final double[] ordered;

  final int routes;
  private double[] notes = new double[1024];
  private int written;

  Trail(int routes, int periods) {
    this.routes = routes;
    ordered = new double[routes * (periods + 1)];
  }

  void clear() {
    written = 0;
  }

  /** Makes room for so many notes, and returns the place of the first. */
  int reserve(int count) {
    if (written + count > notes.length) {
      notes = Arrays.copyOf(notes, (written + count) / 2 * 3);
    }
    written += count;
    return written - count;
  }

  double[] notes() {
    return notes;
  }
}
