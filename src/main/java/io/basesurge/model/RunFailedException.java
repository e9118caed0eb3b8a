package io.basesurge.model;

/** Work on valid input broke off. The message says where and why, and is enough. */
public class RunFailedException extends RuntimeException {
  public RunFailedException(String message) {
    super(message);
  }

  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }

  /** For a wait that was interrupted. It leaves the thread marked as interrupted. */
  public static RunFailedException interrupted(String what, InterruptedException e) {
    Thread.currentThread().interrupt();
    return new RunFailedException("The " + what + " was interrupted.", e);
  }
}
