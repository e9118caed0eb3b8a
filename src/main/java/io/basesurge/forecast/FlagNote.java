package io.basesurge.forecast;

import io.basesurge.model.Note;

/** What a {@link Flag} says about an item's demand. */
public enum FlagNote implements Note.Kind {
  NO_DEMAND,
  SHORT,
  SPARSE,
  ENDED,
  LATE_START,
  TREND,
  SHIFT,
  PATTERN,
  SHARED_SEASON,
  OUTLIER,
  POOR_FIT,
  SHORT_FOR_LEAD_TIME,
  NOT_IN_HISTORY,
  NO_STOCK_FIGURE,
  OVERDUE
}
