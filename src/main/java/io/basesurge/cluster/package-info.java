/**
 * Spreads a sweep over machines with Akka Cluster. The sweep's process is the coordinator and the
 * only seed node. Workers find it through the receptionist and pull cases from it.
 *
 * <p>Akka may lose any message, so a worker repeats each request until it is answered, and a
 * repeated request changes nothing. Only the cluster's membership decides that a worker is lost,
 * and a split keeps the side that has the coordinator, however small.
 *
 * <p>This is Akka's plain work-pulling pattern. Its WorkPullingProducerController would resend a
 * lost worker's case without end or count, and would queue cases at a busy worker while others are
 * idle.
 */
@NullMarked
package io.basesurge.cluster;

import org.jspecify.annotations.NullMarked;
