package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Limits;
import io.basesurge.model.Network;
import io.basesurge.model.RunFailedException;
import io.basesurge.policy.Forecasting;
import io.basesurge.policy.Policy;
import io.basesurge.policy.Rates;
import io.basesurge.policy.View;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A buyer's dealings with its sources: its policy, its orders and what is on the way. */
final class Purchasing implements View {
  /** Further ahead than anything is due, and near enough not to overflow a period. */
  private static final int FAR = 100 * Limits.LEAD_TIME;

  private final int self;

  /** The slowest first. */
  private final Route[] routes;

  private final Route slowest;
  private final Route fastest;

  private final boolean assembles;

  private final Planning planning;
  private Policy policy;
  private @Nullable Forecast forecaster;
  private boolean quoted;
  private boolean wholeUnits;
  private double dust;
  private double onOrder;

  // What the policy sees in the present period.
  private int period;
  private double netStock = Double.NaN;
  private double position = Double.NaN;
  private double nearPosition = Double.NaN;
  private final double[] demands = new double[MEMORY];
  private double forecast = Double.NaN;

  Purchasing(Chain chain, int self, Draws draws) {
    this.self = self;
    Network network = chain.network();
    List<Network.Link> sources = network.sources(self);
    routes = new Route[sources.size()];
    Arrays.setAll(
        routes, i -> new Route(network, sources.get(i), draws, i == 0 ? null : routes[i - 1]));
    slowest = routes[0];
    fastest = routes[routes.length - 1];
    assembles = sources.stream().anyMatch(Network.Link::isLine);
    planning = new Planning(chain, self);
    policy = planning.policy();
    takeTerms();
  }

  void adopt(Chain terms, Draws draws) {
    for (Route route : routes) {
      route.adopt(terms.network(), draws);
    }
    planning.adopt(terms);
    takeTerms();
  }

  @SuppressWarnings("ReferenceEquality") // A new instance is what marks a change of policy.
  private void takeTerms() {
    Chain chain = planning.chain();
    wholeUnits = chain.network().wholeUnits(self);
    dust = chain.network().dust(self);
    for (Route route : routes) {
      route.price = planning.price(route.link);
    }
    if (policy != planning.policy()) {
      policy = planning.policy();
      // A standing order that begins in mid-run has nothing to catch up on.
      int covered = routes[0].source.lots().nextReview(period + 1) - 1;
      routes[0].orderedSoFar = Rates.upTo(policy.standingOrder(), covered, wholeUnits);
    }
    Forecasting rule = policy.forecasting().orElse(null);
    if (rule == null) {
      forecaster = null;
    } else if (forecaster == null || !forecaster.rule().equals(rule)) {
      forecaster =
          new Forecast(
              rule,
              rule.endDemand() ? chain.endDemand(self) : chain.start(self).demand(),
              forecaster);
    }
  }

  /** As of the latest deliveries. */
  double onOrder() {
    return onOrder;
  }

  /** All parts that wait to be assembled; NaN at a party that assembles nothing. */
  double parts() {
    double sum = assembles ? 0 : Double.NaN;
    for (int i = 0; assembles && i < routes.length; i++) {
      Assembly assembly = routes[i].assembly;
      sum += assembly == null ? 0 : assembly.parts();
    }
    return sum;
  }

  /** Period 0: records the orders that were placed before the run. */
  void open(Start start, long opening, Port port) {
    planning.open(opening, port);
    for (int i = routes.length - 1; i >= 0; i--) {
      List<Double> underWay = start.underWay().get(i);
      int firstDue = 1 - routes[i].source.openingLeadTime();
      for (int k = 0; k < underWay.size(); k++) {
        if (underWay.get(k) > 0) {
          place(routes[i], underWay.get(k), firstDue + k, opening, port);
        }
      }
    }
  }

  void quoted(Event.Quote quote) {
    planning.quoted(quote);
    quoted = true;
  }

  /** A retailer's end demand, for the next forecast. */
  void reported(double quantity) {
    if (forecaster != null) {
      forecaster.reported(quantity);
    }
  }

