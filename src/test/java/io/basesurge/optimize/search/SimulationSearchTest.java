package io.basesurge.optimize.search;

import static io.basesurge.optimize.search.Cases.search;
import static io.basesurge.optimize.search.Cases.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Figure;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.policy.Policies;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SimulationSearchTest {
  /** Expected values are from long-run.csv. */
  @ParameterizedTest
  @CsvSource({
    "dual-index, 11.633, regular_level, 49.128, 0.5",
    "base-surge, 14.38, standing_order, 8.59, 0.15"
  })
  void findsTheBuyersBestInTheBaseCase(
      String type, double expedited, String key, double other, double tolerance) {
    Choice choice = search(Runs.scenario(Cases.BASE, "parties.buyer.policy.type=" + type));
    assertThat(value(choice, "buyer", "expedited_level")).isCloseTo(expedited, within(0.5));
    assertThat(value(choice, "buyer", key)).isCloseTo(other, within(tolerance));
    assertThat(choice.method()).isEqualTo(SearchNote.BY_DESCENT.of(false));
  }

  @Test
  void theAnswerDoesNotDependOnTheNumberOfThreads() {
    Scenario scenario = Runs.scenario(Cases.BASE, "parties.buyer.lost_sale_cost=2");
    assertThat(
            new SimulationSearch(Policies.builtIn(), 5, Progress.NONE, Effort.COARSE)
                .choose(scenario))
        .isEqualTo(
            new SimulationSearch(Policies.builtIn(), 1, Progress.NONE, Effort.COARSE)
                .choose(scenario));
  }

  /**
   * The regular source saves 40 a period and costs 60 to order from. Without it the buyer is a
   * newsvendor, and the 10/11 point of its gamma demand is 17.08.
   */
  @ParameterizedTest
  @CsvSource({"dual-index", "single-index", "capped-dual-index"})
  void aSourceThatIsNotWorthItsOrderCostIsDropped(String type) {
    Choice choice =
        search(
            Runs.scenario(
                Cases.BASE,
                "parties.buyer.policy.type=" + type,
                "parties.buyer.sources.regular.order_cost=60"));
    assertThat(value(choice, "buyer", "expedited_level")).isCloseTo(17.08, within(0.6));
    assertThat(choice.notes())
        .contains(
            SearchNote.UNUSED_SOURCES.of(List.of(SearchNote.SOURCE_OF.of("buyer", "regular"))));
  }

  /** The 90% point of Poisson(10) is 14. */
  @Test
  void aSinglePeriodIsTheNewsvendorsProblem() {
    Scenario scenario =
        Runs.scenario(
            Cases.SHOP, "horizon=finite", "periods=1", "parties.shop.sources.maker={lead_time: 0}");
    assertThat(value(search(scenario), "shop", "level")).isEqualTo(14);
  }

  /** The 90% point of Poisson(30) is 37. */
  @Test
  void aLongRunIgnoresItsOpeningStock() {
    Choice choice = search(Runs.scenario(Cases.SHOP, "parties.shop.initial_stock=100000"));
    assertThat(value(choice, "shop", "level")).isEqualTo(37);
    assertThat(choice.scenario().party("shop").initialStock()).isEqualTo(100_000);
  }

  /** Ordering every n periods costs 125 / n + 10 (n - 1) / 2 a period, which is least at n = 5. */
  @Test
  void steadyDemandGetsTheEconomicOrderQuantity() {
    Choice choice =
        search(
            Runs.scenario(
                Cases.SHOP,
                "parties.shop.demand=10",
                "parties.shop.policy.type=r-Q",
                "parties.shop.sources.maker.order_cost=125"));
    assertThat(value(choice, "shop", "quantity")).isEqualTo(50);
  }

  @Test
  void aReorderPointStaysAtOrBelowAGivenLevel() {
    Choice choice = search(Runs.scenario(Cases.SHOP, "parties.shop.policy={type: s-S, level: 3}"));
    assertThat(value(choice, "shop", "reorder_point")).isLessThanOrEqualTo(3);
    assertThat(value(choice, "shop", "level")).isEqualTo(3);
  }

  @Test
  void aBuyerWhoseCustomersWaitForFreeStillPaysForWhatItSells() {
    Choice choice =
        search(
            Runs.scenario(
                Cases.BASE,
                "parties.buyer.backorder_cost=0",
                "parties.buyer.policy.type=base-surge"));
    assertThat(value(choice, "buyer", "standing_order")).isStrictlyBetween(9.0, 10.0);
    assertThat(choice.notes()).contains(SearchNote.WAITING_IS_FREE.of(List.of("buyer")));
  }

  @Test
  void anExpeditedSourceThatIsNeverWorthItsPriceIsSwitchedOff() {
    Choice choice =
        search(
            Runs.scenario(
                Cases.BASE,
                "parties.buyer.sources.regular.lead_time=1",
                "parties.buyer.sources.expedited.price=40"));
    assertThat(value(choice, "buyer", "expedited_level")).isEqualTo(PolicySpec.NONE);
  }

  @Test
  void freeStockIsSaidToHaveNoBestLevel() {
    assertThat(search(Runs.scenario(Cases.SHOP, "parties.shop.holding_cost=0")).notes())
        .contains(SearchNote.HOLDING_IS_FREE.of(List.of("shop")));
  }

  /** Under demand uniform on 0..4 and no lead time, level 3 serves 90% and level 2 serves 70%. */
  @Test
  void aFillRateTargetGetsTheLowestLevelThatMeetsIt() {
    Choice choice =
        search(
            Runs.scenario(
                Cases.SHOP,
                "parties.shop.demand={distribution: uniform-integer, min: 0, max: 4}",
                "parties.shop.sources.maker.lead_time=0",
                "parties.shop.backorder_cost=0",
                "parties.shop.fill_rate_target=0.85"));
    assertThat(value(choice, "shop", "level")).isEqualTo(3);
  }

  @Test
  void aFillRateTargetIsJustMetWithTwoSources() {
    Choice choice =
        search(
            Runs.scenario(
                Cases.BASE,
                "parties.buyer.backorder_cost=0",
                "parties.buyer.fill_rate_target=0.95"));
    assertThat(
            Runs.run(choice.scenario().withReplications(80))
                .party("buyer")
                .get(Figure.FILL_RATE)
                .mean())
        .isBetween(0.948, 0.956);
  }

  @Test
  void aFillRateThatOutagesRuleOutIsRefused() {
    Scenario scenario =
        Runs.scenario(
            Cases.SERIAL,
            "control=decentralized",
            "parties.shop.policy.level=30",
            "parties.depot.fill_rate_target=0.99",
            "parties.depot.outages={failure_probability: 0.1, recovery_probability: 0.5}");
    assertThatThrownBy(() -> search(scenario))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("parties.depot.fill_rate_target: is out of reach");
  }

  /** With nothing at the depot the shop covers three periods, as a newsvendor. */
  @Test
  void aSupplierWithoutBackorderCostHoldsNothingAndItsBuyerMakesUpForIt() {
    Choice choice = search(Runs.scenario(Cases.SERIAL, "control=decentralized"));
    assertThat(value(choice, "depot", "level")).isZero();
    assertThat(value(choice, "shop", "level")).isEqualTo(37);
    assertThat(choice.method().kind()).isEqualTo(SearchNote.BY_RESPONSES);
    assertThat(choice.method().values()).startsWith(true);
    assertThat(choice.notes()).contains(SearchNote.WAITING_IS_FREE.of(List.of("depot")));
  }

  /** Overtime at 100 a unit makes every regular unit above the capacity dearer than expediting. */
  @Test
  void theChainKeepsItsStandingOrderWithinAMakersCapacity() {
    Choice choice =
        search(
            Runs.scenario(
                Cases.BASE,
                "control=centralized",
                "parties.buyer.policy.type=base-surge",
                "parties.regular.capacity=6",
                "parties.regular.overtime_cost=100"));
    assertThat(value(choice, "buyer", "standing_order")).isBetween(5.9, 6.001);
  }

  @Test
  void parametersThatKnowOfAnOutageAreSaidTo() {
    Choice choice =
        search(Runs.scenario(Cases.SHOP, "parties.maker.outages=[{from: 1500, to: 1510}]"));
    assertThat(choice.notes()).contains(SearchNote.OUTAGES_FORESEEN.of());
  }

  @Test
  @Tag("slow")
  void aRunTooLongToSearchWholeIsSearchedOnItsFirstPart() {
    Choice choice = search(Runs.scenario(Cases.SHOP, "horizon=finite", "periods=100000000"));
    assertThat(value(choice, "shop", "level")).isEqualTo(37);
    assertThat(choice.notes()).contains(SearchNote.FIRST_PART.of(200_000));
  }
}
