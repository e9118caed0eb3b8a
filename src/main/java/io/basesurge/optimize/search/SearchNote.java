package io.basesurge.optimize.search;

import io.basesurge.model.Note;

/** How a network's parameters were searched for, and what is in doubt. */
public enum SearchNote implements Note.Kind {
  BY_CLARK_SCARF,
  BY_SIMULATION,
  BY_DESCENT,
  BY_PERTURBATION,
  BY_RESPONSES,
  STOPPED,
  PASS_THROUGH,
  WAITING_IS_FREE,
  NO_STOCK,
  HOLDING_IS_FREE,
  UNUSED_SOURCES,
  NO_LOWER_BOUND,
  AT_UPPER_LIMIT,
  INTERRUPTED,
  FIRST_PART,
  TARGET_MISSED,
  OUT_OF_WORK,
  RESTLESS,
  UNCONFIRMED,
  SEED_MOVES_OTHERS,
  OUTAGES_FORESEEN,
  SOURCE_OF,
  PARAMETER_OF,
}
