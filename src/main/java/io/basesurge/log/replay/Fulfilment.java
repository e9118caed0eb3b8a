package io.basesurge.log.replay;

import io.basesurge.event.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of an order.
 *
 * @param unshipped what had not left when the log ended
 */
public record Fulfilment(List<Leg> legs, double unshipped) {

  /**
   * One shipment for the order.
   *
   * @param delivery null if it was still on the way when the log ended; of parts, the shipment
   * @param release the delivery, parts or end of an outage that let it go, if it had to wait for
   *     one
   */
  public record Leg(Event.Shipment shipment, @Nullable Event delivery, @Nullable Event release) {}

  static Fulfilment of(Session session, Event.Order order) {
    Map<Long, Leg> legs = new LinkedHashMap<>();
    double unshipped = order.quantity();
    int onTheWay = 0;
    boolean parts = session.network().link(order.link()).part() != null;
    for (long number = order.number() + 1;
        number <= session.size() && (unshipped > 0 || onTheWay > 0);
        number++) {
      Event event = session.event(number);
      if (event instanceof Event.Shipment shipment && shipment.order() == order.number()) {
        Event release = shipment.cause() > order.number() ? session.event(shipment.cause()) : null;
        legs.put(number, new Leg(shipment, parts ? shipment : null, release));
        unshipped = shipment.remaining();
        onTheWay += parts ? 0 : 1;
      } else if (event instanceof Event.Delivery delivery && delivery.order() == order.number()) {
        legs.computeIfPresent(
            delivery.cause(), (key, leg) -> new Leg(leg.shipment(), delivery, leg.release()));
        onTheWay--;
      }
    }
    return new Fulfilment(List.copyOf(legs.values()), unshipped);
  }
}
