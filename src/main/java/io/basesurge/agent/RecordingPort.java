package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import java.util.ArrayList;
import java.util.List;

/** Makes an event of all that is said: for actors to send, logs to store and hashes to cover. */
public final class RecordingPort implements Port {
  private final Network network;
  private final List<Event> events;
  private final int period;
  private long next;

  /** For one turn, whose first event has this number, and which may have about so many. */
  public RecordingPort(Network network, int period, long firstEvent, int expected) {
    events = new ArrayList<>(expected);
    this.network = network;
    this.period = period;
    next = firstEvent;
  }

  public List<Event> events() {
    return events;
  }

  @Override
  public long nextEvent() {
    return next;
  }

  @Override
  public long post(Event event) {
    events.add(event);
    return next++;
  }

  @Override
  public long order(
      int link,
      long cause,
      double quantity,
      double price,
      int due,
      double netStock,
      double position,
      double nearPosition,
      double forecast) {
    return post(
        new Event.Order(
            next,
            period,
            network.buyer(link),
            network.supplier(link),
            cause,
            link,
            quantity,
            price,
            due,
            netStock,
            position,
            nearPosition,
            forecast));
  }

  @Override
  public void partOrder(int link, long cause, double quantity, double price, int due) {
    double unseen = Double.NaN;
    order(link, cause, quantity, price, due, unseen, unseen, unseen, unseen);
  }

  @Override
  public void orderArrival(int link, long order, double quantity) {
    post(
        new Event.OrderArrival(
            next, period, network.buyer(link), network.supplier(link), order, link, quantity));
  }

  @Override
  public long shipment(
      int link,
      long cause,
      double quantity,
      double price,
      long order,
      int due,
      int waited,
      double remaining,
      double overtime) {
    return post(
        new Event.Shipment(
            next,
            period,
            network.supplier(link),
            network.buyer(link),
            cause,
            link,
            quantity,
            price,
            order,
            due,
            waited,
            remaining,
            overtime));
  }

  @Override
  public void partShipment(
      int link,
      long cause,
      double quantity,
      double price,
      long order,
      int waited,
      double remaining,
      double overtime) {
    shipment(link, cause, quantity, price, order, period, waited, remaining, overtime);
  }

  @Override
  public long delivery(int link, long shipment, double quantity, double price, long order) {
    return post(
        new Event.Delivery(
            next,
            period,
            network.supplier(link),
            network.buyer(link),
            shipment,
            link,
            quantity,
            price,
            order));
  }

  @Override
  public void demand(int party, double quantity) {
    post(new Event.CustomerDemand(next, period, Network.OUTSIDE, party, Event.UNCAUSED, quantity));
  }

  @Override
  public void demandReport(int party, int receiver, long cause, double quantity) {
    post(new Event.DemandReport(next, period, party, receiver, cause, quantity));
  }

  @Override
  public void sale(int party, long cause, double quantity, double onTime) {
    post(new Event.Sale(next, period, party, Network.OUTSIDE, cause, quantity, onTime));
  }

  @Override
  public void lostSale(int party, long cause, double quantity) {
    post(new Event.LostSale(next, period, party, Network.OUTSIDE, cause, quantity));
  }

  @Override
  public void closing(
      int party, long cause, double onHand, double backlog, double onOrder, double parts) {
    post(new Event.Closing(next, period, party, party, cause, onHand, backlog, onOrder, parts));
  }
}
