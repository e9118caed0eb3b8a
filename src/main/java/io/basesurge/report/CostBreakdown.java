package io.basesurge.report;

import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.Result;
import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a network's cost lies, and where its service falls short, in a few rows each. */
final class CostBreakdown {
  static final String COST = "Cost of stock and shortage";

  /** What is not paid for the goods themselves, and so is what policies trade off. */
  static final List<Figure> KINDS =
      Figure.COSTS.stream()
          .filter(cost -> cost != Figure.PURCHASE_COST && cost != Figure.PRODUCTION_COST)
          .toList();

  private static final int MOST_ROWS = 10;
  private static final int WORST_SERVED = 5;

  private final Result result;
  private final Network network;
  private final List<Integer> dearestFirst;
  private final double[] costs;
  private final double total;

  CostBreakdown(Result result, Network network) {
    this.result = result;
    this.network = network;
    costs =
        IntStream.range(0, network.size())
            .mapToDouble(party -> KINDS.stream().mapToDouble(kind -> mean(party, kind)).sum())
            .toArray();
    total = Arrays.stream(costs).sum();
    dearestFirst =
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(party -> -costs[party]))
            .toList();
  }

  double cost(int party) {
    return costs[party];
  }

  Estimate figure(int party, Figure figure) {
    return result.party(network.name(party)).get(figure);
  }

  private double mean(int party, Figure figure) {
    Estimate value = figure(party, figure);
    return value.isDefined() ? value.mean() : 0;
  }

  /** The parties of each echelon, from the one nearest to end customers. */
  List<List<Integer>> echelons() {
    return List.copyOf(
        dearestFirst.stream()
            .collect(Collectors.groupingBy(network::tier, TreeMap::new, Collectors.toList()))
            .values());
  }

  double cost(List<Integer> parties) {
    return parties.stream().mapToDouble(this::cost).sum();
  }

  String share(double cost) {
    return total > 0 ? Numbers.fixed(100 * cost / total, 1) + "%" : "-";
  }

  /** The total by kind, and how few parties bear half of it. */
  String finding() {
    if (!(total > 0)) {
      return "Stock and shortage cost nothing.";
    }
    List<String> kinds = new ArrayList<>();
    for (Figure kind : KINDS) {
      double sum = dearestFirst.stream().mapToDouble(party -> mean(party, kind)).sum();
      if (sum > 0) {
        kinds.add(Words.label(kind).toLowerCase(Locale.ROOT) + " " + share(sum));
      }
    }
    int few = 0;
    for (double borne = 0; borne < total / 2; few++) {
      borne += costs[dearestFirst.get(few)];
    }
    return Words.say(
        "Stock and shortage cost {0} a period: {1:commas}. Half of that lies at {2:,} of the {3:,} parties.",
        total, kinds, few, costs.length);
  }

  List<Block> tables() {
    List<List<Integer>> echelons = echelons();
    Table<List<Integer>> byEchelon =
        new Table<>("By echelon, from end customers upwards", echelons)
            .text("Echelon", parties -> network.tier(parties.get(0)) + 1)
            .number("Parties", List::size)
            .number("Cost", parties -> cost(parties))
            .number("Share", parties -> cost(parties), parties -> share(cost(parties)))
            .mostInText(2 * MOST_ROWS)
            .caption("Sums of several figures come without an interval.");
    Table<Integer> dearest =
        parties("The parties that cost most", dearestFirst.stream().limit(MOST_ROWS).toList())
            .number("Cost", party -> costs[party])
            .number("Share", party -> costs[party], party -> share(costs[party]));
    for (Figure kind : KINDS) {
      if (dearest.rows().stream().anyMatch(party -> mean(party, kind) > 0)) {
        dearest.estimate(Words.label(kind), party -> figure(party, kind));
      }
    }
    return List.of(Block.text(finding()), byEchelon, dearest);
  }

  /** The parties with end customers whose fill rate is lowest. */
  Block service() {
    List<Integer> retailers =
        dearestFirst.stream()
            .filter(
                party ->
                    network.party(party).demand() != null
                        && figure(party, Figure.FILL_RATE).isDefined())
            .sorted(Comparator.comparingDouble(party -> mean(party, Figure.FILL_RATE)))
            .toList();
    Table<Integer> table = parties("", retailers.stream().limit(WORST_SERVED).toList());
    for (Figure figure : List.of(Figure.DEMAND, Figure.FILL_RATE, Figure.SERVICE_LEVEL)) {
      table.estimate(Words.label(figure), party -> figure(party, figure));
    }
    return retailers.size() <= WORST_SERVED
        ? table
        : table.caption(
            Words.say(
                "These are the lowest fill rates of the {0:,} parties with end customers; the median is {1:3}.",
                retailers.size(),
                mean(retailers.get(retailers.size() / 2), Figure.FILL_RATE)));
  }

  private Table<Integer> parties(String title, List<Integer> parties) {
    return new Table<>(title, parties)
        .text("Party", party -> network.name(party))
        .text("Echelon", party -> network.tier(party) + 1);
  }
}
