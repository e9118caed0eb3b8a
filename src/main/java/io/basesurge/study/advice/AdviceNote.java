package io.basesurge.study.advice;

import io.basesurge.model.Note;

/** What advice has to say beside its figures. */
public enum AdviceNote implements Note.Kind {
  UNSAFE_STANDING_ORDER,
  CAUTIOUS,
  ECONOMIC_LOT,
  PLANNERS_FORECAST,
  BELOW_TARGET,
  CORRECTED,
  VERDICT,
  DRIFT,
  OPENING_STATE_UNUSED
}
