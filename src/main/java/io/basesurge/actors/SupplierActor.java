package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Maker;
import io.basesurge.agent.Step;
import io.basesurge.event.Event;

/**
 * A party that makes to order, around a {@link Maker}. It answers each turn with {@link
 * Clock.Completed}.
 */
final class SupplierActor extends AbstractBehavior<SupplierActor.Command> {
  sealed interface Command permits SetPrice, Ship, Message.Order, Message.Outage, Message.Quote {}

  /** Only for one with a pricing rule. */
  record SetPrice(int period, long firstEvent) implements Command {}

  record Ship(int period, long firstEvent) implements Command {}

  private final Seat maker;

  static Behavior<Command> create(
      Chain chain, int party, Draws draws, ActorRef<Clock.Command> clock) {
    return Behaviors.setup(
        context -> new SupplierActor(context, new Seat(chain, party, draws, clock)));
  }

  private SupplierActor(ActorContext<Command> context, Seat maker) {
    super(context);
    this.maker = maker;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Message.Order.class, order -> onEvent(order.event()))
        .onMessage(Ship.class, turn -> onTurn(turn.period(), Step.SHIPMENTS, turn.firstEvent()))
        .onMessage(SetPrice.class, turn -> onTurn(turn.period(), Step.QUOTES, turn.firstEvent()))
        .onMessage(Message.Outage.class, outage -> onEvent(outage.event()))
        .onMessage(Message.Quote.class, quote -> onEvent(quote.event()))
        .build();
  }

  private Behavior<Command> onEvent(Event event) {
    maker.receive(event);
    return Behaviors.same();
  }

  private Behavior<Command> onTurn(int period, Step step, long firstEvent) {
    maker.takeTurn(period, step, firstEvent);
    return Behaviors.same();
  }
}
