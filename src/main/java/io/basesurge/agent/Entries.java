package io.basesurge.agent;

import java.util.Arrays;
import java.util.Comparator;

/** A queue of {@link Entry}. One that is taken off stays valid until the next is added. */
final class Entries {
  private static final Comparator<Entry> BY_AGE =
      Comparator.<Entry>comparingInt(entry -> entry.due).thenComparingInt(entry -> entry.link);

  private Entry[] entries = {};
  private int head;
  private int tail;

  int size() {
    return tail - head;
  }

  boolean isEmpty() {
    return head == tail;
  }

  Entry get(int index) {
    return entries[head + index];
  }

  Entry first() {
    return entries[head];
  }

  Entry removeFirst() {
    Entry first = entries[head++];
    if (head == tail) {
      head = 0;
      tail = 0;
    }
    return first;
  }

  /** The new last entry, for the caller to fill in. */
  Entry add() {
    if (tail == entries.length) {
      makeRoom();
    }
    return entries[tail++];
  }

  private void makeRoom() {
    if (head > tail / 2) {
      for (int i = 0; i < size(); i++) {
        Entry spare = entries[i];
        entries[i] = entries[head + i];
        entries[head + i] = spare;
      }
      tail -= head;
      head = 0;
    } else {
      entries = Arrays.copyOf(entries, Math.max(1, 2 * tail));
      for (int i = tail; i < entries.length; i++) {
        entries[i] = new Entry();
      }
    }
  }

  /** Whether the last entry belongs before the one that precedes it. */
  boolean endsOutOfOrder() {
    return size() > 1 && BY_AGE.compare(entries[tail - 2], entries[tail - 1]) > 0;
  }

  /** Puts those due from this period on in order: by when they are due, then by link. */
  void sortFrom(int period) {
    int from = tail;
    while (from > head && entries[from - 1].due >= period) {
      from--;
    }
    Arrays.sort(entries, from, tail, BY_AGE);
  }
}
