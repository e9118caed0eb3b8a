package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.event.Event;
import java.util.List;

/**
 * Virtual time for one replication on actors. It says whose turn it is, and leaves out that of a
 * maker with no open order. It calls and sends nothing itself.
 */
public final class Calendar {
  private final int lastPeriod;
  private final Turn[] everyPeriod;

  /** By agent: whether it has nothing to do but fill orders, and how many of those are open. */
  private final boolean[] onlyMakes;

  private final int[] openOrders;
  private Turn[] turns;
  private int next;
  private int period;
  private long events;

  public Calendar(Chain chain) {
    lastPeriod = chain.scenario().lastPeriod();
    Timetable timetable = new Timetable(chain);
    turns = timetable.turns(true);
    everyPeriod = timetable.turns(false);
    onlyMakes = new boolean[chain.market() + 1];
    openOrders = new int[onlyMakes.length];
    for (int party = 0; party < chain.market(); party++) {
      onlyMakes[party] = !chain.network().party(party).holdsStock() && !chain.quotes(party);
    }
  }

  /** The period of the present turn, from 0. */
  public int period() {
    return period;
  }

  /** The number that the next event will have. */
  public long nextEvent() {
    return events + 1;
  }

  private boolean periodIsOver() {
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
      turns = everyPeriod;
    }
    return turns[next];
  }

  /** Ends the present turn with the events that it gave rise to. */
  public void complete(List<Event> posted) {
    for (int i = 0; i < posted.size(); i++) {
      Event event = posted.get(i);
      if (event instanceof Event.Order order) {
        openOrders[order.receiver()]++;
      } else if (event instanceof Event.Shipment shipment && shipment.remaining() == 0) {
        openOrders[shipment.sender()]--;
      }
    }
    events += posted.size();
    do {
      next++;
    } while (!periodIsOver() && isIdle(turns[next].agent()));
  }

  private boolean isIdle(int agent) {
    return onlyMakes[agent] && openOrders[agent] == 0;
  }
}
