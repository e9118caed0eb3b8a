/** Means, variances and intervals of samples. Nothing here knows of supply chains. */
@NullMarked
package io.basesurge.stats;

import org.jspecify.annotations.NullMarked;
