/** What a history of demand says about the demand to come: screening, fits and forecasts. */
@NullMarked
package io.basesurge.forecast;

import org.jspecify.annotations.NullMarked;
