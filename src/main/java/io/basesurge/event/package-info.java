/** What happens in a run, as values that actors exchange, logs store and fingerprints hash. */
@NullMarked
package io.basesurge.event;

import org.jspecify.annotations.NullMarked;
