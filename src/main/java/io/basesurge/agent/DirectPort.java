package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.Network;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Books what is said and hands it to its receiver at once, with no event in between. */
public final class DirectPort implements Port {
  private final Chain chain;
  private final Agent[] agents;
  private final Ledger ledger;

  /** By link: the two ends. A line has neither, since its party tells itself. */
  private final @Nullable OrderBook[] books;

  private final @Nullable Route[] routes;

  /** By link of parts. */
  private final @Nullable Assembly[] assemblies;

  /** By party that holds stock. */
  private final Buyer[] buyers;

  private int period;
  private long next = 1;

  public DirectPort(Chain chain, Agent[] agents, Ledger ledger) {
    this.chain = chain;
    this.agents = agents;
    this.ledger = ledger;
    buyers =
        Stream.of(agents)
            .map(agent -> agent instanceof Buyer buyer ? buyer : null)
            .toArray(Buyer[]::new);
    List<Network.Link> links = chain.network().links();
    books = new OrderBook[links.size()];
    routes = new Route[links.size()];
    assemblies = new Assembly[links.size()];
    for (Network.Link link : links) {
      if (!link.isLine()) {
        Agent supplier = agents[link.supplier()];
        books[link.index()] =
            supplier instanceof Buyer buyer ? buyer.book : ((Maker) supplier).book;
        Route route = buyers[link.buyer()].purchasing.route(link.index());
        routes[link.index()] = route;
        assemblies[link.index()] = route.assembly;
      }
    }
  }

  /** Begins a period. */
  public void open(int now) {
    period = now;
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
    OrderBook book = books[link];
    if (book != null) {
      book.take(period, next, link, quantity, price, due);
    }
    return next++;
  }

  @Override
  public void partOrder(int link, long cause, double quantity, double price, int due) {
    ledger.partOrder(link, quantity, due > period);
    Objects.requireNonNull(books[link]).take(period, next++, link, quantity, price, due);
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
    Route route = routes[link];
    if (route != null) {
      route.notice(next, quantity, price, order, due, remaining);
    }
    return next++;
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
    ledger.partShipment(link, quantity, price, waited == 0, overtime);
    Objects.requireNonNull(assemblies[link]).receive(next++, link, quantity);
  }

  @Override
  public long delivery(int link, long shipment, double quantity, double price, long order) {
    ledger.delivery(link, quantity, price);
    return next++;
  }

  @Override
  public void demand(int party, double quantity) {
    ledger.demand(party, quantity);
    buyers[party].customers(next++, quantity);
  }

  @Override
  public void demandReport(int party, int receiver, long cause, double quantity) {
    buyers[receiver].purchasing.reported(quantity);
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
