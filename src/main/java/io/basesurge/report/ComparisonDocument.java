package io.basesurge.report;

import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Figure;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Distance;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.comparison.TurningPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison for people: the text and the page of {@code compare}. */
public final class ComparisonDocument {
  public static final String GAP = "Gap between the lead times (periods)";
  public static final String ORDER_SD = "Standard deviation (units per period)";

  private static final int MOST_PARTIES = 6;

  private record Row(double gap, Entry entry) {}

  private final Comparison comparison;
  private final Party buyer;
  private final boolean overGaps;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> labels;

  /**
   * The buyer, its suppliers and, in a small network, the other parties; their firms; the chain.
   */
  private final List<Side> sides = new ArrayList<>();

  private ComparisonDocument(Comparison comparison) {
    this.comparison = comparison;
    buyer = comparison.scenario().party(comparison.party());
    overGaps = comparison.rounds().size() > 1;
    for (Round round : comparison.rounds()) {
      round.entries().forEach(entry -> rows.add(new Row(round.gap(), entry)));
    }
    labels = rows.stream().map(row -> row.entry().label()).distinct().toList();
    List<String> all = comparison.scenario().parties().stream().map(Party::name).toList();
    Stream.of(
            List.of(buyer.name()),
            buyer.suppliers(),
            all.size() > MOST_PARTIES ? List.<String>of() : all)
        .flatMap(List::stream)
        .distinct()
        .limit(MOST_PARTIES)
        .forEach(name -> sides.add(Side.party(name)));
    sides.addAll(
        sides.stream()
            .map(side -> Side.firmOf(comparison.scenario().party(side.name())))
            .filter(firm -> !sides.contains(firm))
            .distinct()
            .toList());
    sides.add(Side.CHAIN);
  }

  public static Document of(Comparison comparison) {
    return new ComparisonDocument(comparison).document();
  }

  private Document document() {
    Scenario scenario = comparison.scenario();
    String summary = ComparisonWords.summary(comparison);
    String basis =
        Words.say(
            "{0}. The policies of {1}, optimised for {2?the chain's profit|{3?the profit of {3}|its own profit}}. Figures are averages per period; ± gives the 95% interval, for the policies shown.",
            Words.horizon(scenario), buyer.name(), scenario.isCentralized(), buyer.owner());
    Document document =
        new Document("Comparison", scenario.name(), summary, basis)
            .notes(ComparisonWords.notes(comparison))
            .closing(summary)
            .inputs(() -> ScenarioWriter.toJson(scenario))
            .section(
                "Profit",
                bySide(
                    "Profit of ",
                    Document.PROFIT,
                    0,
                    (side, entry) -> entry.result().profit(side)));
    if (labels.size() > 1) {
      document.section(
          "Profit less that under " + labels.get(0) + ", paired",
          bySide(
              "Paired difference for ",
              "Difference (money per period)",
              1,
              (side, entry) -> entry.difference().of(side)));
    }
    if (rows.stream().anyMatch(row -> row.entry().distance() != null)) {
      document.section(
          "Distance from the optimum",
          table(rows)
              .estimate("Profit lost", row -> distance(row, Distance::loss))
              .estimate(
                  "% of the least holding, backorder and expediting cost",
                  row -> distance(row, Distance::percent)));
    }
    document
        .section("Orders and service of " + buyer.name(), orders())
        .section("Parameters", table(rows).text("Parameters", this::parameters));
    Sides<TurningPoint> points = comparison.turningPoints();
    if (points != null) {
      Table<Round> preferred =
          new Table<>("", comparison.rounds()).text("Gap", round -> Words.number(round.gap()));
      for (Side side : sides) {
        preferred.text(
            Words.label(side),
            round -> ComparisonWords.brief(Objects.requireNonNull(round.duel()).of(side)));
      }
      document
          .section(
              "Who prefers which" + (labels.size() > 2 ? " of dual-index and base-surge" : ""),
              preferred)
          .section(
              "Turning points",
              new Table<>("", sides)
                  .text("Side", Words::label)
                  .text("As the gap grows, it", side -> ComparisonWords.turn(points.of(side))));
    }
    return scenario.parties().size() <= MOST_PARTIES
        ? document
        : document.notes(List.of("For the other parties, use --format csv or --format json."));
  }

