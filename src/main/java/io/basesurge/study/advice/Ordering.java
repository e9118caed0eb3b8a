package io.basesurge.study.advice;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.UnrecordedRun;
import io.basesurge.forecast.Flag;
import io.basesurge.input.history.Inventory;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.Horizon;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Rates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Works out one item's orders for today, by letting its buyer play one period from where it stands,
 * which must be known.
 */
record Ordering(Item item, Party buyer, Inventory.Position position) {
  /** What is wrong with an item's stock and open orders. */
  static List<Flag> flags(Inventory.Position position, PeriodUnit unit) {
    List<Flag> flags = new ArrayList<>();
    if (Double.isNaN(position.netStock())) {
      flags.add(Flag.Kind.NO_STOCK_FIGURE.of());
    }
    List<Inventory.OpenOrder> late =
        position.orders().stream().filter(o -> o.arrivesIn() < 1).toList();
    if (!late.isEmpty()) {
      flags.add(
          Flag.Kind.OVERDUE.of(
              late.stream().mapToDouble(Inventory.OpenOrder::quantity).sum(),
              late.stream().map(Inventory.OpenOrder::source).distinct().toList(),
              unit.noun()));
    }
    return flags;
  }

  /** For an item without demand to come: what it still owes, from the fastest source. */
  OrderNow owed() {
    Source fastest = buyer.expedited();
    double owed = fastest.lots().order(-position.netStock() - position.onOrder(), 1);
    return project(Map.of(fastest.name(), owed), new double[item.supply.cover()][1]);
  }

  /**
   * Under a policy.
   *
   * @param demand paths for the cover: by period, then by path
   */
  OrderNow under(PolicySpec policy, Policies policies, boolean counted, double[][] demand) {
    List<Source> sources = buyer.sources().stream().map(s -> s.withOnOrder(underWay(s))).toList();
    Scenario terms = item.supply.facing(1, counted).under(today(policy, counted));
    Party today =
        terms
            .party(buyer.name())
            .with(
                draft -> {
                  draft.initialStock = position.netStock();
                  draft.sources = sources;
                });
    Chain chain = Chain.of(terms.withParty(today).withHorizon(Horizon.FINITE, 0, 1), policies);
    Network network = chain.network();
    Map<String, Double> quantities = new HashMap<>();
    Ledger books = UnrecordedRun.totals(chain, Draws.seeded(network, 1));
    for (Network.Link link : network.sources(terms.indexOf(buyer.name()))) {
      double placed = books.lane(link.index()).ordered();
      // Counted goods are ordered whole even where the stock's figure is not.
      boolean round = counted && !Numbers.isWhole(placed);
      quantities.put(
          link.source().name(), round ? link.source().lots().order(Math.rint(placed), 1) : placed);
    }
    return project(quantities, demand);
  }

  /**
   * A standing order of 0.4, or of 10 in lots of 50, is placed only in some periods. Which, is
   * counted from the start of the history, so that advice period after period keeps its rate.
   */
  private PolicySpec today(PolicySpec policy, boolean counted) {
    Lots lots = buyer.regular().lots();
    int review = lots.reviewPeriod();
    for (String key : List.of(Keys.STANDING_ORDER.key(), Keys.CAP.key())) {
      if (policy.has(key) && policy.get(key) > 0) {
        Lots sizes = Recommendation.standingOrder(policy) > 0 ? lots : Lots.NONE;
        double asked = 0;
        double share = 0;
        for (int until = review; until <= item.today + review; until += review) {
          share = sizes.order(Rates.upTo(policy.get(key), until, counted) - asked, 1);
          asked += share;
        }
        return policy.with(key, share / review);
      }
    }
    return policy;
  }

  /** What a source delivers in periods 1, 2 and so on. What is overdue comes in the first. */
  private List<Double> underWay(Source source) {
    List<Double> due = new ArrayList<>();
    for (Inventory.OpenOrder order : position.orders()) {
      if (order.source().equals(source.name())) {
        int at = Math.max(0, order.arrivesIn() - 1);
        while (due.size() <= at) {
          due.add(0.0);
        }
        due.set(at, due.get(at) + order.quantity());
      }
    }
    return due;
  }

  private OrderNow project(Map<String, Double> quantities, double[][] demand) {
    double[] arrivals = new double[demand.length];
    for (Source source : buyer.sources()) {
      List<Double> due = underWay(source);
      Arrays.setAll(arrivals, k -> arrivals[k] + (k < due.size() ? due.get(k) : 0));
      arrivals[source.wholeTime()] += quantities.getOrDefault(source.name(), 0.0);
    }
    int soonest = buyer.sources().stream().mapToInt(Source::wholeTime).min().orElseThrow();
    double[] stock = new double[demand[0].length];
    double[] missed = new double[stock.length];
    Arrays.fill(stock, position.netStock());
    List<Band> outlook = new ArrayList<>();
    int runsOutIn = 0;
    for (int k = 0; k < demand.length; k++) {
      for (int i = 0; i < stock.length; i++) {
        double opening = stock[i] + arrivals[k];
        double unserved = Math.max(0, demand[k][i] - Math.max(0, opening));
        missed[i] += k < soonest ? unserved : 0;
        stock[i] = opening - demand[k][i] + (buyer.lostSaleCost() == null ? 0 : unserved);
      }
      outlook.add(Band.of(Run.sum(stock) / stock.length, stock));
      long out =
          IntStream.range(0, stock.length).filter(i -> missed[i] > 0 || stock[i] < 0).count();
      runsOutIn = runsOutIn == 0 && k < soonest && 2 * out > stock.length ? k + 1 : runsOutIn;
    }
    return new OrderNow(position, quantities, outlook, runsOutIn, Run.sum(missed) / missed.length);
  }
}
