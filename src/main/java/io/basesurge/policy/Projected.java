package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.policy.projected.DemandPaths;
import io.basesurge.policy.projected.Projection;
import io.basesurge.policy.projected.Timing;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Looks ahead to the period in which an order arrives. An only source gets the order with which, at
 * the {@code quantile}, nothing is short then. Of two, the expedited one tops the near position up
 * to a quantile of the demand that it has to cover, and the regular one gets the order with which,
 * at its own quantile, nothing is expedited then. A quantile of 0 switches its source off. {@link
 * Projection} has the arithmetic.
 */
final class Projected implements Policy {
  static final PolicyType TYPE = new Type();

  private static final int MOST_REMEMBERED = 100_000;

  /**
   * What all replications share.
   *
   * @param fast the expedited source; a source that is used alone is both this and {@code slow}
   * @param orders by state. In whole units the same few states come again and again.
   */
  private record Rule(
      Site site,
      Timing fast,
      Timing slow,
      double fastQuantile,
      double slowQuantile,
      Foresight foresight,
      Map<DoubleBuffer, Double> orders) {}

  private final Rule rule;
  private final boolean dual;
  private final boolean lostSales;
  private final Projection projection;
  private long levelPhase = -1;
  private double level;

  private Projected(Rule rule) {
    this.rule = rule;
    dual = rule.fast().leadTime() < rule.slow().leadTime();
    lostSales = rule.site().party().lostSaleCost() != null;
    projection = new Projection(lostSales);
  }

  /** Whether this source's order is a level less a position, with nothing to project. */
  private boolean topsUp(int source) {
    return dual ? source == DualPolicy.EXPEDITED : !lostSales;
  }

  @Override
  public double order(View view, int source) {
    boolean open =
        source == DualPolicy.EXPEDITED
            ? dual && rule.fast().ordersIn(view.period())
            : rule.slowQuantile() > 0 && rule.slow().ordersIn(view.period());
    if (!open) {
      return 0;
    }
    long phase = rule.foresight().phase(view.period());
    if (topsUp(source)) {
      if (phase < 0 || phase != levelPhase) {
        level = level(rule.foresight().at(view));
        levelPhase = phase;
      }
      return Math.max(0, level - view.nearPosition(source));
    }
    double[] arrivals = arrivals(view);
    if (phase < 0 || !rule.site().wholeUnits()) {
      return project(view, arrivals);
    }
    DoubleBuffer state =
        DoubleBuffer.allocate(arrivals.length + 3)
            .put((double) phase)
            .put(view.period() % rule.fast().reviewPeriod())
            .put(view.netStock())
            .put(arrivals)
            .flip();
    Double order = rule.orders().get(state);
    if (order == null) {
      order = project(view, arrivals);
      if (rule.orders().size() < MOST_REMEMBERED) {
        rule.orders().put(state, order);
      }
    }
    return order;
  }

  private double level(DemandPaths demand) {
    return demand.quantile(0, rule.fast().cover(), rule.fastQuantile());
  }

  /** Whatever is open on an expedited source counts as near, however late it is. */
  private double[] arrivals(View view) {
    double[] arrivals = new double[rule.slow().cover()];
    Arrays.setAll(arrivals, k -> view.arriving(DualPolicy.REGULAR, k, k));
    if (view.sources() > 1) {
      int near = rule.fast().leadTime();
      for (int k = 0; k <= near; k++) {
        arrivals[k] += view.arriving(DualPolicy.EXPEDITED, k, k < near ? k : Limits.PERIODS);
      }
      arrivals[near] += view.justOrdered(DualPolicy.EXPEDITED);
    }
    return arrivals;
  }

  private double project(View view, double[] arrivals) {
    DemandPaths demand = rule.foresight().at(view);
    double net = view.netStock();
    return dual
        ? projection.regularOrder(
            demand,
            net,
            arrivals,
            levels(view, demand),
            rule.fast(),
            rule.slow(),
            rule.slowQuantile())
        : projection.order(demand, net, arrivals, rule.slow(), rule.slowQuantile());
  }

  private double[] levels(View view, DemandPaths demand) {
    return Projection.expeditedLevels(
        demand, view.period(), rule.fast(), rule.slow(), rule.fastQuantile());
  }

