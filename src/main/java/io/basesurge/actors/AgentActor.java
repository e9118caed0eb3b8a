package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import io.basesurge.agent.Agent;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Outbox;
import io.basesurge.agent.Step;
import io.basesurge.engine.Turn;
import io.basesurge.event.Event;
import java.util.List;

/** A buyer, a supplier or the market as an actor. It alone touches its agent's state. */
final class AgentActor extends AbstractBehavior<AgentActor.Act> {
  /** Its turn, with the orders, shipments and other messages that are due to it. */
  record Act(int period, Step step, List<Event> inbox, long firstEvent) {}

  private final Chain chain;
  private final int index;
  private final Agent agent;
  private final ActorRef<Clock.Command> clock;

  static Behavior<Act> create(Chain chain, int index, Draws draws, ActorRef<Clock.Command> clock) {
    return Behaviors.setup(context -> new AgentActor(context, chain, index, draws, clock));
  }

  private AgentActor(
      ActorContext<Act> context,
      Chain chain,
      int index,
      Draws draws,
      ActorRef<Clock.Command> clock) {
    super(context);
    this.chain = chain;
    this.index = index;
    this.agent = chain.agent(index, draws);
    this.clock = clock;
  }

  @Override
  public Receive<Act> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::onAct).build();
  }

  private Behavior<Act> onAct(Act act) {
    Outbox outbox = new Outbox(act.firstEvent());
    Turn.take(chain, index, agent, act.period(), act.step(), act.inbox(), outbox);
    clock.tell(new Clock.Completed(outbox.events()));
    return this;
  }
}
