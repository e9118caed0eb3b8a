package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import io.basesurge.event.Event;
import io.basesurge.ledger.Metrics;
import io.basesurge.model.RunFailedException;
import java.util.List;

/** Builds every figure from the events, which the clock sends in batches. */
final class MetricsActor extends AbstractBehavior<MetricsActor.Command> {
  sealed interface Command {}

  /** Answered with {@link Clock.Booked}. */
  record Book(List<Event> events) implements Command {}

  /** Answered with {@link Clock.Measured}. */
  record Finish(int lastPeriod) implements Command {}

  private final Clock.Job job;
  private final Metrics metrics;
  private final ActorRef<Clock.Command> clock;

  static Behavior<Command> create(Clock.Job job, ActorRef<Clock.Command> clock) {
    return Behaviors.setup(context -> new MetricsActor(context, job, clock));
  }

  private MetricsActor(
      ActorContext<Command> context, Clock.Job job, ActorRef<Clock.Command> clock) {
    super(context);
    this.job = job;
    metrics = job.metrics();
    this.clock = clock;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Book.class, this::onBook)
        .onMessage(Finish.class, this::onFinish)
        .build();
  }

  private Behavior<Command> onBook(Book book) {
    List<Event> events = book.events();
    if (!events.isEmpty() && !job.outcome().isDone()) {
      long last = events.get(events.size() - 1).number();
      if (last != metrics.events() + events.size()) {
        throw new RunFailedException(
            "The metrics actor got event %s where event %s belongs."
                .formatted(last, metrics.events() + events.size()));
      }
    }
    job.unlessEnded(() -> events.forEach(metrics));
    clock.tell(new Clock.Booked());
    return this;
  }

  private Behavior<Command> onFinish(Finish finish) {
    job.unlessEnded(() -> clock.tell(new Clock.Measured(metrics.finish(finish.lastPeriod()))));
    return this;
  }
}
