package io.basesurge.engine;

import io.basesurge.agent.Agent;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Outbox;
import io.basesurge.event.Event;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The direct engine: one replication, a period at a time, on the caller's thread. */
public final class Replication {
  private final Agent[] agents;
  private final Calendar calendar;
  private final Consumer<Event> sink;
  private final Outbox outbox = new Outbox(1);
  private Chain chain;

  public Replication(Chain chain, Draws draws, Consumer<Event> sink) {
    this.chain = chain;
    this.sink = sink;
    agents =
        IntStream.rangeClosed(0, chain.market())
            .mapToObj(i -> chain.agent(i, draws))
            .toArray(Agent[]::new);
    calendar = new Calendar(chain);
  }

  public boolean isOver() {
    return calendar.isOver();
  }

  /** Runs the next period, 0 first, and returns its number. */
  public int runPeriod() {
    List<Event> events = outbox.events();
    do {
      Turn turn = calendar.turn();
      Turn.take(
          chain,
          turn.agent(),
          agents[turn.agent()],
          calendar.period(),
          turn.step(),
          turn.inbox(),
          outbox);
      calendar.complete(events);
      for (int i = 0; i < events.size(); i++) {
        sink.accept(events.get(i));
      }
      events.clear();
    } while (!calendar.periodIsOver());
    return calendar.period();
  }

  /**
   * After a period: goes on from the present state under other terms. Orders already placed keep
   * their price and dates. The ledger that books the events must adopt the terms too.
   */
  public void adopt(Chain terms, Draws draws) {
    if (!shape(terms.network()).equals(shape(chain.network()))) {
      throw new BadInputException(
          "a change in mid-run must keep the parties, which of them face demand, their sources, and which source is the faster");
    }
    chain = terms;
    calendar.adopt(terms);
    for (Agent agent : agents) {
      agent.adopt(terms, draws);
    }
  }

  private static List<List<Object>> shape(Network network) {
    return network.scenario().parties().stream()
        .map(
            party ->
                List.<Object>of(
                    party.name(),
                    party.demand() != null,
                    party.sources().stream()
                        .map(source -> List.of(source.name(), source.from()))
                        .toList()))
        .toList();
  }
}
