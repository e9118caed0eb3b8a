/** Probability distributions on an even grid, which the solvers and the policies share. */
@NullMarked
package io.basesurge.model.grid;

import org.jspecify.annotations.NullMarked;
