package io.basesurge.agent;

/** Entries by the period in which they are due, in a ring that spans all of those periods. */
final class Agenda {
  private Entries[] ring = {new Entries(1)};

  /** Those due in a period within its span, in the order in which they were added. */
  Entries in(int period) {
    return ring[period & (ring.length - 1)];
  }

  /** The same for any period from {@code now} on. */
  Entries reaching(int now, int due) {
    if (due - now >= ring.length) {
      widen(now, due - now);
    }
    return in(due);
  }

  private void widen(int now, int ahead) {
    Entries[] wider = new Entries[Integer.highestOneBit(ahead) * 2];
    for (int i = 0; i < wider.length; i++) {
      wider[(now + i) & (wider.length - 1)] = i < ring.length ? in(now + i) : new Entries(1);
    }
    ring = wider;
  }
}
