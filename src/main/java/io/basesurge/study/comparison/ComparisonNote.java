package io.basesurge.study.comparison;

import io.basesurge.model.Note;

/** What a reader would not guess about how policies were compared. */
public enum ComparisonNote implements Note.Kind {
  RANDOM_GAPS,
  INEXACT_GAP,
  GAPS_SKIPPED,
  AS_GIVEN,
  GIVEN_AT_EVERY_GAP,
  GIVEN_UNUSED,
  OTHERS_KEEP,
  LEFT_OUT,
  MISSES_TARGET,
}
