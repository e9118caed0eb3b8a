package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ExtensibleBehavior;
import akka.actor.typed.Signal;
import akka.actor.typed.TypedActorContext;
import akka.actor.typed.javadsl.Behaviors;
import io.basesurge.agent.Agent;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.RecordingPort;
import io.basesurge.agent.Step;
import io.basesurge.event.Event;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An actor around an agent, which it alone touches. It holds the sender to the protocol. It takes
 * its commands itself, since a {@code ReceiveBuilder} puts three more objects in each one's way.
 */
abstract class Seat<C> extends ExtensibleBehavior<C> {
  private final Chain chain;
  private final int index;

  private final ActorRef<Clock.Command> clock;

  /** Let go of when it fails, since it may hold all the memory that stopping its actor takes. */
  private @Nullable Agent agent;

  /** Of any turn so far. */
  private int mostEvents;

  private int period = -1;
  private Step step = Step.SALES;

  Seat(Chain chain, int index, Draws draws, ActorRef<Clock.Command> clock) {
    this.chain = chain;
    this.index = index;
    this.clock = clock;
    agent = chain.agent(index, draws);
  }

  abstract void onCommand(C command);

  @Override
  public final Behavior<C> receive(TypedActorContext<C> context, C command) {
    onCommand(command);
    return this;
  }

  @Override
  public final Behavior<C> receiveSignal(TypedActorContext<C> context, Signal signal) {
    return Behaviors.unhandled();
  }

  final void take(Message message) {
    if (message instanceof Message.Bundle bundle) {
      for (int i = 0; i < bundle.events().size(); i++) {
        take(bundle.events().get(i));
      }
    } else {
      take(((Message.Single) message).event());
    }
  }

  private void take(Event message) {
    try {
      // A supplier also hears the quotes that its rival makes to their buyer.
      if (message.receiver() != index && !(message instanceof Event.Quote)) {
        throw new IllegalStateException("event " + message.number() + " is meant for another");
      } else if (message.period() < period) {
        throw new IllegalStateException("event " + message.number() + " came too late");
      }
      Objects.requireNonNull(agent).receive(message);
    } catch (RuntimeException | Error e) {
      agent = null;
      throw chain.failure(index, message.period(), e);
    }
  }

  /** Lets the agent act, and hands its events to the clock. */
  final void takeTurn(int now, Step part, long firstEvent) {
    RecordingPort port = new RecordingPort(chain.network(), now, firstEvent, mostEvents);
    try {
      if (now < period || (now == period && part.compareTo(step) <= 0)) {
        throw new IllegalStateException("its turn for " + part + " came out of order");
      }
      period = now;
      step = part;

      Objects.requireNonNull(agent).act(now, part, port);
    } catch (RuntimeException | Error e) {
      agent = null;
      throw chain.failure(index, now, e);
    }
    mostEvents = Math.max(mostEvents, port.events().size());
    clock.tell(new Clock.Completed(port.events()));
  }
}
