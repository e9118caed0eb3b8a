package io.basesurge.event;

import java.util.Locale;

/** The numbers that events carry, beside those that all of them have. */
public enum Detail {
  QUANTITY,
  PRICE,
  ORDER,
  DUE,
  WAITED,
  REMAINING,
  OVERTIME,
  NET_STOCK,
  POSITION,
  NEAR_POSITION,
  FORECAST,
  ON_TIME,
  ON_HAND,
  BACKLOG,
  ON_ORDER,
  PREVIOUS_PRICE,
  PROFIT,
  PREVIOUS_PROFIT,
  PARTS;

  /** Its place in arrays of details. */
  @SuppressWarnings("EnumOrdinal") // The arrays live in memory only, and are on the hot path.
  public int slot() {
    return ordinal();
  }

  /** What logs call it: {@code net_stock}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
