package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;

/**
 * Every party's state just after an event.
 *
 * @param closed whether the event ends its period, so that the ledger has that period's costs
 * @param ledger the moment's own copy
 */
public record Moment(Event event, boolean closed, Ledger ledger) {
  public int period() {
    return event.period();
  }
}
