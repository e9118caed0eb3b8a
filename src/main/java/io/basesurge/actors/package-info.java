/**
 * The Akka engine: buyer, supplier, market and metrics actors, under a clock.
 *
 * <p>Akka orders messages only per pair of actors. So parties hand their orders and shipments to
 * the clock, which passes each on ahead of the next turn. The parties of one replication share one
 * thread and its metrics actor has another, and replications run side by side. Nothing is
 * restarted: an actor that dies fails the run.
 */
@NullMarked
package io.basesurge.actors;

import org.jspecify.annotations.NullMarked;
