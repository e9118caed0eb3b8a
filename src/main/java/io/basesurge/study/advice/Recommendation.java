package io.basesurge.study.advice;

import io.basesurge.model.Note;
import io.basesurge.model.PolicySpec;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A policy for an item, and what to expect of it per period.
 *
 * @param demand the mean that the figures take
 * @param cost all that the party in control pays: purchases, stock, shortages and lost revenue
 * @param alone the best that each source can do by itself, the slowest first
 */
public record Recommendation(
    PolicySpec policy,
    double demand,
    double cost,
    Estimate fillRate,
    Profits profits,
    List<Alone> alone,
    List<Note> notes) {

  /** Profits, or changes in them. */
  public record Profits(Estimate chain, Map<String, Estimate> parties) {
    public Estimate of(String party) {
      return parties.getOrDefault(party, Estimate.exact(0));
    }
  }

  /**
   * Buying everything from one source.
   *
   * @param saving what the recommended policy saves the party in control against this one
   * @param change the profits under the recommended policy, less those under this one
   */
  public record Alone(String source, PolicySpec policy, Estimate saving, Profits change) {}

  public Recommendation {
    alone = List.copyOf(alone);
    notes = List.copyOf(notes);
  }

  /** What a policy orders in every period whatever happens; a cap with no level does that too. */
  public static double standingOrder(PolicySpec policy) {
    Map<String, Double> values = policy.parameters();
    boolean capAlone = values.getOrDefault(Keys.REGULAR_LEVEL.key(), 0.0) == PolicySpec.NONE;
    return Math.max(0, values.getOrDefault((capAlone ? Keys.CAP : Keys.STANDING_ORDER).key(), 0.0));
  }

  public boolean looksAhead() {
    return policy.is(Policies.PROJECTED);
  }

  public Alone against(String source) {
    return alone.stream().filter(each -> each.source().equals(source)).findFirst().orElseThrow();
  }

  /** The saving as a share of the cost with that source alone. */
  public double savingShare(String source) {
    double saving = against(source).saving().mean();
    return saving == 0 ? 0 : saving / (cost + saving);
  }

  /** The share of demand that is not served in its own period. */
  double unserved() {
    return fillRate.isDefined() ? Math.max(0, 1 - fillRate.mean()) : 0;
  }

  /** The same in units. */
  double missed() {
    return demand * unserved();
  }

  Recommendation with(List<Note> more) {
    List<Note> all = Stream.concat(notes.stream(), more.stream()).toList();
    return new Recommendation(policy, demand, cost, fillRate, profits, alone, all);
  }
}
