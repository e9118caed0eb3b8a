package io.basesurge.agent;

/**
 * A queue of orders or shipments that makes no garbage. The first, which is often the only one, is
 * in fields, and the accessors are about it. The others lie side by side in a ring, so that a large
 * network waits little for memory.
 */
final class Entries {
  private static final int NUMBER = 0;
  private static final int DUE_AND_LINK = 1;
  private static final int QUANTITY = 2;
  private static final int PRICE = 3;
  private static final int REFERENCE = 4;
  private static final int WIDTH = 5;
  private static final long[] NONE = {};

  /** When an entry that is not there is due. */
  private static final int NEVER = Integer.MAX_VALUE;

  private int due = NEVER;
  private long number;
  private int link;
  private double quantity;
  private double price;
  private long reference;

  private long[] ring;
  private int head;

  /** The cells of the ring that are in use. */
  private int used;

  /** It grows when it holds more than so many. */
  Entries(int room) {
    ring = room <= 1 ? NONE : new long[(room - 1) * WIDTH];
  }

  boolean isEmpty() {
    return due == NEVER;
  }

  long number() {
    return number;
  }

  int link() {
    return link;
  }

  /** The period in which an order is seen, or a shipment arrives; after all, if there is none. */
  int due() {
    return due;
  }

  /** Of the entry so many places behind the first. */
  int due(int behind) {
    int offset = (behind - 1) * WIDTH;
    return behind == 0 ? due : offset < used ? dueAt(at(offset)) : NEVER;
  }

  private int dueAt(int at) {
    return (int) (ring[at + DUE_AND_LINK] >> 32);
  }

  double quantity() {
    return quantity;
  }

  double quantity(int behind) {
    return behind == 0
        ? quantity
        : Double.longBitsToDouble(ring[at((behind - 1) * WIDTH) + QUANTITY]);
  }

  void setQuantity(double value) {
    quantity = value;
  }

  double price() {
    return price;
  }

  /** The queue's owner gives it a meaning, such as the order that a shipment fills. */
  long reference() {
    return reference;
  }

  /** Of a queue in order: the units due in these periods, as the sum of each period's sum. */
  double sum(int from, int to) {
    if (due > to) {
      return 0;
    } else if (due >= from && (used == 0 || dueAt(head) > to)) {
      return quantity;
    }
    double sum = 0;
    double inPeriod = 0;
    for (int behind = dueBefore(from); due(behind) <= to; behind++) {
      inPeriod += quantity(behind);
      if (due(behind + 1) != due(behind)) {
        sum += inPeriod;
        inPeriod = 0;
      }
    }
    return sum;
  }

  /** Of a queue in order: how many are due before this period. */
  private int dueBefore(int period) {
    int low = 0;
    for (int high = due >= period ? 0 : 1 + used / WIDTH; low < high; ) {
      int middle = (low + high) >>> 1;
      if (due(middle) < period) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int at(int offset) {
    int at = head + offset;
    return at < ring.length ? at : at - ring.length;
  }

  void add(long number, int link, int due, double quantity, double price, long reference) {
    if (isEmpty()) {
      this.number = number;
      this.link = link;
      this.due = due;
      this.quantity = quantity;
      this.price = price;
      this.reference = reference;
    } else {
      makeRoom();
      put(at(used), number, link, due, quantity, price, reference);
      used += WIDTH;
    }
  }

  private void put(
      int at, long number, int link, int due, double quantity, double price, long reference) {
    ring[at + REFERENCE] = reference;
    ring[at + NUMBER] = number;
    ring[at + DUE_AND_LINK] = ((long) due << 32) | link;
    ring[at + QUANTITY] = Double.doubleToRawLongBits(quantity);
    ring[at + PRICE] = Double.doubleToRawLongBits(price);
  }

  private void makeRoom() {
    if (used == ring.length) {
      long[] wider = new long[Math.addExact(used, (used / WIDTH / 2 + 2) * WIDTH)];
      System.arraycopy(ring, head, wider, 0, used - head);
      System.arraycopy(ring, 0, wider, used - head, head);
      ring = wider;
      head = 0;
    }
  }

  void removeFirst() {
    if (used == 0) {
      due = NEVER;
      return;
    }
    reference = ring[head + REFERENCE];
    number = ring[head + NUMBER];
    link = (int) ring[head + DUE_AND_LINK];
    due = dueAt(head);
    quantity = Double.longBitsToDouble(ring[head + QUANTITY]);
    price = Double.longBitsToDouble(ring[head + PRICE]);
    used -= WIDTH;
    head = used == 0 ? 0 : at(WIDTH);
  }

  /** Where all but the last are in order: moves that one to its place. */
  void placeLast() {
    if (used == 0) {
      return;
    }
    spread();
    sink(used - WIDTH, WIDTH, 0);
    removeFirst();
  }

  /** Sorts the last ones, due from this period on, by Shell's method, which needs no more room. */
  void sortFrom(int period) {
    if (used == 0) {
      return;
    }
    spread();
    int from = used;
    while (from > 0 && dueAt(at(from - WIDTH)) >= period) {
      from -= WIDTH;
    }
    for (int gap = (used - from) / WIDTH; gap > 1; ) {
      gap = gap / 3 + 1;
      for (int next = from + gap * WIDTH; next < used; next += WIDTH) {
        sink(next, gap * WIDTH, from);
      }
    }
    removeFirst();
  }

  /** Copies the first to the front of the ring, from where {@link #removeFirst} takes it back. */
  private void spread() {
    makeRoom();
    head = at(ring.length - WIDTH);
    used += WIDTH;
    put(head, number, link, due, quantity, price, reference);
  }

  /** Moves an entry forward by steps, but not past {@code from}. */
  private void sink(int offset, int step, int from) {
    for (int back = offset; back - step >= from; back -= step) {
      int one = at(back);
      int other = at(back - step);
      if (!precedes(one, other)) {
        return;
      }
      for (int i = 0; i < WIDTH; i++) {
        long kept = ring[one + i];
        ring[one + i] = ring[other + i];
        ring[other + i] = kept;
      }
    }
  }

  /** By when they are due, then by link, then by number. */
  private boolean precedes(int one, int other) {
    int order = Long.compare(ring[one + DUE_AND_LINK], ring[other + DUE_AND_LINK]);
    return order < 0 || (order == 0 && ring[one + NUMBER] < ring[other + NUMBER]);
  }
}
