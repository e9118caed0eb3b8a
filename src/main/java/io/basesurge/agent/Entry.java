package io.basesurge.agent;

/**
 * An order or a shipment in an agent's files. Entries are used again, so a run makes no garbage.
 */
final class Entry {
  Entry next = this;
  Entry previous = this;

  /** Of its event. */
  long number;

  int link;

  /** The period in which an order is seen, or a shipment arrives. */
  int due;

  double quantity;
  double price;

  /** Of a shipment: the order that it fills. */
  long order;

  /** Of an order: the part that has left, as its buyer knows it. */
  double shipped;

  /** Of an order: whether it had to travel. */
  boolean delayed;

  Entry set(long event, int onLink, int dueIn, double units, double unitPrice) {
    number = event;
    link = onLink;
    due = dueIn;
    quantity = units;
    price = unitPrice;
    return this;
  }

  /** Of a shipment. Returns the number of the delivery. */
  long deliver(Port port) {
    return port.delivery(link, number, quantity, price, order);
  }

  void precede(Entry other) {
    next = other;
    other.previous = this;
  }
}
