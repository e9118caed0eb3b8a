package io.basesurge.study.negotiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.input.ScenarioReader;
import io.basesurge.model.Party;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks every game against loops over the grid, with the buyer optimised anew at each premium. */
class PlainSearchTest {
  private static final Policies POLICIES = Policies.builtIn();
  private static final Optimizer OPTIMIZER = new Optimizer(POLICIES, 2);
  private static final double TICK = 0.25;
  private static final String GAMMA =
      "parties.buyer.demand={distribution: gamma, mean: 10, cv: 0.5}";

  private final Map<Double, Double> expedited = new HashMap<>();
  private Scenario scenario;
  private double ceiling;

  private double expeditedUnits(double r, double e) {
    return expedited.computeIfAbsent(
        e - r,
        premium ->
            OPTIMIZER
                .optimize(BuyerResponse.priced(scenario, "buyer", 10, 10 + premium))
                .party("buyer")
                .ordersTo("expedited")
                .mean()
                .mean());
  }

  private double regularProfit(double r, double e) {
    return (r - cost("regular")) * (scenario.party("buyer").demand().mean() - expeditedUnits(r, e));
  }

  private double expeditedProfit(double r, double e) {
    return (e - cost("expedited")) * expeditedUnits(r, e);
  }

  private double cost(String supplier) {
    return scenario.party(supplier).unitCost();
  }

  private List<Double> prices(String supplier) {
    return DoubleStream.iterate(cost(supplier), price -> price <= ceiling, price -> price + TICK)
        .boxed()
        .toList();
  }

  private double regularReply(double e) {
    return Collections.max(prices("regular"), Comparator.comparingDouble(r -> regularProfit(r, e)));
  }

  private double expeditedReply(double r) {
    return Collections.max(
        prices("expedited"), Comparator.comparingDouble(e -> expeditedProfit(r, e)));
  }

  private double temptation(double r, double e) {
    return Math.max(
        regularProfit(regularReply(e), e) - regularProfit(r, e),
        expeditedProfit(r, expeditedReply(r)) - expeditedProfit(r, e));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        GAMMA + "|6|0.005",
        "parties.buyer.policy=base-surge|6|0.005",
        "parties.buyer.demand={distribution: uniform-integer, min: 0, max: 4}|6|0.005",
        "parties.expedited.unit_cost=4.5|5|0.005",
        // With a parameter given, the answer is interpolated, and it jumps below equal prices.
        "parties.buyer.policy.expedited_level=12|5|0.03"
      })
  void eachGameAgreesWithAPlainSearch(String setting, double highest, double share) {
    scenario =
        new ScenarioReader(POLICIES)
            .read(Path.of("scenarios/base-case.yaml"), List.of(setting))
            .scenario();
    ceiling = highest;
    Negotiation negotiation =
        new Negotiator(POLICIES, OPTIMIZER)
            .negotiate(scenario, List.of(Game.values()), ceiling, TICK, Progress.NONE);
    for (Settlement settlement : negotiation.settlements()) {
      Party buyer = settlement.deal().result().scenario().party("buyer");
      double r = buyer.regular().price();
      double e = buyer.expedited().price();
      var near = within(share * (regularProfit(r, e) + expeditedProfit(r, e)));
      // A follower's optimum is flat, so its price is judged by its own profit, and the leader's
      // by what it earns against the plain search's reply.
      switch (settlement.game()) {
        case REGULAR_LEADS -> {
          assertThat(expeditedProfit(r, e)).isCloseTo(expeditedProfit(r, expeditedReply(r)), near);
          assertThat(regularProfit(r, expeditedReply(r)))
              .isCloseTo(
                  Collections.max(
                      prices("regular").stream()
                          .map(p -> regularProfit(p, expeditedReply(p)))
                          .toList()),
                  near);
        }
        case EXPEDITED_LEADS -> {
          assertThat(regularProfit(r, e)).isCloseTo(regularProfit(regularReply(e), e), near);
          assertThat(expeditedProfit(regularReply(e), e))
              .isCloseTo(
                  Collections.max(
                      prices("expedited").stream()
                          .map(p -> expeditedProfit(regularReply(p), p))
                          .toList()),
                  near);
        }
        case SIMULTANEOUS -> {
          double least =
              prices("regular").stream()
                  .flatMapToDouble(
                      p -> prices("expedited").stream().mapToDouble(q -> temptation(p, q)))
                  .min()
                  .orElseThrow();
          assertThat(temptation(r, e)).isCloseTo(least, near);
          assertThat(settlement.equilibrium()).isEqualTo(least < 1e-9);
        }
      }
    }
  }
}
