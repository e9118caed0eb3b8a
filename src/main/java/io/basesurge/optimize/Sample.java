package io.basesurge.optimize;

import io.basesurge.engine.Simulation;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Figure;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A result with the independent batches behind it, so that two can be compared batch by batch.
 *
 * @param draws equal for two samples if their batches were drawn from the same streams
 * @param profits by party, the mean profit of each batch; empty where the batches are not known
 */
public record Sample(Result result, Object draws, Map<String, List<Double>> profits) {

  private static final int MOST_KEPT = 4_000_000;

  /** Runs a simulation, and keeps each replication's profits unless they are too many. */
  public static Sample of(Simulation simulation) {
    Scenario scenario = simulation.chain().scenario();
    Map<String, List<Double>> profits = new TreeMap<>();
    Consumer<Outcome> keep =
        outcome -> {
          if (outcome.replication() * scenario.parties().size() > MOST_KEPT) {
            profits.clear();
            return;
          }
          for (int i = 0; i < scenario.parties().size(); i++) {
            profits
                .computeIfAbsent(scenario.parties().get(i).name(), name -> new ArrayList<>())
                .add(outcome.mean(i, Figure.PROFIT));
          }
        };
    Result result = simulation.outcomes(keep).runWarmedUp();
    return new Sample(result, scenario.seed(), profits);
  }

  /** The profit of some parties together, in each batch. */
  static List<Double> sums(Map<String, List<Double>> profits, List<String> parties) {
    List<List<Double>> each =
        parties.stream().map(name -> profits.getOrDefault(name, List.of())).toList();
    return IntStream.range(0, each.get(0).size())
        .mapToObj(i -> each.stream().mapToDouble(batches -> batches.get(i)).sum())
        .toList();
  }
}
