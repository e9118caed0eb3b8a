package io.basesurge.model;

/** Whose profit open parameters maximise. */
public enum Control implements Keyed {
  /** Each party's own. */
  DECENTRALIZED,
  /** The chain's. */
  CENTRALIZED
}
