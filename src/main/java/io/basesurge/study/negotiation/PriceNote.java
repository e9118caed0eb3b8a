package io.basesurge.study.negotiation;

import io.basesurge.model.Note;

/** What limits the answers about prices. */
public enum PriceNote implements Note.Kind {
  DECENTRALIZED,
  UNMOVED,
  ROUGH_PRICES,
  CANNOT_ANSWER,
  ANSWERS_QUOTES,
  MAY_SWITCH,
  OVERTIME_INTERPOLATED,
  RESPONSE_INTERPOLATED,
}
