package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.ledger.Account;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.Gauge;
import io.basesurge.log.replay.Moment;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.report.Csv;
import io.basesurge.report.Json;
import io.basesurge.report.Printable;
import io.basesurge.report.TextTable;
import io.basesurge.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a look-up has arrived, and every party's state there.
 *
 * @param unmet a condition that never held, so that the look-up stayed where it was
 */
public record MomentReport(LogHeader log, Moment moment, @Nullable String unmet)
    implements Printable {
  private static final int MOST_PARTIES = 40;

  static String heading(LogHeader log, Moment moment) {
    int period = moment.period();
    String warmup = period > 0 && period <= log.network().scenario().warmup() ? " (warm-up)" : "";
    if (moment.closed()) {
      return (period == 0 ? "The opening state" : "The close of period " + period + warmup)
          + ", after event "
          + moment.event().number()
          + ".\n";
    }
    return new EventWords(log.network()).headline(moment.event());
  }

  static ObjectNode place(LogHeader log, Moment moment) {
    ObjectNode json = Json.document().put("period", moment.period()).put("closed", moment.closed());
    return json.set("event", log.json(moment.event()));
  }

  /** A period's profit is known only at its close. */
  private static double reading(Gauge gauge, Moment moment, int party) {
    return gauge.key().equals(Figure.PROFIT.key()) && !moment.closed()
        ? Double.NaN
        : gauge.of(moment.ledger().account(party));
  }

  static ObjectNode state(Moment moment, int party) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    Gauge.ALL.forEach(gauge -> json.set(gauge.key(), Json.number(reading(gauge, moment, party))));
    return json.put("outage", moment.ledger().account(party).inOutage());
  }

  static String rows(Moment moment, IntStream parties) {
    Csv csv =
        new Csv()
            .row(
                Stream.concat(
                        Stream.of("period", "event", "party"), Gauge.ALL.stream().map(Gauge::key))
                    .toList());
    parties.forEach(
        party -> {
          List<Object> row =
              new ArrayList<>(
                  List.of(
                      moment.period(),
                      moment.event().number(),
                      moment.ledger().network().party(party).name()));
          Gauge.ALL.forEach(gauge -> row.add(reading(gauge, moment, party)));
          csv.row(row);
        });
    return csv.toString();
  }

  @Override
  public String table() {
    if (unmet != null) {
      return Words.paragraph(
          "", "No period closes with %s after event %s.".formatted(unmet, moment.event().number()));
    }
    Network network = log.network();
    TextTable table =
        new TextTable(
            1,
            List.of(
                "Party", "On hand", "Backlog", "On order", "Demand", "Profit", "Profit so far"));
    for (int party : network.downstreamFirst().subList(0, Math.min(MOST_PARTIES, network.size()))) {
      Account account = moment.ledger().account(party);
      boolean holds = network.party(party).holdsStock();
      table.row(
          network.party(party).name() + (account.inOutage() ? " (outage)" : ""),
          holds ? Words.number(account.onHand()) : "-",
          Words.number(account.backlog()),
          holds ? Words.number(account.onOrder()) : "-",
          Words.number(account.get(Figure.DEMAND)),
          moment.closed() ? Words.number(account.get(Figure.PROFIT)) : "-",
          Words.number(account.cumulativeProfit()));
    }
    return heading(log, moment) + table + Lines.more(network.size() - MOST_PARTIES);
  }

  @Override
  public JsonNode json() {
    ObjectNode json = place(log, moment).put("found", unmet == null);
    ObjectNode parties = json.putObject("parties");
    for (int party = 0; party < log.network().size(); party++) {
      parties.set(log.network().party(party).name(), state(moment, party));
    }
    return json;
  }

  @Override
  public String csv() {
    return rows(moment, IntStream.range(0, unmet == null ? log.network().size() : 0));
  }
}
