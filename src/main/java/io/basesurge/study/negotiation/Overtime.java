package io.basesurge.study.negotiation;

import io.basesurge.agent.Chain;
import io.basesurge.engine.Simulation;
import io.basesurge.model.Figure;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.Frontier;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What overtime costs each maker along the buyer's frontier. It depends on the whole distribution
 * of the orders, so it is simulated at some of the frontier's points and interpolated between them.
 */
final class Overtime {
  private static final int MOST_KNOTS = 32;

  private final Scenario scenario;
  private final Party buyer;
  private final Policies policies;
  private final NavigableMap<Double, PolicySpec> knots = new TreeMap<>();
  private final Map<Double, Result> simulated = new ConcurrentHashMap<>();

  Overtime(Scenario scenario, Party buyer, Frontier frontier, Policies policies) {
    this.scenario = scenario;
    this.buyer = buyer;
    this.policies = policies;
    List<Frontier.Point> points = frontier.points();
    // Even in the square root, since most answers expedite little.
    double spacing =
        points.size() <= MOST_KNOTS ? 0 : Math.sqrt(points.get(0).expedited()) / MOST_KNOTS;
    for (int i = 0; i < points.size(); i++) {
      double expedited = points.get(i).expedited();
      if (i == 0
          || i == points.size() - 1
          || Math.sqrt(knots.firstKey()) - Math.sqrt(expedited) >= spacing) {
        knots.put(expedited, points.get(i).policy());
      }
    }
  }

  /** Per period, to the maker behind this source. */
  double cost(Source source, Frontier.Point point) {
    Party maker = scenario.party(source.from());
    Double rate = maker.overtimeCost();
    if (rate == null || rate == 0) {
      return 0;
    }
    if (source.equals(buyer.regular()) && point.policy().is(Policies.BASE_SURGE)) {
      return rate
          * excess(
              Keys.STANDING_ORDER.in(point.policy()), Objects.requireNonNull(maker.capacity()));
    }
    double at = Math.max(knots.firstKey(), Math.min(knots.lastKey(), point.expedited()));
    double low = Objects.requireNonNull(knots.floorKey(at));
    double high = Objects.requireNonNull(knots.ceilingKey(at));
    double share = high == low ? 0 : (at - low) / (high - low);
    return (1 - share) * simulate(low, maker) + share * simulate(high, maker);
  }

  /** In whole units a standing order alternates between the two nearest whole numbers. */
  private double excess(double order, double capacity) {
    double low = Objects.requireNonNull(buyer.demand()).wholeUnits() ? Math.floor(order) : order;
    return (1 - (order - low)) * Math.max(0, low - capacity)
        + (order - low) * Math.max(0, low + 1 - capacity);
  }

  private double simulate(double knot, Party maker) {
    Result result =
        simulated.computeIfAbsent(
            knot,
            key -> {
              Scenario chosen =
                  scenario.withPolicy(buyer.name(), Objects.requireNonNull(knots.get(key)));
              return Simulation.of(Chain.of(chosen, policies)).run();
            });
    return result.party(maker.name()).get(Figure.OVERTIME_COST).mean();
  }

  List<Note> notes() {
    return buyer.sources().stream().anyMatch(s -> scenario.party(s.from()).overtimeCost() != null)
        ? List.of(PriceNote.OVERTIME_INTERPOLATED.of())
        : List.of();
  }
}
