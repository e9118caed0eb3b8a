package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A line that makes a buyer's product from parts, and the parts that wait for it. */
final class Assembly {
  private final int line;

  /** By input. Its link is the line's, plus 1, plus its place. */
  private final double[] waiting;

  private final double[] quantities;
  private final double[] prices;
  private IntUnaryOperator leadTime;
  private int openingLeadTime;
  private double capacity;
  private boolean wholeUnits;
  private double dust;
  private long lastParts = Event.UNCAUSED;

  Assembly(Network network, Network.Link link, Draws draws) {
    line = link.index();
    quantities = network.inputs(link).stream().mapToDouble(Network.Link::quantity).toArray();
    waiting = new double[quantities.length];
    prices = new double[quantities.length];
    leadTime = period -> 0;
    adopt(network, draws);
  }

  void adopt(Network terms, Draws draws) {
    Network.Link link = terms.link(line);
    Arrays.setAll(prices, i -> terms.link(line + 1 + i).price());
    capacity = link.source().limit();
    leadTime = draws.leadTime(line);
    openingLeadTime = link.source().openingLeadTime();
    wholeUnits = terms.wholeUnits(link);
    dust = terms.dust(link.buyer());
  }

  void orderParts(long order, double units, int due, Port port) {
    for (int i = 0; i < quantities.length; i++) {
      port.partOrder(line + 1 + i, order, quantities[i] * units, prices[i], due);
    }
  }

  /** Of all inputs together. */
  double parts() {
    double sum = 0;
    for (double parts : waiting) {
      sum += parts;
    }
    return sum;
  }

  /** Parts are here as soon as they are shipped. */
  void receive(long shipment, int link, double quantity) {
    waiting[link - line - 1] += quantity;
    lastParts = shipment;
  }

  /**
   * Starts as many of the ordered units as parts and capacity allow. In period 0 it only records
   * what is already under way.
   */
  void work(int period, Route route, Port port) {
    Entries orders = route.unshipped;
    double left = period == 0 ? Double.POSITIVE_INFINITY : possible();
    while (!orders.isEmpty() && orders.due() <= period) {
      long order = orders.number();
      double open = route.restOfOldest();
      boolean inFull = open <= left + dust;
      if (!inFull && left <= dust) {
        return;
      }
      double units = inFull ? open : left;
      left -= units;
      int due = period == 0 ? orders.due() + openingLeadTime : period + leadTime.applyAsInt(period);
      int waited = period == 0 ? 0 : period - orders.due();
      long cause = waited > 0 ? Math.max(lastParts, order) : order;
      long start = port.shipment(line, cause, units, 0, order, due, waited, open - units, 0);
      route.notice(start, units, 0, order, due, open - units);
      for (int i = 0; period > 0 && i < waiting.length; i++) {
        waiting[i] = Numbers.lessDust(waiting[i] - quantities[i] * units, quantities[i] * dust);
      }
    }
  }

  private double possible() {
    double units = capacity;
    for (int i = 0; i < waiting.length; i++) {
      double allowed = waiting[i] / quantities[i];
      units = allowed < units ? allowed : units;
    }
    return wholeUnits ? Math.floor(units + dust) : units;
  }
}
