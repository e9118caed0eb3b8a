package io.basesurge.engine;

import io.basesurge.agent.Agent;
import io.basesurge.agent.Buyer;
import io.basesurge.agent.Chain;
import io.basesurge.agent.DirectPort;
import io.basesurge.agent.Draws;
import io.basesurge.agent.Port;
import io.basesurge.agent.RecordingPort;
import io.basesurge.agent.Step;
import io.basesurge.event.Event;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The direct engine: one replication, a period at a time, on the caller's thread. */
public final class Replication {
  private final Agent[] agents;
  private final Port port;
  private final Consumer<Event> sink;
  private final ObjIntConsumer<Event> mail;
  private Timetable timetable;
  private Chain chain;
  private int period = -1;

  /** One that hands every event to {@code sink}. */
  public Replication(Chain chain, Draws draws, Consumer<Event> sink) {
    this(chain, draws, agents -> new RecordingPort(chain.network()), sink);
  }

  /** One that makes no events, and books straight into the ledger. The caller ends its periods. */
  static Replication unrecorded(Chain chain, Draws draws, Ledger ledger) {
    return new Replication(
        chain, draws, agents -> new DirectPort(chain, agents, ledger), event -> {});
  }

  private Replication(
      Chain chain, Draws draws, Function<Agent[], Port> port, Consumer<Event> sink) {
    this.chain = chain;
    this.sink = sink;
    agents =
        IntStream.rangeClosed(0, chain.market())
            .mapToObj(i -> chain.agent(i, draws))
            .toArray(Agent[]::new);
    this.port = port.apply(agents);
    mail = (message, agent) -> agents[agent].receive(message);
    timetable = new Timetable(chain);
  }

  /**
   * As searches use it: the books of a whole replication, unaudited, and settled once over the
   * measured periods. They hold sums, and nothing about variances.
   */
  public static Ledger totals(Chain chain, Draws draws) {
    Ledger ledger = new Ledger(chain.network(), false);
    Replication replication = unrecorded(chain, draws, ledger);
    int warmup = chain.scenario().warmup();
    while (!replication.isOver()) {
      int ended = replication.runPeriod();
      ledger.endPeriod();
      if (ended == warmup) {
        ledger.clear();
      }
      ledger.nextPeriod();
    }
    ledger.settle();
    return ledger;
  }

  public boolean isOver() {
    return period == chain.scenario().lastPeriod();
  }

  /** How many there have been. */
  long events() {
    return port.nextEvent() - 1;
  }

  /** Runs the next period, 0 first, and returns its number. */
  public int runPeriod() {
    port.open(++period, port.nextEvent());
    for (Turn turn : timetable.in(period)) {
      try {
        act(agents[turn.agent()], turn.step());
      } catch (RuntimeException | Error e) {
        throw chain.failure(turn.agent(), period, e);
      }
      if (port instanceof RecordingPort recorded) {
        pass(recorded.events());
        port.open(period, port.nextEvent());
      }
    }
    return period;
  }

  /** Java inlines a call that it sees go to one or two classes, but not to three. */
  private void act(Agent agent, Step step) {
    if (agent instanceof Buyer buyer) {
      buyer.act(period, step, port);
    } else {
      agent.act(period, step, port);
    }
  }

  private void pass(List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      chain.address(events.get(i), mail);
      sink.accept(events.get(i));
    }
  }

  /**
   * After a period: goes on from the present state under other terms. Orders already placed keep
   * their price and dates. The ledger that books the events must adopt the terms too.
   */
  public void adopt(Chain terms, Draws draws) {
    if (!shape(terms.network()).equals(shape(chain.network()))) {
      throw new BadInputException(
          "a change in mid-run must keep the parties, which of them face demand, their sources and inputs, and which source is the faster");
    }
    chain = terms;
    // The market keeps its turn for outages, since one may have to end.
    timetable = new Timetable(terms, true);
    for (Agent agent : agents) {
      agent.adopt(terms, draws);
    }
  }

  private static List<List<Object>> shape(Network network) {
    return network.scenario().parties().stream()
        .map(
            party ->
                List.of(
                    party.name(),
                    party.demand() != null,
                    party.sources().stream().map(Replication::shape).toList()))
        .toList();
  }

  private static List<Object> shape(Source source) {
    return List.of(
        source.name(),
        source.assembles(),
        source.inputs().stream().map(input -> Map.entry(input.from(), input.quantity())).toList());
  }
}
