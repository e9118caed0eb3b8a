package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Market;
import io.basesurge.agent.Step;

/**
 * The world outside, around the {@link Market}. It answers each turn with {@link Clock.Completed}.
 */
final class MarketActor extends AbstractBehavior<MarketActor.Command> {
  sealed interface Command {}

  record ReviewOutages(int period, long firstEvent) implements Command {}

  record SendCustomers(int period, long firstEvent) implements Command {}

  private final Seat market;

  static Behavior<Command> create(Chain chain, Draws draws, ActorRef<Clock.Command> clock) {
    return Behaviors.setup(
        context -> new MarketActor(context, new Seat(chain, chain.market(), draws, clock)));
  }

  private MarketActor(ActorContext<Command> context, Seat market) {
    super(context);
    this.market = market;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(
            SendCustomers.class, turn -> onTurn(turn.period(), Step.DEMAND, turn.firstEvent()))
        .onMessage(
            ReviewOutages.class, turn -> onTurn(turn.period(), Step.OUTAGES, turn.firstEvent()))
        .build();
  }

  private Behavior<Command> onTurn(int period, Step step, long firstEvent) {
    market.takeTurn(period, step, firstEvent);
    return this;
  }
}
