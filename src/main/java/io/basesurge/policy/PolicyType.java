package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Party;
import java.util.List;
import java.util.function.Supplier;

/** A kind of policy: its name, what it takes, and how to make one. */
public interface PolicyType {
  /** What a scenario's {@code type} calls it. */
  String name();

  default List<String> aliases() {
    return List.of();
  }

  /** In the order in which to show them. */
  List<Parameter> parameters();

  /** The numbers that it takes at a party, with one for each source where it takes those. */
  default List<Parameter> parameters(Party party) {
    return parameters().stream().flatMap(parameter -> parameter.at(party)).toList();
  }

  default List<Option> options() {
    return List.of();
  }

  /** Whether it needs a regular and a faster, expedited source. */
  boolean usesTwoSources();

  /** Adds mistakes that ranges cannot catch, by keys under {@code policy}. Some may be open. */
  default void check(Site site, Checks checks) {}

  /** Does once what all replications share. No parameter is open. Any thread may use the result. */
  Supplier<Policy> prepare(Site site);
}
