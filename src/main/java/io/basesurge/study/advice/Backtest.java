package io.basesurge.study.advice;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.engine.Engine;
import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.ledger.Metrics;
import io.basesurge.ledger.Observer;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.Horizon;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;
import io.basesurge.policy.Option;
import io.basesurge.policy.Policies;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Plays a policy on the demand that really came. Two things keep the ends of a short run from
 * favouring one policy. Each starts in its own steady state and first plays the periods that it was
 * fitted to, so none has a pipeline to fill. And each pays for exactly the units sold, at the mean
 * price of its own orders, so stock that is built up or run down is neither a cost nor a gain.
 */
final class Backtest {
  /** Where lead times or outages are random. */
  private static final int REPLICATIONS = 20;

  private final SupplyTerms supply;
  private final Policies policies;
  private final double[] demand;
  private final int heldOut;

  /** The last {@code heldOut} periods of {@code demand} are measured. */
  Backtest(SupplyTerms supply, Policies policies, double[] demand, int heldOut) {
    this.supply = supply;
    this.policies = policies;
    this.demand = demand;
    this.heldOut = heldOut;
  }

  BacktestResult.Run play(PolicySpec policy) {
    int warmup = demand.length - heldOut;
    Chain chain =
        Chain.of(supply.under(policy).withHorizon(Horizon.LONG_RUN, warmup, heldOut), policies);
    Network network = chain.network();
    int buyer = supply.scenario().indexOf(supply.buyer().name());
    int replications =
        supply.facing(new Distribution.Constant(1)).scenario().isRandom() ? REPLICATIONS : 1;
    double[] netStock = new double[heldOut];
    Observer stock =
        new Observer() {
          @Override
          public void periodClosed(Ledger ledger) {
            Account account = ledger.account(buyer);
            if (ledger.period() > warmup) {
              netStock[ledger.period() - warmup - 1] +=
                  (account.onHand() - account.backlog()) / replications;
            }
          }
        };
    double cost = 0;
    double fillRate = 0;
    for (int i = 1; i <= replications; i++) {
      Outcome outcome =
          Engine.DIRECT.run(
              chain,
              new Actual(Draws.seeded(network, i), demand),
              new Metrics(network, i, false, List.of(stock)));
      cost += cost(outcome, network, buyer, policy);
      fillRate += outcome.servedOnTime(buyer) / outcome.mean(buyer, Figure.DEMAND);
    }
    return new BacktestResult.Run(
        policy,
        cost / replications,
        fillRate / replications,
        Arrays.stream(netStock).boxed().toList());
  }

  private double cost(Outcome outcome, Network network, int buyer, PolicySpec policy) {
    double asked = outcome.mean(buyer, Figure.DEMAND);
    double sold = asked - outcome.mean(buyer, Figure.LOST_SALES);
    double profit =
        supply.isCentralized() ? outcome.chainProfit() : outcome.mean(buyer, Figure.PROFIT);
    double booked =
        supply.isCentralized()
            ? IntStream.range(0, network.size())
                .mapToDouble(p -> outcome.mean(p, Figure.PRODUCTION_COST))
                .sum()
            : outcome.mean(buyer, Figure.PURCHASE_COST)
                - supply.buyer().sources().stream().mapToDouble(Source::fixedFee).sum();
    return supply.buyer().price() * asked
        - profit
        - booked
        + sold * meanPrice(outcome, network.sources(buyer), policy);
  }

  private double meanPrice(Outcome outcome, List<Network.Link> links, PolicySpec policy) {
    double units = links.stream().mapToDouble(link -> outcome.orderMean(link.index())).sum();
    if (units > 0) {
      return links.stream()
              .mapToDouble(link -> outcome.orderMean(link.index()) * supply.unitCost(link.source()))
              .sum()
          / units;
    }
    Party buyer = supply.buyer();
    boolean expedites = buyer.expedited().name().equals(policy.options().get(Option.SOURCE.key()));
    return supply.unitCost(expedites ? buyer.expedited() : buyer.regular());
  }

  /** The scenario's draws, but the history's demand. */
  private static final class Actual implements Draws {
    private final Draws seeded;
    private final double[] demand;

    Actual(Draws seeded, double[] demand) {
      this.seeded = seeded;
      this.demand = demand;
    }

    @Override
    public IntToDoubleFunction demand(int party) {
      return period -> demand[period - 1];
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
