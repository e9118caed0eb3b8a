package io.basesurge.policy;

import io.basesurge.model.Lots;
import java.util.Optional;

/**
 * A party's ordering rule. Each replication has its own instance, which is asked once a period for
 * each source, the fastest first.
 *
 * <p>A wish must be a number and at least 0. The party rounds it where demand is in whole units,
 * and fits it to the source's {@link Lots}.
 */
public interface Policy {
  /** The wish for a source, by its place in the {@link View}. */
  double order(View view, int source);

  /** The arithmetic behind {@link #order}, such as "level 11.6 - near position 4.2". */
  default String explain(View view, int source) {
    return "";
  }

  /** The state that the rule would hold if every period brought exactly this demand. */
  SteadyState steadyState(double demand);

  /** What the slowest source is asked for in every period, whatever happens. */
  default double standingOrder() {
    return 0;
  }

  /** Whether the standing order is under way from before period 1. */
  default boolean inPlace() {
    return false;
  }

  /** How the party forecasts for this rule, if it does. */
  default Optional<Forecasting> forecasting() {
    return Optional.empty();
  }
}