  private Table<Row> table(List<Row> shown) {
    Table<Row> table = new Table<>("", shown);
    return (overGaps ? table.text("Gap", row -> Words.number(row.gap())) : table)
        .text("Policy", row -> row.entry().label());
  }

  private List<Row> rows(int skipped) {
    return rows.stream().filter(row -> labels.indexOf(row.entry().label()) >= skipped).toList();
  }

  /** A chart for each side, and one table; of all policies but the first {@code skipped}. */
  private List<Block> bySide(
      String title, String axis, int skipped, BiFunction<Side, Entry, Estimate> figure) {
    List<Block> blocks = new ArrayList<>();
    Table<Row> table = table(rows(skipped));
    Sides<TurningPoint> points = comparison.turningPoints();
    for (Side side : sides) {
      table.estimate(Words.label(side), row -> figure.apply(side, row.entry()));
      blocks.add(
          side.equals(Side.CHAIN) ? 1 : blocks.size(),
          chart(
              title + (side.equals(Side.CHAIN) ? side.name() : Words.label(side)),
              axis,
              skipped,
              entry -> figure.apply(side, entry),
              points == null ? null : points.of(side)));
    }
    blocks.add(table);
    return blocks;
  }

  private static Estimate distance(Row row, Function<Distance, Estimate> figure) {
    return Optional.ofNullable(row.entry().distance()).map(figure).orElse(Estimate.UNDEFINED);
  }

  private List<Block> orders() {
    List<Block> blocks = new ArrayList<>();
    Table<Row> table = table(rows);
    for (Source source : buyer.sources()) {
      String name = source.name();
      blocks.add(
          chart(
              "Orders to " + name,
              ORDER_SD,
              0,
              entry -> entry.result().party(buyer.name()).ordersTo(name).sd(),
              null));
      brief(table, name + " mean", own -> own.ordersTo(name).mean());
      brief(table, "sd", own -> own.ordersTo(name).sd());
    }
    for (Figure figure : List.of(Figure.BULLWHIP, Figure.FILL_RATE, Figure.SERVICE_LEVEL)) {
      brief(table, Words.label(figure), own -> own.get(figure));
    }
    blocks.add(table);
    return blocks;
  }

  private void brief(Table<Row> table, String name, Function<PartyResult, Estimate> figure) {
    ToDoubleFunction<Row> mean =
        row -> figure.apply(row.entry().result().party(buyer.name())).mean();
    table.number(
        name, row -> Math.abs(mean.applyAsDouble(row)) < 1e-9 ? 0 : mean.applyAsDouble(row), 4);
  }

  private String parameters(Row row) {
    PolicySpec policy = row.entry().result().scenario().party(buyer.name()).orderingPolicy();
    return Words.policy(policy).substring(policy.type().length()).replaceFirst("^ with ", "");
  }

  /** Bars at one gap, lines over several. */
  private Block chart(
      String title,
      String axis,
      int skipped,
      Function<Entry, Estimate> figure,
      @Nullable TurningPoint turn) {
    if (!overGaps) {
      List<Entry> entries = rows(skipped).stream().map(Row::entry).toList();
      return new BarChart<>(title, axis, entries, Entry::label).series(axis, figure);
    }
    LineChart chart = new LineChart(title, GAP, axis);
    for (int i = skipped; i < labels.size(); i++) {
      LineChart.Line line = chart.line(labels.get(i), i, i);
      for (Row row : rows) {
        if (row.entry().label().equals(labels.get(i))) {
          line.point(row.gap(), figure.apply(row.entry()));
        }
      }
    }
    if (turn != null) {
      chart.caption("It " + ComparisonWords.turn(turn) + ".");
      if (turn.gap() != null) {
        chart.mark(turn.gap(), turnLabel(turn.gap(), turn.tooCloseToCall()));
      }
    }
    return skipped > 0 ? chart.withZero() : chart;
  }

  public static String turnLabel(double gap, boolean tooClose) {
    return Words.say("{0?may turn|turns} at {1}", tooClose, gap);
  }
}
