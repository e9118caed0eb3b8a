package io.basesurge.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Turn;
import io.basesurge.event.Event;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The actors of one replication's agents, and how to put a turn or an event in each one's protocol.
 */
final class Directory {
  /**
   * The most messages that are held for an agent. More would leave the cache before it read them.
   */
  private static final int BUNDLE = 64;

  private final Chain chain;
  private final ActorRef<MarketActor.Command> market;

  /** By party. Each is in one of the two. */
  private final List<@Nullable ActorRef<BuyerActor.Command>> buyers = new ArrayList<>();

  private final List<@Nullable ActorRef<SupplierActor.Command>> suppliers = new ArrayList<>();

  /** By agent: the messages that go out ahead of its next turn, so that it wakes once for all. */
  private final List<@Nullable List<Event>> held = new ArrayList<>();

  /** By agent, so that its next list need not grow. */
  private final int[] mostHeld;

  private final ObjIntConsumer<Event> mail = this::hold;

  /** Spawns them as children of the clock. */
  Directory(ActorContext<Clock.Command> clock, Chain chain, Draws draws) {
    this.chain = chain;
    mostHeld = new int[chain.market() + 1];
    ActorRef<Clock.Command> self = clock.getSelf();
    IntStream.rangeClosed(0, chain.market()).forEach(agent -> held.add(null));
    for (int i = 0; i < chain.market(); i++) {
      boolean buys = chain.network().party(i).holdsStock();
      buyers.add(buys ? spawn(clock, BuyerActor.create(chain, i, draws, self), name(i)) : null);
      suppliers.add(
          buys ? null : spawn(clock, SupplierActor.create(chain, i, draws, self), name(i)));
    }
    market = spawn(clock, MarketActor.create(chain, draws, self), name(chain.market()));
  }

  private static <T> ActorRef<T> spawn(
      ActorContext<Clock.Command> clock, Behavior<T> behavior, String name) {
    ActorRef<T> child = clock.spawn(behavior, name, DispatcherSelector.sameAsParent());
    clock.watch(child);
    return child;
  }

  /** A party's own, as far as a path can hold it. No party's name encodes to one with an @. */
  private String name(int agent) {
    return agent == chain.market()
        ? "@market"
        : URLEncoder.encode(chain.agentName(agent), StandardCharsets.UTF_8);
  }

  /** The name of the agent in this actor, if it holds one. */
  Optional<String> agentIn(ActorRef<?> actor) {
    return IntStream.rangeClosed(0, chain.market())
        .filter(agent -> name(agent).equals(actor.path().name()))
        .mapToObj(chain::agentName)
        .findFirst();
  }

  void giveTurn(Turn turn, int period, long firstEvent) {
    int agent = turn.agent();
    release(agent);
    switch (turn.step()) {
      case OUTAGES -> market.tell(new MarketActor.ReviewOutages(period, firstEvent));
      case QUOTES -> supplier(agent).tell(new SupplierActor.SetPrice(period, firstEvent));
      case ORDERS -> buyer(agent).tell(new BuyerActor.PlaceOrders(period, firstEvent));
      case SHIPMENTS -> {
        if (buyers.get(agent) == null) {
          supplier(agent).tell(new SupplierActor.Ship(period, firstEvent));
        } else {
          buyer(agent).tell(new BuyerActor.ReceiveAndShip(period, firstEvent));
        }
      }
      case DEMAND -> market.tell(new MarketActor.SendCustomers(period, firstEvent));
      case SALES -> buyer(agent).tell(new BuyerActor.Sell(period, firstEvent));
    }
  }

  /** Holds an event for those whom it concerns, if it is a message. */
  void pass(Event event) {
    chain.address(event, mail);
  }

  private void hold(Event message, int agent) {
    List<Event> messages = held.get(agent);
    if (messages == null) {
      messages = new ArrayList<>(mostHeld[agent]);
      held.set(agent, messages);
    }
    messages.add(message);
    if (messages.size() == BUNDLE) {
      release(agent);
    }
  }

  private void release(int agent) {
    List<Event> messages = held.get(agent);
    if (messages != null) {
      held.set(agent, null);
      mostHeld[agent] = Math.max(mostHeld[agent], messages.size());
      if (messages.size() == 1) {
        send(messages.get(0), agent);
      } else {
        tellEither(agent, new Message.Bundle(messages));
      }
    }
  }

  private void send(Event event, int party) {
    if (event instanceof Event.Order order) {
      tellEither(party, new Message.Order(order));
    } else if (event instanceof Event.Shipment shipment) {
      buyer(party).tell(new Message.Shipment(shipment));
    } else if (event instanceof Event.CustomerDemand demand) {
      buyer(party).tell(new Message.Demand(demand));
    } else if (event instanceof Event.DemandReport report) {
      buyer(party).tell(new Message.DemandReport(report));
    } else if (event instanceof Event.Outage outage) {
      tellEither(party, new Message.Outage(outage));
    } else {
      tellEither(party, new Message.Quote((Event.Quote) event));
    }
  }

  private <T extends BuyerActor.Command & SupplierActor.Command> void tellEither(
      int party, T message) {
    if (buyers.get(party) == null) {
      supplier(party).tell(message);
    } else {
      buyer(party).tell(message);
    }
  }

  private ActorRef<BuyerActor.Command> buyer(int party) {
    return Objects.requireNonNull(buyers.get(party));
  }

  private ActorRef<SupplierActor.Command> supplier(int party) {
    return Objects.requireNonNull(suppliers.get(party));
  }
}
