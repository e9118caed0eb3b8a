package io.basesurge.study.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.Runs;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policies;
import java.util.List;
import org.junit.jupiter.api.Test;

class CandidatesTest {
  private static List<String> labels(List<Integer> gaps, String... sets) {
    Scenario scenario =
        Runs.scenario(
            """
            {parties: {shop: {demand: {distribution: 'poisson', mean: 3}, policy: {type: 'base-stock', source: 'far'},
                              sources: {far: {lead_time: 2}, near: {lead_time: 0}}}, far: {}, near: {}}}
            """,
            sets);
    Question question = new Question(null, List.of(), gaps, false);
    return Candidates.optimised(scenario, question, Policies.builtIn()).entrants().stream()
        .map(Candidates.Entrant::label)
        .toList();
  }

  @Test
  void policiesThatBatchTakePartWhereOrdersHaveACost() {
    String cost = "parties.shop.sources.far.order_cost=20";

    assertThat(labels(List.of())).doesNotContain("dual-s-S", "s-S from far");
    assertThat(labels(List.of(), cost)).contains("dual-index", "dual-s-S", "s-S from far");
    assertThat(labels(List.of(1, 2), cost)).containsExactly("dual-index", "base-surge", "dual-s-S");
  }

  @Test
  void equallyFastSourcesAreSplitOrUsedAlone() {
    assertThat(labels(List.of(), "parties.shop.sources.near.lead_time=2"))
        .containsExactly("split", "far alone", "near alone");
  }
}
