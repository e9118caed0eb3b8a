package io.basesurge.optimize.descent;

import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.Control;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Source;
import java.util.Objects;

/**
 * What moving goods costs each firm. Over a finite horizon these are the payments themselves. In
 * the long run a party buys as much as it sells, so its goods are valued at its cheapest source: an
 * order costs its premium over that, and a sale earns its margin. Then nothing is gained by running
 * down stock, and the ends of a sample path add no noise.
 */
public final class Margins {
  /** Per unit of a source's product; a gain is negative. */
  record Rates(double ordered, double inTransit, double delivered) {
    static final Rates NONE = new Rates(0, 0, 0);
  }

  private final Network network;
  private final boolean longRun;
  private final double[] value;

  private final double[] premiums;

  /** By link of an input: the link of its source. */
  private final int[] sources;

  public Margins(Network network) {
    this.network = network;
    longRun = network.scenario().isLongRun();
    value = new double[network.size()];
    premiums = new double[network.links().size()];
    sources = new int[premiums.length];
    for (int party : network.upstreamFirst()) {
      double cheapest = network.sources(party).stream().mapToDouble(this::landed).min().orElse(0);
      value[party] = network.party(party).unitCost() + (longRun ? cheapest : 0);
      for (Network.Link source : network.sources(party)) {
        premiums[source.index()] = landed(source) - cheapest;
        network.inputs(source).forEach(input -> sources[input.index()] = source.index());
      }
    }
  }

  /** Equal for parties that choose for the same profit. */
  public int firm(int party) {
    return network.scenario().control() == Control.CENTRALIZED ? 0 : network.firm(party);
  }

  /** Whether trade counts when it is ordered, and not when it is delivered. */
  public boolean countsOrders() {
    return longRun;
  }

  private boolean isInternal(Network.Link link) {
    return firm(link.supplier()) == firm(link.buyer());
  }

  /** What an input costs the buyer's firm, per unit of the product. */
  private double cost(Network.Link input) {
    return input.quantity() * (isInternal(input) ? value[input.supplier()] : input.price());
  }

  /** What an input earns the supplier's firm, if that is another, per unit of the product. */
  double margin(Network.Link input) {
    return isInternal(input) ? 0 : input.quantity() * (input.price() - value[input.supplier()]);
  }

  private double landed(Network.Link link) {
    Source source = link.source();
    return network.inputs(link).stream().mapToDouble(this::cost).sum()
        + source.unitCost()
        + source.transitCostPerUnit();
  }

  /** In the long run: what a unit from this source costs beyond one from the cheapest. */
  public double premium(Network.Link source) {
    return premiums[source.index()];
  }

  /** What a lost sale costs, the margin included. */
  double lostSale(int index) {
    Party party = network.party(index);
    return Objects.requireNonNullElse(party.lostSaleCost(), 0.0) + party.price() - value[index];
  }

  /**
   * What a party adds to its firm's profit. In the long run it leaves out what no parameter
   * changes: fees, and the margin on all end demand.
   */
  public double profit(Ledger totals, int party) {
    Account account = totals.account(party);
    if (!longRun) {
      return account.get(Figure.PROFIT);
    }
    double profit =
        -account.get(Figure.HOLDING_COST)
            - account.get(Figure.BACKORDER_COST)
            - account.get(Figure.ORDER_COST)
            - account.get(Figure.OVERTIME_COST)
            - account.get(Figure.LOST_SALES) * lostSale(party);
    for (Network.Link source : network.sources(party)) {
      profit -= premiums[source.index()] * totals.lane(source.index()).ordered();
    }
    for (Network.Link outlet : network.outlets(party)) {
      profit += margin(outlet) * totals.lane(sources[outlet.index()]).ordered();
    }
    return profit;
  }

  private double toFirm(Network.Link input, int firm) {
    return firm(input.buyer()) == firm
        ? cost(input)
        : firm(input.supplier()) == firm ? -margin(input) : 0;
  }

  Rates rates(Network.Link link, int firm) {
    boolean own = firm(link.buyer()) == firm;
    if (longRun) {
      if (own) {
        return new Rates(premiums[link.index()], 0, 0);
      }
      return new Rates(network.inputs(link).stream().mapToDouble(l -> toFirm(l, firm)).sum(), 0, 0);
    }
    Source source = link.source();
    double delivered = !source.assembles() ? toFirm(link, firm) : own ? source.unitCost() : 0;
    return new Rates(0, own ? source.transitCost() : 0, delivered);
  }

  /** Parts are traded when they are shipped. */
  double shipped(Network.Link input, int firm) {
    return longRun || input.part() == null ? 0 : toFirm(input, firm);
  }
}
