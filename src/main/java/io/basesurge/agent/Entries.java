package io.basesurge.agent;

import io.basesurge.stats.Sum;

/**
 * A queue of orders or shipments. They lie side by side in one array, so that a run makes no
 * garbage and a large network waits little for memory. The accessors are about the first.
 */
final class Entries {
  private static final int NUMBER = 0;
  private static final int DUE_AND_LINK = 1;
  private static final int QUANTITY = 2;
  private static final int PRICE = 3;
  private static final int REFERENCE = 4;
  private static final int WIDTH = 5;
  private static final long[] NONE = {};

  private long[] cells = NONE;
  private int head;
  private int tail;

  boolean isEmpty() {
    return head == tail;
  }

  int size() {
    return (tail - head) / WIDTH;
  }

  /** Of its event. */
  long number() {
    return cells[head + NUMBER];
  }

  int link() {
    return (int) cells[head + DUE_AND_LINK];
  }

  /** The period in which an order is seen, or a shipment arrives. */
  int due() {
    return due(0);
  }

  int due(int index) {
    return (int) (cells[head + index * WIDTH + DUE_AND_LINK] >> 32);
  }

  double quantity() {
    return quantity(0);
  }

  double quantity(int index) {
    return Double.longBitsToDouble(cells[head + index * WIDTH + QUANTITY]);
  }

  void setQuantity(double quantity) {
    cells[head + QUANTITY] = Double.doubleToRawLongBits(quantity);
  }

  double price() {
    return Double.longBitsToDouble(cells[head + PRICE]);
  }

  /** Of a shipment, the order that it fills; of an order, the period in which it was placed. */
  long reference() {
    return cells[head + REFERENCE];
  }

  /** The units on one link. */
  double sum(int link) {
    double sum = 0;
    for (int at = head; at < tail; at += WIDTH) {
      sum +=
          (int) cells[at + DUE_AND_LINK] == link
              ? Double.longBitsToDouble(cells[at + QUANTITY])
              : 0;
    }
    return sum;
  }

  void addQuantitiesTo(Sum sum) {
    for (int at = head; at < tail; at += WIDTH) {
      sum.add(Double.longBitsToDouble(cells[at + QUANTITY]));
    }
  }

  void removeFirst() {
    head += WIDTH;
    if (head == tail) {
      head = 0;
      tail = 0;
    }
  }

  void add(long number, int link, int due, double quantity, double price, long reference) {
    if (tail == cells.length) {
      makeRoom();
    }
    cells[tail + REFERENCE] = reference;
    cells[tail + NUMBER] = number;
    cells[tail + DUE_AND_LINK] = ((long) due << 32) | link;
    cells[tail + QUANTITY] = Double.doubleToRawLongBits(quantity);
    cells[tail + PRICE] = Double.doubleToRawLongBits(price);
    tail += WIDTH;
  }

  private void makeRoom() {
    long[] roomier =
        head > tail / 3 ? cells : new long[Math.addExact(tail, WIDTH * (1 + size() / 2))];
    System.arraycopy(cells, head, roomier, 0, tail - head);
    cells = roomier;
    tail -= head;
    head = 0;
  }

  /** Whether the last entry belongs before the one that precedes it. */
  boolean endsOutOfOrder() {
    return tail - head > WIDTH && precedes(tail - WIDTH, tail - 2 * WIDTH);
  }

  /** By when they are due, then by link, then by number. */
  private boolean precedes(int one, int other) {
    long difference = cells[one + DUE_AND_LINK] - cells[other + DUE_AND_LINK];
    return difference < 0 || (difference == 0 && cells[one + NUMBER] < cells[other + NUMBER]);
  }

  /** Puts those due from this period on in order, by Shell's method, which needs no more room. */
  void sortFrom(int period) {
    int count = 0;
    while (count < size() && due(size() - 1 - count) >= period) {
      count++;
    }
    int from = tail - count * WIDTH;
    for (int gap = count; gap > 1; ) {
      gap = gap / 3 + 1;
      int step = gap * WIDTH;
      for (int next = from + step; next < tail; next += WIDTH) {
        for (int at = next; at - step >= from && precedes(at, at - step); at -= step) {
          swap(at, at - step);
        }
      }
    }
  }

  private void swap(int one, int other) {
    for (int i = 0; i < WIDTH; i++) {
      long kept = cells[one + i];
      cells[one + i] = cells[other + i];
      cells[other + i] = kept;
    }
  }

  /** Takes off the first, a shipment, and returns the number of its delivery. */
  long deliver(Port port) {
    long delivery = port.delivery(link(), number(), quantity(), price(), reference());
    removeFirst();
    return delivery;
  }
}
