package io.basesurge.engine;

import io.basesurge.model.Failures;
import io.basesurge.model.RunFailedException;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Ends a replication just before memory runs out. Left to itself, Java would collect garbage for
 * minutes, and then throw in any thread at all, such as one that keeps a worker in its cluster.
 *
 * <p>Java clears every soft reference before it gives up. So a reserve that is held softly both
 * gives the warning and frees the room in which to act on it.
 */
final class MemoryWatch {
  private static final Runtime JAVA = Runtime.getRuntime();
  private static final int RESERVE_BYTES = (int) Math.min(JAVA.maxMemory() / 12, 32 << 20);

  /** Shared by all replications, and laid by only once the heap is half full. */
  private static SoftReference<byte[]> reserve = new SoftReference<>(null);

  private @Nullable SoftReference<byte[]> watched;

  /** To be called every few milliseconds of a replication. */
  void check() {
    if (watched != null && watched.get() == null) {
      watched = null;
      // It is also cleared when another thread has asked for too much, or has since let go.
      System.gc();
      if (usedShare() > 0.75) {
        throw new RunFailedException(Failures.OUT_OF_MEMORY, new OutOfMemoryError());
      }
    }
    if (watched == null && usedShare() > 0.5) {
      watched = layBy();
    }
  }

  private static synchronized SoftReference<byte[]> layBy() {
    if (reserve.get() == null) {
      reserve = new SoftReference<>(new byte[RESERVE_BYTES]);
    }
    return reserve;
  }

  private static double usedShare() {
    return (double) (JAVA.totalMemory() - JAVA.freeMemory()) / JAVA.maxMemory();
  }
}
