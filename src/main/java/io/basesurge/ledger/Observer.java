package io.basesurge.ledger;

import io.basesurge.event.Event;

/** Watches one replication, from one thread at a time. To throw is to fail the run. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** One that is shown events too. A run without any need not make them. */
  interface OfEvents extends Observer {
    /** Each event in order, before it is booked. */
    void event(Event event);
  }

  /** Each period from 1, with its costs charged. The ledger moves on after the call. */
  default void periodClosed(Ledger ledger) {}

  default void finished(Outcome outcome) {}
}
