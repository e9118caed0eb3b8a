package io.basesurge.log.shortage;

import io.basesurge.model.Keyed;
import io.basesurge.model.Note;
import java.util.List;
import java.util.stream.Stream;

/**
 * What began a shortage.
 *
 * @param party where; for a lead time, the buyer
 * @param from the first period of the cause
 * @param trials changes that would test it
 * @param path from the party that was asked about, upstream
 */
public record Origin(
    Kind kind, int party, int from, Note words, List<Trial> trials, List<Step> path) {
  /** What can begin a shortage. */
  public enum Kind implements Keyed {
    OUTAGE,
    CAPACITY,
    LEAD_TIME,
    DEMAND,
    LEVEL,
    OPENING_STOCK
  }

  /** A what-if: these settings, each as KEY=VALUE, from this period on; 0 is the opening state. */
  public record Trial(int from, List<String> sets) {}

  /** A party that was short of so many units at the close of a period, and why. */
  public record Step(int party, int period, double units, Note words) {}

  Origin(Kind kind, int party, int from, Note words, List<Trial> trials) {
    this(kind, party, from, words, trials, List.of());
  }

  /** With these steps at the head of its path. */
  Origin reachedFrom(Step... steps) {
    return new Origin(
        kind, party, from, words, trials, Stream.concat(Stream.of(steps), path.stream()).toList());
  }
}
