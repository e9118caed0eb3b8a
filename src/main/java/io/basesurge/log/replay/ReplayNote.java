package io.basesurge.log.replay;

import io.basesurge.model.Note;

/** What a replay or a what-if says about its figures. */
public enum ReplayNote implements Note.Kind {
  PRICES_MOVE,
  POLICIES_KEPT,
  INITIAL_STOCK_IDLE,
  OTHER_VERSION,
  OTHER_SEED,
  NOT_LOGGED,
  REDRAWN,
  DEMAND_AT,
  OUTAGES_AT,
  LEAD_TIMES_OF,
}
