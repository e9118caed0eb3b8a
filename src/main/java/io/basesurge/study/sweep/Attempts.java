package io.basesurge.study.sweep;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.model.RunFailedException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.slf4j.LoggerFactory;

/**
 * Tries cases, so that what goes wrong in one ends that one alone. All cases share the heap, so one
 * that runs out of memory in company is tried again by itself.
 */
public final class Attempts {
  private static final int MOST_SETBACKS = 20;
  private static final long SETBACK_MILLIS = 500;

  private final CaseSolver solver;
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);
  private final AtomicLong begun = new AtomicLong();
  private final AtomicLong ended = new AtomicLong();

  public Attempts(CaseSolver solver) {
    this.solver = solver;
  }

  /** The case's results, or else why it failed. Several threads may call it at once. */
  public CaseRecord of(int index) {
    long endedBefore = ended.get();
    begun.incrementAndGet();
    try {
      return solve(index, heap.readLock());
    } catch (Throwable first) {
      boolean wasAlone = begun.get() == endedBefore + 1;
      if (wasAlone || !Failures.isOutOfMemory(first)) {
        return failed(index, first);
      }
      try {
        return solve(index, heap.writeLock());
      } catch (Throwable second) {
        return failed(index, second);
      }
    } finally {
      ended.incrementAndGet();
    }
  }

  /**
   * For a thread that finds the heap full between cases: waits for the case that filled it to fail.
   * After so many setbacks in a row the memory is lost for good, and it throws.
   */
  public static void awaitMemory(int setbacks, OutOfMemoryError e) {
    if (setbacks > MOST_SETBACKS) {
      throw e;
    }
    LockSupport.parkNanos(SETBACK_MILLIS * 1_000_000);
  }

  private CaseRecord solve(int index, Lock lock) {
    lock.lock();
    try {
      return solver.solve(index);
    } finally {
      lock.unlock();
    }
  }

  private static CaseRecord failed(int index, Throwable thrown) {
    if (!(thrown instanceof BadInputException || thrown instanceof RunFailedException)) {
      LoggerFactory.getLogger(Attempts.class).error("Case {} failed", index + 1, thrown);
    }
    return CaseRecord.failed(index, Failures.words(thrown));
  }
}
