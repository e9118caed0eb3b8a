package io.basesurge.optimize.descent;

import io.basesurge.model.Network;

/**
 * One input of a route. Its goods are counted from period 1 on, in units of the buyer's product.
 */
final class Lane {
  final Network.Link link;
  final Route route;
  final double quantity;

  /** For the parts of one unit, per period that they wait for the rest. */
  final double holdingCost;

  double shipped;
  double shippedSlope;

  Lane(Network network, Network.Link link, Route route) {
    this.link = link;
    this.route = route;
    quantity = link.quantity();
    holdingCost = link.part() == null ? 0 : quantity * network.holdingCost(link);
  }
}
