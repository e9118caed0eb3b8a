package io.basesurge.optimize;

import static io.basesurge.optimize.BaseCase.buyer;
import static io.basesurge.optimize.BaseCase.expedited;
import static io.basesurge.optimize.BaseCase.objective;
import static io.basesurge.optimize.BaseCase.optimized;
import static io.basesurge.optimize.BaseCase.policy;
import static io.basesurge.optimize.BaseCase.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Figure;
import io.basesurge.model.Note;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.optimize.recursion.RecursionMethod;
import io.basesurge.stats.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CornersTest {
  @ParameterizedTest
  @ValueSource(strings = {"dual-index", "capped-dual-index", "single-index"})
  void aPremiumAboveTheBackorderCostOfTheGapIsNeverPaid(String type) {
    Result result = optimized("E.price=35; .policy.type=%s", type);

    assertThat(policy(result).get("expedited_level")).isEqualTo(PolicySpec.NONE);
    assertThat(expedited(result)).isZero();
    assertThat(result.notes())
        .anyMatch(
            note ->
                note.kind() == ChoiceNote.PREMIUM_NEVER_PAYS && note.values().get(1).equals(31.0));
  }

  @ParameterizedTest
  @CsvSource({"dual-index, 4", "base-surge, 4", "capped-dual-index, 3", "single-index, 3"})
  void withoutAPremiumEverythingIsExpedited(String type, int price) {
    Result result = optimized("E.price=%s; .policy.type=%s", price, type);

    assertThat(expedited(result)).isEqualTo(10);
    assertThat(result.notes()).extracting(Note::kind).contains(ChoiceNote.EXPEDITES_ALL);
  }

  @Test
  void aLevelMayBeNegative() {
    Result result =
        optimized(".holding_cost=10; .backorder_cost=1; E.price=30; .policy.type=base-surge");

    assertThat(policy(result).get("expedited_level")).isNegative();
    assertThat(result.notes()).extracting(Note::kind).contains(ChoiceNote.NEGATIVE_LEVEL);
  }

  @ParameterizedTest
  @CsvSource({
    "dual-index, 2.3", "base-surge, 2.3", "capped-dual-index, 2.3", "single-index, 2.3",
    "base-surge, 0.3333333333333333", "base-surge, 70001", "dual-index, 7", "dual-index, 0"
  })
  void demandWithoutVarianceEarnsTheWholeRegularMargin(String type, double demand) {
    Result result =
        optimized(".demand={distribution: constant, value: %s}; .policy.type=%s", demand, type);

    assertThat(objective(result)).isCloseTo((15 - 4) * demand, within(1e-6));
    assertThat(result.notes()).extracting(Note::kind).contains(ChoiceNote.STEADY_DEMAND);
  }

  @ParameterizedTest
  @CsvSource({
    ".holding_cost=0, parties.buyer.holding_cost: is 0",
    ".backorder_cost=0, parties.buyer.backorder_cost: is 0",
    "horizon=finite; periods=10; E.lead_time=2; .fill_rate_target=0.9, at most 0.",
    ".fill_rate_target=0.99; .policy.expedited_level=1; .policy.type=capped-dual-index; .policy.cap=5, fill_rate_target"
  })
  void aQuestionWithoutAnAnswerIsRefusedByItsKey(String changes, String message) {
    assertThatThrownBy(() -> optimized(changes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void openingStockThatOutlastsTheHorizonNeedsNoOrder() {
    Result result = optimized("horizon=finite; periods=10; .initial_stock=1000");

    assertThat(buyer(result, Figure.PURCHASE_COST)).isZero();
    Estimate stock = result.party("buyer").get(Figure.STOCK);
    assertThat(stock.mean()).isCloseTo(1000 - 10 * 5.5, within(2 * stock.halfWidth()));
    assertThat(result.notes()).contains(ChoiceNote.IDLE.of("buyer", true));
  }

  @Test
  void overtimeAtAMakerLeavesTheBuyersChoiceAloneButIsPaid() {
    Result result = optimized("parties.regular.capacity=8; parties.regular.overtime_cost=1");

    assertThat(policy(result)).isEqualTo(policy(optimized("")));
    assertThat(result.party("regular").get(Figure.OVERTIME_COST).mean()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parties.regular.capacity=12",
        "parties.regular.outages=[{from: 5, to: 9}]",
        "R.order_cost=3",
        "R.lead_time={distribution: poisson, mean: 3}",
        ".lost_sale_cost=5",
        ".demand.autocorrelation=0.5",
        "horizon=finite; R.transit_cost=1"
      })
  void theRecursionDeclinesWhatItDoesNotModel(String change) {
    assertThat(new RecursionMethod(Effort.THOROUGH, 1).choose(with(change))).isEmpty();
  }
}
