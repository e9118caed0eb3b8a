package io.basesurge.optimize.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class NetworkOptimaTest {
  /** The reference's parameters cost its chain_cost, so the paired excess over them is the miss. */
  @ParameterizedTest
  @MethodSource("io.basesurge.optimize.search.Cases#optima")
  void centralizedOptimisationComesWithinOnePercentOfTheBestCost(JsonNode row) {
    Scenario best = Runs.scenario(row.get("scenario"));
    Scenario chosen = new Optimizer(Policies.builtIn(), 2).choose(Cases.opened(best)).scenario();
    int replications = row.get("name").asText().startsWith("outages") ? 100 : 4;
    double excess =
        Runs.run(best.withReplications(replications)).chainProfit().mean()
            - Runs.run(chosen.withReplications(replications)).chainProfit().mean();
    assertThat(excess).isLessThan(0.01 * row.get("chain_cost").asDouble());
  }

  /** Nudging the depot's level down only starves the shop, whose batches must grow with it. */
  @Test
  void theChainsBestIsNoWorseThanWithAnEmptyDepot() {
    String chain =
        """
        {periods: 2500, warmup: 200, control: 'centralized', parties: {
          shop: {demand: {distribution: 'gamma', mean: 10, cv: 0.5}, price: 15,
                 holding_cost: 1, backorder_cost: 10, policy: {type: 's-S'},
                 sources: {depot: {lead_time: 1, price: 3, order_cost: 80}}},
          depot: {holding_cost: 2, backorder_cost: 3, policy: {type: 'base-stock'},
                  sources: {maker: {lead_time: 1, price: 3}}},
          maker: {unit_cost: 1}}}""";
    Scenario open = Runs.scenario(chain);
    Scenario empty = Runs.scenario(chain, "parties.depot.policy.level=0");
    assertThat(Runs.run(Cases.search(open).scenario()).chainProfit().mean())
        .isGreaterThan(Runs.run(Cases.search(empty).scenario()).chainProfit().mean() - 0.5);
  }

  @Test
  void theSearchFindsWhatClarkAndScarfFindExactly() {
    Scenario open = Runs.scenario(Cases.SERIAL, "parties.depot.holding_cost=0.2");
    Result exact = Runs.run(new ClarkScarf().choose(open).orElseThrow().scenario());
    Result searched = Runs.run(Cases.search(open).scenario());
    assertThat(searched.chainProfit().mean())
        .isCloseTo(exact.chainProfit().mean(), withinPercentage(1));
  }
}
