package io.basesurge.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.BehaviorTestKit;
import akka.actor.testkit.typed.javadsl.TestInbox;
import akka.actor.typed.DispatcherSelector;
import io.basesurge.Runs;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.event.Event;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.RunFailedException;
import io.basesurge.policy.Policies;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each actor alone, with an inbox in the clock's place. */
class ProtocolTest {
  // Parties and links go by name.
  private static final int AIR = 0;
  private static final int SHOP = 1;
  private static final int SEA = 2;
  private static final int BY_AIR = 0;
  private static final int BY_SEA = 1;
  private static final double NONE = Double.NaN;
  private static final Chain CHAIN =
      Chain.of(
          Runs.scenario(
              """
              {parties: {air: {capacity: 4, outages: {from: 2, to: 2}}, sea: {}, 'corner shop': {
                demand: {series: [7, 3]}, price: 10, holding_cost: 1, initial_stock: 2,
                sources: {air: {lead_time: 0, price: 5}, sea: {lead_time: 2, price: 3}},
                policy: {type: 'dual-index', expedited_level: 8, regular_level: 20}}}}
              """),
          Policies.builtIn());
  private static final Draws DRAWS = Draws.seeded(CHAIN.network(), 1);
  private static final Event.Order SIX_BY_AIR =
      new Event.Order(2, 1, SHOP, AIR, 1, BY_AIR, 6, 5, 1, 2, 2, 2, NONE);
  private static final Event.Shipment FOUR_OF_THEM =
      new Event.Shipment(4, 1, AIR, SHOP, 2, BY_AIR, 4, 5, 2, 1, 0, 2, 0);

  private final TestInbox<Clock.Command> clock = TestInbox.create();

  private List<Event> answer() {
    return ((Clock.Completed) clock.receiveMessage()).events();
  }

  private BehaviorTestKit<BuyerActor.Command> buyerThatHasOrdered() {
    BehaviorTestKit<BuyerActor.Command> buyer =
        BehaviorTestKit.create(BuyerActor.create(CHAIN, SHOP, DRAWS, clock.getRef()));
    buyer.run(new BuyerActor.PlaceOrders(0, 1));
    assertThat(answer()).containsExactly(new Event.Opening(1, 0, SHOP, SHOP, 0, 2));
    buyer.run(new BuyerActor.PlaceOrders(1, 2));
    assertThat(answer())
        .containsExactly(
            SIX_BY_AIR, new Event.Order(3, 1, SHOP, SEA, 1, BY_SEA, 12, 3, 1, 2, 2, 2, NONE));
    return buyer;
  }

  private BehaviorTestKit<SupplierActor.Command> supplier(int party) {
    return BehaviorTestKit.create(SupplierActor.create(CHAIN, party, DRAWS, clock.getRef()));
  }

  @Test
  void aBuyerOrdersByItsPolicyReceivesAndSells() {
    BehaviorTestKit<BuyerActor.Command> buyer = buyerThatHasOrdered();

    buyer.run(new Message.Shipment(FOUR_OF_THEM));
    assertThat(clock.hasMessages()).isFalse();
    buyer.run(new BuyerActor.ReceiveAndShip(1, 5));
    assertThat(answer()).containsExactly(new Event.Delivery(5, 1, AIR, SHOP, 4, BY_AIR, 4, 5, 2));
    buyer.run(new Message.Demand(new Event.CustomerDemand(6, 1, Network.OUTSIDE, SHOP, 0, 7)));
    buyer.run(new BuyerActor.Sell(1, 7));
    assertThat(answer())
        .containsExactly(
            new Event.Sale(7, 1, SHOP, Network.OUTSIDE, 6, 6, 6),
            new Event.Closing(8, 1, SHOP, SHOP, 6, 0, 1, 14, NONE));
  }

