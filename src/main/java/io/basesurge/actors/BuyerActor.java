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
import io.basesurge.event.Event;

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
    return newReceiveBuilder()
        .onMessage(Message.Shipment.class, shipment -> onEvent(shipment.event()))
        .onMessage(Message.Order.class, order -> onEvent(order.event()))
        .onMessage(PlaceOrders.class, turn -> onTurn(turn.period(), Step.ORDERS, turn.firstEvent()))
        .onMessage(
            ReceiveAndShip.class, turn -> onTurn(turn.period(), Step.SHIPMENTS, turn.firstEvent()))
        .onMessage(Sell.class, turn -> onTurn(turn.period(), Step.SALES, turn.firstEvent()))
        .onMessage(Message.Demand.class, demand -> onEvent(demand.event()))
        .onMessage(Message.DemandReport.class, report -> onEvent(report.event()))
        .onMessage(Message.Outage.class, outage -> onEvent(outage.event()))
        .onMessage(Message.Quote.class, quote -> onEvent(quote.event()))
        .build();
  }

  private Behavior<Command> onEvent(Event event) {
    buyer.receive(event);
    return Behaviors.same();
  }

  private Behavior<Command> onTurn(int period, Step step, long firstEvent) {
    buyer.takeTurn(period, step, firstEvent);
    return Behaviors.same();
  }
}
