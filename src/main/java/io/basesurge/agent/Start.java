package io.basesurge.agent;

import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.policy.OpeningStock;
import io.basesurge.policy.Policy;
import io.basesurge.policy.Rates;
import io.basesurge.policy.Site;
import io.basesurge.policy.SteadyState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A stock-holding party's state before period 1.
 *
 * @param customerDemand the mean per period from its own end customers
 * @param flows by source, the slowest first: the mean per period that it will order there
 * @param underWay by source: what arrives in periods 1, 2 and so on
 */
public record Start(
    double netStock, double customerDemand, List<Double> flows, List<List<Double>> underWay) {

  /** Finite horizons start empty but for a standing order; long runs, in the steady state. */
  static Start of(Site site, Policy policy, double ordersOnIt) {
    Party party = site.party();
    double customers = party.demand() == null ? 0 : party.demand().mean();
    double demand = customers + ordersOnIt;
    SteadyState steady = policy.steadyState(demand);
    List<Double> flows = new ArrayList<>(List.of(demand));
    for (int i = 1; i < party.sources().size(); i++) {
      flows.add(steady.flow(i));
      flows.set(0, flows.get(0) - steady.flow(i));
    }
    boolean empty = !site.network().scenario().isLongRun() || party.initialStock() != null;
    double standing = policy.inPlace() ? policy.standingOrder() : 0;
    double stock = steady.position() - customers;
    List<List<Double>> underWay = new ArrayList<>();
    for (int i = 0; i < flows.size(); i++) {
      Source source = party.sources().get(i);
      double flow = i == 0 && standing > 0 ? standing : empty ? 0 : flows.get(i);
      List<Double> pipeline = pipeline(flow, source, site.wholeUnits());
      stock -= site.wholeUnits() ? sum(pipeline) : flow * source.wholeTime();
      underWay.add(
          Objects.requireNonNullElse(source.onOrder(), flow > site.dust() ? pipeline : List.of()));
    }
    if (empty) {
      return new Start(
          Objects.requireNonNullElse(party.initialStock(), 0.0), customers, flows, underWay);
    }
    double caseSize =
        party.demand() != null && party.demand().isRandom() ? OpeningStock.caseSize(site) : 0;
    if (caseSize > 0) {
      // The mean of a random demand is no whole number of cases, but every demand is.
      double due = underWay.stream().mapToDouble(Start::sum).sum();
      stock = caseSize * Math.rint((stock + due) / caseSize) - due;
    }
    if (party.demand() == null || party.lostSaleCost() != null) {
      stock = Math.max(0, stock);
    }
    return new Start(
        site.wholeUnits() ? Math.rint(stock) + 0.0 : stock, customers, flows, underWay);
  }

  /** What a flow has put in a source's pipeline by period 0, in the units really ordered. */
  private static List<Double> pipeline(double flow, Source source, boolean wholeUnits) {
    return IntStream.rangeClosed(1 - source.wholeTime(), 0)
        .mapToObj(placed -> Rates.inPeriod(flow, placed, wholeUnits))
        .toList();
  }

  private static double sum(List<Double> quantities) {
    return quantities.stream().reduce(0.0, Double::sum);
  }

  /** The mean per period from end customers and parties. */
  public double demand() {
    return sum(flows);
  }
}
