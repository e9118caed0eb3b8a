package io.basesurge.study.sweep;

import io.basesurge.model.Progress;
import io.basesurge.model.RunFailedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The cases still to do. It hands each out once, takes it back if its worker is lost, and puts one
 * record of it in the journal. Any thread may call it.
 */
public final class CaseQueue {
  /** A case fails once so many workers were lost with it. The last of them had no other case. */
  public static final int MOST_LOSSES = 3;

  private static final long SYNC_MILLIS = 1000;

  private final Path folder;
  private final Journal journal;
  private final BitSet solved;
  private final int cases;
  private final Progress progress;
  private final Set<Integer> handedOut = new HashSet<>();
  private final Map<Integer, Integer> losses = new HashMap<>();
  private final Deque<Integer> returned = new ArrayDeque<>();
  private final Deque<Integer> suspects = new ArrayDeque<>();
  private boolean over;
  private int next;
  private int remaining;
  private @Nullable RuntimeException trouble;

  CaseQueue(Path folder, Journal journal, int cases, Progress progress) {
    this.folder = folder;
    this.journal = journal;
    this.cases = cases;
    this.progress = progress;
    solved = journal.solved();
    next = solved.nextClearBit(0);
    remaining = cases - solved.get(0, cases).cardinality();
    progress.begin("Cases", remaining);
    settle();
  }

  /** The number of cases without a record from this run or results from an earlier one. */
  public synchronized int remaining() {
    return remaining;
  }

  /**
   * The next case, if one is free. Those that came back go last, so that a case that kills its
   * workers does so only when all others are under way.
   */
  public synchronized OptionalInt poll() {
    if (next < cases && trouble == null) {
      OptionalInt index = OptionalInt.of(next);
      handedOut.add(next);
      next = solved.nextClearBit(next + 1);
      return index;
    }
    return handOut(returned);
  }

  /** A case that is on its last try, for a worker that will take no other beside it. */
  public synchronized OptionalInt pollSuspect() {
    return handOut(suspects);
  }

  private OptionalInt handOut(Deque<Integer> queue) {
    if (queue.isEmpty() || trouble != null) {
      return OptionalInt.empty();
    }
    OptionalInt index = OptionalInt.of(queue.getFirst());
    handedOut.add(queue.getFirst());
    queue.removeFirst();
    return index;
  }

  /** Waits for a case; empty once the sweep is over. */
  synchronized OptionalInt take() throws InterruptedException {
    while (!over) {
      OptionalInt index = poll();
      if (index.isEmpty()) {
        index = pollSuspect();
      }
      if (index.isPresent()) {
        return index;
      }
      wait();
    }
    return OptionalInt.empty();
  }

  /** Keeps the record of a case that is handed out, and ignores any other. */
  public synchronized void finish(CaseRecord record) {
    Integer index = record.index();
    if (trouble != null || !handedOut.contains(index)) {
      return;
    }
    try {
      journal.append(record);
    } catch (IOException e) {
      abort(SweepFolder.unwritable(folder, e));
      return;
    }
    handedOut.remove(index);
    losses.remove(index);
    remaining--;
    settle();
    progress.advance(1);
  }

  /** Takes back a case that is not to blame. */
  public synchronized void release(int index) {
    if (handedOut.remove(index)) {
      (losses.getOrDefault(index, 0) == MOST_LOSSES - 1 ? suspects : returned).add(index);
      notifyAll();
    }
  }

  /** Takes back a case whose worker vanished. */
  public synchronized void lose(int index) {
    if (handedOut.contains(index) && losses.merge(index, 1, Integer::sum) == MOST_LOSSES) {
      finish(
          CaseRecord.failed(
              index,
              MOST_LOSSES
                  + " workers were lost while they had this case; check their memory and the network"));
    } else {
      release(index);
    }
  }

  /** Ends the sweep early, and has {@link #await} throw the cause. */
  public synchronized void abort(RuntimeException cause) {
    if (!over) {
      trouble = cause;
      settle();
    }
  }

  private synchronized void settle() {
    if (remaining == 0 || trouble != null) {
      over = true;
      notifyAll();
    }
  }

  /** Works on so many threads, perhaps none, until every case has its record. */
  public void work(CaseSolver solver, int threads) {
    Attempts attempts = new Attempts(solver);
    for (int i = 0; i < threads; i++) {
      Thread thread = new Thread(() -> solveAll(attempts), "basesurge-sweep-" + i);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((t, e) -> abort(new CompletionException(e)));
      thread.start();
    }
    await();
  }

  private void solveAll(Attempts attempts) {
    try {
      OptionalInt index = OptionalInt.empty();
      for (int setbacks = 0; ; ) {
        try {
          index = index.isPresent() ? index : take();
          if (index.isEmpty()) {
            return;
          }
          finish(attempts.of(index.getAsInt()));
          index = OptionalInt.empty();
          setbacks = 0;
        } catch (OutOfMemoryError e) {
          Attempts.awaitMemory(++setbacks, e);
        }
      }
    } catch (InterruptedException e) {
      abort(RunFailedException.interrupted("sweep", e));
    }
  }

  /** Takes no memory, of which a case may have left none. */
  private synchronized boolean endsSoon() throws InterruptedException {
    long end = System.nanoTime() + SYNC_MILLIS * 1_000_000;
    for (long left = SYNC_MILLIS; !over && left > 0; left = (end - System.nanoTime()) / 1_000_000) {
      wait(left);
    }
    return over;
  }

  /** Syncs the journal meanwhile: a sync for each record would take longer than a quick case. */
  private void await() {
    try {
      while (!endsSoon()) {
        journal.sync();
      }
      journal.sync();
    } catch (IOException e) {
      abort(SweepFolder.unwritable(folder, e));
      throw SweepFolder.unwritable(folder, e);
    } catch (InterruptedException e) {
      abort(RunFailedException.interrupted("sweep", e));
    }
    synchronized (this) {
      if (trouble != null) {
        throw trouble;
      }
    }
  }
}
