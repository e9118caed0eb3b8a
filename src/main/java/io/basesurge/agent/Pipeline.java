package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import java.util.ArrayDeque;

/** What a buyer has on order at one source, and when it expects it. */
final class Pipeline {
  private final ArrayDeque<Event.Order> unshipped = new ArrayDeque<>(2);
  private Network.Link link;
  private int leadTime;

  /** Of the oldest unshipped order, the part that has left. */
  private double shippedOfOldest;

  /** Shipped goods by period of arrival, in a ring that spans all of those periods. */
  private double[] arriving = new double[4];

  private int[] shipments = new int[4];
  private int inTransit;
  private double onOrder;

  Pipeline(Network.Link link) {
    this.link = link;
    adopt(link);
  }

  void adopt(Network.Link terms) {
    link = terms;
    leadTime = terms.source().wholeTime() - terms.source().orderDelay();
  }

  Network.Link link() {
    return link;
  }

  double onOrder() {
    return onOrder;
  }

  void ordered(Event.Order order) {
    unshipped.add(order);
    onOrder += order.quantity();
  }

  /** A supplier fills one source's orders oldest first, so a notice is about the oldest. */
  void shipped(Event.Shipment notice) {
    Event.Order oldest = unshipped.getFirst();
    if (oldest.number() != notice.order()) {
      oldest = overtaken(notice);
    }
    shippedOfOldest = oldest.quantity() - notice.remaining();
    if (notice.remaining() == 0) {
      unshipped.removeFirst();
      shippedOfOldest = 0;
    }
    if (notice.due() - notice.period() >= arriving.length) {
      widen(notice.period(), notice.due() - notice.period());
    }
    arriving[slot(notice.due())] += notice.quantity();
    shipments[slot(notice.due())]++;
    inTransit++;
  }

  /** A newer order is seen first only when the order delay was shortened in mid-run. */
  private Event.Order overtaken(Event.Shipment notice) {
    Event.Order order =
        unshipped.stream()
            .filter(o -> o.number() == notice.order() && o.due() <= unshipped.getFirst().due())
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "a shipping notice was lost before event " + notice.number()));
    unshipped.remove(order);
    unshipped.addFirst(order);
    return order;
  }

  void delivered(Event.Shipment shipment) {
    shipments[slot(shipment.due())]--;
    onOrder = --inTransit == 0 && unshipped.isEmpty() ? 0 : onOrder - shipment.quantity();
  }

  /** Ends a period's deliveries. */
  void closeDock(int period) {
    if (shipments[slot(period)] != 0) {
      throw new IllegalStateException("a shipment due from " + link.source().name() + " was lost");
    }
    arriving[slot(period)] = 0;
  }

  /**
   * What is expected in periods {@code now + first} to {@code now + last}. An unshipped order is
   * taken to be shipped on time or, if it is late, now.
   */
  double expected(int now, int first, int last) {
    double sum = 0;
    for (int ahead = first; ahead <= last && ahead < arriving.length; ahead++) {
      sum += arriving[slot(now + ahead)];
    }
    if (leadTime <= last) {
      double gone = shippedOfOldest;
      for (Event.Order order : unshipped) {
        int ahead = Math.max(0, order.due() - now) + leadTime;
        sum += first <= ahead && ahead <= last ? order.quantity() - gone : 0;
        gone = 0;
      }
    }
    return sum;
  }

  private int slot(int period) {
    return period & (arriving.length - 1);
  }

  private void widen(int now, int ahead) {
    int size = Integer.highestOneBit(ahead) * 2;
    double[] quantities = new double[size];
    int[] counts = new int[size];
    for (int period = now; period < now + arriving.length; period++) {
      quantities[period & (size - 1)] = arriving[slot(period)];
      counts[period & (size - 1)] = shipments[slot(period)];
    }
    arriving = quantities;
    shipments = counts;
  }
}
