package io.basesurge.optimize.search;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.UnrecordedRun;
import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.optimize.descent.Goal;
import io.basesurge.optimize.descent.Margins;

/** Some replications of one candidate, per period. */
final class Batch {
  private final double[] profit;
  private final double[] inventoryCost;
  private final double[] stock;
  private final double[] served;
  private final double[] periodsServed;
  private final double[] demand;
  private final double[] ordered;

  /** Runs replications {@code first}, {@code first - 1} and so on. */
  Batch(Chain chain, Margins margins, long first, int count) {
    Network network = chain.network();
    profit = new double[network.size()];
    inventoryCost = profit.clone();
    stock = profit.clone();
    served = profit.clone();
    periodsServed = profit.clone();
    demand = profit.clone();
    ordered = new double[network.links().size()];
    for (long replication = first; replication > first - count; replication--) {
      Ledger totals = UnrecordedRun.totals(chain, Draws.seeded(network, replication));
      add(network, margins, totals, 1.0 / count / chain.scenario().periods());
    }
  }

  private void add(Network network, Margins margins, Ledger totals, double weight) {
    for (int party = 0; party < profit.length; party++) {
      Account account = totals.account(party);
      profit[party] += weight * margins.profit(totals, party);
      inventoryCost[party] +=
          weight
              * (account.get(Figure.HOLDING_COST)
                  + account.get(Figure.BACKORDER_COST)
                  + account.get(Figure.LOST_SALE_COST)
                  + account.get(Figure.ORDER_COST));
      stock[party] += weight * account.get(Figure.STOCK);
      served[party] += weight * account.servedOnTime();
      periodsServed[party] += weight * (network.scenario().periods() - account.periodsShort());
      demand[party] += weight * account.get(Figure.DEMAND);
      for (Network.Link source : network.sources(party)) {
        ordered[source.index()] += weight * totals.lane(source.index()).ordered();
      }
    }
  }

  /** See {@link Margins#profit}. */
  double profit(int party) {
    return profit[party];
  }

  /** The costs of holding, owing, losing sales and ordering. */
  double inventoryCost(int party) {
    return inventoryCost[party];
  }

  double stock(int party) {
    return stock[party];
  }

  /** The top of a goal's figure. */
  double served(Goal goal) {
    return (goal.byPeriod() ? periodsServed : served)[goal.party()];
  }

  /** The bottom of a goal's figure. */
  double chances(Goal goal) {
    return goal.byPeriod() ? 1 : demand[goal.party()];
  }

  double ordered(int link) {
    return ordered[link];
  }
}
