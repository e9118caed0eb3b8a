package io.basesurge.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.engine.Replication;
import io.basesurge.event.Event;
import io.basesurge.ledger.Metrics;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Assembly, lots and service, on cases small enough to work out by hand. */
class WiderRulesTest {
  private static final String BIKE =
      """
      {parties: {forge: {capacity: 3}, mill: {holding_cost: 0.5}, bike: {
        demand: {series: [0, 0, 0, 0]}, policy: {type: 'base-stock', level: 5},
        sources: {line: {lead_time: 1, unit_cost: 7, order_cost: 11, inputs: {forge: {quantity: 2, price: 4}, mill: 3}}}}}}
      """;
  private static final String SHOP =
      """
      {parties: {far: {}, near: {}, shop: {demand: {series: [4, 4, 4, 4, 4, 4]},
        sources: {far: {lead_time: 2}, near: {lead_time: 0}}, policy: {type: 'base-stock', level: 8, source: 'far'}}}}
      """;

  private static List<Double> ordersTo(String supplier, Scenario scenario) {
    double[] orders = new double[scenario.lastPeriod()];
    Runs.events(scenario, Event.Order.class).stream()
        .filter(order -> order.period() > 0 && order.receiver() == scenario.indexOf(supplier))
        .forEach(order -> orders[order.period() - 1] += order.quantity());
    return DoubleStream.of(orders).boxed().toList();
  }

  @Test
  void aLineStartsWholeUnitsAsItsScarcestPartAllowsAndPaysForThePartsThatWait() {
    Scenario scenario = Runs.scenario(BIKE);
    PartyResult bike = Runs.run(scenario).party("bike");

    // The forge brings 3, 3, 3 and 1 parts, so 1, 2, 1 and 1 units start.
    assertThat(Runs.events(scenario, Event.Shipment.class))
        .filteredOn(shipment -> shipment.sender() == shipment.receiver())
        .extracting(Event.Shipment::quantity)
        .containsExactly(1.0, 2.0, 1.0, 1.0);
    assertThat(4 * bike.get(Figure.HOLDING_COST).mean()).isEqualTo(0.5 * (12 + 6 + 3));
    assertThat(4 * bike.get(Figure.PRODUCTION_COST).mean()).isEqualTo(7 * 4);
    assertThat(4 * bike.get(Figure.PURCHASE_COST).mean()).isEqualTo(4 * 10);
    assertThat(4 * bike.get(Figure.ORDER_COST).mean()).isEqualTo(11);
  }

  @Test
  void partsHaveNoDeliveryAndTheirStockistCountsAsSoonAsItHasShipped() {
    Scenario scenario =
        Runs.scenario(
            BIKE,
            "parties.forge.capacity=100",
            "parties.mill={sources: {forge: {lead_time: 0}}, policy: {type: base-stock, level: 0}}");

    assertThat(Runs.events(scenario))
        .filteredOn(
            event -> event.period() == 1 && event.sender() >= 0 && !(event instanceof Event.Order))
        .extracting(
            event -> scenario.parties().get(event.sender()).name() + " " + event.type().key())
        .containsExactly(
            "forge shipment",
            "forge shipment",
            "forge delivery",
            "mill shipment",
            "mill closing",
            "bike shipment",
            "bike closing");
  }

  @Test
  void theLedgerRefusesADeliveryOfParts() {
    Network network = new Network(Runs.scenario(BIKE));
    Network.Link parts = network.link(1);
    Event delivery = new Event.Delivery(1, 0, parts.supplier(), parts.buyer(), 0, 1, 2, 4, 0);

    assertThatThrownBy(() -> new Metrics(network, 1, false, List.of()).accept(delivery))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("Parts have neither deliveries");
  }

  @Test
  void theLedgerNoticesPartsThatNeverCameOrWereNeverUsed() {
    Scenario scenario = Runs.scenario(BIKE);
    List<Predicate<Event>> losses =
        List.of(
            event -> event instanceof Event.Shipment && event.sender() == scenario.indexOf("mill"),
            event -> event instanceof Event.Shipment && event.sender() == event.receiver());
    for (Predicate<Event> lost : losses) {
      Metrics metrics = new Metrics(new Network(scenario), 1, false, List.of());

      assertThatThrownBy(
              () -> Runs.events(scenario).stream().filter(lost.negate()).forEach(metrics))
          .hasMessageContaining("The parts of bike do not balance in period 1");
    }
  }

