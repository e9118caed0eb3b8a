package io.basesurge.model;

import java.util.OptionalInt;

/**
 * Demand before seasons and steps: one distribution, one for each period, or a series played as it
 * stands.
 */
public sealed interface Baseline permits Distribution, Schedule, Series {
  double mean();

  double sd();

  boolean wholeUnits();

  boolean isRandom();

  /** How many periods it gives; empty if it goes on for ever. */
  default OptionalInt length() {
    return OptionalInt.empty();
  }
}
