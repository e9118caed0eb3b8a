package io.basesurge.optimize.search;

import static io.basesurge.optimize.search.Cases.search;
import static io.basesurge.optimize.search.Cases.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.Runs;
import io.basesurge.model.Control;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.policy.Policies;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Twelve copies of something whose best is known, which are too many variables to climb. */
class LargeNetworksTest {
  private static final int COPIES = 12;

  /** The 90% point of demand over its two periods at risk, gamma with shape 8, is 29.43. */
  private static final String SHOP =
      """
      shop#: {demand: {distribution: 'gamma', mean: 10, cv: 0.5}, holding_cost: 1, %s,
              policy: {type: 'base-stock'}, sources: {%s: {lead_time: 1}}}""";

  private static final String SERIAL =
      SHOP.formatted("backorder_cost: 9", "depot#")
          + ", depot#: {holding_cost: 0.3, policy: {type: 'base-stock'}, sources: {maker: {lead_time: 3}}}";

  private static Scenario copies(int count, String parties, String... sets) {
    return Runs.scenario(
        IntStream.range(0, count)
            .mapToObj(i -> parties.replace("#", String.valueOf(i)))
            .collect(
                Collectors.joining(
                    ", ",
                    "{control: 'centralized', periods: 2000, replications: 4, parties: {maker: {}, ",
                    "}}")),
        sets);
  }

  private static double cost(Scenario scenario) {
    return -Runs.run(scenario).chainProfit().mean();
  }

  @Test
  void serialChainsGetTheLevelsOfClarkAndScarf() {
    Choice exact = new ClarkScarf().choose(copies(1, SERIAL)).orElseThrow();
    Choice found = search(copies(COPIES, SERIAL));
    Scenario best = found.scenario();
    for (int i = 0; i < COPIES; i++) {
      best =
          best.withPolicy("shop" + i, exact.scenario().party("shop0").orderingPolicy())
              .withPolicy("depot" + i, exact.scenario().party("depot0").orderingPolicy());
    }
    assertThat(cost(found.scenario())).isCloseTo(cost(best), withinPercentage(0.4));
    assertThat(found.method()).isEqualTo(SearchNote.BY_DESCENT.of(false));
    assertThat(found.notes()).isEmpty();
  }

  /** Two parts that are alike act as one that costs as much as both (Rosling, 1989). */
  @Test
  void anAssemblyOfLikePartsIsASerialChain() {
    Choice exact = new ClarkScarf().choose(copies(1, SERIAL)).orElseThrow();
    String part =
        "{holding_cost: %s, policy: {type: 'base-stock'}, sources: {maker: {lead_time: 3}}}";
    Choice found =
        search(
            copies(
                1,
                SHOP.formatted("backorder_cost: 9", "line")
                    + ", frame: "
                    + part.formatted(0.1)
                    + ", wheel: "
                    + part.formatted(0.1),
                "parties.shop0.sources.line.inputs={frame: 1, wheel: 2}"));
    double depot = value(exact, "depot0", "level");
    assertThat(value(found, "frame", "level")).isCloseTo(depot, within(1.0));
    assertThat(value(found, "wheel", "level")).isCloseTo(2 * depot, within(2.0));
    assertThat(value(found, "shop0", "level"))
        .isCloseTo(value(exact, "shop0", "level"), within(0.6));
  }

  @Test
  void oneOwnerOfAllPartiesIsCentralizedControl() {
    Scenario central = copies(6, SERIAL);
    Scenario owned =
        central
            .withControl(Control.DECENTRALIZED)
            .withParties(
                central.parties().stream()
                    .map(p -> p.with(draft -> draft.owner = "acme"))
                    .toList());
    Choice one =
        new SimulationSearch(Policies.builtIn(), 1, Progress.NONE, Effort.THOROUGH)
            .choose(central)
            .orElseThrow();
    Choice other =
        new SimulationSearch(Policies.builtIn(), 3, Progress.NONE, Effort.THOROUGH)
            .choose(owned)
            .orElseThrow();
    assertThat(other.scenario().parties().stream().map(party -> party.policy()).toList())
        .isEqualTo(one.scenario().parties().stream().map(party -> party.policy()).toList());
    assertThat(other.method()).isEqualTo(one.method());
  }

  /**
   * A depot of the shop's firm holds stock for it. One of another firm holds none, so that its shop
   * covers five periods: the 90% point of gamma demand with shape 20 is 64.76.
   */
  @Test
  void eachFirmChoosesForItsOwnProfit() {
    Choice exact = new ClarkScarf().choose(copies(1, SERIAL)).orElseThrow();
    Choice found =
        search(
            copies(
                6,
                SERIAL,
                "control=decentralized",
                "parties.shop0.owner=acme",
                "parties.depot0.owner=acme"));
    assertThat(value(found, "depot0", "level"))
        .isCloseTo(value(exact, "depot0", "level"), within(2.0));
    assertThat(value(found, "depot1", "level")).isZero();
    assertThat(value(found, "shop1", "level")).isCloseTo(64.76, within(1.2));
    assertThat(found.method())
        .isEqualTo(SearchNote.BY_RESPONSES.of(true, SearchNote.BY_DESCENT.of(false)));
  }

  @Test
  @Tag("slow")
  void serviceLevelsAreMetWithLittleToSpare() {
    Choice found = search(copies(COPIES, SHOP.formatted("service_level_target: 0.9", "maker")));
    for (int i = 0; i < COPIES; i++) {
      assertThat(value(found, "shop" + i, "level")).isBetween(29.3, 29.9);
    }
  }

  /** Zheng and Federgruen (1991): (6, 40) costs 35.02. */
  @Test
  @Tag("slow")
  void batchesAreSizedWhereNoSlopeLeads() {
    Choice found =
        search(
            copies(
                COPIES,
                """
                shop#: {demand: {distribution: 'poisson', mean: 10}, holding_cost: 1, backorder_cost: 9,
                        policy: {type: 's-S'}, sources: {maker: {lead_time: 0, order_cost: 64}}}"""));
    assertThat(cost(found.scenario()) / COPIES).isCloseTo(35.02, withinPercentage(1));
    assertThat(found.method()).isEqualTo(SearchNote.BY_PERTURBATION.of());
  }

  @Test
  void anInterruptedSearchGivesItsBestSoFarAndSaysSo() {
    AtomicLong steps = new AtomicLong();
    Progress impatient =
        new Progress() {
          @Override
          public void advance(long units) {
            steps.addAndGet(units);
          }

          @Override
          public boolean interrupted() {
            return steps.get() >= 100;
          }
        };
    Scenario open = copies(COPIES, SERIAL);
    Choice found =
        new SimulationSearch(Policies.builtIn(), 2, impatient, Effort.THOROUGH)
            .choose(open)
            .orElseThrow();
    Space space = new Space(open, Policies.builtIn());
    assertThat(steps).hasValue(100);
    assertThat(found.notes()).containsExactly(SearchNote.INTERRUPTED.of());
    assertThat(found.method()).isEqualTo(SearchNote.STOPPED.of(SearchNote.BY_DESCENT.of(false)));
    assertThat(cost(found.scenario())).isLessThan(cost(space.at(space.start())));
  }
}
