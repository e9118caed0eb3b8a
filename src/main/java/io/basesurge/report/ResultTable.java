package io.basesurge.report;

import io.basesurge.model.Control;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.stats.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A result for the terminal. */
final class ResultTable {
  private static final int PARTIES_SIDE_BY_SIDE = 4;
  private static final int MOST_PARTIES_IN_DETAIL = 24;

  private final Result result;
  private final Scenario scenario;
  private final List<Party> parties;
  private final StringBuilder text = new StringBuilder();

  private ResultTable(Result result) {
    this.result = result;
    scenario = result.scenario();
    Network network = new Network(scenario);
    parties =
        network.downstreamFirst().stream()
            .sorted(Comparator.comparingInt(network::tier))
            .map(network::party)
            .toList();
  }

  static String of(Result result) {
    ResultTable table = new ResultTable(result);
    table.heading();
    table.policies();
    table.profits();
    table.details();
    table.orders();
    table.notes();
    return table.text.toString();
  }

  private void heading() {
    if (!scenario.name().isBlank()) {
      text.append(Words.paragraph("", scenario.name()));
    }
    String runs = result.fingerprint() == null ? "" : ": " + Words.runs(scenario);
    text.append(Words.paragraph("", Words.horizon(scenario) + runs + "."));
    text.append(Words.paragraph("", Words.precision(result, "± gives")));
  }

  private void policies() {
    text.append("\nOrdering policy\n");
    for (Party party : parties) {
      if (party.holdsStock()) {
        text.append(
            Words.paragraph("  ", party.name() + ": " + Words.policy(party.orderingPolicy())));
      }
    }
    if (result.method() != null) {
      String goal =
          scenario.control() == Control.CENTRALIZED
              ? "the chain's profit"
              : "each party's own profit";
      text.append(
          Words.paragraph(
              "  ", "Optimised for " + goal + ". Method: " + Notes.words(result.method())));
    }
  }

  private void profits() {
    TextTable table = new TextTable(1, List.of("Party", "Profit"));
    parties.forEach(
        party -> table.row(party.name(), Words.estimate(result.party(party.name()).profit())));
    text.append("\nWho earns what\n")
        .append(table.row("Whole chain", Words.estimate(result.chainProfit())));
  }

  private void details() {
    if (parties.size() > MOST_PARTIES_IN_DETAIL) {
      text.append(
          "\nFor each party's costs, stock and service, use --format csv or --format json.\n");
      return;
    }
    text.append("\nMoney, stock and service\n");
    for (int from = 0; from < parties.size(); from += PARTIES_SIDE_BY_SIDE) {
      text.append(from == 0 ? "" : "\n")
          .append(
              details(
                  parties.subList(from, Math.min(parties.size(), from + PARTIES_SIDE_BY_SIDE))));
    }
    text.append("  Fill rate: the share of demand served in its own period.\n")
        .append(
            "  Bullwhip: the variance of a party's orders over that of its demand; above 1, it adds swings.\n");
  }

  private TextTable details(List<Party> group) {
    TextTable table =
        new TextTable(1, Stream.concat(Stream.of(""), group.stream().map(Party::name)).toList());
    for (Figure figure : Figure.values()) {
      List<Estimate> values =
          group.stream().map(party -> result.party(party.name()).get(figure)).toList();
      boolean optional = Figure.COSTS.contains(figure) || figure == Figure.LOST_SALES;
      if (figure != Figure.PROFIT
          && values.stream().anyMatch(v -> v.isDefined() && !(optional && v.mean() == 0))) {
        table.row(
            Stream.concat(Stream.of(Words.label(figure)), values.stream().map(Words::estimate))
                .toList());
      }
    }
    return table;
  }

  private void orders() {
    TextTable table =
        new TextTable(3, List.of("Buyer", "Source", "Lead time", "Mean", "Standard deviation"));
    for (Party party : parties) {
      for (Source source : party.sources()) {
        PartyResult.OrderFigures orders = result.party(party.name()).ordersTo(source.name());
        table.row(
            party.name(),
            source.name(),
            Words.number(source.time()),
            Words.estimate(orders.mean()),
            Words.estimate(orders.sd()));
      }
    }
    text.append("\nOrders (units per period)\n").append(table);
  }

  private void notes() {
    text.append(result.notes().isEmpty() ? "" : "\nNotes\n");
    Notes.words(result.notes()).forEach(note -> text.append(Words.paragraph("  ", note)));
    if (result.fingerprint() != null) {
      text.append("\nFingerprint of all events: ").append(result.fingerprint()).append('\n');
    }
  }
}
