package io.basesurge.policy;

import io.basesurge.model.PolicySpec;
import java.util.HashMap;
import java.util.Map;

/**
 * A good state for a long run to start from.
 *
 * @param position just after ordering
 * @param flows by source, its part of each period's demand; the slowest brings whatever is left
 */
public record SteadyState(double position, Map<Integer, Double> flows) {
  /** With two sources. */
  public SteadyState(double position, double expeditedFlow) {
    this(position, Map.of(DualPolicy.EXPEDITED, expeditedFlow));
  }

  /** Of any source but the slowest. */
  public double flow(int source) {
    return flows.getOrDefault(source, 0.0);
  }

  /**
   * Under a level for each source. Between a source and a faster one, the levels leave room for a
   * flow of (difference in levels) / (difference in times) from the slower side. The faster source
   * that leaves the least room brings the next part of demand.
   *
   * @param times falling strictly, as the sources do
   * @param cap the most that the slowest source brings
   */
  static SteadyState ofLevels(double[] levels, int[] times, double cap, double demand) {
    Map<Integer, Double> flows = new HashMap<>();
    int source = 0;
    while (source < levels.length && levels[source] == PolicySpec.NONE) {
      source++;
    }
    double slower = 0;
    double between = 0;
    while (source < levels.length) {
      int next = levels.length;
      double flow = Double.POSITIVE_INFINITY;
      for (int faster = source + 1; faster < levels.length; faster++) {
        double room = (levels[source] - levels[faster]) / (times[source] - times[faster]);
        if (room < flow) {
          flow = room;
          next = faster;
        }
      }
      flow = Math.max(slower, source == 0 ? Math.min(flow, cap) : flow);
      if (flow >= demand || next == levels.length) {
        flows.put(source, demand - slower);
        return new SteadyState(levels[source] + between, flows);
      }
      flows.put(source, flow - slower);
      between += (times[source] - times[next]) * flow;
      slower = flow;
      source = next;
    }
    return new SteadyState(0, flows);
  }
}