  static Stream<Arguments> breachesAtABuyer() {
    return Stream.of(
        Arguments.of(new Message.Bundle(List.of(FOUR_OF_THEM, SIX_BY_AIR)), "meant for another"),
        Arguments.of(new BuyerActor.PlaceOrders(1, 4), "came out of order"),
        Arguments.of(new BuyerActor.Sell(1, 4), "no word of its end customers"),
        Arguments.of(new Message.Order(SIX_BY_AIR), "meant for another"),
        Arguments.of(
            new Message.Shipment(
                new Event.Shipment(4, 1, AIR, SHOP, 2, BY_AIR, 4, 5, 99, 1, 0, 2, 0)),
            "not the oldest open one"),
        Arguments.of(
            new Message.Demand(new Event.CustomerDemand(4, 0, Network.OUTSIDE, SHOP, 0, 7)),
            "came too late"));
  }

  @ParameterizedTest
  @MethodSource("breachesAtABuyer")
  void aBreachIsFatalToABuyer(BuyerActor.Command message, String reason) {
    BehaviorTestKit<BuyerActor.Command> buyer = buyerThatHasOrdered();

    assertThatThrownBy(() -> buyer.run(message))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("corner shop failed", reason);
    assertThat(clock.hasMessages()).isFalse();
  }

  @Test
  void aSupplierShipsUpToItsCapacityAndNothingInAnOutage() {
    BehaviorTestKit<SupplierActor.Command> air = supplier(AIR);

    air.run(new Message.Order(SIX_BY_AIR));
    air.run(new SupplierActor.Ship(1, 4));
    assertThat(answer())
        .containsExactly(FOUR_OF_THEM, new Event.Closing(5, 1, AIR, AIR, 2, 0, 2, 0, NONE));
    air.run(new Message.Outage(new Event.Outage(9, 2, Network.OUTSIDE, AIR, 0, true)));
    air.run(new SupplierActor.Ship(2, 10));
    assertThat(answer()).containsExactly(new Event.Closing(10, 2, AIR, AIR, 9, 0, 2, 0, NONE));
  }

  @Test
  void aBreachIsFatalToASupplier() {
    assertThatThrownBy(() -> supplier(SEA).run(new Message.Order(SIX_BY_AIR)))
        .hasMessageContainingAll("sea failed in period 1", "meant for another");
    assertThatThrownBy(() -> supplier(SEA).run(new SupplierActor.SetPrice(1, 1)))
        .hasMessageContainingAll("sea failed in period 1", "no part in QUOTES");
  }

  @Test
  void theMarketSendsOutagesThenCustomersAndNeverGoesBack() {
    BehaviorTestKit<MarketActor.Command> market =
        BehaviorTestKit.create(MarketActor.create(CHAIN, DRAWS, clock.getRef()));

    market.run(new MarketActor.ReviewOutages(2, 9));
    assertThat(answer()).containsExactly(new Event.Outage(9, 2, Network.OUTSIDE, AIR, 0, true));
    market.run(new MarketActor.SendCustomers(2, 15));
    assertThat(answer())
        .containsExactly(new Event.CustomerDemand(15, 2, Network.OUTSIDE, SHOP, 0, 3));
    assertThatThrownBy(() -> market.run(new MarketActor.SendCustomers(1, 16)))
        .hasMessageContainingAll("the market failed in period 1", "out of order");
  }

  private static Clock.Job job() {
    Metrics metrics = new Metrics(CHAIN.network(), 1, false, List.of());
    return new Clock.Job(CHAIN, DRAWS, metrics, new CompletableFuture<>());
  }

  @Test
  void theMetricsActorBooksEventsAndAnswersWithTheFigures() {
    BehaviorTestKit<MetricsActor.Command> metrics =
        BehaviorTestKit.create(MetricsActor.create(job(), clock.getRef()));

    metrics.run(new MetricsActor.Book(Runs.events(CHAIN.scenario())));
    clock.expectMessage(new Clock.Booked());
    metrics.run(new MetricsActor.Finish(2));

    // Ten units are sold at 10, and the four that came by air cost 5 each.
    Outcome outcome = ((Clock.Measured) clock.receiveMessage()).outcome();
    assertThat(outcome.total(SHOP, Figure.PROFIT)).isEqualTo(10 * 10 - 4 * 5);
  }

