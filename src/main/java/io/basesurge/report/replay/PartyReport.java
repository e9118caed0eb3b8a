package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Event;
import io.basesurge.ledger.Account;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.Moment;
import io.basesurge.log.replay.OpenOrder;
import io.basesurge.model.Figure;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Network;
import io.basesurge.report.Block;
import io.basesurge.report.Document;
import io.basesurge.report.Json;
import io.basesurge.report.Printable;
import io.basesurge.report.Table;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One party's stock, backlog, pipeline and money at a moment. */
public record PartyReport(LogHeader log, Moment moment, int party, List<OpenOrder> pipeline)
    implements Printable {
  private static final int MOST_ROWS = 40;

  /** The part of an order that is in one shipment or, without one, still at the supplier. */
  private record Part(OpenOrder open, Event.@Nullable Shipment shipment) {
    double quantity() {
      return shipment == null ? open.unshipped() : shipment.quantity();
    }
  }

  private static List<Part> parts(List<OpenOrder> orders) {
    List<Part> parts = new ArrayList<>();
    for (OpenOrder open : orders) {
      open.inTransit().forEach(shipment -> parts.add(new Part(open, shipment)));
      if (open.unshipped() > 0) {
        parts.add(new Part(open, null));
      }
    }
    return parts;
  }

  static Block pipelineTable(Network network, List<OpenOrder> orders) {
    return new Table<>("", parts(orders))
        .text("Order", part -> part.open().order().number())
        .text("Placed", part -> part.open().order().period())
        .text("Source", part -> network.link(part.open().order().link()).source().name())
        .text("Where it is", part -> where(network, part))
        .number("Quantity", Part::quantity)
        .mostInText(MOST_ROWS);
  }

  private static String where(Network network, Part part) {
    boolean line = network.link(part.open().order().link()).isLine();
    Event.Shipment shipment = part.shipment();
    return shipment == null
        ? Words.say(
            "not {0?started|shipped}; was expected in period {1}",
            line, part.open().promised(network))
        : Words.say(
            "{0?being assembled; ready|on the way; arrives} in period {1}", line, shipment.due());
  }

  /** The links on which the party gets parts. */
  private List<Network.Link> inputs() {
    return log.network().inlets(party).stream().filter(link -> link.part() != null).toList();
  }

  private Table<Network.Link> partsTable() {
    return new Table<>("", inputs())
        .text("Source", link -> link.source().name())
        .text("Part", link -> log.network().name(link.supplier()))
        .number("In a unit", Network.Link::quantity)
        .number("Waiting", link -> moment.ledger().lane(link.index()).waiting())
        .mostInText(MOST_ROWS);
  }

  static ArrayNode pipelineJson(Network network, List<OpenOrder> orders) {
    ArrayNode json = Json.object().arrayNode();
    for (Part part : parts(orders)) {
      Event.Order order = part.open().order();
      Event.Shipment shipment = part.shipment();
      json.addObject()
          .put("order", order.number())
          .put("placed", order.period())
          .put("source", network.link(order.link()).source().name())
          .put("quantity", part.quantity())
          .put("expected", part.open().promised(network))
          .put("shipment", shipment == null ? null : Long.valueOf(shipment.number()))
          .put("due", shipment == null ? null : Integer.valueOf(shipment.due()));
    }
    return json;
  }

  @Override
  public String table() {
    Network network = log.network();
    Account account = moment.ledger().account(party);
    Map<String, Double> goods = new LinkedHashMap<>();
    goods.put("Demand in this period", account.get(Figure.DEMAND));
    goods.put("Backlog", account.backlog());
    if (network.party(party).holdsStock()) {
      goods.put("On hand", account.onHand());
      goods.put("Net stock", account.netStock());
      goods.put("On order", account.onOrder());
      goods.put("Position", account.netStock() + account.onOrder());
    }
    if (account.get(Figure.LOST_SALES) > 0) {
      goods.put("Lost sales in this period", account.get(Figure.LOST_SALES));
    }
    Map<String, Double> money = new LinkedHashMap<>();
    money.put(Words.label(Figure.REVENUE), account.get(Figure.REVENUE));
    Figure.COSTS.stream()
        .filter(cost -> account.get(cost) != 0)
        .forEach(cost -> money.put(Words.label(cost), account.get(cost)));
    if (moment.closed()) {
      money.put(Words.label(Figure.PROFIT), account.get(Figure.PROFIT));
    }
    money.put("Profit of all closed periods", account.cumulativeProfit());
    return Document.of(MomentReport.heading(log, moment))
        .section(
            network.name(party) + (account.inOutage() ? ", in an outage" : ""),
            table("Goods", "Units", goods))
        .section("", table("Money", moment.closed() ? "This period" : "This period so far", money))
        .section("Parts", partsTable())
        .section("Pipeline", pipelineTable(network, pipeline))
        .text();
  }

  private static Block table(String names, String heading, Map<String, Double> figures) {
    return new Table<>("", List.copyOf(figures.entrySet()))
        .text(names, Map.Entry::getKey)
        .number(heading, Map.Entry::getValue);
  }

  @Override
  public JsonNode json() {
    ObjectNode state = MomentReport.state(moment, party);
    state.set("pipeline", pipelineJson(log.network(), pipeline));
    for (Network.Link link : inputs()) {
      KeyPath path = KeyPath.of("parts", link.source().name(), log.network().name(link.supplier()));
      Json.put(state, path, moment.ledger().lane(link.index()).waiting());
    }
    ObjectNode json = MomentReport.place(log, moment).put("found", true);
    json.putObject("parties").set(log.network().name(party), state);
    return json;
  }

  @Override
  public String csv() {
    return MomentReport.rows(moment, IntStream.of(party));
  }
}
