/**
 * The Akka engine: buyer, supplier, market and metrics actors, under a clock.
 *
 * <p>Akka orders messages only per pair of actors. So parties hand their orders and shipments to
 * the clock, which passes each on ahead of the next turn. The actors of one replication share one
 * thread, and replications run side by side. Nothing is restarted: an actor that dies fails the
 * run.
 */
@NullMarked
package io.basesurge.actors;

import org.jspecify.annotations.NullMarked;
