package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * An order that is not yet delivered in full.
 *
 * @param unshipped what the supplier has yet to send
 * @param inTransit its shipments that are on the way
 */
public record OpenOrder(Event.Order order, double unshipped, List<Event.Shipment> inTransit) {

  /**
   * A party's pipeline, oldest first, without the orders for parts. It looks back only until all on
   * order is accounted for.
   */
  public static List<OpenOrder> of(Session session, Moment moment, int party) {
    double missing = moment.ledger().account(party).onOrder();
    double rounding = 1e-12 * missing + session.network().dust(party);
    Set<Long> delivered = new HashSet<>();
    Map<Long, Deque<Event.Shipment>> shipments = new HashMap<>();
    Deque<OpenOrder> open = new ArrayDeque<>();
    for (long number = moment.event().number(); number >= 1 && missing > rounding; number--) {
      Event event = session.event(number);
      if (event instanceof Event.Delivery && event.receiver() == party) {
        delivered.add(event.cause());
      } else if (event instanceof Event.Shipment shipment && event.receiver() == party) {
        shipments.computeIfAbsent(shipment.order(), order -> new ArrayDeque<>()).addFirst(shipment);
      } else if (event instanceof Event.Order order
          && event.sender() == party
          && session.network().link(order.link()).part() == null) {
        Deque<Event.Shipment> sent =
            Objects.requireNonNullElseGet(shipments.remove(number), ArrayDeque::new);
        double unshipped = sent.isEmpty() ? order.quantity() : sent.getLast().remaining();
        sent.removeIf(shipment -> delivered.remove(shipment.number()));
        if (unshipped > 0 || !sent.isEmpty()) {
          open.addFirst(new OpenOrder(order, unshipped, List.copyOf(sent)));
          missing -= unshipped + sent.stream().mapToDouble(Event.Shipment::quantity).sum();
        }
      }
    }
    return List.copyOf(open);
  }

  /** The period in which it would arrive if it were shipped at once and took the mean lead time. */
  public int promised(Network network) {
    return promised(order, network);
  }

  public static int promised(Event.Order order, Network network) {
    Network.Link link = network.link(order.link());
    if (link.part() != null) {
      return order.due();
    }
    Source source = link.source();
    return order.due()
        + (order.period() == 0
            ? source.openingLeadTime()
            : source.wholeTime() - source.orderDelay());
  }
}
