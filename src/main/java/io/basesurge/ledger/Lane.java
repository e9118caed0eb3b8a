package io.basesurge.ledger;

import io.basesurge.model.Network;
import io.basesurge.model.Source;

/** One link in the {@link Ledger}. */
public final class Lane {
  final Account buyer;
  final Account supplier;
  final boolean isLine;
  final boolean carriesParts;

  /** In one unit of the buyer's product. */
  final double quantity;

  Network.Link link;
  double orderCost;
  double unitCost;

  /** Per unit and period: of parts that wait, or else of goods on the way. */
  double carryingCost;

  double price;
  double ordered;
  double delivered;
  double inTransit;
  int shipments;
  double waiting;

  /** Units that have borne the carrying cost, summed over the unsettled periods. */
  double carried;

  Lane(Network.Link link, Account[] accounts) {
    this.link = link;
    buyer = accounts[link.buyer()];
    supplier = accounts[link.supplier()];
    isLine = link.isLine();
    carriesParts = link.part() != null;
    quantity = link.quantity();
    price = link.price();
  }

  /** A quoted price carries over, unless the new terms change that price. */
  void takeTerms(Network terms) {
    Network.Link next = terms.link(link.index());
    price = next.price() == link.price() ? price : next.price();
    link = next;
    Source.Assembly made = isLine ? link.source().assembly() : null;
    orderCost = link.source().orderCost();
    unitCost = made != null ? made.unitCost() : terms.party(link.supplier()).unitCost();
    carryingCost = carriesParts ? terms.holdingCost(link) : link.source().transitCost();
  }

  void copy(Lane other) {
    price = other.price;
    ordered = other.ordered;
    delivered = other.delivered;
    inTransit = other.inTransit;
    shipments = other.shipments;
    waiting = other.waiting;
    carried = other.carried;
  }

  /** Since the last settling. */
  public double ordered() {
    return ordered;
  }

  /** Since the last settling. */
  public double delivered() {
    return delivered;
  }

  public double inTransit() {
    return inTransit;
  }

  /** Parts that have come, and wait to be assembled. */
  public double waiting() {
    return waiting;
  }

  /** The latest quote, or else the scenario's price. */
  public double price() {
    return price;
  }
}
