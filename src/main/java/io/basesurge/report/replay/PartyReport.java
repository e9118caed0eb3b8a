package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Event;
import io.basesurge.ledger.Account;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.Gauge;
import io.basesurge.log.replay.Moment;
import io.basesurge.log.replay.OpenOrder;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.report.Printable;
import io.basesurge.report.TextTable;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.List;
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

  static String pipelineTable(Network network, List<OpenOrder> orders) {
    List<Part> parts = parts(orders);
    TextTable table =
        new TextTable(4, List.of("Order", "Placed", "Source", "Where it is", "Quantity"));
    for (Part part : parts.subList(0, Math.min(MOST_ROWS, parts.size()))) {
      Event.Order order = part.open().order();
      table.row(
          Long.toString(order.number()),
          Integer.toString(order.period()),
          network.link(order.link()).source().name(),
          part.shipment() == null
              ? "not shipped; was expected in period " + part.open().promised(network)
              : "on the way; arrives in period " + part.shipment().due(),
          Words.number(part.quantity()));
    }
    return table + Lines.more(parts.size() - MOST_ROWS);
  }

  static ArrayNode pipelineJson(Network network, List<OpenOrder> orders) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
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
    TextTable goods = new TextTable(1, List.of("Goods", "Units"));
    goods.row("Demand in this period", Words.number(account.get(Figure.DEMAND)));
    goods.row("Backlog", Words.number(account.backlog()));
    if (network.party(party).holdsStock()) {
      goods.row("On hand", Words.number(account.onHand()));
      goods.row("Net stock", Words.number(Gauge.netStock(account)));
      goods.row("On order", Words.number(account.onOrder()));
      goods.row("Position", Words.number(Gauge.netStock(account) + account.onOrder()));
    }
    if (account.get(Figure.LOST_SALES) > 0) {
      goods.row("Lost sales in this period", Words.number(account.get(Figure.LOST_SALES)));
    }
    return MomentReport.heading(log, moment)
        + "\n"
        + Words.paragraph(
            "", network.party(party).name() + (account.inOutage() ? ", in an outage" : ""))
        + goods
        + "\n"
        + money(account)
        + (pipeline.isEmpty() ? "" : "\nPipeline\n" + pipelineTable(network, pipeline));
  }

  private TextTable money(Account account) {
    TextTable money =
        new TextTable(1, List.of("Money", moment.closed() ? "This period" : "This period so far"));
    money.row(Words.label(Figure.REVENUE), Words.number(account.get(Figure.REVENUE)));
    Figure.COSTS.stream()
        .filter(cost -> account.get(cost) != 0)
        .forEach(cost -> money.row(Words.label(cost), Words.number(account.get(cost))));
    if (moment.closed()) {
      money.row(Words.label(Figure.PROFIT), Words.number(account.get(Figure.PROFIT)));
    }
    return money.row("Profit of all closed periods", Words.number(account.cumulativeProfit()));
  }

  @Override
  public JsonNode json() {
    ObjectNode state = MomentReport.state(moment, party);
    state.set("pipeline", pipelineJson(log.network(), pipeline));
    ObjectNode json = MomentReport.place(log, moment).put("found", true);
    json.putObject("parties").set(log.network().party(party).name(), state);
    return json;
  }

  @Override
  public String csv() {
    return MomentReport.rows(moment, IntStream.of(party));
  }
}
