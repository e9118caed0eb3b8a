package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.model.Demand;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.policy.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a buyer saw when it placed an order, rebuilt from the log. */
final class LoggedView implements View {
  private final Session session;
  private final Event.Order order;
  private final List<Network.Link> links;
  private @Nullable List<OpenOrder> open;

  LoggedView(Session session, Event.Order order) {
    this.session = session;
    this.order = order;
    links = session.network().sources(order.sender());
  }

  /** The place of the source that the order went to. */
  int source() {
    return links.indexOf(session.network().link(order.link()));
  }

  @Override
  public int period() {
    return order.period();
  }

  @Override
  public double netStock() {
    return order.netStock();
  }

  @Override
  public double position() {
    return order.position();
  }

  @Override
  public double nearPosition() {
    return Double.isNaN(order.nearPosition()) ? position() : order.nearPosition();
  }

  @Override
  public double forecast() {
    return order.forecast();
  }

  @Override
  public double pastDemand(int ago) {
    int then = period() - ago;
    Moment moment = ago == 0 ? session.atEvent(order.number()) : session.atPeriod(then);
    double booked = moment.ledger().account(order.sender()).get(Figure.DEMAND);
    return customers(then - 1) + (ago == 0 ? booked : booked - customers(then));
  }

  private double customers(int period) {
    int self = order.sender();
    Demand demand = session.network().party(self).demand();
    double customers = period == 0 && demand != null ? demand.mean() : 0;
    for (Event event : session.events(period, period).toList()) {
      if (event instanceof Event.CustomerDemand wanted && event.receiver() == self) {
        customers = wanted.quantity();
      }
    }
    return customers;
  }

  @Override
  public int sources() {
    return links.size();
  }

  @Override
  public int time(int source) {
    return links.get(source).source().wholeTime();
  }

  @Override
  public double onOrder(int source) {
    return arriving(source, 0, Integer.MAX_VALUE);
  }

  @Override
  public double arriving(int source, int first, int last) {
    if (open == null) {
      open = OpenOrder.of(session, session.atPeriod(period() - 1), order.sender());
    }
    double sum = 0;
    for (OpenOrder each : open) {
      if (each.order().link() == links.get(source).index()) {
        int late = Math.max(0, period() - each.order().due());
        int ahead = each.promised(session.network()) + late - period();
        sum += first <= ahead && ahead <= last ? each.unshipped() : 0;
        for (Event.Shipment shipment : each.inTransit()) {
          ahead = shipment.due() - period();
          sum += first <= ahead && ahead <= last ? shipment.quantity() : 0;
        }
      }
    }
    return sum;
  }

  @Override
  public double justOrdered(int source) {
    return source > source() ? ordered(source, period(), period()) : 0;
  }

  @Override
  public double orderedSoFar(int source) {
    return ordered(source, 1, period() - 1);
  }

  private double ordered(int source, int first, int last) {
    int link = links.get(source).index();
    return first > last
        ? 0
        : session
            .events(first, last)
            .mapToDouble(
                e ->
                    e instanceof Event.Order placed && placed.link() == link
                        ? placed.quantity()
                        : 0)
            .sum();
  }
}