  @Test
  void theMetricsActorBooksNothingOnceItsRunHasEnded() {
    Clock.Job job = job();
    BehaviorTestKit<MetricsActor.Command> metrics =
        BehaviorTestKit.create(MetricsActor.create(job, clock.getRef()));

    job.end();
    metrics.run(new MetricsActor.Book(Runs.events(CHAIN.scenario())));
    assertThat(job.metrics().events()).isZero();
  }

  @Test
  void theClockGivesNoTurnWhileThreeBatchesWaitToBeBooked() {
    BehaviorTestKit<Clock.Command> actor =
        BehaviorTestKit.create(Clock.create(job(), DispatcherSelector.sameAsParent()));
    Clock.Completed many =
        new Clock.Completed(Collections.nCopies(10_000, new Event.Opening(1, 0, SHOP, SHOP, 0, 2)));
    TestInbox<BuyerActor.Command> shop = actor.childInbox("corner+shop");

    // The shop orders and receives in period 0. Then the market reviews outages.
    actor.run(many);
    actor.run(many);
    shop.getAllReceived();
    actor.run(many);
    assertThat(actor.<MetricsActor.Command>childInbox("@metrics").getAllReceived()).hasSize(3);

    assertThat(shop.hasMessages()).isFalse();

    actor.run(new Clock.Booked());
    assertThat(shop.getAllReceived()).containsExactly(new BuyerActor.PlaceOrders(1, 30_001));
  }

  @Test
  void aGapInTheEventsIsFatalToTheMetricsActor() {
    BehaviorTestKit<MetricsActor.Command> metrics =
        BehaviorTestKit.create(MetricsActor.create(job(), clock.getRef()));

    assertThatThrownBy(() -> metrics.run(new MetricsActor.Book(List.of(SIX_BY_AIR))))
        .hasMessageContaining("event 2 where event 1 belongs");
  }

  @Test
  void theClockNamesActorsAfterTheirPartiesAndPassesAnOrderOnAheadOfTheNextTurn() {
    BehaviorTestKit<Clock.Command> actor =
        BehaviorTestKit.create(Clock.create(job(), DispatcherSelector.sameAsParent()));

    assertThat(actor.<BuyerActor.Command>childInbox("corner+shop").getAllReceived())
        .containsExactly(new BuyerActor.PlaceOrders(0, 1));
    actor.run(new Clock.Completed(List.of(SIX_BY_AIR)));
    assertThat(actor.<SupplierActor.Command>childInbox("air").getAllReceived())
        .containsExactly(new Message.Order(SIX_BY_AIR), new SupplierActor.Ship(0, 2));
  }

  @Test
  void severalMessagesForOneTurnTravelAsOneBundle() {
    BehaviorTestKit<Clock.Command> actor =
        BehaviorTestKit.create(Clock.create(job(), DispatcherSelector.sameAsParent()));
    List<Event> orders =
        List.of(SIX_BY_AIR, new Event.Order(3, 1, SHOP, AIR, 1, BY_AIR, 1, 5, 1, 2, 2, 2, NONE));

    actor.run(new Clock.Completed(orders));
    assertThat(actor.<SupplierActor.Command>childInbox("air").getAllReceived())
        .containsExactly(new Message.Bundle(orders), new SupplierActor.Ship(0, 3));

    // Four of the seven can be made, so three are owed.
    BehaviorTestKit<SupplierActor.Command> air = supplier(AIR);
    air.run(new Message.Bundle(orders));
    air.run(new SupplierActor.Ship(1, 4));
    assertThat(answer())
        .containsExactly(FOUR_OF_THEM, new Event.Closing(5, 1, AIR, AIR, 3, 0, 3, 0, NONE));
  }
}
