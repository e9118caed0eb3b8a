package io.basesurge.report;

import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.Source;
import io.basesurge.study.negotiation.Negotiation;
import io.basesurge.study.negotiation.Negotiation.Deal;
import io.basesurge.study.negotiation.Negotiation.Move;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import io.basesurge.study.negotiation.Negotiation.Stability;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A negotiation for the terminal. */
final class NegotiationTable {
  private static final int MOST_MOVES = 20;

  private final Negotiation negotiation;
  private final NegotiationWords words;
  private final Party buyer;
  private final List<String> parties;
  private final StringBuilder text = new StringBuilder();

  private NegotiationTable(Negotiation negotiation) {
    this.negotiation = negotiation;
    words = new NegotiationWords(negotiation);
    buyer = words.buyer(negotiation.listed());
    parties = List.of(buyer.name(), buyer.regular().from(), buyer.expedited().from());
  }

  static String of(Negotiation negotiation) {
    NegotiationTable table = new NegotiationTable(negotiation);
    table.heading();
    table.terms();
    table.profits();
    table.text.append("\nCompetition\n");
    negotiation.settlements().forEach(table::settlement);
    table.contract(
        "Equal margins with fixed fees",
        table.words.equalMargins(),
        negotiation.equalMargins().feasible() ? negotiation.equalMargins().deal() : null);
    table.contract(
        "A discount for a standing order", table.words.discount(), negotiation.discount().deal());
    table.text.append(negotiation.notes().isEmpty() ? "" : "\nNotes\n");
    Notes.words(negotiation.notes())
        .forEach(note -> table.text.append(Words.paragraph("  ", note)));
    return table.text.toString();
  }

  private void heading() {
    String name = negotiation.listed().result().scenario().name();
    List<String> ranges = new ArrayList<>();
    negotiation
        .grids()
        .forEach(
            (source, grid) ->
                ranges.add(
                    "from %s to %s for %s"
                        .formatted(
                            NegotiationWords.price(grid.price(grid.lowest())),
                            NegotiationWords.price(grid.price(grid.highest())),
                            source)));
    text.append(name.isBlank() ? "" : Words.paragraph("", name))
        .append(
            Words.paragraph(
                "",
                "Long run. Prices go %s, in steps of %s. Figures are averages per period; ± gives the 95%% interval, for the policies shown."
                    .formatted(
                        ComparisonWords.list(ranges),
                        NegotiationWords.price(
                            negotiation.grids().values().iterator().next().tick()))));
  }

  private String label(String name) {
    boolean unstable =
        negotiation.settlements().stream()
            .anyMatch(s -> s.game().key().equals(name) && !s.equilibrium());
    return unstable ? name + " (not stable)" : name;
  }

  private void terms() {
    List<String> header = new ArrayList<>(List.of("Terms", "Policy"));
    buyer
        .sources()
        .forEach(source -> header.addAll(List.of(source.name() + " price", "fee", "units")));
    TextTable table = new TextTable(2, header);
    words
        .deals()
        .forEach(
            (name, deal) -> {
              Party terms = words.buyer(deal);
              List<String> row =
                  new ArrayList<>(List.of(label(name), terms.orderingPolicy().type()));
              for (Source source : terms.sources()) {
                row.add(NegotiationWords.price(source.price()));
                row.add(source.fixedFee() == 0 ? "-" : Words.number(source.fixedFee()));
                row.add(
                    Numbers.rounded(
                        deal.result().party(buyer.name()).ordersTo(source.name()).mean().mean(),
                        3));
              }
              table.row(row);
            });
    text.append("\nPrices, and what the buyer orders\n").append(table);
  }

  private void profits() {
    List<String> header = new ArrayList<>(List.of("Terms"));
    header.addAll(parties);
    header.addAll(List.of("Whole chain", "Loss"));
    TextTable table = new TextTable(1, header);
    words
        .deals()
        .forEach(
            (name, deal) -> {
              List<String> row = new ArrayList<>(List.of(label(name)));
              parties.forEach(
                  party -> row.add(Words.estimate(deal.result().party(party).profit())));
              row.addAll(
                  List.of(
                      Words.estimate(deal.result().chainProfit()), Words.estimate(deal.loss())));
              table.row(row);
            });
    text.append("\nProfit, and the chain's loss against centralized control\n").append(table);
  }

  private void settlement(Settlement settlement) {
    text.append(Words.paragraph("  ", words.settlement(settlement)));
    Stability stability = settlement.stability();
    if (stability == null || stability.cycle().isEmpty()) {
      return;
    }
    List<Move> cycle = stability.cycle();
    List<String> header = new ArrayList<>(List.of("Who moves"));
    buyer.sources().forEach(source -> header.add(source.name() + " price"));
    buyer.sources().forEach(source -> header.add(source.name() + " profit"));
    TextTable table = new TextTable(1, header);
    for (int i = 0; i < cycle.size(); i++) {
      Move move = cycle.get(i);
      if (i < MOST_MOVES / 2 || i >= cycle.size() - MOST_MOVES / 2) {
        List<String> row = new ArrayList<>(List.of(move.source()));
        move.prices().values().forEach(price -> row.add(NegotiationWords.price(price)));
        move.profits().values().forEach(profit -> row.add(Numbers.rounded(profit, 3)));
        table.row(row);
      } else if (i == MOST_MOVES / 2) {
        table.row("(" + Numbers.count(cycle.size() - MOST_MOVES, "more move") + ")");
      }
    }
    text.append("\nTaking turns at their best reply, they repeat these moves for ever\n")
        .append(table);
  }

  private void contract(String title, String sentences, @Nullable Deal deal) {
    text.append('\n').append(title).append('\n').append(Words.paragraph("  ", sentences));
    if (deal != null && !deal.settings().isEmpty()) {
      text.append("  To simulate it, give run the same scenario and:\n    ")
          .append(Words.printable(NegotiationWords.flags(deal)))
          .append('\n');
    }
  }
}
