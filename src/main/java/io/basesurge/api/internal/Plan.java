package io.basesurge.api.internal;

import io.basesurge.agent.Chain;
import io.basesurge.model.Result;
import io.basesurge.optimize.Choice;

/** A scenario that is ready to run, and how its open parameters were chosen. */
public record Plan(Chain chain, Choice choice) {
  /** Adds to a simulation's figures what was chosen, and how. */
  public Result describe(Result simulated) {
    return simulated.withMethod(choice.method()).withNotes(choice.notes());
  }
}
