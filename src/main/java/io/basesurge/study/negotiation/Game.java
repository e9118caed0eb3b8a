package io.basesurge.study.negotiation;

import io.basesurge.model.Keyed;

/** The order in which the two suppliers name their prices. */
public enum Game implements Keyed {
  REGULAR_LEADS,
  EXPEDITED_LEADS,
  SIMULTANEOUS
}
