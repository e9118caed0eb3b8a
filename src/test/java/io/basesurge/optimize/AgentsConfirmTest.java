package io.basesurge.optimize;

import static io.basesurge.optimize.BaseCase.optimized;
import static io.basesurge.optimize.BaseCase.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.actors.ActorEngine;
import io.basesurge.engine.Engine;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimiser's figures against a run of the agents, with which they share no code. */
class AgentsConfirmTest {
  @ParameterizedTest
  @ValueSource(strings = {"dual-index", "base-surge"})
  void actorsConfirmTheBaseCase(String type) {
    Result predicted = optimized(".policy.type=%s", type);

    try (Engine actors = new ActorEngine(2)) {
      confirm(predicted, Runs.simulation(predicted.scenario()).on(actors).threads(2).run());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".policy.type=capped-dual-index",
        ".policy.type=single-index; R.transit_cost=0.2; R.order_delay=1; E.fixed_fee=3",
        ".policy={type: base-stock, source: regular}; .demand={distribution: lognormal, mean: 10, cv: 0.6}",
        ".policy.type=base-surge; .demand={distribution: normal, mean: 10, cv: 1}; E.lead_time=1",
        ".policy.type=base-surge; .demand={distribution: negative-binomial, mean: 6000, cv: 0.5}",
        ".policy={type: base-surge, standing_order: 3990.5}; .demand={distribution: poisson, mean: 4000}",
        ".demand={distribution: poisson, mean: 400}; R.lead_time=6",
        ".backorder_cost=0; .fill_rate_target=0.98; E.lead_time=1",
        ".policy={type: s-S, source: regular}; R.order_cost=40; R.transit_cost=0.1",
        ".policy={type: r-Q, source: expedited}; E.order_cost=40; .backorder_cost=0; .fill_rate_target=0.95",
        ".policy={type: s-S, source: regular}; R.order_cost=9; .demand={distribution: normal, mean: 2, sd: 4}",
        ".policy={type: r-Q, source: regular}; R.order_cost=900; .demand={distribution: negative-binomial, mean: 900, cv: 0.5}",
        ".policy={type: s-S, source: regular, reorder_point: 7, level: 50}; R.order_cost=9; .demand={distribution: discrete, values: [0, 12, 24], probabilities: [0.6, 0.3, 0.1]}",
        "horizon=finite; periods=40; control=centralized",
        "horizon=finite; periods=20; E.order_delay=1",
        "horizon=finite; periods=20; R.lead_time=5; E.lead_time=2; .initial_stock=60; .policy.type=base-surge",
        "horizon=finite; periods=20; R.lead_time=5; E.lead_time=1; .policy={type: base-surge, in_place: false}",
        "horizon=finite; periods=20; R.lead_time=5; E.lead_time=2; .initial_stock=-10; .policy.type=single-index",
        "horizon=finite; periods=40; E.lead_time=1; .demand={distribution: poisson, mean: 0.7}; .policy.type=base-surge"
      })
  void theDirectEngineConfirms(String changes) {
    Result predicted = optimized(changes);
    Scenario chosen = predicted.scenario();

    confirm(predicted, Runs.run(chosen.withReplications(200_000 / chosen.periods())));
  }

  @Test
  void coarseFiguresHoldForManyFractionalValues() {
    List<Double> values = IntStream.range(0, 25).mapToObj(i -> i * i / 7.0).toList();
    Scenario scenario =
        with(
            ".demand={distribution: discrete, values: %s, probabilities: %s}",
            values, Collections.nCopies(25, 0.04));
    Choice choice = Optimizer.coarse(Policies.builtIn(), 1).choose(scenario);

    Estimate predicted = Objects.requireNonNull(choice.figures()).get().result().chainProfit();
    agree("chain profit", predicted, Runs.run(choice.scenario()).chainProfit());
  }

  private static void confirm(Result predicted, Result run) {
    agree("chain profit", predicted.chainProfit(), run.chainProfit());
    run.parties()
        .forEach(
            (name, measured) -> {
              PartyResult party = predicted.party(name);
              assertThat(party.figures().keySet()).isEqualTo(measured.figures().keySet());
              measured.figures().forEach((f, value) -> agree(name + " " + f, party.get(f), value));
              measured
                  .orders()
                  .forEach(
                      (source, orders) -> {
                        agree(source + " mean", party.ordersTo(source).mean(), orders.mean());
                        agree(source + " sd", party.ordersTo(source).sd(), orders.sd());
                      });
            });
  }

  /** Two half-widths are four standard errors, which suits some hundreds of comparisons. */
  private static void agree(String what, Estimate predicted, Estimate measured) {
    if (!measured.isDefined()) {
      assertThat(predicted.isDefined()).as(what).isFalse();
      return;
    }
    assertThat(predicted.mean())
        .as(what)
        .isCloseTo(
            measured.mean(), within(2 * (predicted.halfWidth() + measured.halfWidth()) + 1e-6));
  }
}
