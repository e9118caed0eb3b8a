package io.basesurge.optimize.search;

import com.fasterxml.jackson.databind.JsonNode;
import io.basesurge.Runs;
import io.basesurge.model.Control;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Effort;
import io.basesurge.policy.Policies;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Scenarios and yardsticks that the tests of this package share. */
final class Cases {
  /** The paper's base case, with samples at their smallest. */
  static final String BASE =
      """
      {periods: 2500, parties: {
        buyer: {demand: {distribution: 'gamma', mean: 10, cv: 0.5}, price: 15,
                holding_cost: 1, backorder_cost: 10, policy: {type: 'dual-index'},
                sources: {regular: {lead_time: 3, price: 4}, expedited: {lead_time: 0, price: 8}}},
        regular: {unit_cost: 1}, expedited: {unit_cost: 2}}}""";

  static final String SHOP =
      """
      {periods: 2500, parties: {
        shop: {demand: {distribution: 'poisson', mean: 10}, price: 9,
               holding_cost: 1, backorder_cost: 9, policy: {type: 'base-stock'},
               sources: {maker: {lead_time: 2, price: 5}}},
        maker: {}}}""";

  static final String SERIAL =
      """
      {periods: 2500, control: 'centralized', parties: {
        shop: {demand: {distribution: 'poisson', mean: 10}, holding_cost: 1, backorder_cost: 9,
               policy: {type: 'base-stock'}, sources: {depot: {lead_time: 1}}},
        depot: {holding_cost: 0.5, policy: {type: 'base-stock'}, sources: {maker: {lead_time: 1}}},
        maker: {}}}""";

  private Cases() {}

  /** The rows of networks.jsonl whose parameters are the chain's best. */
  static Stream<Named<JsonNode>> optima() {
    return Runs.reference("networks.jsonl").stream()
        .map(Runs::tree)
        .filter(row -> row.get("best_for_chain").asBoolean())
        .map(row -> Named.of(row.get("name").asText(), row));
  }

  static Scenario opened(Scenario scenario) {
    return scenario
        .withControl(Control.CENTRALIZED)
        .withParties(
            scenario.parties().stream()
                .map(p -> p.holdsStock() ? p.withPolicy(PolicySpec.of(p.policy().type())) : p)
                .toList());
  }

  static Choice search(Scenario scenario) {
    return new SimulationSearch(Policies.builtIn(), 2, Progress.NONE, Effort.THOROUGH)
        .choose(scenario)
        .orElseThrow();
  }

  static double value(Choice choice, String party, String parameter) {
    return choice.scenario().party(party).orderingPolicy().get(parameter);
  }
}
