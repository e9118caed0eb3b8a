package io.basesurge.study;

import io.basesurge.model.Note;

/** What limits the figures of an outage. */
public enum OutageNote implements Note.Kind {
  AFTER_THE_END,
  IN_WARMUP,
  UNRECOVERED,
  OUT_OF_STEP,
}
