package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The world outside: it sends end customers, and starts and ends outages. */
final class Market implements Agent {
  private record Retailer(int party, IntToDoubleFunction demand) {}

  private record Risk(int party, IntPredicate down) {}

  private final List<Retailer> retailers = new ArrayList<>();
  private final List<Risk> risks = new ArrayList<>();

  /** By party: the event that started its present outage. */
  private final long[] outageStart;

  Market(Chain chain, Draws draws) {
    outageStart = new long[chain.network().size()];
    adopt(chain, draws);
  }

  @Override
  public void adopt(Chain chain, Draws draws) {
    retailers.clear();
    risks.clear();
    for (int i = 0; i < outageStart.length; i++) {
      Party party = chain.network().party(i);
      if (party.demand() != null) {
        retailers.add(new Retailer(i, draws.demand(i)));
      }
      if (!party.outages().isNone() || outageStart[i] != Event.UNCAUSED) {
        risks.add(new Risk(i, draws.outage(i)));
      }
    }
  }

  @Override
  public void act(int period, Step step, List<Event> inbox, Outbox outbox) {
    if (step == Step.OUTAGES) {
      risks.forEach(risk -> review(risk, period, outbox));
      return;
    }
    for (int i = 0; i < retailers.size(); i++) {
      Retailer retailer = retailers.get(i);
      outbox.post(
          new Event.CustomerDemand(
              outbox.number(),
              period,
              Network.OUTSIDE,
              retailer.party(),
              Event.UNCAUSED,
              retailer.demand().applyAsDouble(period)));
    }
  }

  private void review(Risk risk, int period, Outbox outbox) {
    boolean down = risk.down().test(period);
    long start = outageStart[risk.party()];
    if (down == (start == Event.UNCAUSED)) {
      long number =
          outbox.post(
              new Event.Outage(
                  outbox.number(), period, Network.OUTSIDE, risk.party(), start, down));
      outageStart[risk.party()] = down ? number : Event.UNCAUSED;
    }
  }
}
