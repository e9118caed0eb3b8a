package io.basesurge.bench;

import io.basesurge.Sources;
import io.basesurge.actors.ActorEngine;
import io.basesurge.agent.Chain;
import io.basesurge.engine.Simulation;
import io.basesurge.input.ScenarioReader;
import io.basesurge.model.Allocation;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Horizon;
import io.basesurge.model.Input;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.policy.Policies;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Seconds for 1,000 periods of a chain that assembles, in a 512 MB heap. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@BenchmarkMode(Mode.SingleShotTime)
public class AssemblyBenchmark {
  private static final int ECHELONS = 4;
  private static final int INPUTS = 10;

  /** The stages of a made-up chain, or the file of a scenario with no open parameter. */
  @Param({"200", "2000"})
  public String stages;

  private Chain chain;
  private ActorEngine actors;

  @Setup
  public void build() {
    Scenario scenario =
        stages.matches("\\d+")
            ? madeUp(Integer.parseInt(stages))
            : new ScenarioReader(Policies.builtIn()).read(Path.of(stages), List.of()).scenario();
    chain =
        Chain.of(
            scenario.withHorizon(Horizon.LONG_RUN, 0, 1000).withReplications(1),
            Policies.builtIn());
    actors = new ActorEngine(1);
  }

  /** Each stage takes a tenth of a unit from ten in the echelon above, so all see a mean of 10. */
  static Scenario madeUp(int stages) {
    int width = stages / ECHELONS;
    List<Party> parties = new ArrayList<>(List.of(Party.named("maker")));
    for (int stage = 0; stage < ECHELONS * width; stage++) {
      int above = (stage / width + 1) * width;
      int place = stage;
      List<Input> inputs =
          IntStream.range(0, INPUTS)
              .mapToObj(
                  i ->
                      new Input(
                          "stage " + (above + (place + i * width / INPUTS) % width),
                          1.0 / INPUTS,
                          0,
                          null))
              .toList();
      Source source = Sources.of("maker", 2, 0);
      Party.Draft draft = new Party.Draft();
      draft.demand = stage < width ? Demand.of(new Distribution.Gamma(10, 5)) : null;
      draft.holdingCost = 1;
      draft.allocation = Allocation.PROPORTIONAL;
      draft.sources =
          List.of(
              above == ECHELONS * width
                  ? source
                  : source.withInputs(inputs, new Source.Assembly(0, null)));
      draft.policy = PolicySpec.of(Policies.BASE_STOCK).with("level", stage < width ? 45 : 22);
      parties.add(draft.named("stage " + stage));
    }
    return Scenario.of("Assembly", parties);
  }

  @TearDown
  public void stop() {
    actors.close();
  }

  @Benchmark
  public Result actors() {
    return Simulation.of(chain).on(actors).fingerprinted().run();
  }

  @Benchmark
  public Result direct() {
    return Simulation.of(chain).run();
  }
}
