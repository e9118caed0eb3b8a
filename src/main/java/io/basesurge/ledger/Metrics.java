package io.basesurge.ledger;

import io.basesurge.event.Event;
import io.basesurge.event.Fingerprint;
import io.basesurge.model.Network;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The metrics agent: turns one replication's events into its figures, and knows nothing else. */
public final class Metrics implements Consumer<Event> {
  private final Ledger ledger;
  private final Outcome outcome;
  private final @Nullable Fingerprint fingerprint;
  private final Observer[] observers;
  private final Observer.OfEvents[] readers;
  private final Consumer<Ledger> closed = this::closed;
  private final int warmup;
  private long events;

  public Metrics(
      Network network, long replication, boolean fingerprinted, List<Observer> observers) {
    ledger = new Ledger(network);
    outcome = new Outcome(network, replication);
    fingerprint = fingerprinted ? new Fingerprint() : null;
    this.observers = observers.toArray(Observer[]::new);
    readers =
        observers.stream()
            .filter(Observer.OfEvents.class::isInstance)
            .toArray(Observer.OfEvents[]::new);
    warmup = network.scenario().warmup();
  }

  /** Takes the next event. One of a later period closes the open one. */
  @Override
  public void accept(Event event) {
    closeThrough(event.period() - 1);
    book(event);
  }

  /** Takes the next event, which is of the open period. */
  public void book(Event event) {
    for (Observer.OfEvents reader : readers) {
      reader.event(event);
    }
    if (fingerprint != null) {
      fingerprint.add(event);
    }
    events++;
    ledger.book(event);
  }

  /** Closes every period up to and including this one. */
  public void closeThrough(int period) {
    while (ledger.period() <= period) {
      closePeriod();
    }
  }

  public void closePeriod() {
    boolean measured = ledger.period() > warmup;
    double profit = ledger.closePeriod(closed);
    if (measured) {
      outcome.endPeriod(profit);
    }
  }

  private void closed(Ledger period) {
    if (period.period() == warmup + 1) {
      outcome.follow(period);
    }
    for (Observer observer : observers) {
      observer.periodClosed(period);
    }
  }

  public boolean readsEvents() {
    return fingerprint != null || readers.length > 0;
  }

  /** How many it has taken. */
  public long events() {
    return events;
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Closes periods up to {@code lastPeriod}, and gives their figures. */
  public Outcome finish(int lastPeriod) {
    return finish(lastPeriod, events);
  }

  /** The same for a run of so many events, which may have been booked straight into the ledger. */
  public Outcome finish(int lastPeriod, long eventCount) {
    closeThrough(lastPeriod);
    outcome.seal(eventCount, fingerprint == null ? 0 : fingerprint.value());
    for (Observer observer : observers) {
      observer.finished(outcome);
    }
    return outcome;
  }
}
