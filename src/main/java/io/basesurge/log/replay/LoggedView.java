package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.model.Demand;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.policy.View;

/** What a buyer saw when it placed an order, rebuilt from the log. */
record LoggedView(Session session, Event.Order order) implements View {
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
  public double latestDemand() {
    int self = order.sender();
    Demand demand = session.network().party(self).demand();
    double customers = period() == 1 && demand != null ? demand.mean() : 0;
    for (Event event : session.events(period() - 1, period() - 1).toList()) {
      if (event instanceof Event.CustomerDemand wanted && event.receiver() == self) {
        customers = wanted.quantity();
      }
    }
    return customers + session.atEvent(order.number()).ledger().account(self).get(Figure.DEMAND);
  }

  @Override
  public double regularArrivingIn(int periods) {
    Network network = session.network();
    int regular = network.sources(order.sender()).get(0).index();
    double sum = 0;
    for (OpenOrder open : OpenOrder.of(session, session.atPeriod(period() - 1), order.sender())) {
      if (open.order().link() == regular) {
        int late = Math.max(0, period() - open.order().due());
        sum += open.promised(network) + late == period() + periods ? open.unshipped() : 0;
        for (Event.Shipment shipment : open.inTransit()) {
          sum += shipment.due() == period() + periods ? shipment.quantity() : 0;
        }
      }
    }
    return sum;
  }

  boolean isExpedited() {
    return order.link() != session.network().sources(order.sender()).get(0).index();
  }

  /** The expedited order that went out just before this regular one. */
  double expeditedBefore() {
    return order.number() > 1
            && session.event(order.number() - 1) instanceof Event.Order before
            && before.sender() == order.sender()
            && before.period() == period()
        ? before.quantity()
        : 0;
  }
}