  /** Asks the policy, and places its orders. */
  void order(int now, double net, double demand, double customers, long cause, Port port) {
    if (quoted) {
      quoted = false;
      planning.answer(now, port);
      takeTerms();
    }
    period = now;
    netStock = net;
    demands[now & (MEMORY - 1)] = demand;
    position = net + onOrder;
    nearPosition = fastest == slowest ? position : nearest();
    forecast = forecaster == null ? Double.NaN : forecaster.update(demand, customers, now == 1);
    for (Route route = fastest; route != null; route = route.slower) {
      route.decide(wish(route.place), now);
    }
    for (Route route = fastest; route != null; route = route.slower) {
      if (route.justOrdered > 0) {
        place(route, route.justOrdered, now + route.orderDelay, cause, port);
        route.orderedSoFar += route.justOrdered;
        route.justOrdered = 0;
      }
    }
  }

  private double wish(int source) {
    double quantity;
    try {
      quantity = policy.order(this, source);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new RunFailedException(planning.failure("threw " + e, this), e);
    }
    if (!(quantity >= 0 && quantity < Double.POSITIVE_INFINITY)) {
      throw new RunFailedException(planning.badOrder(quantity, routes[source].source, this));
    }
    if (wholeUnits) {
      return Math.floor(quantity + 0.5);
    }
    return quantity > dust ? quantity : 0;
  }

  private void place(Route route, double quantity, int due, long cause, Port port) {
    double near = fastest != slowest ? nearPosition : Double.NaN;
    long number =
        port.order(
            route.link, cause, quantity, route.price, due, netStock, position, near, forecast);
    route.ordered(number, quantity, due, port);
  }

  /** A line's parts count to its route. */
  Route route(int link) {
    for (Route route = slowest; route != null; route = route.faster) {
      if (route.link <= link && link <= route.lastLink) {
        return route;
      }
    }
    throw new IllegalStateException("link " + link + " is none of its own");
  }

  /** Lets the lines start what they can, then takes in what is due. */
  void receive(int now, Buyer buyer, Port port) {
    for (int i = 0; assembles && i < routes.length; i++) {
      Assembly assembly = routes[i].assembly;
      if (assembly != null) {
        assembly.work(now, routes[i], port);
      }
    }
    double sum = 0;
    for (Route route = slowest; route != null; route = route.faster) {
      while (route.arriving.due() <= now) {
        Route next = shippedFirst(route, now);
        double quantity = next.arriving.quantity();
        buyer.restock(next.deliver(port), quantity);
      }
      sum += route.onOrder;
    }
    onOrder = sum;
  }

  /** Of a route with goods due and the faster ones: that whose due goods were shipped first. */
  private static Route shippedFirst(Route route, int now) {
    Route first = route;
    for (Route other = route.faster; other != null; other = other.faster) {
      if (other.arriving.due() <= now && other.arriving.number() < first.arriving.number()) {
        first = other;
      }
    }
    return first;
  }

  @Override
  public int period() {
    return period;
  }

  @Override
  public double netStock() {
    return netStock;
  }

  @Override
  public double position() {
    return position;
  }

  @Override
  public double nearPosition() {
    return nearPosition;
  }

  /** That of the fastest source. Going by its number instead would slow a run by 4%. */
  private double nearest() {
    double near = netStock + fastest.onOrder;
    for (Route route = fastest.slower; route != null; route = route.slower) {
      near += route.expected(period, 0, fastest.time);
    }
    return near;
  }

  @Override
  public double pastDemand(int ago) {
    return demands[(period - ago) & (MEMORY - 1)];
  }

  @Override
  public double forecast() {
    return forecast;
  }

  @Override
  public int sources() {
    return routes.length;
  }

  @Override
  public int time(int source) {
    return routes[source].time;
  }

  @Override
  public double onOrder(int source) {
    return routes[source].onOrder;
  }

  @Override
  public double arriving(int source, int first, int last) {
    return routes[source].expected(period, Math.min(Math.max(0, first), FAR), Math.min(last, FAR));
  }

  @Override
  public double justOrdered(int source) {
    return routes[source].justOrdered;
  }

  @Override
  public double orderedSoFar(int source) {
    return routes[source].orderedSoFar;
  }
}
