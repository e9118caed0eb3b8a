package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Forecasting;
import io.basesurge.policy.Policy;
import io.basesurge.policy.Rates;
import io.basesurge.policy.Site;
import io.basesurge.policy.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A buyer's dealings with its sources: its policy, its orders and what is on the way. */
final class Purchasing implements View {
  private final int self;
  private final Pipeline regular;
  private final @Nullable Pipeline expedited;
  private Chain chain;
  private PriceList prices;
  private PolicySpec spec;
  private Policy policy;
  private @Nullable Forecast forecaster;
  private int nearHorizon;
  private boolean wholeUnits;
  private double dust;

  // What the policy sees in the present period.
  private int period;
  private double netStock;
  private double position;
  private double nearPosition;
  private double latestDemand;
  private double forecast = Double.NaN;

  Purchasing(Chain chain, int self) {
    this.self = self;
    this.chain = chain;
    List<Network.Link> sources = chain.network().sources(self);
    regular = new Pipeline(sources.get(0));
    expedited = sources.size() > 1 ? new Pipeline(sources.get(1)) : null;
    prices = new PriceList(chain.network(), self, null);
    spec = chain.stance(self).spec();
    policy = chain.stance(self).policy().get();
    takeTerms();
  }

  void adopt(Chain terms) {
    boolean sameParty = terms.network().party(self).equals(chain.network().party(self));
    boolean sameScenario = terms.scenario().equals(chain.scenario());
    chain = terms;
    List<Network.Link> sources = terms.network().sources(self);
    sources.forEach(link -> pipeline(link.index()).adopt(link));
    prices = new PriceList(terms.network(), self, prices);
    if (terms.getsQuotes(self) && !sameScenario) {
      plan();
    } else if (!sameParty || (!sameScenario && !spec.equals(terms.stance(self).spec()))) {
      spec = terms.stance(self).spec();
      policy = terms.stance(self).policy().get();
    }
    takeTerms();
  }

  private void takeTerms() {
    Network network = chain.network();
    nearHorizon = network.party(self).expedited().wholeTime();
    wholeUnits = network.wholeUnits(self);
    dust = network.dust(self);
    Forecasting rule = policy.forecasting().orElse(null);
    if (rule == null) {
      forecaster = null;
    } else if (forecaster == null || !forecaster.rule().equals(rule)) {
      forecaster =
          new Forecast(
              rule, rule.endDemand() ? meanEndDemand() : chain.stance(self).start().demand());
    }
  }

  private double meanEndDemand() {
    return chain.network().retailers(self).stream()
        .mapToDouble(r -> chain.stance(r).start().customerDemand())
        .sum();
  }

  private Pipeline pipeline(int link) {
    return expedited != null && expedited.link().index() == link ? expedited : regular;
  }

  double onOrder() {
    return regular.onOrder() + (expedited == null ? 0 : expedited.onOrder());
  }

  /** Period 0: records the orders that were placed before the run. */
  void open(Start start, long opening, Outbox outbox) {
    if (chain.getsQuotes(self)) {
      outbox.post(new Event.PolicyChange(outbox.number(), 0, self, self, opening, spec));
    }
    netStock = position = nearPosition = Double.NaN;
    if (expedited != null) {
      fill(expedited, start.expeditedFlow(), opening, outbox);
    }
    fill(regular, start.regularFlow(), opening, outbox);
  }

  private void fill(Pipeline pipeline, double flow, long cause, Outbox outbox) {
    for (int placed = 1 - pipeline.link().source().wholeTime();
        placed <= 0 && flow > dust;
        placed++) {
      place(pipeline, Rates.inPeriod(flow, placed, wholeUnits), placed, cause, outbox);
    }
  }

  void quoted(Event.Quote quote) {
    prices.update(quote);
  }

  /** Optimises again at the quoted prices. */
  void answer(int now, long quote, Outbox outbox) {
    if (plan()) {
      takeTerms();
      outbox.post(new Event.PolicyChange(outbox.number(), now, self, self, quote, spec));
    }
  }

