package io.basesurge.study.advice;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Engine;
import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.model.Figure;
import io.basesurge.model.Horizon;
import io.basesurge.model.Network;
import io.basesurge.model.Outages;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Plays a policy on given demand. Two things keep the ends of a short run from favouring one
 * policy. Each starts in its own steady state and first plays a warm-up, so none has a pipeline to
 * fill. And each pays for exactly the units sold, in the mix of its own orders, so stock that is
 * built up or run down is neither a cost nor a gain.
 */
final class Backtest {
  /** Where lead times or outages are random. */
  private static final int REPLICATIONS = 10;

  private final SupplyTerms supply;
  private final PolicySpec policy;
  private final Chain chain;
  private final int buyer;
  private final List<Network.Link> links;
  private final int warmup;
  private final int periods;

  /** The planner knows the rule as {@code policy}, and {@code policies} know it as {@code run}. */
  Backtest(
      SupplyTerms supply,
      Policies policies,
      PolicySpec run,
      PolicySpec policy,
      int warmup,
      int periods) {
    this.supply = supply;
    this.policy = policy;
    this.warmup = warmup;
    this.periods = periods;
    chain = Chain.of(supply.under(run).withHorizon(Horizon.LONG_RUN, warmup, periods), policies);
    buyer = supply.scenario().indexOf(supply.buyer().name());
    links = chain.network().sources(buyer);
  }

  /** On the demand that really came, by period from 0, of which only some may be {@code known}. */
  Run play(IntToDoubleFunction demand, IntPredicate known) {
    boolean random =
        supply.buyer().sources().stream().anyMatch(source -> source.leadTime().isRandom())
            || supply.scenario().parties().stream()
                .anyMatch(p -> p.outages() instanceof Outages.Markov);
    return play(demand, known, 1, random ? REPLICATIONS : 1);
  }

  /** On one path of demand, with this replication's lead times and outages. */
  Run simulate(IntToDoubleFunction demand, int replication) {
    return play(demand, period -> true, replication, 1);
  }

  /** The mean of so many replications, from the one numbered {@code first} on. */
  private Run play(IntToDoubleFunction demand, IntPredicate known, int first, int replications) {
    Network network = chain.network();
    Run run = new Run(supply, policy, periods);
    for (int replication = first; replication < first + replications; replication++) {
      Books books = new Books(known, 1.0 / replications, run);
      Engine.DIRECT.run(
          chain,
          new Given(Draws.seeded(network, replication), demand),
          new Metrics(network, replication, false, List.of(books)));
      books.payForSales();
    }
    return run;
  }

  /** Adds one replication to a run: first as if all deliveries were free. */
  private final class Books implements Observer {
    private final IntPredicate known;
    private final double weight;
    private final Run run;
    private final double[] sold = new double[periods];
    private final double[] ordered = new double[links.size()];

    Books(IntPredicate known, double weight, Run run) {
      this.known = known;
      this.weight = weight;
      this.run = run;
    }

    @Override
    public void periodClosed(Ledger ledger) {
      int t = ledger.period() - warmup - 1;
      if (t < 0) {
        return;
      }
      Account account = ledger.account(buyer);
      run.netStock[t] += weight * account.netStock();
      for (int s = 0; s < ordered.length; s++) {
        ordered[s] += ledger.lane(links.get(s).index()).ordered();
      }
      run.scored[t] = known.test(warmup + t);
      if (run.scored[t]) {
        double asked = account.get(Figure.DEMAND);
        double profit = supply.isCentralized() ? ledger.chainProfit() : account.get(Figure.PROFIT);
        sold[t] = asked - account.get(Figure.LOST_SALES);
        run.demand[t] += weight * asked;
        run.unserved[t] += weight * Math.max(0, asked - account.servedOnTime());
        run.unavoidable += weight * supply.unavoidable(asked);
        run.avoidable[t] +=
            weight * (supply.buyer().price() * asked - profit - supply.unavoidable(asked));
        for (int party = 0; party < run.profits.length; party++) {
          run.profits[party] += weight * ledger.account(party).get(Figure.PROFIT);
        }
        links.forEach(link -> buy(link, -ledger.lane(link.index()).delivered(), t));
      }
    }

    void payForSales() {
      if (Run.sum(ordered) == 0) {
        ordered[supply.sourceOf(policy)] = 1;
      }
      double all = Run.sum(ordered);
      for (int t = 0; t < periods; t++) {
        for (int s = 0; s < ordered.length; s++) {
          buy(links.get(s), sold[t] * ordered[s] / all, t);
        }
      }
    }

    private void buy(Network.Link link, double units, int t) {
      Source source = link.source();
      double made = chain.network().party(link.supplier()).unitCost();
      run.avoidable[t] += weight * units * (supply.isCentralized() ? made : source.price());
      run.profits[buyer] -= weight * units * source.price();
      run.profits[link.supplier()] += weight * units * (source.price() - made);
    }
  }

  /** The scenario's draws, but the given demand. */
  private record Given(Draws seeded, IntToDoubleFunction given) implements Draws {
    @Override
    public IntToDoubleFunction demand(int party) {
      return period -> given.applyAsDouble(period - 1);
    }

    @Override
    public IntPredicate outage(int party) {
      return seeded.outage(party);
    }

    @Override
    public IntUnaryOperator leadTime(int link) {
      return seeded.leadTime(link);
    }
  }
}
