package io.basesurge.agent;

import io.basesurge.event.Event;
import java.util.ArrayList;
import java.util.List;

/** The events of one turn. */
public final class Outbox {
  private final List<Event> events = new ArrayList<>(4);
  private long next;

  public Outbox(long firstNumber) {
    next = firstNumber;
  }

  /** The number that the next event must have. */
  long number() {
    return next;
  }

  /** Adds an event, and returns its number. */
  long post(Event event) {
    events.add(event);
    return next++;
  }

  public List<Event> events() {
    return events;
  }
}
