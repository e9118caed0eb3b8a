package io.basesurge.engine;

import io.basesurge.agent.Agent;
import io.basesurge.agent.Buyer;
import io.basesurge.agent.Chain;
import io.basesurge.agent.DirectPort;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Maker;
import io.basesurge.agent.Market;
import io.basesurge.agent.Step;
import io.basesurge.ledger.Ledger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The direct engine where nobody reads events. It calls the agents by their classes, step by step,
 * since a loop over turns took a fifth of its time.
 */
public final class UnrecordedRun {
  private final Chain chain;
  private final DirectPort port;
  private final Market market;
  private final int marketIndex;
  private final boolean outages;
  private final Maker[] quoting;
  private final Buyer[] ordering;
  private final Agent[] shipping;
  private final Buyer[] selling;
  private int acting;

  /** It books straight into the ledger. The caller ends the ledger's periods. */
  UnrecordedRun(Chain chain, Draws draws, Ledger ledger) {
    this.chain = chain;
    Agent[] agents = chain.agents(draws);
    port = new DirectPort(chain, agents, ledger);
    marketIndex = chain.market();
    market = (Market) agents[marketIndex];
    Timetable timetable = new Timetable(chain);
    Function<Step, Stream<Agent>> in =
        step -> IntStream.of(timetable.agents(step)).mapToObj(i -> agents[i]);
    outages = timetable.agents(Step.OUTAGES).length > 0;
    quoting = in.apply(Step.QUOTES).toArray(Maker[]::new);
    ordering = in.apply(Step.ORDERS).toArray(Buyer[]::new);
    shipping = in.apply(Step.SHIPMENTS).toArray(Agent[]::new);
    selling = in.apply(Step.SALES).toArray(Buyer[]::new);
  }

  /**
   * As searches use it: the books of a whole replication, unaudited, and settled once over the
   * measured periods. They hold sums, and nothing about variances.
   */
  public static Ledger totals(Chain chain, Draws draws) {
    Ledger ledger = new Ledger(chain.network(), false);
    UnrecordedRun run = new UnrecordedRun(chain, draws, ledger);
    int warmup = chain.scenario().warmup();
    int last = chain.scenario().lastPeriod();
    for (int period = 0; period <= last; period++) {
      run.runPeriod(period);
      ledger.endPeriod();
      if (period == warmup) {
        ledger.clear();
      }
      ledger.nextPeriod();
    }
    ledger.settle();
    return ledger;
  }

  /** How many there would have been. */
  long events() {
    return port.nextEvent() - 1;
  }

  void runPeriod(int period) {
    port.open(period, port.nextEvent());
    try {
      if (period > 0 && (outages || quoting.length > 0)) {
        prepare(period);
      }
      order(period);
      ship(period);
      if (period > 0) {
        sell(period);
      }
    } catch (RuntimeException | Error e) {
      throw chain.failure(acting, period, e);
    }
  }

  private void prepare(int period) {
    acting = marketIndex;
    market.act(period, Step.OUTAGES, port);
    for (Maker maker : quoting) {
      acting = maker.index();
      maker.act(period, Step.QUOTES, port);
    }
  }

  private void order(int period) {
    for (Buyer buyer : ordering) {
      acting = buyer.index();
      buyer.order(period, port);
    }
  }

  private void ship(int period) {
    for (Agent agent : shipping) {
      if (agent instanceof Buyer buyer) {
        acting = buyer.index();
        buyer.receiveAndShip(period, port);
      } else if (agent instanceof Maker maker && !maker.isIdle()) {
        acting = maker.index();
        maker.ship(period, port);
      }
    }
  }

  private void sell(int period) {
    acting = marketIndex;
    market.act(period, Step.DEMAND, port);
    for (Buyer buyer : selling) {
      acting = buyer.index();
      buyer.sell(port);
    }
  }
}
