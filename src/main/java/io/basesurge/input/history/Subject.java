package io.basesurge.input.history;

/** What a table by item and period holds. */
enum Subject {
  DEMAND,

  /** Demand to come. What the table does not state is unknown, not zero. */
  FORECAST,

  /** True or false. A false counts 1, so that days out of stock add up. */
  IN_STOCK
}
