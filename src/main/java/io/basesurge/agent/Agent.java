package io.basesurge.agent;

import io.basesurge.event.Event;

/** A party or the market. */
public sealed interface Agent permits Buyer, Maker, Market {
  /** Takes note of a message. It says nothing until its next turn. */
  void receive(Event message);

  /** Does its part in a step. */
  void act(int period, Step step, Port port);

  /** Between periods: keeps its state, and goes on under the terms of a chain of the same shape. */
  void adopt(Chain chain, Draws draws);
}
