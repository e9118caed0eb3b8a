package io.basesurge.api;

/**
 * What a party knows of one of its sources when it orders. It is valid only during the call that it
 * is handed to. Later releases may add methods, so do not implement it outside tests.
 */
public interface SourceState {
  /** Its key under the party's {@code sources}. */
  String name();

  /** Order delay plus mean lead time. */
  double leadTime();

  /** Ordered in earlier periods, and not yet delivered. */
  double onOrder();

  /** What it is expected to deliver so many periods from now; 0 is this period. */
  double arrivingIn(int periods);

  /** This period's order as it was placed, lots and all; 0 until the source has had its turn. */
  double justOrdered();
}
