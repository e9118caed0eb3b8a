package io.basesurge.log;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.event.Fingerprint;
import io.basesurge.ledger.Outcome;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import java.util.List;

/** The names in an event log. Those of event types and details are their own keys. */
public final class LogFormat {
  public static final int VERSION = 1;

  public static final String TYPE = "type";

  /** The first line's type. */
  public static final String HEADER = "header";

  /** The last line's type, after a run that ended well. */
  public static final String FOOTER = "footer";

  /** The last line's type, after a run that failed. */
  public static final String FAILURE = "failure";

  public static final String FORMAT = "format";
  public static final String PRODUCT = "basesurge";

  /** With the value {@link #PORTABLE}, marks a log whose bits are the same on every processor. */
  public static final String ARITHMETIC = "arithmetic";

  public static final String PORTABLE = "portable";
  public static final String REPLICATION = "replication";
  public static final String SCENARIO = "scenario";
  public static final String NUMBER = "number";
  public static final String PERIOD = "period";
  public static final String SENDER = "sender";
  public static final String RECEIVER = "receiver";
  public static final String CAUSE = "cause";
  public static final String SOURCE = "source";
  public static final String POLICY = "policy";
  public static final String EVENTS = "events";
  public static final String MEASURED_PERIODS = "measured_periods";
  public static final String TOTALS = "totals";
  public static final String FINGERPRINT = "replication_fingerprint";
  public static final String MESSAGE = "message";

  private static final String CHAIN = "chain";
  private static final String PARTIES = "parties";

  /** The totals that this format holds. A figure that the product gains is not among them. */
  public static final List<Figure> FIGURES =
      List.of(
          Figure.PROFIT,
          Figure.REVENUE,
          Figure.PURCHASE_COST,
          Figure.PRODUCTION_COST,
          Figure.OVERTIME_COST,
          Figure.HOLDING_COST,
          Figure.BACKORDER_COST,
          Figure.LOST_SALE_COST,
          Figure.ORDER_COST,
          Figure.TRANSIT_COST,
          Figure.DEMAND,
          Figure.STOCK,
          Figure.BACKLOG,
          Figure.LOST_SALES);

  private LogFormat() {}

  /** A footer: sums over the measured periods, and the hash of all events. */
  public static ObjectNode footer(Network network, Outcome outcome) {
    ObjectNode footer = JsonNodeFactory.instance.objectNode().put(TYPE, FOOTER);
    footer.put(EVENTS, outcome.events()).put(MEASURED_PERIODS, outcome.periods());
    ObjectNode totals = footer.putObject(TOTALS);
    totals.putObject(CHAIN).put(Figure.PROFIT.key(), outcome.chainTotal());
    ObjectNode parties = totals.putObject(PARTIES);
    for (int i = 0; i < network.size(); i++) {
      ObjectNode party = parties.putObject(network.name(i));
      for (Figure figure : FIGURES) {
        party.put(figure.key(), outcome.total(i, figure));
      }
    }
    return footer.put(FINGERPRINT, Fingerprint.text(outcome.fingerprint()));
  }

  /** The last line after a run that failed. */
  public static ObjectNode failure(String message) {
    return JsonNodeFactory.instance.objectNode().put(TYPE, FAILURE).put(MESSAGE, message);
  }

  /** What the format holds of a logged footer, which is all that is compared. */
  static JsonNode held(JsonNode logged) {
    JsonNode footer = logged.deepCopy();
    retain(footer, List.of(TYPE, EVENTS, MEASURED_PERIODS, TOTALS, FINGERPRINT));
    retain(footer.path(TOTALS), List.of(CHAIN, PARTIES));
    retain(footer.path(TOTALS).path(CHAIN), List.of(Figure.PROFIT.key()));
    List<String> figures = FIGURES.stream().map(Figure::key).toList();
    footer.path(TOTALS).path(PARTIES).forEach(party -> retain(party, figures));
    return footer;
  }

  private static void retain(JsonNode node, List<String> keys) {
    if (node instanceof ObjectNode object) {
      object.retain(keys);
    }
  }
}
