package io.basesurge.optimize.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.model.Distribution;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.grid.GridDistribution;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OptimumPropertiesTest {
  private static final double SLACK = 1e-6;

  @Provide
  Arbitrary<Scenario> buyers() {
    return buyers(Arbitraries.integers().between(1, 4));
  }

  @Provide
  Arbitrary<Scenario> consecutiveLeadTimes() {
    return buyers(Arbitraries.just(1));
  }

  private static Arbitrary<Scenario> buyers(Arbitrary<Integer> gaps) {
    Arbitrary<Distribution> demands =
        Arbitraries.oneOf(
            Arbitraries.integers()
                .between(1, 20)
                .map(tenths -> new Distribution.Poisson(tenths / 10.0)),
            Arbitraries.integers()
                .between(1, 10)
                .map(
                    tenths ->
                        new Distribution.NegativeBinomial(tenths / 10.0, Math.sqrt(tenths / 5.0))),
            Arbitraries.integers()
                .between(0, 3)
                .list()
                .ofSize(2)
                .map(n -> new Distribution.UniformInteger(n.get(0), n.get(0) + n.get(1) + 1)),
            Arbitraries.integers()
                .between(0, 5)
                .list()
                .ofSize(4)
                .filter(values -> Set.copyOf(values).size() > 1)
                .map(
                    values ->
                        new Distribution.Discrete(
                            values.stream().map(Integer::doubleValue).toList(),
                            List.of(0.4, 0.3, 0.2, 0.1))));
    return Combinators.combine(
            demands,
            Arbitraries.integers().between(0, 2),
            gaps,
            Arbitraries.doubles().between(0, 12),
            Arbitraries.doubles().between(0.5, 3),
            Arbitraries.doubles().between(2, 40))
        .as(Buyers::scenario);
  }

  @Property(tries = 60, seed = "1")
  void noPolicyBeatsOptimalAndCappedIsNeverWorseThanItsParts(@ForAll("buyers") Scenario scenario) {
    double optimal = Optimum.of(scenario).cost();
    double capped = Buyers.cost(scenario, Policies.CAPPED_DUAL_INDEX);

    assertThat(capped).isGreaterThan(optimal - SLACK);
    assertThat(Buyers.cost(scenario, Policies.DUAL_INDEX)).isGreaterThan(capped * (1 - SLACK));
    assertThat(Buyers.cost(scenario, Policies.BASE_SURGE)).isGreaterThan(capped * (1 - SLACK));
    assertThat(Buyers.cost(scenario, Policies.SINGLE_INDEX)).isGreaterThan(optimal - SLACK);
    for (String source : List.of("regular", "expedited")) {
      assertThat(
              Buyers.cost(
                  scenario, PolicySpec.of(Policies.BASE_STOCK).withOption("source", source)))
          .isGreaterThan(optimal - SLACK);
    }
  }

  /** Fukuda (1964). */
  @Property(tries = 200, seed = "2")
  void dualIndexIsOptimalAtAGapOfOne(@ForAll("consecutiveLeadTimes") Scenario scenario) {
    assertThat(Buyers.cost(scenario, Policies.DUAL_INDEX))
        .isCloseTo(Optimum.of(scenario).cost(), withinPercentage(100 * SLACK));
  }

  /** Where one source never pays, this also checks the formula against the dynamic program. */
  @Property(tries = 40, seed = "3")
  void farWiderLimitsFindNoCheaperRule(@ForAll("buyers") Scenario scenario) {
    WholeUnitChain problem = Buyers.problem(scenario);
    GridDistribution total = problem.demand.timesExactly(problem.gap, work -> {});
    int reach = total.quantile(1 - 1e-9);
    Truncation wide =
        new Truncation(
            -reach - 3,
            problem.cover.quantile(0.999) + reach + 3,
            problem.demand.quantile(1 - 1e-9) + 2);

    assertThat(new ValueIteration(problem, wide, new WorkLimit(1e11)).upper())
        .isCloseTo(Optimum.of(scenario).cost(), withinPercentage(100 * SLACK));
  }

  @Property(tries = 40, seed = "4")
  void noPairOfLevelsBeatsThoseThatTheSearchFinds(@ForAll("buyers") Scenario scenario) {
    WholeUnitChain problem = Buyers.problem(scenario);
    double found = Buyers.cost(scenario, Policies.DUAL_INDEX);

    for (int spread = CappedRule.leastSpread(problem, null); spread <= 20; spread++) {
      Overshoot overshoot = CappedRule.overshoot(problem, spread, null, 1e-9, new WorkLimit(1e9));
      for (int level = -20; level <= 25; level++) {
        assertThat(problem.cost(overshoot, level)).isGreaterThan(found * (1 - 1e-5));
      }
    }
  }
}
