package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Event;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.Explanation;
import io.basesurge.log.replay.Fulfilment;
import io.basesurge.log.replay.OpenOrder;
import io.basesurge.log.shortage.Origin;
import io.basesurge.report.Block;
import io.basesurge.report.Document;
import io.basesurge.report.Json;
import io.basesurge.report.Notes;
import io.basesurge.report.Printable;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer to "why?". For a shortage, what began it comes first. */
public record ExplanationReport(LogHeader log, Explanation why, @Nullable Origin origin)
    implements Printable {
  @Override
  public String table() {
    EventWords words = new EventWords(log.network());
    Document text = Document.of(words.headline(why.event())).notes(Notes.words(why.notes()));
    Block arithmetic = why.arithmetic() == null ? null : Block.text(Notes.words(why.arithmetic()));
    if (why.event() instanceof Event.Order order
        && !Double.isNaN(order.position())
        && why.policy() != null) {
      text.section(
          "How the policy decided",
          Block.text(Words.policy(why.policy())),
          Block.text(seen(order)),
          arithmetic);
    } else {
      text.section("How it came about", arithmetic);
    }
    text.section("Overdue orders", PartyReport.pipelineTable(log.network(), why.overdue()));
    if (origin != null) {
      return new OriginReport(log.network(), origin).text() + text.text();
    }
    long beyond =
        why.causes().isEmpty() ? Event.UNCAUSED : why.causes().get(why.causes().size() - 1).cause();
    return text.section(
            "Causes, the nearest first",
            words.table(why.causes()),
            beyond == Event.UNCAUSED ? null : Block.text("and so on, from event " + beyond))
        .section(
            "What became of it",
            why.fulfilment() == null ? List.of() : fulfilment(why.fulfilment(), words))
        .text();
  }

  private static String seen(Event.Order order) {
    return Words.say(
        "It saw net stock {0}, position {1}{2?, near position {3}|}{4?, forecast {5}|}.",
        order.netStock(),
        order.position(),
        !Double.isNaN(order.nearPosition()),
        order.nearPosition(),
        !Double.isNaN(order.forecast()),
        order.forecast());
  }

  private List<Block> fulfilment(Fulfilment fulfilment, EventWords words) {
    List<Block> lines = new ArrayList<>();
    boolean line = why.event().sender() == why.event().receiver();
    for (Fulfilment.Leg leg : fulfilment.legs()) {
      Event.Shipment shipment = leg.shipment();
      String left =
          Words.say(
              "{0} {1?{4?was started|left} in period {1} (event {2}), {3?after waiting {3:#period}|at once},|was under way before period 1}",
              shipment.quantity(), shipment.period(), shipment.number(), shipment.waited(), line);
      String came =
          Words.say(
              "{1?{4?was ready|arrived} in period {0} (event {1})|was due in period {0}, after the log's end}: {2?{2:#period} {3?late|early}|on time}.",
              shipment.due(),
              number(leg.delivery()),
              Math.abs(delay(shipment)),
              delay(shipment),
              line);
      String release =
          leg.release() == null
              ? ""
              : Words.say(
                  " It waited for event {0}: {1}.",
                  leg.release().number(), words.of(leg.release()));
      lines.add(Block.text(left + " and " + came + release));
    }
    if (fulfilment.unshipped() > 0) {
      lines.add(
          Block.text(
              Words.say(
                  "{0} had not been {1?started|shipped} when the log ended.",
                  fulfilment.unshipped(), line)));
    }
    return lines;
  }

  private static @Nullable Long number(@Nullable Event event) {
    return event == null ? null : event.number();
  }

  private int delay(Event.Shipment shipment) {
    return shipment.due() - OpenOrder.promised((Event.Order) why.event(), log.network());
  }

  @Override
  public JsonNode json() {
    ObjectNode json = Json.document();
    json.set("origin", origin == null ? null : new OriginReport(log.network(), origin).json());
    json.set("event", log.json(why.event()));
    json.putArray("causes").addAll(why.causes().stream().map(log::json).toList());
    json.put("arithmetic", Notes.wordsOrNull(why.arithmetic()));
    if (why.policy() != null) {
      json.set("policy", ScenarioWriter.policyJson(why.policy(), log.policies()));
    }
    if (why.fulfilment() != null) {
      ArrayNode shipments = json.putArray("shipments");
      for (Fulfilment.Leg leg : why.fulfilment().legs()) {
        shipments.add(
            log.json(leg.shipment())
                .put("delay", delay(leg.shipment()))
                .put("delivery", number(leg.delivery())));
      }
      json.put("unshipped", why.fulfilment().unshipped());
    }
    if (why.event() instanceof Event.Closing) {
      json.set("overdue", PartyReport.pipelineJson(log.network(), why.overdue()));
    }
    return json.putPOJO("notes", Notes.words(why.notes()));
  }

  @Override
  public String csv() {
    List<ObjectNode> rows = new ArrayList<>();
    BiConsumer<String, Event> row =
        (role, event) -> rows.add(EventRows.row(log, event).put("role", role));
    row.accept("event", why.event());
    why.causes().forEach(cause -> row.accept("cause", cause));
    why.overdue().forEach(open -> row.accept("overdue", open.order()));
    for (Fulfilment.Leg leg :
        why.fulfilment() == null ? List.<Fulfilment.Leg>of() : why.fulfilment().legs()) {
      Stream.of(leg.shipment(), leg.delivery())
          .filter(Objects::nonNull)
          .distinct()
          .forEach(event -> row.accept("effect", event));
    }
    rows.get(0)
        .put("arithmetic", Notes.wordsOrNull(why.arithmetic()))
        .put("origin", origin == null ? null : new OriginReport(log.network(), origin).sentence());
    return EventRows.table(rows, List.of("role"), List.of("arithmetic", "origin")).csv();
  }
}
