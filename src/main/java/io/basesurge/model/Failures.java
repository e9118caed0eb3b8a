package io.basesurge.model;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Why work broke off, in a user's words. */
public final class Failures {
  /** Worded ahead, since there may be no room for that when it is needed. */
  public static final String OUT_OF_MEMORY =
      "Out of memory. Use fewer --threads, or give Java more, as in JAVA_OPTS=-Xmx8g. A simulation"
          + " needs ever more if orders pile up, as at a capacity below demand.";

  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  public static boolean isOutOfMemory(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  public static String words(Throwable thrown) {
    if (thrown instanceof BadInputException) {
      return String.valueOf(thrown.getMessage());
    } else if (isOutOfMemory(thrown)) {
      return OUT_OF_MEMORY;
    }
    return thrown instanceof RunFailedException
        ? String.valueOf(thrown.getMessage())
        : "Basesurge failed: " + thrown + ". The details are in logs/basesurge.log.";
  }

  /** Why a file could not be read or written. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