  @Test
  void aSupplierOfPartsForecastsEndDemandInItsOwnUnits() {
    Scenario scenario =
        Runs.scenario(
            BIKE,
            "parties.bike.demand.series=[6, 6, 6, 6]",
            "parties.mill={sources: {forge: {lead_time: 1}}, policy: {type: order-up-to, safety_stock: 0, signal: end-demand}}");

    assertThat(Runs.events(scenario, Event.Order.class))
        .filteredOn(order -> order.sender() == scenario.indexOf("mill"))
        .extracting(Event.Order::forecast)
        .containsOnly(3 * 6.0);
  }

  @Test
  void aWishIsRaisedToTheMinimumThenToTheMultipleAndWaitsForTheReview() {
    Scenario scenario =
        Runs.scenario(
            SHOP,
            "parties.shop.sources.far={lead_time: 2, min_order: 10, order_multiple: 6, review_period: 2}");

    // The positions before the reviews are 0, 4 and 8.
    assertThat(ordersTo("far", scenario)).containsExactly(12.0, 0.0, 12.0, 0.0, 0.0, 0.0);
  }

  @Test
  void goodsOnOrderArriveAsListedEvenBeyondTheLeadTimeAndThroughAnOutage() {
    Scenario scenario =
        Runs.scenario(
            SHOP,
            "parties.shop.sources.far={lead_time: 1, order_delay: 1, on_order: [5, 0, 0, 9]}",
            "parties.shop.policy.level=none",
            "parties.far.outages={from: 1, to: 6}");

    assertThat(Runs.events(scenario, Event.Delivery.class))
        .extracting(delivery -> delivery.period() + ": " + delivery.quantity())
        .containsExactly("1: 5.0", "4: 9.0");
  }

  @Test
  void aStandingOrderThatChangesInMidRunHasNothingToCatchUpOn() {
    String policy = "parties.shop.policy={type: tbs, expedited_level: none, standing_order: %s}";
    String review = "parties.shop.sources.far.review_period=2";
    Chain before = Chain.of(Runs.scenario(SHOP, review, policy.formatted(1)), Policies.builtIn());
    Chain after = Chain.of(Runs.scenario(SHOP, review, policy.formatted(3)), Policies.builtIn());
    List<Event> events = new ArrayList<>();
    Replication replication =
        new Replication(before, Draws.seeded(before.network(), 1), events::add);
    while (!replication.isOver()) {
      if (replication.runPeriod() == 3) {
        replication.adopt(after, Draws.seeded(after.network(), 1));
      }
    }

    assertThat(events)
        .filteredOn(event -> event instanceof Event.Order && event.period() > 0)
        .extracting(order -> ((Event.Order) order).quantity())
        .containsExactly(2.0, 2.0, 6.0);
  }

  @Test
  void theServiceLevelOfBaseStockIsTheChanceThatTheLevelCoversTheLeadTime() {
    Result result =
        Runs.run(
            Runs.scenario(
                """
                {periods: 5000, parties: {maker: {}, shop: {demand: {distribution: 'gamma', mean: 10, sd: 5},
                  sources: {maker: {lead_time: 2}}, policy: {type: 'base-stock', level: 38}}}}
                """));
    Estimate level = result.party("shop").get(Figure.SERVICE_LEVEL);

    assertThat(level.mean())
        .isCloseTo(
            new Distribution.Gamma(30, 5 * Math.sqrt(3)).cdf(38),
            within(Runs.fourErrors(result, level)));
    assertThat(result.party("maker").get(Figure.SERVICE_LEVEL).mean()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sources.line.inputs.forje=1    | inputs.forje: no party is named forje; did you mean forge?
          sources.line.inputs.bike=1     | form a cycle
          sources.line.inputs.mill=0     | inputs.mill: is 0, but must be above 0
          sources.line.inputs={}         | inputs: must name the parties
          sources.line.price=3           | line.price: is for a source that buys
          sources.line.fixed_fee=3       | line.fixed_fee: is paid to a supplier
          sources.line.review_period=0   | review_period: is 0, but must be at least 1
          sources.line.on_order=[1, -2]  | on_order: is -2, but must be at least 0
          service_level_target=95        | service_level_target: is 95, but must be a share
          policy={type: multi-index, levels: {lime: 3}} | levels.lime: is not one of the party's sources; did you mean line?
          policy={type: split, shares: {line: 0.9}}     | shares: add up to 0.9, but must add up to 1
          """)
  void aMistakeIsNamedWithItsPlace(String setting, String message) {
    assertThatThrownBy(() -> Runs.scenario(BIKE, "parties.bike." + setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
