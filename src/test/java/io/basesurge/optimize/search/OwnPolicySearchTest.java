package io.basesurge.optimize.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.Runs;
import io.basesurge.agent.Chain;
import io.basesurge.engine.Simulation;
import io.basesurge.model.Figure;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Progress;
import io.basesurge.model.Result;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Policy;
import io.basesurge.policy.PolicyType;
import io.basesurge.policy.Site;
import io.basesurge.policy.SteadyState;
import io.basesurge.policy.View;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Policies of which the search knows nothing but their parameters' kinds and ranges. */
class OwnPolicySearchTest {
  private record Rule(List<Parameter> parameters, BiFunction<Site, View, Double> order)
      implements PolicyType {
    @Override
    public String name() {
      return "own";
    }

    @Override
    public boolean usesTwoSources() {
      return false;
    }

    @Override
    public Supplier<Policy> prepare(Site site) {
      return () ->
          new Policy() {
            @Override
            public double order(View view, int source) {
              return Math.max(0, order.apply(site, view));
            }

            @Override
            public SteadyState steadyState(double demand) {
              return new SteadyState(site.spec().parameters().getOrDefault("opening", 0.0), 0);
            }
          };
    }

    Choice search(Scenario scenario) {
      Scenario own =
          scenario.withParties(
              scenario.parties().stream()
                  .map(p -> p.holdsStock() ? p.withPolicy(PolicySpec.of("own")) : p)
                  .toList());
      return new SimulationSearch(Policies.builtIn().with(this), 2, Progress.NONE, Effort.THOROUGH)
          .choose(own)
          .orElseThrow();
    }
  }

  private static Parameter open(String key, Parameter.Kind kind, double min, double max) {
    return new Parameter(key, kind, min, max, null, false);
  }

  /** Base-stock at the newsvendor's 37 is the best of all rules here, and needs a gain of 1. */
  @Test
  void eachKindOfParameterIsSearchedWithinItsRange() {
    Rule rule =
        new Rule(
            List.of(
                open("target", Parameter.Kind.STOCK, -1e12, 1e12),
                open("gain", Parameter.Kind.NUMBER, 0.1, 1),
                open("every", Parameter.Kind.COUNT, 1, 20)),
            (site, view) ->
                view.period() % site.spec().get("every") != 0
                    ? 0
                    : site.spec().get("gain") * (site.spec().get("target") - view.position()));
    Choice choice = rule.search(Runs.scenario(Cases.SHOP));
    assertThat(Cases.value(choice, "shop", "every")).isEqualTo(1);
    assertThat(Cases.value(choice, "shop", "gain")).isBetween(0.85, 1.0);
    assertThat(Cases.value(choice, "shop", "target")).isIn(37.0, 38.0, 39.0);
  }

  /** Stock is nearly free to hold, so a vast opening stock would otherwise save every purchase. */
  @Test
  void aCandidateGainsNothingByLivingOffItsOpeningStock() {
    Rule rule =
        new Rule(
            List.of(open("opening", Parameter.Kind.NUMBER, 30, 1e5)),
            (site, view) -> 30 - view.position());
    Choice choice =
        rule.search(
            Runs.scenario(Cases.SHOP, "parties.shop.demand=10", "parties.shop.holding_cost=1e-5"));
    Result result = Simulation.of(Chain.of(choice.scenario(), Policies.builtIn().with(rule))).run();
    assertThat(result.party("shop").get(Figure.PURCHASE_COST).mean()).isCloseTo(50, within(0.1));
  }

  /**
   * Matching pennies: the shop holds no surplus if the two picks agree, the depot if they differ.
   */
  @Test
  void turnsThatGoRoundInCirclesAreSaidNotToHaveSettled() {
    Rule rule =
        new Rule(
            List.of(open("pick", Parameter.Kind.COUNT, 0, 1)),
            (site, view) -> {
              Scenario all = site.network().scenario();
              boolean agree = all.party("shop").policy().equals(all.party("depot").policy());
              boolean shop = site.party().name().equals("shop");
              return (agree == shop ? 30 : 60) - view.position();
            });
    Choice choice =
        rule.search(Runs.scenario(Cases.SERIAL, "control=decentralized", "parties.shop.demand=10"));
    assertThat(choice.method().values()).startsWith(false);
    assertThat(choice.notes()).contains(SearchNote.RESTLESS.of(List.of("shop", "depot")));
  }

  @Test
  void aPolicyThatFailsIsReportedWithTheValuesBeingTried() {
    Rule rule =
        new Rule(List.of(open("x", Parameter.Kind.NUMBER, 2, 2)), (site, view) -> Double.NaN);
    assertThatThrownBy(() -> rule.search(Runs.scenario(Cases.SHOP)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("was trying shop {x=2.0}");
  }
}
