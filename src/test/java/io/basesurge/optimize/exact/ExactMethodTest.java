package io.basesurge.optimize.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.model.Distribution;
import io.basesurge.model.Horizon;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.Flows;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactMethodTest {
  private static final Scenario SMALL =
      Buyers.scenario(new Distribution.UniformInteger(0, 4), 0, 3, 10, 5, 95);
  private static final PolicySpec DUAL_INDEX = PolicySpec.of(Policies.DUAL_INDEX);

  private static Optional<Choice> choose(Scenario scenario, PolicySpec policy) {
    return new ExactMethod(Effort.THOROUGH).choose(scenario.withPolicy("buyer", policy));
  }

  /** With demand 0 or 2 and one unit a period, P(overshoot = n) = (1 - q) q^n for q = 0.4 / 0.6. */
  @Test
  void aStandingOrdersOvershootIsGeometricForARandomWalk() {
    Scenario scenario =
        Buyers.scenario(
            new Distribution.Discrete(List.of(0.0, 2.0), List.of(0.4, 0.6)), 0, 5, 0, 1, 9);
    PolicySpec policy =
        PolicySpec.of(Policies.BASE_SURGE).with("standing_order", 1).with("expedited_level", 2);

    assertThat(Buyers.cost(scenario, policy)).isCloseTo(2 + 2 - 1.2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 5", "7, 5", "1, 1"})
  void aStandingOrderBehavesAsACapWhoseRegularLevelIsOutOfReach(int units, int periods) {
    WholeUnitChain problem = Buyers.problem(SMALL);
    Rate rate = new Rate(units, periods);
    Flows queue = problem.flows(StandingOrder.overshoot(problem, rate, new WorkLimit(1e9)), 3);
    Flows chain =
        problem.flows(CappedRule.overshoot(problem, 70, rate, 1e-11, new WorkLimit(1e9)), 3);

    assertThat(queue)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-8, Double.class)
        .isEqualTo(chain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"expedited_level", "regular_level"})
  void aFixedLevelStaysAndTheOtherIsTheBestForIt(String fixed) {
    String open = fixed.equals("regular_level") ? "expedited_level" : "regular_level";
    for (int level : new int[] {1, 6, 14}) {
      PolicySpec given = DUAL_INDEX.with(fixed, level);
      double cheapest =
          IntStream.rangeClosed(-15, 30)
              .mapToDouble(other -> Buyers.cost(SMALL, given.with(open, other)))
              .min()
              .orElseThrow();

      assertThat(Buyers.exact(SMALL, given).scenario().party("buyer").orderingPolicy().get(fixed))
          .isEqualTo(level);
      assertThat(Buyers.cost(SMALL, given)).isCloseTo(cheapest, within(1e-6));
    }
  }

  /**
   * With demand on 0..4 and no lead time, level 3 leaves 0.2 of 2 units unmet, and level 2 leaves
   * 0.6.
   */
  @ParameterizedTest
  @CsvSource({"0.7, 2", "0.71, 3", "0.9, 3", "0.91, 4"})
  void aFillRateTargetGetsTheLowestLevelThatMeetsIt(double target, int level) {
    Scenario scenario =
        Buyers.with(
            SMALL,
            buyer -> {
              buyer.backorderCost = 0;
              buyer.fillRateTarget = target;
            });
    Result result =
        Buyers.exact(
            scenario, PolicySpec.of(Policies.BASE_STOCK).withOption("source", "expedited"));

    assertThat(result.scenario().party("buyer").orderingPolicy().get("level")).isEqualTo(level);
  }

  /** Level 4 holds 0.9999 units, and the rare fourth unit is expedited at a premium of 4. */
  @Test
  void aStandingOrderJustBelowTheMeanIsFound() {
    Distribution nearlyConstant =
        new Distribution.Discrete(List.of(3.0, 4.0), List.of(0.9999, 0.0001));

    assertThat(Buyers.cost(Buyers.scenario(nearlyConstant, 0, 4, 4, 1, 1e5), Policies.BASE_SURGE))
        .isCloseTo(0.9999 + 4 * 0.0001, within(1e-9));
  }

  /** Two units go round a pipeline of three periods, together or apart as they started. */
  @Test
  void aLongRunThatDependsOnTheStartIsDeclined() {
    Scenario scenario = Buyers.scenario(new Distribution.UniformInteger(3, 5), 0, 3, 1, 1, 9);

    assertThat(choose(scenario, DUAL_INDEX.with("expedited_level", 5).with("regular_level", 7)))
        .isEmpty();
  }

  @Test
  void whatHasNoExactAnswerOrIsTooLargeIsDeclined() {
    assertThat(choose(SMALL.withHorizon(Horizon.FINITE, 0, 50), DUAL_INDEX)).isEmpty();
    Scenario constant = Buyers.scenario(new Distribution.Constant(3), 0, 3, 4, 1, 9);
    assertThat(choose(constant, PolicySpec.of(Policies.BASE_SURGE))).isEmpty();
    assertThat(choose(SMALL, DUAL_INDEX.with("expedited_level", 3.5))).isEmpty();
    assertThat(choose(SMALL, PolicySpec.of(Policies.S_S).withOption("source", "regular")))
        .isEmpty();
    assertThat(choose(Buyers.with(SMALL, buyer -> buyer.holdingCost = 0), DUAL_INDEX)).isEmpty();
    assertThat(choose(Buyers.scenario(new Distribution.Poisson(20), 0, 10, 4, 1, 9), DUAL_INDEX))
        .isEmpty();
  }
}