  @Override
  public String explain(View view, int source) {
    DemandPaths demand = rule.foresight().at(view);
    int now = view.period();
    if (topsUp(source)) {
      return "%s (%s of %s) - %s"
          .formatted(
              Terms.of("level", level(demand)),
              quantile(rule.fastQuantile()),
              span("demand", now, now + rule.fast().cover() - 1),
              Terms.of(dual ? "near position" : "position", view.nearPosition(source)));
    }
    double[] arrivals = arrivals(view);
    double order = project(view, arrivals);
    if (dual) {
      return explainRegular(view, levels(view, demand), arrivals, order);
    }
    double position = Projection.position(view.netStock(), arrivals, arrivals.length - 1);
    int arrival = now + rule.slow().leadTime();
    return "%s (%s of %s%s) - %s"
        .formatted(
            Terms.of("need", order + position),
            quantile(rule.slowQuantile()),
            arrival > now ? span("projected sales", now, arrival - 1) + " plus " : "",
            span("demand", arrival, now + arrivals.length - 1),
            Terms.of("position", position));
  }

  /** By the last expedited order that this one is to spare. */
  private String explainRegular(View view, double[] levels, double[] arrivals, double order) {
    int ahead = levels.length - 1;
    while (ahead > 0 && !rule.fast().ordersIn(view.period() + ahead)) {
      ahead--;
    }
    int near = rule.fast().leadTime();
    double position = Projection.position(view.netStock(), arrivals, near);
    double then = Projection.position(view.netStock(), arrivals, near + ahead);
    return "%s in period %s + %s (%s of %s, less what is expedited meanwhile) - %s - %s"
        .formatted(
            Terms.of("level", levels[ahead]),
            view.period() + ahead,
            Terms.of("outflow", order + then - levels[ahead]),
            quantile(rule.slowQuantile()),
            span(lostSales ? "sales" : "demand", view.period(), view.period() + ahead - 1),
            Terms.of("near position after expediting", position),
            Terms.of("regular arrivals", then - position));
  }

  private static String quantile(double probability) {
    return "the " + Numbers.exact(probability) + " quantile";
  }

  private static String span(String what, int first, int last) {
    return what + (first == last ? " in period " + first : " in periods " + first + " to " + last);
  }

  @Override
  public SteadyState steadyState(double demand) {
    double first = rule.foresight().from(1).map(this::level).orElse(rule.fast().cover() * demand);
    int gap = rule.slow().leadTime() - rule.fast().leadTime();
    return rule.slowQuantile() > 0
        ? new SteadyState(first + gap * demand, 0)
        : new SteadyState(first, demand);
  }

  private record Type() implements PolicyType {
    @Override
    public String name() {
      return Policies.PROJECTED;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Keys.EXPEDITED_QUANTILE, Keys.REGULAR_QUANTILE, Keys.QUANTILE);
    }

    @Override
    public List<Parameter> parameters(Party party) {
      return party.sources().size() == 1 ? List.of(Keys.QUANTILE) : parameters().subList(0, 2);
    }

    @Override
    public boolean usesTwoSources() {
      return false;
    }

    @Override
    public void check(Site site, Checks checks) {
      int sources = site.party().sources().size();
      checks.require(
          sources <= 2,
          "type",
          "projected takes one source or two, but there are %s; use multi-index"
              .formatted(sources));
      Policies.checkSpeeds(site, Policies.SPLIT, checks);
    }

    @Override
    public Supplier<Policy> prepare(Site site) {
      List<Parameter> quantiles = parameters(site.party());
      int last = quantiles.size() - 1;
      boolean expedites = last > 0 && site.get(Keys.EXPEDITED_QUANTILE) > 0;
      Timing slow = timing(site, 0);
      Timing fast = expedites ? timing(site, last) : slow;
      Rule rule =
          new Rule(
              site,
              fast,
              slow,
              site.get(quantiles.get(expedites ? 0 : last)),
              site.get(quantiles.get(last)),
              new Foresight(site, Math.max(slow.cover(), fast.cover())),
              new ConcurrentHashMap<>());
      return () -> new Projected(rule);
    }

    private static Timing timing(Site site, int place) {
      Source source = site.party().sources().get(place);
      return new Timing(site.times()[place], source.lots().reviewPeriod());
    }
  }
}
