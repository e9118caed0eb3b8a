package io.basesurge.optimize.search;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Engine;
import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import java.util.List;

/** The sums of some replications of one candidate. */
final class Batch implements Observer {
  private final int warmup;
  private final int last;
  private final double[] profit;
  private final double[] stockChange;
  private final double[] inventoryCost;
  private final double[] stock;
  private final double[] served;
  private final double[] demand;
  private final double[] ordered;
  private double periods;

  /** Runs replications {@code first}, {@code first - 1} and so on. */
  Batch(Chain chain, long first, int count) {
    Network network = chain.network();
    warmup = chain.scenario().warmup();
    last = chain.scenario().lastPeriod();
    profit = new double[network.size()];
    stockChange = profit.clone();
    inventoryCost = profit.clone();
    stock = profit.clone();
    served = profit.clone();
    demand = profit.clone();
    ordered = new double[network.links().size()];
    for (long replication = first; replication > first - count; replication--) {
      Metrics metrics = new Metrics(network, replication, false, List.of(this));
      Engine.DIRECT.run(chain, Draws.seeded(network, replication), metrics);
    }
  }

  @Override
  public void event(Event event) {
    if (warmup == 0 && event instanceof Event.Opening opening) {
      stockChange[opening.sender()] -= opening.netStock();
    }
  }

  @Override
  public void periodClosed(Ledger ledger) {
    if (ledger.period() == warmup || ledger.period() == last) {
      for (int party = 0; party < profit.length; party++) {
        double net = ledger.account(party).onHand() - ledger.account(party).backlog();
        stockChange[party] += ledger.period() == last ? net : -net;
      }
    }
  }

  @Override
  public void finished(Outcome outcome) {
    periods += outcome.periods();
    for (int party = 0; party < profit.length; party++) {
      profit[party] += outcome.total(party, Figure.PROFIT);
      inventoryCost[party] +=
          outcome.total(party, Figure.HOLDING_COST)
              + outcome.total(party, Figure.BACKORDER_COST)
              + outcome.total(party, Figure.LOST_SALE_COST)
              + outcome.total(party, Figure.ORDER_COST);
      stock[party] += outcome.total(party, Figure.STOCK);
      served[party] += outcome.servedOnTime(party) * outcome.periods();
      demand[party] += outcome.total(party, Figure.DEMAND);
    }
    for (int link = 0; link < ordered.length; link++) {
      ordered[link] += outcome.orderMean(link) * outcome.periods();
    }
  }

  double profit(int party) {
    return profit[party] / periods;
  }

  double stockChange(int party) {
    return stockChange[party] / periods;
  }

  /** The costs of holding, owing, losing sales and ordering. */
  double inventoryCost(int party) {
    return inventoryCost[party] / periods;
  }

  double stock(int party) {
    return stock[party] / periods;
  }

  double served(int party) {
    return served[party] / periods;
  }

  double demand(int party) {
    return demand[party] / periods;
  }

  double ordered(int link) {
    return ordered[link] / periods;
  }
}
