package io.basesurge.log.shortage;

import io.basesurge.model.Note;

/** What began a shortage, and the steps on the way there. */
public enum ShortageNote implements Note.Kind {
  OUTAGE,
  CAPACITY,
  LINE_CAPACITY,
  LEAD_TIME,
  DEMAND,
  LEVEL,
  OPENING_STOCK,
  SHORT,
  OWES,
  LATE_GOODS,
  NOT_STARTED,
  LACKS_PARTS,
  TURNS_TO_FASTER
}
