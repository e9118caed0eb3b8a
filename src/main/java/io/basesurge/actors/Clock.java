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
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Calendar;
import io.basesurge.engine.Turn;
import io.basesurge.event.Event;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.RunFailedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The parent of one replication's actors. It gives them their turns by the {@link Calendar}, and
 * passes their messages on.
 */
final class Clock extends AbstractBehavior<Clock.Command> {
  /** Events in a batch: enough to be worth waking the metrics actor's thread. */
  private static final int BATCH = 8192;

  /** The clock waits while so many batches are not yet booked, which bounds every mailbox. */
  private static final int AHEAD = 3;

  sealed interface Command {}

  /** An agent's turn is over. */
  record Completed(List<Event> events) implements Command {}

  /** Nobody waits for the outcome any longer. */
  record Abandoned() implements Command {}

  record Booked() implements Command {}

  record Measured(Outcome outcome) implements Command {}

  /** One replication, and where its end is awaited. */
  record Job(Chain chain, Draws draws, Metrics metrics, CompletableFuture<Outcome> outcome) {
    synchronized void unlessEnded(Runnable booking) {
      if (!outcome.isDone()) {
        booking.run();
      }
    }

    /** Once this returns, the metrics are shown nothing more. */
    synchronized void end() {
      outcome.cancel(false);
    }
  }

  private final Job job;
  private final Calendar calendar;
  private final Directory agents;
  private final ActorRef<MetricsActor.Command> metrics;
  private List<Event> batch = new ArrayList<>();
  private int unbooked;
  private @Nullable Throwable failure;

  /** The metrics actor runs on the dispatcher {@code books}, and the others on the clock's. */
  static Behavior<Command> create(Job job, DispatcherSelector books) {
    return Behaviors.setup(context -> new Clock(context, job, books).nextTurn());
  }

  private Clock(ActorContext<Command> context, Job job, DispatcherSelector books) {
    super(context);
    this.job = job;
    calendar = new Calendar(job.chain());
    metrics =
        context.spawn(
            FatalErrors.into(job.outcome(), MetricsActor.create(job, context.getSelf())),
            "@metrics",
            books);
    context.watch(metrics);
    agents = new Directory(context, job.chain(), job.draws());
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Completed.class, this::onCompleted)
        .onMessage(Booked.class, this::onBooked)
        .onMessage(Measured.class, this::onMeasured)
        .onMessage(Abandoned.class, abandoned -> Behaviors.stopped())
        .onSignal(Terminated.class, this::onDeath)
        .build();
  }

  private Behavior<Command> nextTurn() {
    Turn turn = calendar.turn();
    agents.giveTurn(turn, calendar.period(), calendar.nextEvent());
    return this;
  }

  private Behavior<Command> onCompleted(Completed completed) {
    if (failure != null) {
      return this;
    }
    List<Event> events = completed.events();
    calendar.complete(events);
    for (int i = 0; i < events.size(); i++) {
      agents.pass(events.get(i));
      batch.add(events.get(i));
    }
    if (batch.size() >= BATCH || calendar.isOver()) {
      book();
    }
    if (calendar.isOver()) {
      metrics.tell(new MetricsActor.Finish(calendar.period()));
      return this;
    }
    return unbooked < AHEAD ? nextTurn() : this;
  }

  private void book() {
    metrics.tell(new MetricsActor.Book(batch));
    batch = new ArrayList<>(batch.size());
    unbooked++;
  }

  private Behavior<Command> onBooked(Booked booked) {
    boolean waited = unbooked-- == AHEAD;
    if (failure != null) {
      return unbooked == 0 ? fail(failure) : this;
    }
    return waited && !calendar.isOver() ? nextTurn() : this;
  }

  private Behavior<Command> onMeasured(Measured measured) {
    job.outcome().complete(measured.outcome());
    return Behaviors.stopped();
  }

  /** When an agent dies, the events before its death are still booked, so that the log has them. */
  private Behavior<Command> onDeath(Terminated death) {
    Optional<String> agent = agents.agentIn(death.getRef());
    String who = agent.orElse("the metrics actor");
    Throwable cause = death instanceof ChildFailed failed ? failed.getCause() : null;
    boolean explained =
        cause instanceof RunFailedException || cause instanceof CancellationException;
    int period = agent.isEmpty() ? job.metrics().ledger().period() : calendar.period();
    String message = "%s died in period %s".formatted(who, period);
    Throwable reason =
        cause == null
            ? new RunFailedException(message)
            : explained ? cause : new RunFailedException(message + ": " + cause, cause);
    if (agent.isEmpty()) {
      return fail(reason);
    }
    failure = failure == null ? reason : failure;
    book();
    return this;
  }

  private Behavior<Command> fail(Throwable reason) {
    job.outcome().completeExceptionally(new CompletionException(reason));
    return Behaviors.stopped();
  }
}
