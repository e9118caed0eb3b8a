package io.basesurge.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.basesurge.cli.Terminal;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasesurgeTest {
  private static final Basesurge BASESURGE = Basesurge.create();
  private static final Path BASE_CASE = Path.of("scenarios/base-case.yaml");

  /** A one-source rule, given as a function. */
  private record Rule(
      String name, List<PolicyParameter> parameters, ToDoubleFunction<Situation> order)
      implements OrderingPolicy {
    @Override
    public boolean usesTwoSources() {
      return false;
    }

    @Override
    public double regularOrder(Situation now, double expedited) {
      return order.applyAsDouble(now);
    }
  }

  private static Basesurge with(ToDoubleFunction<Situation> order) {
    return BASESURGE.withPolicy(() -> new Rule("mine", List.of(), order));
  }

  private static ScenarioBuilder shop(Basesurge basesurge, String policy) {
    return basesurge
        .scenario("Shop")
        .party(
            "Shop Inc.",
            shop ->
                shop.demand(Demand.series(4, 6, 2, 8))
                    .price(10)
                    .holdingCost(1)
                    .backorderCost(3)
                    .source("mill", 0, 4)
                    .policy(policy))
        .party("mill", mill -> mill.unitCost(1));
  }

  @Test
  void aProgramMayGiveDemandByPeriodAndLookAhead() {
    Demand plan = Demand.byPeriod("normal", new double[] {100, 300}, new double[] {10, 20});
    Scenario scenario =
        shop(BASESURGE, "projected")
            .party("Shop Inc.", shop -> shop.demand(plan).set("policy.quantile", 0.75))
            .set("replications", 2000)
            .build();
    // Each period is a newsvendor's, whose stock is sd (z + L(z)) = 0.8237 sd at z = 0.6745.
    assertThat(BASESURGE.run(scenario).party("Shop Inc.").figure("stock").mean())
        .isCloseTo(0.8237 * 15, within(0.6));
  }

  @Test
  void aBuiltScenarioGivesTheFiguresWorkedOutByFormula() {
    // Stock closes at 5 - demand = 1, -1, 3, -3, and the orders are 5, 4, 6, 2.
    Scenario scenario =
        shop(BASESURGE, "base-stock")
            .party("Shop Inc.", shop -> shop.set("policy.level", 5))
            .build();
    Result result = BASESURGE.run(scenario);
    PartyResult shop = result.party("Shop Inc.");

    assertThat(shop.profit().mean()).isEqualTo((10 * 20 - 4 * 17 - 4 - 3 * 4) / 4.0);
    assertThat(shop.orderMean("mill").mean()).isEqualTo(17 / 4.0);
    assertThat(shop.figure("fill_rate").mean()).isCloseTo(16 / 20.0, within(1e-12));
    assertThat(shop.parameters()).isEqualTo(Map.of("level", 5.0));
    assertThat(result.party("mill").profit().mean()).isEqualTo(3 * 17 / 4.0);
    assertThatThrownBy(() -> shop.figure("fillrate"))
        .hasMessageContaining("did you mean fill_rate?");
  }

  @Test
  void aRunPrintsAsTheCommandLineDoesAndItsScenarioStandsAlone(@TempDir Path folder)
      throws IOException {
    Scenario scenario =
        BASESURGE
            .load(BASE_CASE)
            .with(
                Map.of(
                    "periods",
                    50,
                    "warmup",
                    5,
                    "parties.buyer.policy",
                    Map.of("type", "tbs", "standing_order", 7, "expedited_level", 12)));
    Result result = BASESURGE.withThreads(1).run(scenario, folder.resolve("run.jsonl"));
    Path file = Files.writeString(folder.resolve("again.json"), result.scenario().toJson());

    assertThat(new ObjectMapper().readTree(result.toJson()))
        .isEqualTo(Terminal.run("run", file, "--no-log", "--format", "json").json());
    assertThatThrownBy(() -> BASESURGE.run(scenario, folder.resolve("run.jsonl")))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void theBaseCaseTurnsAtThreeForTheChainAsPublished() {
    Comparison comparison =
        BASESURGE.compare(BASESURGE.load(BASE_CASE), ComparisonOptions.of().withGaps(2, 3));

    assertThat(comparison.chainTurningPoint().orElseThrow().gap()).hasValue(3);
    assertThat(comparison.turningPoint("buyer").orElseThrow().gap()).isEmpty();
    assertThat(comparison.entries())
        .map(entry -> entry.gap() + " " + entry.label())
        .containsExactly("2.0 dual-index", "2.0 base-surge", "3.0 dual-index", "3.0 base-surge");
  }

  @Test
  void aBuilderReportsAllMistakesAtOnce() {
    assertThatThrownBy(
            shop(BASESURGE, "base-stok").periods(0).party("mill", mill -> mill.unitCost(Double.NaN))
                ::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "did you mean base-stock?", "periods: is 0", "parties.mill.unit_cost: is NaN");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
  void anImpossibleOrderFailsTheRunWithPartyPeriodAndWhatThePolicySaw(double order) {
    Basesurge basesurge = with(now -> now.period() == 3 ? order : 1);

    assertThatThrownBy(() -> basesurge.run(shop(basesurge, "mine").build()))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll(
            "Shop Inc.", "period 3", "mine", "net stock -8", "latest demand 6");
  }

  @Test
  void aPolicyThatThrowsFailsTheRunWithItsExceptionAsTheCause() {
    Basesurge basesurge = with(now -> now.parameter("level"));

    assertThatThrownBy(() -> basesurge.run(shop(basesurge, "mine").build()))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("Shop Inc.", "period 1", "declares no parameter level")
        .hasRootCauseInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void everyReplicationStartsWithAFreshInstance() {
    Basesurge basesurge =
        BASESURGE.withPolicy(
            () -> {
              int[] calls = {0};
              return new Rule("mine", List.of(), now -> ++calls[0]);
            });
    Scenario scenario =
        shop(basesurge, "mine")
            .replications(6)
            .periods(4)
            .set("horizon", "finite")
            .party("Shop Inc.", shop -> shop.demand(Demand.poisson(3)))
            .build();

    assertThat(basesurge.run(scenario).party("Shop Inc.").orderMean("mill").mean())
        .isEqualTo((1 + 2 + 3 + 4) / 4.0);
  }

  @Test
  void aOneSourceRuleOrdersFromTheSourceThatTheScenarioNames() {
    Basesurge basesurge = with(now -> 10 + now.regularLeadTime());
    Scenario scenario =
        shop(basesurge, "mine")
            .party("port", port -> {})
            .party("Shop Inc.", shop -> shop.source("port", 2, 3).set("policy.source", "mill"))
            .build();

    assertThat(basesurge.run(scenario).party("Shop Inc.").orderMean("mill").mean()).isEqualTo(10);
    assertThat(
            basesurge
                .run(scenario.with("parties.\"Shop Inc.\".policy.source", "port"))
                .party("Shop Inc.")
                .orderMean("port")
                .mean())
        .isEqualTo(12);
  }

  @Test
  void aFaultyDeclarationIsRefused() {
    PolicyParameter level = PolicyParameter.stock("level");
    Map<String, Supplier<OrderingPolicy>> faults =
        Map.of(
            "two policies are named", () -> new Rule("DIP", List.of(), now -> 0),
            "use a letter", () -> new Rule("a,b", List.of(), now -> 0),
            "two parameters", () -> new Rule("mine", List.of(level, level), now -> 0),
            "outside its range",
                () -> new Rule("mine", List.of(level.between(0, 1).withDefault(2)), now -> 0));

    faults.forEach(
        (reason, factory) ->
            assertThatThrownBy(() -> BASESURGE.withPolicy(factory))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason));
  }

  @Test
  void noPublicSignatureShowsATypeFromOutsideThePackageOrTheJdk() {
    List<String> signatures =
        new com.tngtech.archunit.core.importer.ClassFileImporter()
            .importPackages("io.basesurge.api").stream()
                .filter(type -> type.getPackageName().equals("io.basesurge.api"))
                .<Class<?>>map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .<Executable>flatMap(
                    type ->
                        Stream.concat(
                            Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                .map(Executable::toGenericString)
                .toList();

    assertThat(signatures)
        .isNotEmpty()
        .noneMatch(
            signature ->
                signature.matches(
                    ".*\\b(com\\.|org\\.|akka\\.|io\\.basesurge\\.(?!api\\.[A-Z])).*"));
  }
}
