package io.basesurge.cli;

import java.util.function.Supplier;

/** Something to do if the process is told to stop, as by Ctrl-C, during a piece of work. */
final class ShutdownHook {
  private ShutdownHook() {}

  static <T> T during(Supplier<T> work, Runnable onStop) {
    Thread hook = new Thread(onStop, "basesurge-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.get();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException e) {
        // The process is stopping, and the hook is under way.
      }
    }
  }
}
