package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.Network;
import org.jspecify.annotations.Nullable;

/** Books what is said and hands it to its receiver at once, with no event in between. */
public final class DirectPort implements Port {
  private final Chain chain;
  private final Agent[] agents;
  private final Ledger ledger;

  /** By party. */
  private final OrderBook[] books;

  private final @Nullable Purchasing[] buyers;
  private final Network network;
  private int period;
  private long next = 1;

  public DirectPort(Chain chain, Agent[] agents, Ledger ledger) {
    this.chain = chain;
    this.agents = agents;
    this.ledger = ledger;
    network = chain.network();
    books = new OrderBook[network.size()];
    buyers = new Purchasing[books.length];
    for (int party = 0; party < books.length; party++) {
      if (agents[party] instanceof Buyer buyer) {
        books[party] = buyer.book;
        buyers[party] = buyer.purchasing;
      } else {
        books[party] = ((Maker) agents[party]).book;
      }
    }
  }

  @Override
  public void open(int now, long firstEvent) {
    period = now;
    next = firstEvent;
  }

  @Override
  public long nextEvent() {
    return next;
  }

  @Override
  public long post(Event event) {
    ledger.book(event);
    chain.address(event, (message, agent) -> agents[agent].receive(message));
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
    ledger.order(link, quantity, due > period);
    int supplier = network.supplier(link);
    if (supplier != network.buyer(link)) {
      books[supplier].take(period, next, link, quantity, price, due);
    }
    return next++;
  }

  @Override
  public void orderArrival(int link, long order, double quantity) {
    ledger.orderArrival(link, quantity);
    next++;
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
    ledger.shipment(link, quantity, waited == 0, overtime);
    Purchasing buyer = buyers[network.buyer(link)];
    if (buyer != null && network.supplier(link) != network.buyer(link)) {
      buyer.notice(period, next, link, quantity, price, order, due, remaining);
    }
    return next++;
  }

  @Override
  public long delivery(int link, long shipment, double quantity, double price, long order) {
    ledger.delivery(link, quantity, price);
    return next++;
  }

  @Override
  public void demand(int party, double quantity) {
    ledger.demand(party, quantity);
    ((Buyer) agents[party]).customers(next++, quantity);
  }

  @Override
  public void demandReport(int party, int receiver, long cause, double quantity) {
    ((Buyer) agents[receiver]).purchasing.reported(quantity);
    next++;
  }

  @Override
  public void sale(int party, long cause, double quantity, double onTime) {
    ledger.sale(party, quantity, onTime);
    next++;
  }

  @Override
  public void lostSale(int party, long cause, double quantity) {
    ledger.lostSale(party, quantity);
    next++;
  }

  @Override
  public void closing(
      int party, long cause, double onHand, double backlog, double onOrder, double parts) {
    ledger.closing(party, onHand, backlog, onOrder, parts);
    next++;
  }
}
