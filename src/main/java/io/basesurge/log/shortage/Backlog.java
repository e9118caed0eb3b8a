package io.basesurge.log.shortage;

import io.basesurge.event.Event;
import io.basesurge.log.replay.Session;
import io.basesurge.model.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Orders that wait at a maker or a line, since it was last clear of them.
 *
 * @param since the first period at whose close some waited
 * @param asked the units that it was asked for from then on
 * @param byCapacity what would be waiting if only its capacity had held it up
 */
record Backlog(int since, double asked, double byCapacity) {

  /** A link's orders that came to be seen in a period, and what left. */
  record Flow(double seen, double shipped) {
    Flow plus(Flow other) {
      return new Flow(seen + other.seen, shipped + other.shipped);
    }
  }

  static final Flow NONE = new Flow(0, 0);

  /**
   * Goes back from what is owed on these links at the close of a period. A queue with capacity c
   * holds the largest, over all stretches that end there, of the orders less c a period (Lindley's
   * recursion, unrolled).
   */
  static Backlog of(
      Session session, List<Network.Link> links, int period, double owed, double capacity) {
    double rounding = 1e-9 * owed + session.network().dust(links.get(0).supplier());
    double waiting = owed;
    double asked = 0;
    double byCapacity = 0;
    int since = period + 1;
    while (since > 1 && waiting > rounding) {
      Flow flow = flows(session, links, --since).values().stream().reduce(NONE, Flow::plus);
      waiting += flow.shipped() - flow.seen();
      asked += flow.seen();
      byCapacity = Math.max(byCapacity, asked - capacity * (period - since + 1));
    }
    return new Backlog(since, asked, Math.min(owed, byCapacity));
  }

  /** By the number of the link. */
  static Map<Integer, Flow> flows(Session session, List<Network.Link> links, int period) {
    Map<Integer, Flow> flows = new HashMap<>();
    links.forEach(link -> flows.put(link.index(), NONE));
    int delay = links.stream().mapToInt(link -> link.source().orderDelay()).max().orElse(0);
    session
        .events(Math.max(0, period - delay), period)
        .forEach(
            event -> {
              if (event instanceof Event.Order order && order.due() == period) {
                flows.computeIfPresent(
                    order.link(), (link, flow) -> flow.plus(new Flow(order.quantity(), 0)));
              } else if (event instanceof Event.Shipment sent && sent.period() == period) {
                flows.computeIfPresent(
                    sent.link(), (link, flow) -> flow.plus(new Flow(0, sent.quantity())));
              }
            });
    return flows;
  }
}
