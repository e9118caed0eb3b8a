/**
 * Virtual time, the direct engine, and runs of many replications.
 *
 * <p>Guarantees, on either engine:
 *
 * <ul>
 *   <li>Time is whole: period, then step, then tier, then the party's name. No clock on the wall
 *       takes part in a result.
 *   <li>One agent acts at a time. Its messages reach their receivers before the next turn, in the
 *       order of their numbers, and wait there until they are due.
 *   <li>Equal seeds give equal events, at any thread count.
 *   <li>A failing agent or a broken balance ends the run, naming the party and the period.
 * </ul>
 */
@NullMarked
package io.basesurge.engine;

import org.jspecify.annotations.NullMarked;
