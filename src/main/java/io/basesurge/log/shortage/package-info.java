/** Follows a shortage in a log upstream, to what began it. */
@NullMarked
package io.basesurge.log.shortage;

import org.jspecify.annotations.NullMarked;
