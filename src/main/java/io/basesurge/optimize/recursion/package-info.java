/**
 * Fast optimisers for the paper's chain, after sections 3.2 and 3.3 of Hamdouch, Boulaksil and
 * Ghoudi (2023).
 *
 * <p>Closing stock is the expedited level, plus an overshoot, less the demand of the expedited lead
 * time and one period more. The overshoot depends on a policy's {@code Shape}, but not on its level
 * and on no cost. An {@code OvershootModel} turns a shape into a {@code Profile}, by integration
 * where it can and by a lattice rule where it cannot. {@code LevelSearch} then takes the level as a
 * newsvendor fractile and moves the shape along fixed nodes, so that profiles serve again for other
 * costs.
 */
@NullMarked
package io.basesurge.optimize.recursion;

import org.jspecify.annotations.NullMarked;
