package io.basesurge.optimize.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Sources;
import io.basesurge.model.Control;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Horizon;
import io.basesurge.model.Network;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Effort;
import io.basesurge.policy.DualPolicy;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import io.basesurge.policy.View;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimalPolicyTest {
  private static final Scenario SMALL =
      Buyers.scenario(new Distribution.UniformInteger(0, 4), 0, 3, 10, 5, 95);

  /** A buyer with no expedited lead time, and regular orders due in 1, 2 and so on periods. */
  private record Seen(double netStock, List<Integer> due) implements View {
    @Override
    public int period() {
      return 1;
    }

    @Override
    public double position() {
      return netStock + due.stream().mapToInt(order -> order).sum();
    }

    @Override
    public double nearPosition() {
      return netStock;
    }

    @Override
    public double pastDemand(int ago) {
      return 0;
    }

    @Override
    public double forecast() {
      return Double.NaN;
    }

    @Override
    public int sources() {
      return 2;
    }

    @Override
    public int time(int source) {
      return source == 0 ? due.size() + 1 : 0;
    }

    @Override
    public double onOrder(int source) {
      return arriving(source, 0, due.size());
    }

    @Override
    public double arriving(int source, int first, int last) {
      return IntStream.rangeClosed(Math.max(1, first), Math.min(due.size(), last))
          .map(ahead -> source == 0 ? due.get(ahead - 1) : 0)
          .sum();
    }

    @Override
    public double justOrdered(int source) {
      return 0;
    }

    @Override
    public double orderedSoFar(int source) {
      return 0;
    }
  }

  private static DualPolicy policy(Scenario scenario) {
    return (DualPolicy)
        new OptimalType().prepare(new Site(new Network(scenario), scenario.indexOf("buyer"))).get();
  }

  @Test
  void outsideItsTableItClearsABacklogAndAddsNothingToAGlut() {
    DualPolicy policy = policy(SMALL);

    // Demand is at most 4, so the newsvendor's level for the ratio 0.95 is 4.
    assertThat(policy.expeditedOrder(new Seen(-1e6, List.of(0, 0)))).isEqualTo(1e6 + 4);
    for (Seen glut : List.of(new Seen(1e12, List.of(0, 0)), new Seen(4, List.of(500, 0)))) {
      assertThat(policy.expeditedOrder(glut)).isZero();
      assertThat(policy.regularOrder(glut, 0)).isZero();
    }
    Seen farOff = new Seen(-3, List.of(0, 500));
    assertThat(policy.expeditedOrder(farOff)).isBetween(6.0, 7.0);
    assertThat(policy.regularOrder(farOff, 7)).isZero();
  }

  @Test
  void demandTooRareForTheBoundsToCloseIsRefusedAtOnce() {
    Scenario rare = Buyers.scenario(new Distribution.Poisson(1e-7), 0, 3, 4, 1, 10);

    assertThat(Optimum.obstacle(rare).orElseThrow().words()).contains("one period in a million");
  }

  @Test
  void itExplainsAnOrderByTheStateItLookedUp() {
    assertThat(policy(SMALL).explainRegular(new Seen(2, List.of(1, 3)), 2))
        .isEqualTo(
            "with 2 expedited, the optimal order (near position 2; regular orders of 1, 3 to follow)");
  }

  @Test
  void itsTableHoldsThePolicysOrdersAndBuysTheMeanDemand() {
    DualPolicy policy = policy(SMALL);
    List<PolicyTable.Row> rows = new ArrayList<>();
    Optimum.of(SMALL).table().rows().accept(rows::add);

    assertThat(rows).extracting(PolicyTable.Row::state).doesNotHaveDuplicates();
    for (PolicyTable.Row row : rows) {
      Seen seen = new Seen(row.state().get(0), row.state().subList(1, 3));
      assertThat(policy.expeditedOrder(seen)).isEqualTo(row.expeditedOrder());
      assertThat(policy.regularOrder(seen, row.expeditedOrder())).isEqualTo(row.regularOrder());
    }
    assertThat(
            rows.stream()
                .mapToDouble(row -> row.probability() * (row.expeditedOrder() + row.regularOrder()))
                .sum())
        .isCloseTo(2, within(1e-7));
  }

  @Test
  void limitsThatBindAreWidenedUntilTheReferenceCostIsReached() {
    WholeUnitChain problem = Buyers.problem(SMALL);
    Truncation tight = new Truncation(5, 7, 1);

    assertThat(new ValueIteration(problem, tight, new WorkLimit(1e9)).lower()).isGreaterThan(21);
    assertThat(TabledRule.solve(problem, tight).cost()).isCloseTo(20.34105, within(1e-4));
  }

  @Test
  void theNumberOfThreadsChangesNoDigit() {
    WholeUnitChain problem =
        Buyers.problem(Buyers.scenario(new Distribution.UniformInteger(0, 8), 0, 5, 10, 5, 95));
    Truncation limits = new Truncation(0, 40, 8);
    Set<Double> bounds = new HashSet<>();
    for (int threads : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      bounds.add(
          pool.submit(() -> new ValueIteration(problem, limits, new WorkLimit(1e10)).upper())
              .join());
      pool.shutdown();
    }

    assertThat(bounds).hasSize(1);
  }

  @Test
  void centralizedControlPaysTheMakersCostsAndNotTheirPrices() {
    Scenario scenario =
        SMALL
            .withParty(Party.named("expedited").with(draft -> draft.unitCost = 5))
            .withControl(Control.CENTRALIZED);

    assertThat(Buyers.exact(scenario, PolicySpec.of(OptimalType.NAME)).chainProfit().mean())
        .isCloseTo(-16.87672, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aDemandThatNeverVariesCostsNothing(int units) {
    assertThat(
            Buyers.cost(
                Buyers.scenario(new Distribution.Constant(units), 1, 30, 1, 1, 9),
                OptimalType.NAME))
        .isZero();
  }

  @Test
  void aFiniteHorizonGetsAWarningAndNoLongRunFigures() {
    Choice choice =
        new ExactMethod(Effort.THOROUGH)
            .choose(SMALL.withHorizon(Horizon.FINITE, 0, 20))
            .orElseThrow();

    assertThat(choice.figures()).isNull();
    assertThat(choice.notes()).contains(ChoiceNote.OPTIMAL_IN_LONG_RUN.of());
  }

  static Stream<Map.Entry<String, Scenario>> obstacles() {
    Source regular = SMALL.party("buyer").regular();
    Party stocked =
        Party.named("regular")
            .with(
                draft -> {
                  draft.sources = List.of(Sources.of("expedited", 1, 0));
                  draft.policy = PolicySpec.of(Policies.BASE_STOCK);
                });
    return Stream.of(
        Map.entry(
            "whole units",
            Buyers.with(SMALL, b -> b.demand = Demand.of(new Distribution.Gamma(2, 1)))),
        Map.entry(
            "independent",
            Buyers.with(
                SMALL,
                b ->
                    b.demand = new Demand(new Distribution.Poisson(2), 0.5, List.of(), List.of()))),
        Map.entry("lost_sale_cost", Buyers.with(SMALL, b -> b.lostSaleCost = 3.0)),
        Map.entry("fill_rate_target", Buyers.with(SMALL, b -> b.fillRateTarget = 0.9)),
        Map.entry("holding_cost is 0", Buyers.with(SMALL, b -> b.holdingCost = 0)),
        Map.entry(
            "is random",
            SMALL.withParty(
                SMALL
                    .party("buyer")
                    .withSource(regular.withLeadTime(new Distribution.Poisson(3))))),
        Map.entry(
            "outages",
            SMALL.withParty(
                Party.named("regular")
                    .with(draft -> draft.outages = new Outages.Markov(0.1, 0.5)))),
        Map.entry(
            "capacity",
            SMALL.withParty(Party.named("regular").with(draft -> draft.capacity = 2.0))),
        Map.entry("single party", SMALL.withParty(stocked)),
        Map.entry(
            "billion states, and the limit is",
            Buyers.scenario(new Distribution.Poisson(20), 0, 10, 4, 1, 9)),
        Map.entry(
            "tens of thousands of units",
            Buyers.scenario(new Distribution.Poisson(1e6), 0, 2, 4, 1, 9)));
  }

  @ParameterizedTest
  @MethodSource("obstacles")
  void whatItCannotSolveIsAMistakeWithAWayForward(Map.Entry<String, Scenario> obstacle) {
    assertThat(Buyers.POLICIES.mistakes(new Network(obstacle.getValue())))
        .singleElement()
        .asString()
        .startsWith("parties.buyer.policy.type: optimal ")
        .contains(obstacle.getKey())
        .containsPattern("; (.* or use capped-dual-index|give a holding_cost above 0)");
    assertThat(Optimum.isCheap(obstacle.getValue())).isFalse();
  }
}
