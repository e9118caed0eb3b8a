package io.basesurge.ledger;

import io.basesurge.model.Note;

/** What a simulation says about its figures. */
public enum RunNote implements Note.Kind {
  UNSETTLED,
  PRICES_FIXED,
}
