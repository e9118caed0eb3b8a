package io.basesurge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.basesurge.Runs;
import io.basesurge.api.internal.Wiring;
import io.basesurge.model.Horizon;
import io.basesurge.model.Scenario;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that nobody records makes no garbage as its periods pass. */
class AllocationTest {
  private static final Wiring WIRING = Wiring.of(List.of());
  private static final String CHAIN =
      """
      {"replications": 1, "parties": {
        "bike": {"demand": {"distribution": "gamma", "mean": 1, "cv": 0.5}, "holding_cost": 1,
          "sources": {
            "line": {"inputs": {"mill": 1, "forge": 2}, "lead_time": 2, "order_delay": 1},
            "air": {"from": "forge", "lead_time": 0, "min_order": 1}},
          "policy": {"type": "dual-index", "expedited_level": 1, "regular_level": 4}},
        "shop": {"demand": {"distribution": "poisson", "mean": 1},
          "sources": {"mill": {"lead_time": 1}}, "policy": {"type": "base-stock", "level": 3}},
        "mill": {"sources": {"forge": {"lead_time": 1}},
          "policy": {"type": "base-stock", "level": 2}},
        "forge": {"capacity": 6}}}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forge.allocation=proportional",
        "mill.allocation=[shop, bike]",
        "forge.overtime_cost=1",
        "forge.outages=[{from: 5, to: 9}]",
        "shop.lost_sale_cost=3",
        "shop.sources.mill.lead_time={distribution: poisson, mean: 2}",
        "shop.sources.mill={lead_time: 1, order_cost: 1, transit_cost: 1, review_period: 2}",
        "shop.demand.seasonality=[0.5, 1.5]",
        "shop.demand.steps=[{from: 5, factor: 1.1}]",
        "shop.demand={distribution: lognormal, mean: 1, cv: 0.5, autocorrelation: 0.5}",
        "shop.demand={distribution: discrete, values: [0, 2], probabilities: [0.5, 0.5]}",
        "shop.policy={type: s-S, reorder_point: 1, level: 4}",
        "shop.policy={type: r-Q, reorder_point: 1, quantity: 3}",
        "shop.policy={type: anchor-and-adjust, level: 3}",
        "mill.policy={type: order-up-to, safety_stock: 2, signal: end-demand}",
        "bike.policy={type: base-surge, expedited_level: 2, standing_order: 0.7}",
        "bike.policy={type: multi-index, levels: {line: 4, air: 1}}",
        "bike.policy={type: split, level: 4, shares: {line: 0.8, air: 0.2}}"
      })
  void aLongerRunAllocatesNoMore(String setting) {
    assertNoGarbage(scenario(CHAIN, "parties." + setting));
  }

  @Test
  void norDoesOneUnderTheOptimalTable() {
    assertNoGarbage(
        scenario(
            """
            {replications: 1, parties: {slow: {}, fast: {},
              shop: {demand: {distribution: 'uniform-integer', min: 0, max: 4}, policy: 'optimal',
                     holding_cost: 5, backorder_cost: 95,
                     sources: {slow: {lead_time: 3}, fast: {lead_time: 0, price: 10}}}}}"""));
  }

  private static Scenario scenario(String json, String... sets) {
    return WIRING.reader().read(Runs.tree(json), "test", List.of(sets)).scenario();
  }

  private static void assertNoGarbage(Scenario scenario) {
    allocated(scenario, 10);
    assertThat(allocated(scenario, 51_000) - allocated(scenario, 1000)).isLessThan(10_000);
  }

  private static long allocated(Scenario scenario, int periods) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Simulation simulation =
        Simulation.of(WIRING.chain(scenario.withHorizon(Horizon.FINITE, 0, periods)));
    long before = threads.getCurrentThreadAllocatedBytes();
    simulation.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
