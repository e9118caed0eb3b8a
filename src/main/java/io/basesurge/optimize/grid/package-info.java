/** Probability distributions on an even grid, which all the solvers share. */
@NullMarked
package io.basesurge.optimize.grid;

import org.jspecify.annotations.NullMarked;
