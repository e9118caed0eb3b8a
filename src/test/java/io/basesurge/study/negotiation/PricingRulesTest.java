package io.basesurge.study.negotiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.cli.Terminal;
import io.basesurge.engine.Replication;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioReader;
import io.basesurge.model.BadInputException;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PricingRulesTest {
  private static final Policies POLICIES = Policies.builtIn();
  private static final Optimizer OPTIMIZER = new Optimizer(POLICIES, 2);
  private static final PricePlanner PLANNER = new PricePlanner(POLICIES, OPTIMIZER);

  private static Scenario read(String name, String... sets) {
    List<String> all = new ArrayList<>(List.of("warmup=0", "periods=1500", "replications=2"));
    all.addAll(List.of(sets));
    return new ScenarioReader(POLICIES).read(Path.of("scenarios", name + ".yaml"), all).scenario();
  }

  private static <T extends Event> List<T> events(Scenario scenario, Class<T> type) {
    Chain chain = Chain.of(PLANNER.opening(scenario).scenario(), POLICIES, PLANNER);
    List<Event> events = new ArrayList<>();
    Replication replication = new Replication(chain, Draws.seeded(chain.network(), 1), events::add);
    while (!replication.isOver()) {
      replication.runPeriod();
    }
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Test
  void bestResponsesInARunGoRoundTheCycleThatNegotiateShows() {
    Scenario scenario = read("price-war", "periods=5000");
    List<Double> cycle =
        new Negotiator(POLICIES, OPTIMIZER)
                .negotiate(scenario, List.of(Game.SIMULTANEOUS), null, null, Progress.NONE)
                .settlements()
                .get(0)
                .stability()
                .cycle()
                .stream()
                .map(move -> move.prices().get(move.source()))
                .toList();
    assertThat(cycle).hasSizeGreaterThan(2);
    assertThat(events(scenario, Event.Quote.class))
        .extracting(Event.Quote::price)
        .containsSequence(cycle);
  }

  @Test
  void theBuyerOpensWithTheReferencePolicyAndAnswersEqualPricesByExpeditingEverything() {
    Scenario scenario = read("price-war");
    PolicySpec opening = PLANNER.policy(scenario, "buyer");
    assertThat(opening.get("expedited_level")).isCloseTo(11.633, within(0.1));
    assertThat(opening.get("regular_level")).isCloseTo(49.128, within(0.2));
    Scenario even = BuyerResponse.priced(scenario, "buyer", 4, 4);
    Scenario chosen = even.withoutPricing().withPolicy("buyer", PLANNER.policy(even, "buyer"));
    assertThat(Runs.run(chosen).party("buyer").ordersTo("regular").mean().mean()).isZero();
  }

  @Test
  void anOrderKeepsThePriceAtWhichItWasPlaced() {
    Scenario scenario = read("price-trials");
    Map<Long, Double> placed =
        events(scenario, Event.Order.class).stream()
            .collect(Collectors.toMap(Event.Order::number, Event.Order::price));
    assertThat(Set.copyOf(placed.values())).hasSizeGreaterThan(4);
    assertThat(events(scenario, Event.Delivery.class))
        .isNotEmpty()
        .allMatch(delivery -> delivery.price() == placed.get(delivery.order()));
  }

  @Test
  void aGivenParameterStaysFixedThroughEveryQuote() {
    List<Event.PolicyChange> changes =
        events(
            read(
                "price-trials",
                "parties.buyer.switch_policy=false",
                "parties.buyer.policy.expedited_level=12.3456789012",
                "parties.regular.pricing=null"),
            Event.PolicyChange.class);
    assertThat(changes)
        .hasSizeGreaterThan(2)
        .allMatch(change -> change.policy().get("expedited_level") == 12.3456789012);
  }

  @Test
  void theBuyerSwitchesOnlyIfItMayAndIfThatPays() {
    // At a gap of 10, long-run.csv gives the buyer 90.66 under base-surge and 89.83 under
    // dual-index.
    String far = "parties.buyer.sources.regular.lead_time=10";
    assertThat(PLANNER.policy(read("price-trials", far), "buyer").type()).isEqualTo("base-surge");
    assertThat(PLANNER.policy(read("price-trials"), "buyer").type()).isEqualTo("dual-index");
    assertThat(PLANNER.policy(read("price-war", far), "buyer").type()).isEqualTo("dual-index");
  }

  @Test
  void trialAndErrorClimbsToTheBestResponse() {
    Scenario scenario =
        read(
            "price-trials",
            "periods=40000",
            "parties.expedited.pricing=null",
            "parties.buyer.switch_policy=false",
            "parties.regular.pricing={rule: trial-and-error, every: 2000, step: 0.5}");
    List<Event.Quote> quotes = events(scenario, Event.Quote.class);
    double settled =
        quotes.stream().skip(10).mapToDouble(Event.Quote::price).average().orElseThrow();
    assertThat(settled)
        .isCloseTo(PLANNER.bestResponse(scenario, "buyer", "regular").price(), within(0.5));
  }

  @Test
  void bestResponseIsRefusedWhereSalesAreLost() {
    assertThatThrownBy(() -> PLANNER.opening(read("price-war", "parties.buyer.lost_sale_cost=5")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("parties.regular.pricing", "lost_sale_cost", "trial-and-error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"price-war", "price-trials"})
  void bothEnginesGiveOneFingerprintAndTheLogVerifies(String name, @TempDir Path folder)
      throws IOException {
    Path log = folder.resolve("run.jsonl");
    List<Object> run =
        List.of(
            "run",
            "scenarios/" + name + ".yaml",
            "--set",
            "warmup=0",
            "--set",
            "periods=700",
            "--set",
            "replications=3",
            "--format",
            "json");
    JsonNode actors =
        Terminal.run(Stream.concat(run.stream(), Stream.of("--log", log, "--threads", 2)).toArray())
            .json();
    JsonNode direct =
        Terminal.run(
                Stream.concat(
                        run.stream(), Stream.of("--no-log", "--engine", "direct", "--threads", 1))
                    .toArray())
            .json();
    assertThat(direct).isEqualTo(actors);
    assertThat(Files.readString(log)).contains("\"quote\"", "\"previous_price\"");
    Terminal verify = Terminal.run("verify", log);
    assertThat(verify.exitCode()).as(verify.out() + verify.err()).isZero();
  }
}
