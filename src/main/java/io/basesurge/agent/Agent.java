package io.basesurge.agent;

import io.basesurge.event.Event;
import java.util.List;

/** A party or the market. */
public sealed interface Agent permits Buyer, Maker, Market {
  /** Handles the messages that are due, oldest first, and does this step's work. */
  void act(int period, Step step, List<Event> inbox, Outbox outbox);

  /** Between periods: keeps its state, and goes on under the terms of a chain of the same shape. */
  void adopt(Chain chain, Draws draws);
}
