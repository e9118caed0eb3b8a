/** The one way to write a user's file, apart from an event log and a sweep's journal. */
@NullMarked
package io.basesurge.output;

import org.jspecify.annotations.NullMarked;
