/**
 * Many parameters at once, by stochastic gradient descent.
 *
 * <p>Along one sample path, cost is piecewise linear in the levels, so a backward pass over the
 * path gives its slope in all of them (Glasserman and Tayur, 1995). {@code Node}, {@code Route} and
 * {@code Rationing} restate the model for that, with goods as a fluid. Each step of a period has a
 * method that makes it and notes which branch it took, and one named {@code un...} that takes it
 * back. A field named {@code xSlope} is the slope of one firm's later cost in {@code x}. Tests hold
 * the slopes to finite differences of the agents.
 */
@NullMarked
package io.basesurge.optimize.descent;

import org.jspecify.annotations.NullMarked;
