package io.basesurge.agent;

import java.util.Arrays;
import java.util.Comparator;

/**
 * A queue of {@link Entry}, in a ring that also holds the spare ones. Most queues hold one entry or
 * none, and then no link changes. An entry that is taken off stays valid until the next is added.
 */
final class Entries {
  private static final Comparator<Entry> BY_AGE =
      Comparator.<Entry>comparingInt(entry -> entry.due).thenComparingInt(entry -> entry.link);
  private static final Entry[] NONE = {};

  private Entry first = new Entry();
  private Entry last = first;
  private int size;
  private Entry[] sorting = NONE;

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The others follow by {@link Entry#next}. */
  Entry first() {
    return first;
  }

  Entry removeFirst() {
    Entry removed = first;
    if (--size > 0) {
      first = removed.next;
    }
    return removed;
  }

  /** The new last entry, for the caller to fill in. */
  @SuppressWarnings("ReferenceEquality")
  Entry add() {
    if (size++ > 0) {
      if (last.next == first) {
        last.precede(new Entry());
        last.next.precede(first);
      }
      last = last.next;
    }
    return last;
  }

  /** Whether the last entry belongs before the one that precedes it. */
  boolean endsOutOfOrder() {
    return size > 1
        && (last.previous.due > last.due
            || (last.previous.due == last.due && last.previous.link > last.link));
  }

  /** Puts those due from this period on in order: by when they are due, then by link. */
  @SuppressWarnings("ReferenceEquality")
  void sortFrom(int period) {
    int count = 0;
    Entry before = last;
    for (; count < size && before.due >= period; count++) {
      before = before.previous;
    }
    if (count < 2) {
      return;
    }
    sorting = count <= sorting.length ? sorting : new Entry[2 * count];
    Entry after = before.next;
    for (int i = 0; i < count; i++, after = after.next) {
      sorting[i] = after;
    }
    boolean wholeRing = before == last;
    Arrays.sort(sorting, 0, count, BY_AGE);
    last = sorting[count - 1];
    first = count == size ? sorting[0] : first;
    for (int i = 1; i < count; i++) {
      sorting[i - 1].precede(sorting[i]);
    }
    (wholeRing ? last : before).precede(sorting[0]);
    last.precede(wholeRing ? first : after);
  }
}
