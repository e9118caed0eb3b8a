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
import io.basesurge.model.Numbers;
import io.basesurge.report.Csv;
import io.basesurge.report.Json;
import io.basesurge.report.Printable;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer to "why?". */
public record ExplanationReport(LogHeader log, Explanation why) implements Printable {
  @Override
  public String table() {
    EventWords words = new EventWords(log.network());
    StringBuilder text = new StringBuilder(words.headline(why.event()));
    if (why.event() instanceof Event.Order order && order.period() > 0 && why.policy() != null) {
      text.append("\nHow the policy decided\n")
          .append(Words.paragraph("  ", Words.policy(why.policy())))
          .append(Words.paragraph("  ", seen(order)));
    } else if (!why.arithmetic().isEmpty()) {
      text.append("\nHow it came about\n");
    }
    text.append(why.arithmetic().isEmpty() ? "" : Words.paragraph("  ", why.arithmetic()));
    if (!why.overdue().isEmpty()) {
      text.append("\nOverdue orders\n")
          .append(PartyReport.pipelineTable(log.network(), why.overdue()));
    }
    if (!why.causes().isEmpty()) {
      long beyond = why.causes().get(why.causes().size() - 1).cause();
      text.append("\nCauses, the nearest first\n").append(words.table(why.causes()));
      text.append(beyond == Event.UNCAUSED ? "" : "  and so on, from event " + beyond + "\n");
    }
    if (why.fulfilment() != null) {
      text.append("\nWhat became of it\n").append(fulfilment(why.fulfilment(), words));
    }
    return text + Lines.notes(why.notes());
  }

  private static String seen(Event.Order order) {
    List<String> seen = new ArrayList<>();
    BiConsumer<String, Double> add =
        (name, value) -> {
          if (!value.isNaN()) {
            seen.add(name + " " + Words.number(value));
          }
        };
    add.accept("net stock", order.netStock());
    add.accept("position", order.position());
    add.accept("near position", order.nearPosition());
    add.accept("forecast", order.forecast());
    return "It saw " + String.join(", ", seen) + ".";
  }

  private String fulfilment(Fulfilment fulfilment, EventWords words) {
    StringBuilder text = new StringBuilder();
    for (Fulfilment.Leg leg : fulfilment.legs()) {
      Event.Shipment shipment = leg.shipment();
      String left =
          shipment.period() == 0
              ? "was under way before period 1"
              : "left in period %s (event %s), %s,"
                  .formatted(
                      shipment.period(),
                      shipment.number(),
                      shipment.waited() == 0
                          ? "at once"
                          : "after waiting " + Numbers.count(shipment.waited(), "period"));
      String came =
          leg.delivery() == null
              ? "was due in period %s, after the log's end".formatted(shipment.due())
              : "arrived in period %s (event %s)"
                  .formatted(shipment.due(), leg.delivery().number());
      int delay = delay(shipment);
      String lateness =
          delay == 0
              ? "on time"
              : Numbers.count(Math.abs(delay), "period") + (delay > 0 ? " late" : " early");
      String release =
          leg.release() == null
              ? ""
              : " It waited for event %s: %s."
                  .formatted(leg.release().number(), words.of(leg.release()));
      text.append(
          Words.paragraph(
              "  ",
              "%s %s and %s: %s.%s"
                  .formatted(Words.number(shipment.quantity()), left, came, lateness, release)));
    }
    return text
        + (fulfilment.unshipped() > 0
            ? "  "
                + Words.number(fulfilment.unshipped())
                + " had not been shipped when the log ended.\n"
            : "");
  }

  private int delay(Event.Shipment shipment) {
    return shipment.due() - OpenOrder.promised((Event.Order) why.event(), log.network());
  }

  @Override
  public JsonNode json() {
    ObjectNode json = Json.document();
    json.set("event", log.json(why.event()));
    json.putArray("causes").addAll(why.causes().stream().map(log::json).toList());
    json.put("arithmetic", why.arithmetic().isEmpty() ? null : why.arithmetic());
    if (why.policy() != null) {
      json.set("policy", ScenarioWriter.policyJson(why.policy(), log.policies()));
    }
    if (why.fulfilment() != null) {
      ArrayNode shipments = json.putArray("shipments");
      for (Fulfilment.Leg leg : why.fulfilment().legs()) {
        shipments.add(
            log.json(leg.shipment())
                .put("delay", delay(leg.shipment()))
                .put(
                    "delivery",
                    leg.delivery() == null ? null : Long.valueOf(leg.delivery().number())));
      }
      json.put("unshipped", why.fulfilment().unshipped());
    }
    if (why.event() instanceof Event.Closing) {
      json.set("overdue", PartyReport.pipelineJson(log.network(), why.overdue()));
    }
    why.notes().forEach(json.putArray("notes")::add);
    return json;
  }

  @Override
  public String csv() {
    Csv csv = new Csv().row(EventRows.header(List.of("role"), List.of("arithmetic")));
    BiConsumer<String, Event> row =
        (role, event) -> {
          List<@Nullable Object> cells = EventRows.cells(log, event);
          cells.add(0, role);
          cells.add(event.number() == why.event().number() ? why.arithmetic() : null);
          csv.row(cells);
        };
    row.accept("event", why.event());
    why.causes().forEach(cause -> row.accept("cause", cause));
    why.overdue().forEach(open -> row.accept("overdue", open.order()));
    for (Fulfilment.Leg leg :
        why.fulfilment() == null ? List.<Fulfilment.Leg>of() : why.fulfilment().legs()) {
      Stream.of(leg.shipment(), leg.delivery())
          .filter(Objects::nonNull)
          .forEach(event -> row.accept("effect", event));
    }
    return csv.toString();
  }
}
