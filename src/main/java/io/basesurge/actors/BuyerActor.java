package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import io.basesurge.agent.Buyer;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Step;

/**
 * A party that holds stock, around a {@link Buyer} and its policy. It has three turns in a period,
 * and answers each with {@link Clock.Completed}.
 */
final class BuyerActor extends AbstractBehavior<BuyerActor.Command> {
  sealed interface Command
      permits PlaceOrders,
          ReceiveAndShip,
          Sell,
          Message.Order,
          Message.Shipment,
          Message.Demand,
          Message.DemandReport,
          Message.Outage,
          Message.Quote {}

  record PlaceOrders(int period, long firstEvent) implements Command {}

  record ReceiveAndShip(int period, long firstEvent) implements Command {}

  record Sell(int period, long firstEvent) implements Command {}

  private final Seat buyer;

  static Behavior<Command> create(
      Chain chain, int party, Draws draws, ActorRef<Clock.Command> clock) {
    return Behaviors.setup(
        context -> new BuyerActor(context, new Seat(chain, party, draws, clock)));
  }

  private BuyerActor(ActorContext<Command> context, Seat buyer) {
    super(context);
    this.buyer = buyer;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::onCommand).build();
  }

  /** One handler for all, since a builder tries its cases one virtual call at a time. */
  private Behavior<Command> onCommand(Command command) {
    if (command instanceof Message.Shipment shipment) {
      buyer.receive(shipment.event());
    } else if (command instanceof Message.Order order) {
      buyer.receive(order.event());
    } else if (command instanceof PlaceOrders turn) {
      buyer.takeTurn(turn.period(), Step.ORDERS, turn.firstEvent());
    } else if (command instanceof ReceiveAndShip turn) {
      buyer.takeTurn(turn.period(), Step.SHIPMENTS, turn.firstEvent());
    } else if (command instanceof Sell turn) {
      buyer.takeTurn(turn.period(), Step.SALES, turn.firstEvent());
    } else {
      buyer.receive(((Message) command).event());
    }
    return this;
  }
}
