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
    return newReceiveBuilder().onAnyMessage(this::onCommand).build();
  }

  private Behavior<Command> onCommand(Command command) {
    if (command instanceof Message.Order order) {
      maker.receive(order.event());
    } else if (command instanceof Ship turn) {
      maker.takeTurn(turn.period(), Step.SHIPMENTS, turn.firstEvent());
    } else if (command instanceof SetPrice turn) {
      maker.takeTurn(turn.period(), Step.QUOTES, turn.firstEvent());
    } else {
      maker.receive(((Message) command).event());
    }
    return this;
  }
}
