package io.basesurge.study.advice;

import io.basesurge.model.Note;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.stats.Estimate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The best policy for a fitted demand. Figures are per period, in the long run, and their intervals
 * leave out the doubt about the fit itself.
 *
 * @param words such as "standing order 860 a week from regular; expedite up to 1,440"
 * @param result every party's figures under the policy
 * @param cost all that the party in control pays: purchases, stock, shortages and lost revenue
 * @param alone the best that each source can do by itself, the regular one first
 */
public record Recommendation(
    PolicySpec policy,
    String words,
    Result result,
    double cost,
    List<Alone> alone,
    List<Note> notes) {

  /**
   * Buying everything from one source.
   *
   * @param saving what the recommended policy saves the party in control against this one
   * @param effects by party, its profit under the recommended policy less that under this one
   */
  public record Alone(
      String source,
      Result result,
      Estimate saving,
      Map<String, Estimate> effects,
      Estimate chainEffect) {
    public Alone {
      effects = Collections.unmodifiableSortedMap(new TreeMap<>(effects));
    }

    public Estimate effectOn(String party) {
      return effects.getOrDefault(party, Estimate.exact(0));
    }
  }

  public Recommendation {
    alone = List.copyOf(alone);
    notes = List.copyOf(notes);
  }

  public Alone against(String source) {
    return alone.stream().filter(each -> each.source().equals(source)).findFirst().orElseThrow();
  }

  /** The saving as a share of the cost with that source alone. */
  public double savingShare(String source) {
    double saving = against(source).saving().mean();
    return saving == 0 ? 0 : saving / (cost + saving);
  }
}
