/**
 * The parties and the market as plain state machines.
 *
 * <p>An agent knows its own terms, its own state and its messages. It acts only when given a turn,
 * and all that it does is to speak through a {@link io.basesurge.agent.Port}. Nothing here knows of
 * threads or of Akka.
 */
@NullMarked
package io.basesurge.agent;

import org.jspecify.annotations.NullMarked;
