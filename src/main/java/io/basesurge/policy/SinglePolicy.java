package io.basesurge.policy;

import java.util.Map;

/** A rule for one source, which the option {@code source} names where a party has several. */
public interface SinglePolicy extends Policy {
  int source();

  double order(View view);

  String explain(View view);

  /** The position just after ordering, if every period brought this demand. */
  double steadyPosition(double demand);

  @Override
  default double order(View view, int source) {
    return source == source() ? order(view) : 0;
  }

  @Override
  default String explain(View view, int source) {
    return explain(view);
  }

  @Override
  default SteadyState steadyState(double demand) {
    return new SteadyState(steadyPosition(demand), Map.of(source(), demand));
  }
}
