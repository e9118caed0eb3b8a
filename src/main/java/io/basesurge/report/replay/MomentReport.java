package io.basesurge.report.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.ledger.Ledger;
import io.basesurge.log.LogHeader;
import io.basesurge.log.replay.Gauge;
import io.basesurge.log.replay.Moment;
import io.basesurge.model.Figure;
import io.basesurge.report.Json;
import io.basesurge.report.Printable;
import io.basesurge.report.Table;
import io.basesurge.report.Words;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
    if (moment.closed()) {
      return Words.say(
          "{0?The close of period {0}{1? (warm-up)|}|The opening state}, after event {2}.",
          period, period <= log.network().scenario().warmup(), moment.event().number());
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
    ObjectNode json = Json.object();
    Gauge.ALL.forEach(gauge -> json.set(gauge.key(), Json.number(reading(gauge, moment, party))));
    return json.put("outage", moment.ledger().account(party).inOutage());
  }

  static String rows(Moment moment, IntStream parties) {
    Table<Integer> table =
        new Table<>("", parties.boxed().toList())
            .text("period", party -> moment.period())
            .text("event", party -> moment.event().number())
            .text("party", party -> moment.ledger().network().name(party));
    Gauge.ALL.forEach(gauge -> table.number(gauge.key(), party -> reading(gauge, moment, party)));
    return table.csv();
  }

  @Override
  public String table() {
    if (unmet != null) {
      return Words.paragraph(
          "", "No period closes with %s after event %s.".formatted(unmet, moment.event().number()));
    }
    return Words.paragraph("", heading(log, moment))
        + parties(moment.ledger(), log.network().downstreamFirst(), moment.closed())
            .mostInText(MOST_PARTIES)
            .plain();
  }

  /** The state of some parties, at the close of a period or within it. */
  public static Table<Integer> parties(Ledger ledger, List<Integer> parties, boolean closed) {
    IntPredicate holds = party -> ledger.network().party(party).holdsStock();
    return new Table<>("", parties)
        .text(
            "Party",
            p -> ledger.network().name(p) + (ledger.account(p).inOutage() ? " (outage)" : ""))
        .number("On hand", p -> holds.test(p) ? ledger.account(p).onHand() : Double.NaN)
        .number("Backlog", p -> ledger.account(p).backlog())
        .number("On order", p -> holds.test(p) ? ledger.account(p).onOrder() : Double.NaN)
        .number("Demand", p -> ledger.account(p).get(Figure.DEMAND))
        .number("Profit", p -> closed ? ledger.account(p).get(Figure.PROFIT) : Double.NaN)
        .number("Profit so far", p -> ledger.account(p).cumulativeProfit());
  }

  @Override
  public JsonNode json() {
    ObjectNode json = place(log, moment).put("found", unmet == null);
    ObjectNode parties = json.putObject("parties");
    for (int party = 0; party < log.network().size(); party++) {
      parties.set(log.network().name(party), state(moment, party));
    }
    return json;
  }

  @Override
  public String csv() {
    return rows(moment, IntStream.range(0, unmet == null ? log.network().size() : 0));
  }
}
