package io.basesurge.event;

import io.basesurge.model.Keyed;

/** The kinds of event. */
public enum EventType implements Keyed {
  OPENING(0),
  ORDER(1),
  ORDER_ARRIVAL(2),
  SHIPMENT(3),
  DELIVERY(4),
  DEMAND(5),
  SALE(6),
  LOST_SALE(7),
  CLOSING(8),
  OUTAGE_START(9),
  OUTAGE_END(10),
  DEMAND_REPORT(11),
  QUOTE(12),
  POLICY_CHANGE(13);

  private final int code;

  EventType(int code) {
    this.code = code;
  }

  /** What fingerprints hash, so it never changes. Codes count from 0 without gaps. */
  public int code() {
    return code;
  }
}
