package io.basesurge.engine;

import io.basesurge.agent.Agent;
import io.basesurge.agent.Chain;
import io.basesurge.agent.Draws;
import io.basesurge.agent.RecordingPort;
import io.basesurge.event.Event;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import io.basesurge.model.Source;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The direct engine: one replication, a period at a time, on the caller's thread. */
public final class Replication {
  private final Agent[] agents;

  private final Consumer<Event> sink;
  private final ObjIntConsumer<Event> mail;
  private final Turn[] opening;
  private Turn[] turns;
  private Chain chain;
  private int period = -1;
  private long nextEvent = 1;

  /** It hands every event to {@code sink}. */
  public Replication(Chain chain, Draws draws, Consumer<Event> sink) {
    this.chain = chain;
    this.sink = sink;
    agents = chain.agents(draws);

    mail = (message, agent) -> agents[agent].receive(message);
    Timetable timetable = new Timetable(chain);
    opening = timetable.turns(true);
    turns = timetable.turns(false);
  }

  public boolean isOver() {
    return period == chain.scenario().lastPeriod();
  }

  /** Runs the next period, 0 first, and returns its number. */
  public int runPeriod() {

    for (Turn turn : ++period == 0 ? opening : turns) {
      RecordingPort port = new RecordingPort(chain.network(), period, nextEvent, 4);
      try {
        agents[turn.agent()].act(period, turn.step(), port);
      } catch (RuntimeException | Error e) {
        throw chain.failure(turn.agent(), period, e);
      }
      nextEvent = port.nextEvent();
      List<Event> events = port.events();
      for (int i = 0; i < events.size(); i++) {
        chain.address(events.get(i), mail);
        sink.accept(events.get(i));
      }
    }
    return period;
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
    turns = new Timetable(terms, true).turns(false);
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
