package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import io.basesurge.ledger.Outcome;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Akka supervises no fatal error, such as exhausted memory. It hands one to the thread's handler,
 * which by default stops the whole system. A replication has its threads to itself, so this handler
 * ends that replication instead.
 */
final class FatalErrors {
  /** Let go of at a fatal error, to make room for the messages that stop the actors. */
  private static volatile byte @Nullable [] room;

  private FatalErrors() {}

  /** An actor whose thread's fatal errors go into the outcome. */
  static <T> Behavior<T> into(CompletableFuture<Outcome> outcome, Behavior<T> actor) {
    return Behaviors.setup(
        context -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler(
                  (thread, error) -> {
                    room = null;
                    outcome.completeExceptionally(error);
                  });
          if (room == null) {
            room = new byte[1 << 20];
          }
          return actor;
        });
  }

  /** The same for a clock, which then stops. */
  static Behavior<Clock.Command> endOnly(
      CompletableFuture<Outcome> outcome, Behavior<Clock.Command> clock) {
    return Behaviors.setup(
        context -> {
          ActorRef<Clock.Command> self = context.getSelf();
          CompletableFuture<Outcome> unused =
              outcome.whenComplete(
                  (result, failure) -> {
                    if (failure != null) {
                      self.tell(new Clock.Abandoned());
                    }
                  });
          return into(outcome, clock);
        });
  }
}
