package io.basesurge.input.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A list of numbers that mostly go up by one, such as rows. It keeps only where each run begins.
 */
public final class Runs {
  private int[] starts = new int[1];
  private int[] values = new int[1];
  private int runs;
  private int size;

  /** The numbers from {@code first} on, {@code count} of them, less those at the dropped places. */
  public static Runs without(int first, int count, BitSet dropped) {
    Runs kept = new Runs();
    for (int i = dropped.nextClearBit(0); i < count; i = dropped.nextClearBit(i + 1)) {
      kept.add(first + i);
    }
    return kept;
  }

  void add(int value) {
    if (runs == 0 || value != get(size - 1) + 1) {
      if (runs == starts.length) {
        starts = Arrays.copyOf(starts, 2 * runs);
        values = Arrays.copyOf(values, 2 * runs);
      }
      starts[runs] = size;
      values[runs++] = value;
    }
    size++;
  }

  public int get(int index) {
    int found = index >= starts[runs - 1] ? runs - 1 : Arrays.binarySearch(starts, 0, runs, index);
    int run = found < 0 ? -found - 2 : found;
    return values[run] + index - starts[run];
  }

  public int size() {
    return size;
  }
}
