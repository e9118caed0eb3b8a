package io.basesurge.study.comparison;

import io.basesurge.agent.Chain;
import io.basesurge.engine.Engine;
import io.basesurge.engine.Simulation;
import io.basesurge.optimize.Sample;
import java.util.function.Supplier;

/** A choice's figures from the scenario's own replications, as {@code run} gives them. */
record Simulated(Chain chain, Engine engine) implements Supplier<Sample> {
  @Override
  public Sample get() {
    return Sample.of(Simulation.of(chain).on(engine).fingerprinted());
  }
}
