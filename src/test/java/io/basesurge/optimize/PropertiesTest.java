package io.basesurge.optimize;

import static io.basesurge.optimize.BaseCase.inventoryCost;
import static io.basesurge.optimize.BaseCase.optimized;
import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.model.Result;
import io.basesurge.model.Streams;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold of any optimum, on seeded random chains. */
class PropertiesTest {
  /** The optimiser's precision, as a share of the holding and backorder cost. */
  private static final double PRECISION = 0.001;

  /** Every margin is at least 1, so that it stays positive when a price or cost rises by 1. */
  private record Costs(String rest, int h, int b, int we, int wr, int ce, int cr) {
    static Costs random(long seed, String type) {
      Random random = new Random(Streams.mix(seed));
      String rest =
          ".policy.type=%s; .demand.cv=%s; E.lead_time=%s; R.lead_time=%s"
              .formatted(
                  type, 0.5 * (1 + random.nextInt(2)), random.nextInt(2), 2 + random.nextInt(2));
      int cr = random.nextInt(3);
      int wr = cr + 1 + random.nextInt(3);
      int we = wr + 1 + random.nextInt(6);
      return new Costs(
          rest, 1 + random.nextInt(3), 4 + random.nextInt(30), we, wr, random.nextInt(we), cr);
    }

    Result optimum(String change, Object... values) {
      return optimized(
          "%s; .holding_cost=%s; .backorder_cost=%s; E.price=%s; R.price=%s;"
              + "parties.expedited.unit_cost=%s; parties.regular.unit_cost=%s; %s",
          rest, h, b, we, wr, ce, cr, change.strip().formatted(values));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, dual-index", "2, dual-index", "3, dual-index",
    "4, base-surge", "5, base-surge", "6, base-surge"
  })
  void profitsMoveAsLemmaOneSays(long seed, String type) {
    Costs costs = Costs.random(seed, type);
    Result base = costs.optimum("");
    Result dearerExpedited = costs.optimum("E.price=%s", costs.we() + 1);
    Result dearerRegular = costs.optimum("R.price=%s", costs.wr() + 1);
    Result costlierExpedited = costs.optimum("parties.expedited.unit_cost=%s", costs.ce() + 1);
    Result costlierRegular = costs.optimum("parties.regular.unit_cost=%s", costs.cr() + 1);

    noHigher(dearerExpedited, base, profitOf("buyer"));
    noHigher(dearerRegular, base, profitOf("buyer"));
    noHigher(costlierExpedited, base, profitOf("expedited"));
    noHigher(costlierExpedited, base, Result::chainProfit);
    noHigher(costlierRegular, base, profitOf("regular"));
    noHigher(costlierRegular, base, Result::chainProfit);
    noHigher(costs.optimum(".holding_cost=%s", costs.h() + 1), base, profitOf("buyer"));
    noHigher(costs.optimum(".backorder_cost=%s", costs.b() + 1), base, profitOf("buyer"));
    if (type.equals("base-surge")) {
      noHigher(base, dearerExpedited, profitOf("regular"));
      noHigher(base, dearerRegular, profitOf("expedited"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, dual-index, horizon=long-run",
    "2, dual-index, horizon=finite; periods=30",
    "4, base-surge, horizon=long-run",
    "7, base-surge, horizon=finite; periods=30",
    "8, single-index, horizon=long-run",
    "9, capped-dual-index, horizon=long-run"
  })
  void centralizedControlNeverLowersTheChainsProfit(long seed, String type, String horizon) {
    Costs costs = Costs.random(seed, type);

    noHigher(
        costs.optimum("%s", horizon),
        costs.optimum("control=centralized; %s", horizon),
        Result::chainProfit);
  }

  @ParameterizedTest
  @CsvSource({
    "1, R.lead_time=12",
    "2, control=decentralized",
    "3, .backorder_cost=0; .fill_rate_target=0.97"
  })
  void theCappedPolicyIsNeverWorseThanEitherOfItsParts(long seed, String change) {
    Result capped = Costs.random(seed, "capped-dual-index").optimum("%s", change);

    for (String type : List.of("dual-index", "base-surge")) {
      noHigher(Costs.random(seed, type).optimum("%s", change), capped, profitOf("buyer"));
    }
  }

  private static Function<Result, Estimate> profitOf(String party) {
    return result -> result.party(party).profit();
  }

  private static void noHigher(Result low, Result high, Function<Result, Estimate> profit) {
    assertThat(profit.apply(low).mean())
        .isLessThanOrEqualTo(profit.apply(high).mean() + PRECISION * inventoryCost(high));
  }
}
