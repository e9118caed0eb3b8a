package io.basesurge.ledger;

import io.basesurge.model.Network;
import io.basesurge.model.Source;
import io.basesurge.stats.Spread;
import org.jspecify.annotations.Nullable;

/** One of a party's sources in the {@link Ledger}. */
final class Supply {
  final int link;
  final Account buyer;
  final Account supplier;

  /** On a line, the inputs have the links after its own, up to this one. Elsewhere it is 0. */
  final int lastInput;

  /** Where its orders go as they are cleared, if the period is measured. */
  @Nullable Spread orders;

  /** In the ledger, and among its buyer's lines. */
  @Nullable Supply next;

  @Nullable Supply nextLine;

  double orderCost;
  double unitCost;
  double ordered;
  double delivered;
  double inTransit;

  /** For what was delivered, where the books pay only as they are settled. */
  double unpaid;

  int shipments;
  double transitCost;
  double fixedFee;
  double price;
  private double listPrice;

  /** Units on the way, summed over the unsettled periods. */
  double carried;

  Supply(Network.Link link, Account[] accounts) {
    this.link = link.index();
    buyer = accounts[link.buyer()];
    supplier = accounts[link.supplier()];
    lastInput = link.isLine() ? link.index() + link.source().inputs().size() : 0;
    if (isLine()) {
      nextLine = buyer.firstLine;
      buyer.firstLine = this;
    }
  }

  boolean isLine() {
    return lastInput > 0;
  }

  /** A quoted price carries over, unless the new terms change that price. */
  void takeTerms(Network terms) {
    Network.Link now = terms.link(link);
    price = now.price() == listPrice ? price : now.price();
    listPrice = now.price();
    Source source = now.source();

    orderCost = source.orderCost();
    unitCost = source.assembles() ? source.unitCost() : supplier.unitCost;
    transitCost = source.transitCost();
    fixedFee = source.fixedFee();
  }

  void copy(Supply other) {
    price = other.price;
    ordered = other.ordered;
    delivered = other.delivered;
    inTransit = other.inTransit;
    shipments = other.shipments;
    carried = other.carried;
    unpaid = other.unpaid;
  }

  void clear() {
    if (orders != null) {
      orders.add(ordered);
    }
    ordered = 0;
    delivered = 0;
    carried = 0;
    unpaid = 0;
  }
}
