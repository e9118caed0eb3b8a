package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The prices of one buyer's sources, as far as an agent has heard of them. */
final class PriceList {
  private final Network network;
  private final List<Network.Link> links;
  private final double[] prices;

  /** A quoted price carries over from {@code before}, unless the new terms change that price. */
  PriceList(Network network, int buyer, @Nullable PriceList before) {
    this.network = network;
    links = network.sources(buyer);
    prices = new double[links.size()];
    for (int i = 0; i < prices.length; i++) {
      double listed = links.get(i).price();
      prices[i] =
          before != null && before.links.get(i).price() == listed ? before.prices[i] : listed;
    }
  }

  private int place(int link) {
    return links.indexOf(network.link(link));
  }

  double of(Network.Link link) {
    return prices[place(link.index())];
  }

  void update(Event.Quote quote) {
    prices[place(quote.link())] = quote.price();
  }

  /** The scenario at these prices. */
  Scenario scenario() {
    Party buyer = network.party(links.get(0).buyer());
    for (Network.Link link : links) {
      buyer = link.isLine() ? buyer : buyer.withSource(link.source().withPrice(of(link)));
    }
    return network.scenario().withParty(buyer);
  }
}
