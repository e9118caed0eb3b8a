package io.basesurge.optimize.descent;

/**
 * A party's service target.
 *
 * @param byPeriod whether it counts periods served in full, and not units served in time
 * @param nearMiss a shortage that a little more stock would have prevented
 * @param price a first guess at the backorder cost that would meet it
 */
public record Goal(int party, boolean byPeriod, double target, double nearMiss, double price) {}
