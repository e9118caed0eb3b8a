package io.basesurge.model;

import java.util.function.Supplier;

/** Hears how far a long job has come. Any thread may call it. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** A stage of {@code total} units of work begins. */
  default void begin(String task, long total) {}

  default void advance(long units) {}

  /** Does work that ends early, with the best that it has, once {@link #interrupted} says so. */
  default <T> T interruptibly(Supplier<T> work) {
    return work.get();
  }

  default boolean interrupted() {
    return false;
  }
}
