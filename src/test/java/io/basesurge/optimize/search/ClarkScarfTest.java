package io.basesurge.optimize.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.model.Features;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClarkScarfTest {
  static Stream<Named<JsonNode>> serialChains() {
    return Cases.optima().filter(row -> row.getName().startsWith("serial"));
  }

  private static Optional<Choice> solve(String... sets) {
    return Method.first(List.of(new ClarkScarf()), Features.of(Runs.scenario(Cases.SERIAL, sets)));
  }

  @ParameterizedTest
  @MethodSource("serialChains")
  void findsThePublishedLevels(JsonNode row) {
    Scenario best = Runs.scenario(row.get("scenario"));
    Choice choice = new ClarkScarf().choose(Cases.opened(best)).orElseThrow();
    double tolerance = best.party("stage1").demand().baseline().sd() / 50;
    for (Party party : best.parties().stream().filter(Party::holdsStock).toList()) {
      assertThat(Cases.value(choice, party.name(), "level"))
          .as(party.name())
          .isCloseTo(party.policy().get("level"), within(tolerance));
    }
  }

  /** The shop is then a newsvendor over 3 periods: the 90% point of Poisson(30) is 37. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "3"})
  void keepsNothingUpstreamWhereThatIsNoCheaper(String holdingCost) {
    Choice choice = solve("parties.depot.holding_cost=" + holdingCost).orElseThrow();
    assertThat(Cases.value(choice, "depot", "level")).isZero();
    assertThat(Cases.value(choice, "shop", "level")).isEqualTo(37);
    assertThat(choice.notes()).containsExactly(SearchNote.PASS_THROUGH.of(List.of("depot")));
  }

  @Test
  void coversOnePeriodMoreAtTheShopThanUpstream() {
    Choice choice =
        solve("parties.shop.demand=2.5", "parties.depot.sources.maker.order_delay=2").orElseThrow();
    assertThat(Cases.value(choice, "shop", "level")).isEqualTo(2 * 2.5);
    assertThat(Cases.value(choice, "depot", "level")).isEqualTo(3 * 2.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control=decentralized",
        "horizon=finite",
        "parties.shop.demand.autocorrelation=0.5",
        "parties.shop.demand.seasonality=[1, 2]",
        "parties.shop.lost_sale_cost=1",
        "parties.shop.backorder_cost=0",
        "parties.shop.fill_rate_target=0.9",
        "parties.shop.policy.level=20",
        "parties.shop.policy.type=s-S",
        "parties.shop.sources.depot.order_delay=1",
        "parties.shop.sources.depot.order_cost=1",
        "parties.shop.sources.depot.lead_time={distribution: poisson, mean: 1}",
        "parties.depot.backorder_cost=1",
        "parties.depot.holding_cost=0",
        "parties.depot.demand=1",
        "parties.depot.outages=[{from: 5, to: 9}]",
        "parties.maker.capacity=11",
        "parties.maker.outages={failure_probability: 0.1, recovery_probability: 0.5}"
      })
  void declinesWhereAnAssumptionFails(String change) {
    assertThat(solve(change)).isEmpty();
  }
}
