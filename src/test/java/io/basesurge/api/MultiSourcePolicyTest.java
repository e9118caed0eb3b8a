package io.basesurge.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MultiSourcePolicyTest {
  /** The rule of multi-index, as a user would write it, with levels 10 apart. */
  private static final class Ladder implements MultiSourcePolicy {
    @Override
    public String name() {
      return "ladder";
    }

    @Override
    public double order(Situation now, SourceState source, List<SourceState> sources) {
      double covered = now.netStock();
      for (SourceState other : sources) {
        covered +=
            other.leadTime() <= source.leadTime()
                ? other.onOrder() + other.justOrdered()
                : IntStream.rangeClosed(0, (int) source.leadTime())
                    .mapToDouble(other::arrivingIn)
                    .sum();
      }
      return Math.max(0, 10 * (sources.indexOf(source) + 1) - covered);
    }
  }

  @Test
  void aUsersRuleOrdersFromEverySourceInItsLots() {
    Basesurge basesurge = Basesurge.create().withPolicy(Ladder::new).withThreads(1);
    Scenario own =
        basesurge
            .scenario("Three sources")
            .party(
                "shop",
                shop ->
                    shop.demand(Demand.poisson(8))
                        .source("air", 0, 9)
                        .source("rail", 2, 6)
                        .source("sea", 5, 4)
                        .set("sources.rail.order_multiple", 4)
                        .policy("ladder"))
            .party("air", maker -> maker.unitCost(1))
            .party("rail", maker -> maker.unitCost(1))
            .party("sea", maker -> maker.unitCost(1))
            .set("horizon", "finite")
            .periods(100)
            .replications(2)
            .build();
    Scenario builtIn =
        own.with(
            "parties.shop.policy",
            Map.of("type", "multi-index", "levels", Map.of("air", 10, "rail", 20, "sea", 30)));

    Result result = basesurge.run(own);

    assertThat(result.fingerprint()).isEqualTo(basesurge.run(builtIn).fingerprint());
    assertThat(List.of("air", "rail", "sea"))
        .allMatch(source -> result.party("shop").orderMean(source).mean() > 0);
  }
}
