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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The cases still to do. It hands each out once, takes it back if its worker is lost, and puts one
 * record of it in the journal. Any thread may call it.
 */
public final class Agenda {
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
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private int next;
  private int remaining;
  private @Nullable RuntimeException trouble;

  Agenda(Path folder, Journal journal, int cases, Progress progress) {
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
      int index = next;
      next = solved.nextClearBit(index + 1);
      handedOut.add(index);
      return OptionalInt.of(index);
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
    handedOut.add(queue.getFirst());
    return OptionalInt.of(queue.removeFirst());
  }

  /** Waits for a case; empty once the sweep is over. */
  synchronized OptionalInt take() throws InterruptedException {
    while (!over.isDone()) {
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
    if (trouble != null || !handedOut.remove(record.index())) {
      return;
    }
    try {
      journal.append(record);
    } catch (IOException e) {
      abort(SweepFolder.unwritable(folder, e));
      return;
    }
    losses.remove(record.index());
    remaining--;
    progress.advance(1);
    settle();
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
    if (!over.isDone()) {
      trouble = cause;
      settle();
    }
  }

  private synchronized void settle() {
    if (remaining == 0 || trouble != null) {
      over.complete(true);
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
      for (OptionalInt index = take(); index.isPresent(); index = take()) {
        finish(attempts.of(index.getAsInt()));
      }
    } catch (InterruptedException e) {
      interrupted(e);
    }
  }

  private void interrupted(InterruptedException e) {
    Thread.currentThread().interrupt();
    abort(new RunFailedException("The sweep was interrupted.", e));
  }

  /** Syncs the journal meanwhile: a sync for each record would take longer than a quick case. */
  private void await() {
    try {
      while (!over.copy().completeOnTimeout(false, SYNC_MILLIS, TimeUnit.MILLISECONDS).get()) {
        journal.sync();
      }
      journal.sync();
    } catch (IOException e) {
      abort(SweepFolder.unwritable(folder, e));
      throw SweepFolder.unwritable(folder, e);
    } catch (InterruptedException e) {
      interrupted(e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
    synchronized (this) {
      if (trouble != null) {
        throw trouble;
      }
    }
  }
}
