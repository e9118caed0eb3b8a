package io.basesurge.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Event;
import io.basesurge.ledger.Lane;
import io.basesurge.ledger.Ledger;
import io.basesurge.log.replay.Session;
import io.basesurge.model.Network;
import io.basesurge.report.Block;
import io.basesurge.report.Excerpt;
import io.basesurge.report.Table;
import io.basesurge.report.Words;
import io.basesurge.report.replay.EventWords;
import io.basesurge.report.replay.MomentReport;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What the replay page's slider shows: each period's messages, and the state at its close. */
final class Frames implements Block, Consumer<Event> {
  /** Of parties, links and messages over all frames; each takes some tens of bytes. */
  private static final int MOST_ROWS = 170_000;

  private static final int MOST_MESSAGES = 200;
  private static final int MOST_SHIPMENTS = 8;

  private final Excerpt excerpt;
  private final EventWords words;
  private final int first;
  private final int last;
  private final ObjectNode json = Block.of("stepper");
  private final ArrayNode frames = json.putArray("frames");
  private final Set<Integer> shown;

  /** By link, the shipments on the way by their event's number. */
  private final Map<Integer, Map<Long, Event.Shipment>> underWay = new HashMap<>();

  private ArrayNode messages = json.arrayNode();
  private long firstEvent;
  private long events;

  /** Of a long log it keeps the periods around {@code focus}. */
  Frames(Session session, int focus) {
    Network network = session.network();
    excerpt = Excerpt.of(network);
    words = new EventWords(network);
    shown = new HashSet<>(excerpt.parties());
    shown.add(Network.OUTSIDE);
    excerpt.links().stream()
        .filter(link -> link.part() == null)
        .forEach(link -> underWay.put(link.index(), new LinkedHashMap<>()));
    int end = session.replay().lastPeriod();
    long perPeriod = Math.min(MOST_MESSAGES, session.size() / Math.max(1, end));
    int room = (int) (MOST_ROWS / (perPeriod + shown.size() + excerpt.links().size()));
    first = Math.max(0, Math.min(focus - room / 4, end - room));
    last = Math.min(end, first + room);
    String part =
        Words.say(
            "{0?The slider covers periods {1:,} to {2:,} of {3:,}; for others, add --period N to the command. |}",
            first > 0 || last < end,
            first,
            last,
            end);
    json.put("first", first).put("start", focus).put("warmup", network.scenario().warmup());
    json.put("caption", part + excerpt.omission()).set("network", excerpt.json());

    json.putPOJO(
        "linkColumns",
        List.of("Ordered", "Delivered", "In transit", "Price", "Shipments on the way"));
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.Shipment shipment && underWay.containsKey(shipment.link())) {
      underWay.get(shipment.link()).put(shipment.number(), shipment);
    } else if (event instanceof Event.Delivery delivery && underWay.containsKey(delivery.link())) {
      underWay.get(delivery.link()).remove(delivery.cause());
    }
    if (event.period() < first || event.period() > last) {
      return;
    }
    if (events++ == 0) {
      firstEvent = event.number();
    }
    if (messages.size() < MOST_MESSAGES
        && shown.contains(event.sender())
        && shown.contains(event.receiver())) {
      messages.addArray().add(event.number() - firstEvent).add(words.of(event));
    }
  }

  /** Ends the ledger's open period. */
  void close(Ledger ledger) {
    if (ledger.period() < first || ledger.period() > last) {
      return;
    }
    ObjectNode frame = frames.addObject().put("event", firstEvent);
    frame.put("more", events - messages.size()).set("messages", messages);
    messages = json.arrayNode();
    events = 0;
    Table<Integer> state = MomentReport.parties(ledger, excerpt.parties(), true);
    json.putPOJO("partyColumns", state.header());
    frame.putPOJO("parties", excerpt.parties().stream().map(state::words).toList());
    frame.putPOJO(
        "outages",
        excerpt.parties().stream().map(party -> ledger.account(party).inOutage()).toList());
    ArrayNode links = frame.putArray("links");
    for (Network.Link link : excerpt.links()) {
      Lane lane = ledger.lane(link.index());
      ArrayNode row = links.addArray();
      DoubleStream.of(lane.ordered(), lane.delivered(), lane.inTransit(), lane.price())
          .forEach(value -> row.add(Words.number(value)));
      row.add(shipments(underWay.getOrDefault(link.index(), Map.of()).values()));
    }
  }

  private static String shipments(Collection<Event.Shipment> all) {
    return all.stream()
            .sorted(Comparator.comparingInt(Event.Shipment::due))
            .limit(MOST_SHIPMENTS)
            .map(shipment -> Words.number(shipment.quantity()) + " due in " + shipment.due())
            .collect(Collectors.joining("; "))
        + (all.size() > MOST_SHIPMENTS ? "; " + (all.size() - MOST_SHIPMENTS) + " more" : "");
  }

  @Override
  public ObjectNode json() {
    return json;
  }
}
