package io.basesurge.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.Runs;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Preference;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.comparison.TurningPoint;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonWordsTest {
  @Test
  void aDifferenceWithinItsIntervalIsNoPreference() {
    Scenario scenario =
        Runs.scenario(
            """
            {parties: {shop: {demand: {distribution: 'poisson', mean: 3}, sources: {maker: {lead_time: 1}},
                              policy: {type: 'base-stock', level: 8}}, maker: {}},
             periods: 10, warmup: 0}
            """);
    Sides<Estimate> none = Sides.of(scenario, side -> Estimate.exact(0));
    Result result = Runs.run(scenario);
    Comparison.Round round =
        new Comparison.Round(
            2,
            Stream.of("a", "b")
                .map(label -> new Comparison.Entry(label, result, none, null))
                .toList(),
            Sides.of(
                scenario,
                side ->
                    new Preference(
                        side.equals(Side.CHAIN) ? List.of("b") : List.of("a", "b"), false)),
            null);
    assertThat(
            ComparisonWords.summary(
                new Comparison(scenario, "shop", List.of(round), null, List.of())))
        .isEqualTo(
            "At a gap of 2, for shop it is too close to call between a and b, and the chain prefers b.");
  }

  @Test
  void anUnsureTurningPointGivesItsRange() {
    assertThat(ComparisonWords.turn(new TurningPoint(3, "base-surge", 2, 4, null)))
        .isEqualTo("may turn to base-surge at 3 (too close to call: between 2 and 4)");
  }
}
