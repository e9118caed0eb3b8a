package io.basesurge.engine;

import io.basesurge.model.Failures;
import io.basesurge.model.RunFailedException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Ends a replication once the heap is so full that Java does little but collect garbage. Left to
 * itself, Java would go on so for many minutes, and then throw in any thread at all, such as one
 * that keeps a worker in its cluster.
 */
final class MemoryWatch {
  private static final double FULL = 0.9;
  private static final int COLLECTIONS = 5;
  private static final double MOST_TIME_COLLECTING = 2.0 / 3;

  /** The clock, and the collectors' totals. */
  private record Reading(long millis, long collections, long millisCollecting) {}

  private @Nullable Reading start;

  /** To be called every few milliseconds of a replication. */
  void check() {
    if (!isFull()) {
      start = null;
      return;
    }
    Reading now =
        new Reading(
            System.nanoTime() / 1_000_000,
            total(GarbageCollectorMXBean::getCollectionCount),
            total(GarbageCollectorMXBean::getCollectionTime));
    if (start == null) {
      start = now;
    } else if (now.collections - start.collections >= COLLECTIONS) {
      if (now.millisCollecting - start.millisCollecting
          > MOST_TIME_COLLECTING * (now.millis - start.millis)) {
        throw new RunFailedException(Failures.OUT_OF_MEMORY, new OutOfMemoryError());
      }
      start = now;
    }
  }

  /** Whether the space for long-lived objects is full. The first test spares loading the second. */
  private static boolean isFull() {
    Runtime java = Runtime.getRuntime();
    return java.totalMemory() - java.freeMemory() > java.maxMemory() / 2
        && ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .map(MemoryPoolMXBean::getUsage)
            .anyMatch(
                (MemoryUsage usage) ->
                    usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax());
  }

  private static long total(ToLongFunction<GarbageCollectorMXBean> figure) {
    return ManagementFactory.getGarbageCollectorMXBeans().stream().mapToLong(figure).sum();
  }
}
