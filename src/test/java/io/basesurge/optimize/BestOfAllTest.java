package io.basesurge.optimize;

import static io.basesurge.optimize.BaseCase.OPTIMIZER;
import static io.basesurge.optimize.BaseCase.buyer;
import static io.basesurge.optimize.BaseCase.inventoryCost;
import static io.basesurge.optimize.BaseCase.objective;
import static io.basesurge.optimize.BaseCase.optimized;
import static io.basesurge.optimize.BaseCase.policy;
import static io.basesurge.optimize.BaseCase.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.model.Figure;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.optimize.recursion.RecursionMethod;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimiser's choice against other parameters, tried one by one. */
class BestOfAllTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ".policy.type=single-index",
        ".policy.type=capped-dual-index",
        ".policy.expedited_level=5",
        ".policy.regular_level=60",
        ".policy={type: base-surge, expedited_level: 20}",
        ".policy={type: capped-dual-index, cap: 9}",
        ".backorder_cost=0; .fill_rate_target=0.9; .policy={type: base-surge, expedited_level: 6}",
        "horizon=finite; periods=12",
        "horizon=finite; periods=12; .initial_stock=45",
        "horizon=finite; periods=12; .initial_stock=45; .policy.type=base-surge",
        "horizon=finite; periods=12; .policy={type: base-stock, source: regular}"
      })
  void givenParametersStayAndNoStepInAnOpenOneGains(String changes) {
    Scenario scenario = with(changes);
    PolicySpec given = scenario.party("buyer").orderingPolicy();
    double target = Objects.requireNonNullElse(scenario.party("buyer").fillRateTarget(), 0.0);
    Result best = OPTIMIZER.optimize(scenario);

    assertThat(policy(best).parameters()).containsAllEntriesOf(given.parameters());
    assertThat(buyer(best, Figure.FILL_RATE)).isGreaterThanOrEqualTo(target);
    for (Parameter open : Policies.builtIn().open(scenario.party("buyer"))) {
      for (double step : new double[] {-0.4, 0.4}) {
        PolicySpec moved = policy(best).with(open.key(), policy(best).get(open.key()) + step);
        Result other = OPTIMIZER.optimize(scenario.withPolicy("buyer", moved));
        if (buyer(other, Figure.FILL_RATE) >= target) {
          assertThat(objective(other)).as("%s", moved).isLessThan(objective(best) + 0.002);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, dual-index, regular_level, 36",
    "2, dual-index, regular_level, 36",
    "3, single-index, regular_level, 36",
    "4, single-index, regular_level, 36",
    "5, base-surge, standing_order, 9",
    "6, base-surge, standing_order, 9"
  })
  void onASeriesNoWholeParametersDoBetter(long seed, String type, String second, int most) {
    List<Integer> series = new Random(seed).ints(16, 0, 9).boxed().toList();
    Scenario scenario =
        with(".demand={series: %s}; .initial_stock=%s; .policy.type=%s", series, 3 * seed, type);
    Result best = OPTIMIZER.optimize(scenario);

    assertThat(best.notes()).contains(ChoiceNote.HINDSIGHT.of());
    for (int level = -4; level <= 24; level++) {
      for (int value = 0; value <= most; value++) {
        PolicySpec other = PolicySpec.of(type).with("expedited_level", level).with(second, value);
        assertThat(objective(Runs.run(scenario.withPolicy("buyer", other))))
            .as("%s", other)
            .isLessThanOrEqualTo(objective(best) + 1e-9);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".backorder_cost=10", ".backorder_cost=0; .fill_rate_target=0.95"})
  void inWholeUnitsTheRecursionComesCloseToTheExactMethod(String goal) {
    for (String type : List.of("dual-index", "base-surge", "single-index")) {
      Scenario scenario =
          with(".demand={distribution: poisson, mean: 3}; .policy.type=%s; %s", type, goal);
      Result exact = OPTIMIZER.optimize(scenario);
      Choice choice = new RecursionMethod(Effort.THOROUGH, 2).choose(scenario).orElseThrow();
      Result chosen = OPTIMIZER.optimize(choice.scenario());

      assertThat(objective(chosen))
          .as(type)
          .isCloseTo(objective(exact), within(0.005 * inventoryCost(exact)));
      assertThat(objective(OPTIMIZER.evaluate(List.of(choice)).results().get(0)))
          .as(type)
          .isCloseTo(objective(chosen), within(0.003));
    }
  }

  @Test
  void seasonsAreTakenIntoAccount() {
    Scenario seasonal =
        with("horizon=finite; periods=24; replications=2000; .demand.seasonality=[0.2, 0.2, 2.6]");
    PolicySpec blind = policy(optimized("horizon=finite; periods=24"));
    PairedResults paired =
        OPTIMIZER.evaluate(
            Stream.of(seasonal, seasonal.withPolicy("buyer", blind))
                .map(OPTIMIZER::choose)
                .toList());

    Estimate gain = paired.difference(Side.party("buyer"), 0, 1);
    assertThat(gain.mean()).isGreaterThan(gain.halfWidth());
  }
}
