package io.basesurge.engine;

import io.basesurge.model.RunFailedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Works on several threads, but hands results over in order, so threads never change a figure. */
public final class InOrder {
  private static final int AHEAD_PER_THREAD = 8;

  private InOrder() {}

  /**
   * Computes items 0 to {@code count - 1}, a bounded number ahead, and hands each to {@code sink}
   * on the caller's thread. It throws what the earliest failing item threw, once all work has
   * stopped.
   */
  public static <T> void run(
      long count, int threads, LongFunction<T> work, Consumer<? super T> sink) {
    if (threads <= 1 || count <= 1) {
      for (long i = 0; i < count; i++) {
        sink.accept(work.apply(i));
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool((int) Math.min(threads, count));
    // Unlike a CompletableFuture, these need no memory to take note that it has run out.
    Deque<Future<T>> pending = new ArrayDeque<>();
    try {
      for (long next = 0; next < count || !pending.isEmpty(); ) {
        for (; next < count && pending.size() < (long) AHEAD_PER_THREAD * threads; next++) {
          long item = next;
          pending.add(pool.submit(() -> work.apply(item)));
        }
        sink.accept(await(pending.remove()));
      }
    } finally {
      pending.forEach(future -> future.cancel(false));
      stop(pool);
    }
  }

  /** Waits for a result, and throws its failure as it was thrown. */
  public static <T> T join(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw unchecked(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw unchecked(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      throw RunFailedException.interrupted("run", e);
    }
  }

  /** Throws an error itself, and returns anything else as an exception to throw. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException e ? e : new CompletionException(failure);
  }

  private static void stop(ExecutorService pool) {
    pool.shutdown();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
