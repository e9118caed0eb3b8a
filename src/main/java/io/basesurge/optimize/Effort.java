package io.basesurge.optimize;

/** How hard a {@link Method} tries. */
public enum Effort {
  THOROUGH,
  /** Trades precision for speed, for thousands of small items. */
  COARSE
}
