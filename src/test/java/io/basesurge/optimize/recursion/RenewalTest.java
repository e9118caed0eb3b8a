package io.basesurge.optimize.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.Runs;
import io.basesurge.model.Distribution;
import io.basesurge.model.Party;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.BaseCase;
import io.basesurge.policy.Policies;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewalTest {
  private static final String SHOP =
      """
      {parties: {shop: {demand: 100, holding_cost: 1, backorder_cost: 9, policy: 's-S',
                        sources: {sup: {lead_time: 0, order_cost: 64}}},
                 sup: {}}}
      """;
  private static final String DOZENS =
      "demand={distribution: discrete, values: [0, 12, 24], probabilities: [0.6, 0.3, 0.1]}";

  private static Scenario shop(String... changes) {
    return Runs.scenario(
        SHOP, Stream.of(changes).map(change -> "parties.shop." + change).toArray(String[]::new));
  }

  private static Result best(String... changes) {
    return BaseCase.OPTIMIZER.optimize(shop(changes));
  }

  private static Map<String, Double> parameters(Result result) {
    return result.scenario().party("shop").orderingPolicy().parameters();
  }

  private static double cost(Result result) {
    assertThat(result.chainProfit().halfWidth()).as("an exact figure").isZero();
    return -result.chainProfit().mean();
  }

  /** Zheng and Federgruen (1991). Ordering in every period, up to 69, costs 77.83. */
  @Test
  void findsTheDeeperOfTwoValleys() {
    Result result = best("demand={distribution: poisson, mean: 59}");

    assertThat(parameters(result)).isEqualTo(Map.of("reorder_point", 51.0, "level", 126.0));
    assertThat(cost(result)).isCloseTo(76.679, within(1e-3));
  }

  /** An order in every nth period costs 130 / n + 50 (n - 1), which is least at n = 2. */
  @Test
  void batchesADemandThatNeverVaries() {
    Result result = best("policy=r-Q", "sources.sup={lead_time: 1, order_cost: 130}");

    assertThat(parameters(result)).isEqualTo(Map.of("reorder_point", 100.0, "quantity", 200.0));
    assertThat(cost(result)).isCloseTo(115, within(1e-9));
  }

  /**
   * Under exponential demand and no lead time, S - s = sqrt(2 K mean / h), exp(s / mean) = (h + b)
   * / (h (1 + (S - s) / mean)), and the cost is h S.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 8, 64, 300})
  void meetsTheClosedFormForExponentialDemand(double orderCost) {
    Result result =
        best(
            "demand={distribution: gamma, mean: 10, cv: 1}", "sources.sup.order_cost=" + orderCost);
    double spread = Math.sqrt(2 * orderCost * 10);
    double reorderPoint = 10 * Math.log(10 / (1 + spread / 10));

    assertThat(cost(result)).isCloseTo(reorderPoint + spread, withinPercentage(0.01));
    assertThat(parameters(result).get("reorder_point")).isCloseTo(reorderPoint, within(0.1));
    assertThat(parameters(result).get("level")).isCloseTo(reorderPoint + spread, within(0.2));
  }

  /**
   * Orders cost 10 a period. Positions of 24, 36 and 48 cost 21.6, 25.2 and 36; those of 18, 30 and
   * 42 cost 32.4, 23.4 and 30.6.
   */
  @ParameterizedTest
  @CsvSource({"null, 37.6", "0, 37.6", "24, 37.6", "6, 38.8"})
  void batchesOfWholeCasesKeepTheOpeningStocksOddUnits(String opening, double expected) {
    Result result =
        best(
            DOZENS,
            "sources.sup={lead_time: 1, order_cost: 60}",
            "policy={type: r-Q, reorder_point: 12, quantity: 36}",
            "initial_stock=" + opening);

    assertThat(cost(result)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void noPolicyOnAGridDoesBetter(int seed) {
    Random random = new Random(seed);
    int large = 3 + random.nextInt(4);
    double[] demand = new double[large + 1];
    demand[0] = random.nextInt(5) / 10.0;
    demand[1] = (1 + random.nextInt(3)) / 10.0;
    demand[large] = 1 - demand[0] - demand[1];
    int orderCost = 1 + random.nextInt(30);
    boolean batches = seed % 2 == 0;
    double target = seed % 3 == 0 ? 0.97 : 0;
    double least = Double.POSITIVE_INFINITY;
    for (int low = -4; low <= 8; low++) {
      for (int high = low + 1; high <= low + 24; high++) {
        least = Math.min(least, byMarkovChain(demand, orderCost, batches, low, high, target));
      }
    }

    Result result =
        best(
            "demand={distribution: discrete, values: [0, 1, %s], probabilities: [%s, %s, %s]}"
                .formatted(large, demand[0], demand[1], demand[large]),
            "sources.sup.order_cost=" + orderCost,
            "policy=" + (batches ? "r-Q" : "s-S"),
            "service_level_target=" + (target > 0 ? target : "null"));

    assertThat(cost(result)).isCloseTo(least, within(1e-6));
  }

  /**
   * The long-run cost from the chain of positions after ordering; infinite if it misses the target.
   */
  private static double byMarkovChain(
      double[] demand, double orderCost, boolean batches, int low, int high, double target) {
    int count = high - low;
    double[] chance = new double[count];
    Arrays.fill(chance, 1.0 / count);
    double cost = 0;
    double served = 0;
    for (int round = 0; round < (batches ? 1 : 1500); round++) {
      double[] next = new double[count];
      cost = 0;
      served = 0;
      for (int i = 0; i < count; i++) {
        for (int d = 0; d < demand.length; d++) {
          double p = chance[i] * demand[d];
          int net = low + 1 + i - d;
          next[i >= d ? i - d : batches ? Math.floorMod(i - d, count) : count - 1] += p;
          cost += p * (Math.max(net, -9 * net) + (i >= d ? 0 : orderCost));
          served += d == 0 || net >= 0 ? p : 0;
        }
      }
      chance = next;
    }
    return served >= target - 1e-9 ? cost : Double.POSITIVE_INFINITY;
  }

  @ParameterizedTest
  @ValueSource(strings = {"reorder_point=51", "level=126"})
  void findsTheOtherParameterWhereOneIsGiven(String given) {
    Result result =
        best("demand={distribution: poisson, mean: 59}", "policy={type: s-S}", "policy." + given);

    assertThat(parameters(result)).isEqualTo(Map.of("reorder_point", 51.0, "level", 126.0));
  }

  @Test
  void offersBothValleysAsStarts() {
    Party shop = shop().party("shop");

    assertThat(Starts.of(new Distribution.Poisson(59), shop, shop.regular(), Policies.S_S, 9))
        .containsExactly(
            Map.of("reorder_point", 51.0, "level", 126.0),
            Map.of("reorder_point", 68.0, "level", 69.0));
  }
}
