package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import io.basesurge.model.RunFailedException;
import java.util.HashMap;
import java.util.Map;

/** Starts a clock for each replication, and sees to it that no caller waits for a dead one. */
final class Guardian extends AbstractBehavior<Guardian.Launch> {
  /** The slot gives the replication its two threads. */
  record Launch(Clock.Job job, int slot) {}

  private final Map<ActorRef<?>, Clock.Job> running = new HashMap<>();

  static Behavior<Launch> create() {
    return Behaviors.setup(Guardian::new);
  }

  private Guardian(ActorContext<Launch> context) {
    super(context);
  }

  @Override
  public Receive<Launch> createReceive() {
    return newReceiveBuilder()
        .onAnyMessage(this::onLaunch)
        .onSignal(Terminated.class, this::onEnd)
        .build();
  }

  private Behavior<Launch> onLaunch(Launch launch) {
    ActorRef<Clock.Command> clock =
        getContext()
            .spawnAnonymous(
                FatalErrors.endOnly(
                    launch.job().outcome(),
                    Clock.create(
                        launch.job(),
                        DispatcherSelector.fromConfig("basesurge.books-" + launch.slot()))),
                DispatcherSelector.fromConfig("basesurge.thread-" + launch.slot()));
    getContext().watch(clock);
    running.put(clock, launch.job());
    return this;
  }

  private Behavior<Launch> onEnd(Terminated end) {
    Clock.Job job = running.remove(end.getRef());
    if (job != null && !job.outcome().isDone()) {
      String cause = end instanceof ChildFailed failed ? ": " + failed.getCause() : "";
      job.outcome().completeExceptionally(new RunFailedException("The clock actor died" + cause));
    }
    return this;
  }
}
