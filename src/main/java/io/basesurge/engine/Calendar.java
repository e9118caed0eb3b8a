package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.event.Event;
import io.basesurge.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Virtual time for one replication. It says whose turn it is, and holds each message until it is
 * due. It calls and sends nothing itself, so both engines run on it.
 */
public final class Calendar {
  private final int lastPeriod;
  private Network network;
  private Timetable timetable;
  private Turn[] turns;
  private int next;
  private int period;
  private long events;

  /** Messages by the period in which they are due, in a ring that spans all of those periods. */
  private List<List<Event>> held = ring(4);

  public Calendar(Chain chain) {
    network = chain.network();
    lastPeriod = chain.scenario().lastPeriod();
    timetable =
        new Timetable(
            chain,
            chain.scenario().parties().stream().anyMatch(party -> !party.outages().isNone()));
    turns = timetable.opening;
  }

  /** Between periods. The market keeps its turn for outages, since one may have to end. */
  void adopt(Chain chain) {
    network = chain.network();
    timetable = new Timetable(chain, true);
  }

  /** The period of the present turn, from 0. */
  public int period() {
    return period;
  }

  /** The number that the next event will have. */
  public long nextEvent() {
    return events + 1;
  }

  /** Whether all turns of the present period are completed. */
  public boolean periodIsOver() {
    return next == turns.length;
  }

  public boolean isOver() {
    return periodIsOver() && period == lastPeriod;
  }

  /** The turn that is next, which may be the first of a new period. */
  public Turn turn() {
    if (periodIsOver()) {
      period++;
      next = 0;
      turns = timetable.turns;
      List<Event> due = held.get(period & (held.size() - 1));
      for (int i = 0; i < due.size(); i++) {
        release(due.get(i));
      }
      due.clear();
    }
    return turns[next];
  }

  /** Ends the present turn with the events that it gave rise to. */
  public void complete(List<Event> posted) {
    turns[next++].complete(posted);
    for (int i = 0; i < posted.size(); i++) {
      route(posted.get(i));
    }
    events += posted.size();
    while (next < turns.length && turns[next].isIdle()) {
      next++;
    }
  }

  private void route(Event event) {
    if (event instanceof Event.Order order) {
      hold(order, order.due());
    } else if (event instanceof Event.Shipment shipment) {
      release(shipment);
      if (shipment.due() > period) {
        hold(shipment, shipment.due());
      }
    } else if (event instanceof Event.CustomerDemand demand) {
      timetable.readsDemand[demand.receiver()].inbox.add(demand);
    } else if (event instanceof Event.Outage) {
      release(event);
    } else if (event instanceof Event.DemandReport) {
      hold(event, period + 1);
    } else if (event instanceof Event.Quote) {
      timetable.readsOrders[event.receiver()].inbox.add(event);
      hold(event, period + 1);
    }
  }

  private void release(Event event) {
    if (event instanceof Event.Shipment shipment) {
      timetable.readsShipments[shipment.receiver()].inbox.add(shipment);
    } else if (event instanceof Event.Order order) {
      timetable.readsOrders[order.receiver()].inbox.add(order);
    } else if (event instanceof Event.Quote quote) {
      tellRival(quote);
    } else {
      timetable.readsOrders[event.receiver()].inbox.add(event);
    }
  }

  private void tellRival(Event.Quote quote) {
    for (Network.Link link : network.sources(quote.receiver())) {
      Turn rival = timetable.readsQuotes.get(link.supplier());
      if (rival != null && link.index() != quote.link()) {
        rival.inbox.add(quote);
      }
    }
  }

  private void hold(Event event, int due) {
    if (due <= period) {
      release(event);
      return;
    }
    if (due - period >= held.size()) {
      List<List<Event>> wider = ring(Integer.highestOneBit(due - period) * 2);
      for (int at = period; at < period + held.size(); at++) {
        wider.set(at & (wider.size() - 1), held.get(at & (held.size() - 1)));
      }
      held = wider;
    }
    held.get(due & (held.size() - 1)).add(event);
  }

  private static List<List<Event>> ring(int size) {
    return Stream.<List<Event>>generate(ArrayList::new)
        .limit(size)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
