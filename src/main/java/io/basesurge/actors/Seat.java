package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import io.basesurge.agent.Agent;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.RecordingPort;
import io.basesurge.agent.Step;
import io.basesurge.event.Event;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An agent inside its actor, which alone touches it. It holds the actor to the protocol. */
final class Seat {
  private final Chain chain;
  private final int index;
  private final RecordingPort port;
  private final ActorRef<Clock.Command> clock;

  /** Let go of when it fails, since it may hold all the memory that stopping its actor takes. */
  private @Nullable Agent agent;

  private int period = -1;
  private Step step = Step.SALES;

  Seat(Chain chain, int index, Draws draws, ActorRef<Clock.Command> clock) {
    this.chain = chain;
    this.index = index;
    this.clock = clock;
    agent = chain.agent(index, draws);
    port = new RecordingPort(chain.network());
  }

  void receive(Event message) {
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
  void takeTurn(int now, Step part, long firstEvent) {
    try {
      if (now < period || (now == period && part.compareTo(step) <= 0)) {
        throw new IllegalStateException("its turn for " + part + " came out of order");
      }
      period = now;
      step = part;
      port.open(now, firstEvent);
      Objects.requireNonNull(agent).act(now, part, port);
    } catch (RuntimeException | Error e) {
      agent = null;
      throw chain.failure(index, now, e);
    }
    clock.tell(new Clock.Completed(copy(port.events())));
  }

  /** Most turns have one or two events, which need no array. */
  private static List<Event> copy(List<Event> events) {
    return switch (events.size()) {
      case 1 -> List.of(events.get(0));
      case 2 -> List.of(events.get(0), events.get(1));
      default -> List.copyOf(events);
    };
  }
}
