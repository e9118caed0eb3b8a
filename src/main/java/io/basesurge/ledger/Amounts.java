package io.basesurge.ledger;

import io.basesurge.model.Figure;

/**
 * An amount for each of {@link Figure#SUMS}. They are fields because loops over so short an array
 * took a quarter of a simulation's time.
 */
final class Amounts {
  double profit;
  double revenue;
  double purchaseCost;
  double productionCost;
  double overtimeCost;
  double holdingCost;
  double backorderCost;
  double lostSaleCost;
  double orderCost;
  double transitCost;
  double demand;
  double stock;
  double backlog;
  double lostSales;

  double get(Figure figure) {
    return switch (figure) {
      case PROFIT -> profit;
      case REVENUE -> revenue;
      case PURCHASE_COST -> purchaseCost;
      case PRODUCTION_COST -> productionCost;
      case OVERTIME_COST -> overtimeCost;
      case HOLDING_COST -> holdingCost;
      case BACKORDER_COST -> backorderCost;
      case LOST_SALE_COST -> lostSaleCost;
      case ORDER_COST -> orderCost;
      case TRANSIT_COST -> transitCost;
      case DEMAND -> demand;
      case STOCK -> stock;
      case BACKLOG -> backlog;
      case LOST_SALES -> lostSales;
      case FILL_RATE, BULLWHIP, SERVICE_LEVEL ->
          throw new IllegalArgumentException(figure + " is a ratio");
    };
  }

  /** The sum of {@link Figure#COSTS}. */
  double costs() {
    return purchaseCost
        + productionCost
        + overtimeCost
        + holdingCost
        + backorderCost
        + lostSaleCost
        + orderCost
        + transitCost;
  }

  /** A maker has only the first seven. */
  void add(Amounts more, boolean holdsStock) {
    profit += more.profit;
    revenue += more.revenue;
    productionCost += more.productionCost;
    overtimeCost += more.overtimeCost;
    backorderCost += more.backorderCost;
    demand += more.demand;
    backlog += more.backlog;
    if (holdsStock) {
      purchaseCost += more.purchaseCost;
      holdingCost += more.holdingCost;
      lostSaleCost += more.lostSaleCost;
      orderCost += more.orderCost;
      transitCost += more.transitCost;
      stock += more.stock;
      lostSales += more.lostSales;
    }
  }

  void clear() {
    profit = 0;
    revenue = 0;
    purchaseCost = 0;
    productionCost = 0;
    overtimeCost = 0;
    holdingCost = 0;
    backorderCost = 0;
    lostSaleCost = 0;
    orderCost = 0;
    transitCost = 0;
    demand = 0;
    stock = 0;
    backlog = 0;
    lostSales = 0;
  }
}
