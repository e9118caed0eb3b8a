package io.basesurge.policy;

import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;

/** The party at which a policy is used. */
public record Site(Network network, int index) {
  public Party party() {
    return network.party(index);
  }

  public PolicySpec spec() {
    return party().orderingPolicy();
  }

  public boolean wholeUnits() {
    return network.wholeUnits(index);
  }

  /** A quantity that can only be a rounding error. */
  public double dust() {
    return network.dust(index);
  }

  /** The value that the policy runs with. */
  public double get(Parameter parameter) {
    return parameter.in(spec());
  }

  /** The values of a parameter that each source has, the slowest first. */
  double[] bySource(Parameter parameter) {
    return parameter.at(party()).mapToDouble(this::get).toArray();
  }

  /** The place of the source that a rule for one source uses. */
  public int source() {
    return party().sources().stream().map(Source::name).toList().indexOf(Option.SOURCE.at(this));
  }

  /** The sources' times in whole periods, each at least one below that of the slower before it. */
  int[] times() {
    int[] times = party().sources().stream().mapToInt(Source::wholeTime).toArray();
    for (int i = 1; i < times.length; i++) {
      times[i] = Math.min(times[i], times[i - 1] - 1);
    }
    return times;
  }
}
