package io.basesurge.optimize.descent;

/**
 * A parameter that a descent moves.
 *
 * @param scale a change that matters
 * @param stake about what it costs per period to be off by the scale
 * @param ceiling an earlier lever that it stays below, and moves with; or {@link #FREE}
 */
public record Lever(
    int party, String key, double min, double max, double scale, double stake, int ceiling) {
  public static final int FREE = -1;
}
