package io.basesurge.ledger;

import io.basesurge.event.Event;

/** Watches one replication, from one thread at a time. To throw is to fail the run. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Whether it must be shown events. A run that nobody reads need not make any. */
  default boolean readsEvents() {
    return true;
  }

  /** Each event in order, before it is booked. */
  default void event(Event event) {}

  /** Each period from 1, with its costs charged. The ledger moves on after the call. */
  default void periodClosed(Ledger ledger) {}

  default void finished(Outcome outcome) {}
}
