package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The world outside: it sends end customers, and starts and ends outages. */
public final class Market implements Agent {
  private record Retailer(int party, IntToDoubleFunction demand, @Nullable Retailer next) {}

  private record Risk(int party, IntPredicate down) {}

  private @Nullable Retailer retailers;
  private final List<Risk> risks = new ArrayList<>();

  /** By party: the event that started its present outage. */
  private final long[] outageStart;

  Market(Chain chain, Draws draws) {
    outageStart = new long[chain.network().size()];
    adopt(chain, draws);
  }

  @Override
  public void adopt(Chain chain, Draws draws) {
    retailers = null;
    for (int i = outageStart.length - 1; i >= 0; i--) {
      if (chain.network().party(i).demand() != null) {
        retailers = new Retailer(i, draws.demand(i), retailers);
      }
    }
    risks.clear();
    for (int i = 0; i < outageStart.length; i++) {
      Party party = chain.network().party(i);

      if (!party.outages().isNone() || outageStart[i] != Event.UNCAUSED) {
        risks.add(new Risk(i, draws.outage(i)));
      }
    }
  }

  @Override
  public void receive(Event message) {
    throw new IllegalStateException("the market takes no messages");
  }

  @Override
  public void act(int period, Step step, Port port) {
    if (step == Step.OUTAGES) {
      for (int i = 0; i < risks.size(); i++) {
        review(risks.get(i), period, port);
      }
    } else {
      sendCustomers(period, port);
    }
  }

  public void sendCustomers(int period, Port port) {
    for (Retailer retailer = retailers; retailer != null; retailer = retailer.next()) {
      port.demand(retailer.party(), retailer.demand().applyAsDouble(period));
    }
  }

  private void review(Risk risk, int period, Port port) {
    boolean down = risk.down().test(period);
    long start = outageStart[risk.party()];
    if (down == (start == Event.UNCAUSED)) {
      long number =
          port.post(
              new Event.Outage(
                  port.nextEvent(), period, Network.OUTSIDE, risk.party(), start, down));
      outageStart[risk.party()] = down ? number : Event.UNCAUSED;
    }
  }
}