  private boolean plan() {
    Scenario quoted = prices.scenario();
    String name = chain.agentName(self);
    PolicySpec best = chain.planner().policy(quoted, name);
    if (best.equals(spec)) {
      return false;
    }
    spec = best;
    policy = chain.prepare(new Site(new Network(quoted.withPolicy(name, best)), self)).get();
    return true;
  }

  /** Asks the policy, and places its orders. */
  void order(int now, double net, double demand, double endDemand, long cause, Outbox outbox) {
    period = now;
    netStock = net;
    latestDemand = demand;
    position = net + onOrder();
    nearPosition =
        expedited == null
            ? position
            : net + expedited.onOrder() + regular.expected(now, 0, nearHorizon);
    if (forecaster == null) {
      forecast = Double.NaN;
    } else {
      boolean shared = forecaster.rule().endDemand();
      forecast = forecaster.update(!shared ? demand : now == 1 ? meanEndDemand() : endDemand);
    }
    double fast;
    double slow;
    try {
      fast = expedited == null ? 0 : settle(policy.expeditedOrder(this), expedited);
      slow = settle(policy.regularOrder(this, fast), regular);
    } catch (BadOrder e) {
      throw e;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new RunFailedException(failure("threw " + e), e);
    }
    if (expedited != null) {
      place(expedited, fast, now, cause, outbox);
    }
    place(regular, slow, now, cause, outbox);
  }

  private double settle(double quantity, Pipeline pipeline) {
    if (!(quantity >= 0 && quantity < Double.POSITIVE_INFINITY)) {
      throw new BadOrder(
          failure(
              "ordered %s from %s, but an order must be a number and at least 0"
                  .formatted(Numbers.exact(quantity), pipeline.link().source().name())));
    }
    if (wholeUnits) {
      return Math.floor(quantity + 0.5);
    }
    return quantity > dust ? quantity : 0;
  }

  private String failure(String deed) {
    return "%s failed in period %s: its policy %s %s. It saw net stock %s, position %s, near position %s and latest demand %s."
        .formatted(
            chain.agentName(self),
            period,
            spec.type(),
            deed,
            Numbers.rounded(netStock, 8),
            Numbers.rounded(position, 8),
            Numbers.rounded(nearPosition, 8),
            Numbers.rounded(latestDemand, 8));
  }

  private static final class BadOrder extends RunFailedException {
    BadOrder(String message) {
      super(message);
    }
  }

  private void place(Pipeline pipeline, double quantity, int placed, long cause, Outbox outbox) {
    if (quantity > 0) {
      Network.Link link = pipeline.link();
      Event.Order order =
          new Event.Order(
              outbox.number(),
              period,
              self,
              link.supplier(),
              cause,
              link.index(),
              quantity,
              prices.of(link),
              placed + link.source().orderDelay(),
              netStock,
              position,
              expedited == null ? Double.NaN : nearPosition,
              forecast);
      outbox.post(order);
      pipeline.ordered(order);
    }
  }

  /** Takes a shipment as a notice, as goods, or as both. Returns the units that came in. */
  double receive(Event.Shipment shipment, int now, Outbox outbox) {
    Pipeline pipeline = pipeline(shipment.link());
    if (shipment.period() == now) {
      pipeline.shipped(shipment);
    }
    if (shipment.due() != now) {
      return 0;
    }
    pipeline.delivered(shipment);
    outbox.post(
        new Event.Delivery(
            outbox.number(),
            now,
            shipment.sender(),
            self,
            shipment.number(),
            shipment.link(),
            shipment.quantity(),
            shipment.price(),
            shipment.order()));
    return shipment.quantity();
  }

  void closeDock(int now) {
    regular.closeDock(now);
    if (expedited != null) {
      expedited.closeDock(now);
    }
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

  @Override
  public double latestDemand() {
    return latestDemand;
  }

  @Override
  public double forecast() {
    return forecast;
  }

  @Override
  public double regularArrivingIn(int periods) {
    return periods < 0 ? 0 : regular.expected(period, periods, periods);
  }
}
