package io.basesurge.forecast;

import java.util.Locale;

/** A reason not to take an item's figures at face value, with a sentence for the planner. */
public record Flag(Kind kind, String message) {
  /** Its key in JSON and CSV is its name in lower case, with hyphens. */
  public enum Kind {
    /** The item's cells or its overrides could not be used. */
    BAD_INPUT(true),
    NO_DEMAND(true),
    SHORT(true),
    /** Too few periods with any demand. */
    SPARSE(true),
    /** Its rows or its demand stopped well before the history's end. */
    ENDED(true),
    /** Demand began only after a long run of zeros. */
    LATE_START(false),
    TREND(false),
    /** The last part of the history is on another level than the rest. */
    SHIFT(false),
    /** Neighbouring periods, or periods a season apart, move together. */
    PATTERN(false),
    OUTLIER(false),
    POOR_FIT(false),
    /** Long enough for a fit, but not for the lead time. */
    SHORT_FOR_LEAD_TIME(false);

    private final boolean withholds;

    Kind(boolean withholds) {
      this.withholds = withholds;
    }

    /** Whether there is too little to go on for any policy. */
    public boolean withholds() {
      return withholds;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
