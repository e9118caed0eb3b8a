package io.basesurge.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.Runs;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Replication;
import io.basesurge.event.Event;
import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectedTest {
  private static final String ONE =
      """
      {horizon: 'finite', periods: 30, replications: 1, parties: {far: {}, shop: {
        demand: {distribution: 'gamma', mean: 10, cv: 0.5}, holding_cost: 1, backorder_cost: 9,
        sources: {far: {lead_time: 3}}, policy: {type: 'projected', quantile: 0.9}}}}
      """;
  private static final String[] TWO = {
    "parties.near={}",
    "parties.shop.sources.near={lead_time: 1, price: 2}",
    "parties.shop.policy={type: projected, expedited_quantile: 0.8, regular_quantile: 0.7}"
  };
  private static final String[] LOST = {
    "parties.shop.backorder_cost=0", "parties.shop.lost_sale_cost=9"
  };
  private static final String SEASON = "parties.shop.demand.seasonality=[1, 1.8, 0.2, 0.5, 1.5]";
  private static final String[] LONG = {"horizon=long-run", "periods=10000", "replications=2"};

  private static Scenario shop(Object... sets) {
    return Runs.scenario(
        ONE,
        Stream.of(sets)
            .flatMap(set -> set instanceof String[] many ? Stream.of(many) : Stream.of(set))
            .toArray(String[]::new));
  }

  /** A party's orders from a source, by period from 1. */
  private static double[] orders(Scenario scenario, String party, String source) {
    double[] orders = new double[scenario.lastPeriod()];
    Chain chain = Chain.of(scenario, Policies.builtIn());
    for (Event.Order order : Runs.events(scenario, Event.Order.class)) {
      if (order.period() > 0
          && order.sender() == scenario.indexOf(party)
          && chain.network().link(order.link()).source().name().equals(source)) {
        orders[order.period() - 1] = order.quantity();
      }
    }
    return orders;
  }

  /** Four periods of gamma(10, 5) are gamma(40, 10), and four of Poisson(3) are Poisson(12). */
  @ParameterizedTest
  @CsvSource({"0.1", "0.5", "0.9", "0.99"})
  void withBackordersTheLevelIsTheQuantileOfDemandUntilTheOrderHasServed(double quantile) {
    String set = "parties.shop.policy.quantile=" + quantile;
    assertThat(orders(shop(set), "shop", "far")[0])
        .isCloseTo(new Distribution.Gamma(40, 10).quantile(quantile), withinPercentage(0.1));
    String counts = "parties.shop.demand={distribution: poisson, mean: 3}";
    assertThat(orders(shop(set, counts), "shop", "far")[0])
        .isEqualTo(new Distribution.Poisson(12).quantile(quantile));
  }

  static Stream<List<Object>> oneSource() {
    return Stream.of(
        List.of(),
        List.of(SEASON, LOST, "parties.shop.demand.seasonality=[1, 1.3, 0.8, 0.7, 1.2]"),
        List.of("parties.shop.demand.autocorrelation=0.7"),
        List.of("parties.shop.demand={distribution: truncated-normal, mean: 5, sd: 8}", LOST));
  }

  @ParameterizedTest
  @MethodSource("oneSource")
  void theQuantileIsTheShareOfPeriodsInWhichNothingIsShort(List<Object> sets) {
    Scenario scenario =
        shop(Stream.concat(Stream.<Object>of((Object) LONG), sets.stream()).toArray());
    assertThat(Runs.run(scenario).party("shop").get(Figure.SERVICE_LEVEL).mean())
        .isCloseTo(0.9, within(0.015));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void theRegularQuantileIsTheShareOfPeriodsInWhichNothingIsExpedited(boolean lost) {
    Scenario scenario = shop(TWO, LONG, lost ? LOST : new String[0]);
    double[] expedited = orders(scenario, "shop", "near");
    assertThat(IntStream.range(0, expedited.length).filter(t -> expedited[t] == 0).count())
        .isCloseTo(Math.round(0.7 * expedited.length), withinPercentage(3));
  }

  @Test
  void aQuantileOfZeroSwitchesItsSourceOff() {
    Scenario regular =
        shop(
            TWO,
            "parties.shop.policy.expedited_quantile=0",
            "parties.shop.policy.regular_quantile=0.9");
    assertThat(orders(regular, "shop", "near")).containsOnly(0);
    assertThat(orders(regular, "shop", "far")).containsExactly(orders(shop(), "shop", "far"));
    assertThat(orders(shop(TWO, "parties.shop.policy.regular_quantile=0"), "shop", "far"))
        .containsOnly(0);
  }

  @Test
  void aPlanWithoutSpreadIsOrderedALeadTimeAheadAndNothingPastItsEnd() {
    String[] plan = {
      "parties.shop.demand={distribution: gamma, mean: [1, 0, 2, 4, 8, 3, 5, 6], sd: 0}",
      "periods=8"
    };
    assertThat(orders(shop((Object) plan), "shop", "far")).containsExactly(7, 8, 3, 5, 6, 0, 0, 0);
    assertThat(orders(shop(plan, LOST), "shop", "far")).containsExactly(4, 8, 3, 5, 6, 0, 0, 0);
    assertThat(orders(shop(plan, TWO), "shop", "near")).containsExactly(1, 2, 0, 0, 0, 0, 0, 0);
    assertThat(orders(shop(plan, TWO), "shop", "far")).containsExactly(4, 8, 3, 5, 6, 0, 0, 0);
    assertThat(orders(shop(plan, "parties.shop.sources.far.review_period=2"), "shop", "far"))
        .containsExactly(15, 0, 8, 0, 6, 0, 0, 0);
    assertThat(orders(shop(plan, "parties.shop.sources.far.order_multiple=10"), "shop", "far"))
        .containsExactly(10, 10, 0, 10, 0, 0, 0, 0);
  }

  /** The shop orders 8 in period 2, so its supplier, one period away, must order that in 1. */
  @Test
  void aSupplierLooksAheadToTheOrdersThatItsBuyersWillPlace() {
    String[] chain = {
      "parties.shop.demand={distribution: gamma, mean: [0, 0, 0, 0, 8, 3, 5, 6], sd: 0}",
      "periods=8",
      "parties.mill={}",
      "parties.far={sources: {mill: {lead_time: 1}}, policy: {type: projected, quantile: 0.5}}"
    };
    assertThat(orders(shop((Object) chain), "far", "mill")).containsExactly(8, 3, 5, 6, 0, 0, 0, 0);
    Scenario reacting = shop(chain, "parties.shop.policy={type: base-stock, level: 0}");
    assertThat(orders(reacting, "shop", "far")).containsExactly(0, 0, 0, 0, 0, 8, 3, 5);
    assertThat(orders(reacting, "far", "mill")).containsExactly(0, 0, 0, 0, 8, 3, 5, 6);
  }

  @Test
  void aStepIsAllowedForOnceItsFirstDemandHasBeenSeen() {
    Scenario scenario =
        shop(
            "parties.shop.demand={distribution: constant, value: 10, steps: {from: 3, to: 5, add: 1}}",
            "periods=8");
    assertThat(orders(scenario, "shop", "far")).containsExactly(40, 10, 10, 15, 11, 11, 6, 10);
  }

  static Stream<List<Object>> kinds() {
    return Stream.of(
        List.of(SEASON),
        List.of(SEASON, LOST),
        List.of(SEASON, TWO),
        List.of(TWO, LOST, "parties.shop.demand={distribution: poisson, mean: 4}"),
        List.of(TWO, "parties.shop.demand.autocorrelation=0.5"));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void drawsThatDifferOnlyAfterAPeriodLeaveTheOrdersUntilThenAlone(List<Object> sets) {
    Chain chain = Chain.of(shop(sets.toArray()), Policies.builtIn());
    Draws seeded = Draws.seeded(chain.network(), 1);
    Draws altered =
        new Draws() {
          @Override
          public IntToDoubleFunction demand(int party) {
            IntToDoubleFunction draws = seeded.demand(party);
            return period -> draws.applyAsDouble(period) + (period > 12 ? 7 : 0);
          }

          @Override
          public IntPredicate outage(int party) {
            return seeded.outage(party);
          }

          @Override
          public IntUnaryOperator leadTime(int link) {
            return seeded.leadTime(link);
          }
        };
    List<Event> events = new ArrayList<>();
    Replication replication = new Replication(chain, altered, events::add);
    while (!replication.isOver()) {
      replication.runPeriod();
    }
    assertSameOrdersThrough(13, Runs.events(chain.scenario()), events);
  }

  @Test
  void aSeriesIsKnownOnlyAsFarAsItHasBeenPlayed() {
    for (String[] kind : List.of(new String[0], TWO, LOST)) {
      assertSameOrdersThrough(
          5,
          Runs.events(
              shop(kind, "periods=8", "parties.shop.demand={series: [5, 9, 2, 7, 4, 4, 4, 4]}")),
          Runs.events(
              shop(kind, "periods=8", "parties.shop.demand={series: [5, 9, 2, 7, 30, 9, 9, 9]}")));
    }
  }

  private static void assertSameOrdersThrough(int period, List<Event> one, List<Event> other) {
    assertThat(ordersThrough(period, one)).isNotEmpty().isEqualTo(ordersThrough(period, other));
    assertThat(ordersThrough(period + 3, one)).isNotEqualTo(ordersThrough(period + 3, other));
  }

  private static List<Event> ordersThrough(int period, List<Event> events) {
    return events.stream().filter(e -> e instanceof Event.Order && e.period() <= period).toList();
  }

  @Test
  void theKeysMustSuitTheNumberOfSources() {
    assertThatThrownBy(() -> shop("parties.shop.policy.regular_quantile=0.5"))
        .hasMessageContaining("regular_quantile: is not a key of projected here");
    assertThatThrownBy(() -> shop("parties.shop.policy.quantile=90"))
        .hasMessageContaining("quantile: is 90, but must be at most 1");
    assertThatThrownBy(() -> shop(TWO, "parties.shop.sources.third={from: far, lead_time: 9}"))
        .hasMessageContaining("projected takes one source or two");
  }

  @Test
  void aCapLimitsEachOrderOfBaseStockAndIsOpenOnlyIfAsked() {
    String[] capped = {
      "parties.shop.demand=3",
      "periods=6",
      "parties.shop.policy={type: base-stock, level: 9, cap: 5.5}"
    };
    assertThat(orders(shop((Object) capped), "shop", "far")).containsExactly(5, 6, 4, 3, 3, 3);
    for (String cap : List.of("null", "none", "optimize")) {
      assertThat(Policies.builtIn().hasOpen(shop(capped, "parties.shop.policy.cap=" + cap)))
          .isEqualTo(cap.equals("optimize"));
    }
  }
}
