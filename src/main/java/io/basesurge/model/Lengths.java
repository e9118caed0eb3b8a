package io.basesurge.model;

/**
 * What a simulation may do about a scenario's warm-up, periods and replications.
 *
 * @param open whether the user left them all out, so that they may be raised until the intervals
 *     are sound
 * @param precision if above 0, replications are added until each profit being maximised has a
 *     half-width of at most this share of the inventory costs in it
 */
public record Lengths(boolean open, double precision) {
  public static final Lengths FIXED = new Lengths(false, 0);
  public static final Lengths OPEN = new Lengths(true, 0);
}
