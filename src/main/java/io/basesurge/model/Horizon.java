package io.basesurge.model;

/** What a run measures. */
public enum Horizon implements Keyed {
  /** Averages per period from a good starting state, after a warm-up. */
  LONG_RUN,
  /** Exactly so many periods from the opening stock, with nothing discarded. */
  FINITE
}
