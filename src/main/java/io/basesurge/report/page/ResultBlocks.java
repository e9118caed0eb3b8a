package io.basesurge.report.page;

import io.basesurge.model.Control;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Result;
import io.basesurge.report.Notes;
import io.basesurge.report.Words;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/** The charts and tables of one result, which several pages show. */
final class ResultBlocks {
  private static final int MOST_BARS = 24;
  private static final int MOST_IN_DETAIL = 1000;

  private record Bar(String name, Estimate value) {}

  private final Result result;
  private final Network network;
  private final List<Party> parties;

  ResultBlocks(Result result) {
    this.result = result;
    network = new Network(result.scenario());
    parties = Excerpt.byTier(network).stream().map(network::party).toList();
  }

  private Estimate figure(Party party, Figure figure) {
    return result.party(party.name()).get(figure);
  }

  /** What the chain earns and, where one party faces end customers, how that one fares. */
  String finding() {
    boolean once = result.fingerprint() != null && Double.isNaN(result.chainProfit().halfWidth());
    String chain =
        (once ? "In this one replication, the chain " : "The chain ")
            + earns(result.chainProfit())
            + " a period";
    List<Party> retailers = parties.stream().filter(party -> party.demand() != null).toList();
    if (retailers.size() > 1) {
      return chain + ", over its " + Words.number(parties.size()) + " parties.";
    }
    Party retailer = retailers.get(0);
    Estimate fill = figure(retailer, Figure.FILL_RATE);
    return "%s; %s %s%s."
        .formatted(
            chain,
            retailer.name(),
            earns(figure(retailer, Figure.PROFIT)),
            fill.isDefined()
                ? " and serves %s percent of demand at once"
                    .formatted(
                        Words.estimate(new Estimate(100 * fill.mean(), 100 * fill.halfWidth())))
                : "");
  }

  private static String earns(Estimate profit) {
    return profit.mean() < 0
        ? "loses " + Words.estimate(new Estimate(-profit.mean(), profit.halfWidth()))
        : "earns " + Words.estimate(profit);
  }

  String precision() {
    return Words.precision(result, "± and whiskers give");
  }

  List<Block> network() {
    SortableTable<Party> policies =
        new SortableTable<>(
                "Ordering policies", parties.stream().filter(Party::holdsStock).toList())
            .text("Party", Party::name)
            .text("Policy", party -> Words.policy(party.orderingPolicy()));
    if (result.method() != null) {
      policies.caption(
          "Optimised for %s. Method: %s"
              .formatted(
                  result.scenario().control() == Control.CENTRALIZED
                      ? "the chain's profit"
                      : "each party's own profit",
                  Notes.words(result.method())));
    }
    return List.of(Excerpt.of(network), policies);
  }

  List<Block> profits() {
    List<Bar> bars =
        new ArrayList<>(
            parties.stream().map(p -> new Bar(p.name(), figure(p, Figure.PROFIT))).toList());
    if (bars.size() <= MOST_BARS) {
      bars.add(new Bar(Page.CHAIN, result.chainProfit()));
    }
    List<Bar> costs =
        Figure.COSTS.stream()
            .filter(cost -> parties.size() <= MOST_BARS && figure(parties.get(0), cost).mean() != 0)
            .filter(cost -> figure(parties.get(0), cost).isDefined())
            .map(cost -> new Bar(Words.label(cost), figure(parties.get(0), cost)))
            .toList();
    SortableTable<Party> table =
        new SortableTable<>("Money, stock and service, per period", parties)
            .text("Party", Party::name)
            .caption("Fill rate: the share of demand served in its own period.");
    for (Figure figure : Figure.values()) {
      if (figure != Figure.BULLWHIP
          && (parties.size() <= MOST_IN_DETAIL
              || figure == Figure.PROFIT
              || figure == Figure.FILL_RATE)
          && parties.stream().anyMatch(party -> Math.abs(figure(party, figure).mean()) > 0)) {
        table.estimate(Words.label(figure), party -> figure(party, figure));
      }
    }
    if (parties.size() > MOST_IN_DETAIL) {
      table.caption("For the other figures of so many parties, use --format csv.");
    }
    List<Block> blocks = new ArrayList<>(chart("Profit per party", Page.PROFIT, bars, ""));
    blocks.addAll(chart("Costs of " + parties.get(0).name(), "Cost (money per period)", costs, ""));
    blocks.add(table);
    return blocks;
  }

  List<Block> variability() {
    List<Bar> swings = new ArrayList<>();
    List<Bar> ratios = new ArrayList<>();
    for (Party party : parties) {
      result
          .party(party.name())
          .orders()
          .forEach(
              (source, order) -> swings.add(new Bar(party.name() + " → " + source, order.sd())));
      ratios.add(new Bar(party.name(), figure(party, Figure.BULLWHIP)));
    }
    List<Block> blocks =
        new ArrayList<>(
            chart(
                "Variability of orders",
                "Standard deviation (units per period)",
                swings,
                "By buyer and source, from the echelon nearest to end customers upwards."));
    blocks.addAll(
        chart(
            "Bullwhip",
            "Variance of orders ÷ variance of demand",
            ratios,
            "Above 1, a party passes on larger swings than it meets."));
    return blocks;
  }

  /** Of too many bars it keeps both extremes, in their order. With none there is no chart. */
  private static List<Block> chart(String title, String axis, List<Bar> all, String caption) {
    List<Bar> bars = new ArrayList<>(all.stream().filter(bar -> bar.value().isDefined()).toList());
    int count = bars.size();
    if (count > MOST_BARS + 1) {
      List<Bar> ranked =
          bars.stream().sorted(Comparator.comparingDouble(bar -> bar.value().mean())).toList();
      bars.removeAll(new HashSet<>(ranked.subList(MOST_BARS / 2, count - MOST_BARS / 2)));
    }
    String omission =
        bars.size() == count
            ? ""
            : " Shown are the %s lowest and the %s highest of %s."
                .formatted(MOST_BARS / 2, MOST_BARS / 2, Words.number(count));
    return bars.isEmpty()
        ? List.of()
        : List.of(
            new BarChart<>(title, axis, bars, Bar::name)
                .series(axis, Bar::value)
                .caption(caption + omission));
  }
}
