package io.basesurge.report.page;

import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Control;
import io.basesurge.model.Figure;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.report.ComparisonWords;
import io.basesurge.report.Words;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Comparison;
import io.basesurge.study.comparison.Comparison.Entry;
import io.basesurge.study.comparison.Comparison.Round;
import io.basesurge.study.comparison.Comparison.TurningPoints;
import io.basesurge.study.comparison.TurningPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The page of {@code compare}. */
public final class ComparisonPage {
  static final String GAP = "Gap between the lead times (periods)";
  static final String ORDER_SD = "Standard deviation (units per period)";

  private record Row(double gap, Entry entry) {}

  /** A party, or the whole chain. */
  private record Side(
      String name,
      Function<Entry, Estimate> profit,
      Function<Entry, Estimate> difference,
      @Nullable TurningPoint turn) {}

  private final Comparison comparison;
  private final Party buyer;
  private final List<Row> rows = new ArrayList<>();
  private final List<Side> sides = new ArrayList<>();
  private final List<String> labels;

  private ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    buyer = comparison.scenario().party(comparison.party());
    for (Round round : comparison.rounds()) {
      round.entries().forEach(entry -> rows.add(new Row(round.gap(), entry)));
    }
    labels = rows.stream().map(row -> row.entry().label()).distinct().toList();
    TurningPoints points = comparison.turningPoints();
    for (String name : ComparisonWords.parties(comparison)) {
      sides.add(
          new Side(
              name,
              entry -> entry.result().party(name).profit(),
              entry -> entry.difference().party(name),
              points == null ? null : points.parties().get(name)));
    }
    sides.add(
        1,
        new Side(
            "the whole chain",
            entry -> entry.result().chainProfit(),
            entry -> entry.difference().chain(),
            points == null ? null : points.chain()));
  }

  public static Page of(Comparison comparison) {
    return new ComparisonPage(comparison).page();
  }

  private Page page() {
    Scenario scenario = comparison.scenario();
    String basis =
        "%s. The policies of %s, optimised for %s. Figures are averages per period; ± and whiskers give the 95%% interval, for the policies shown."
            .formatted(
                Words.horizon(scenario),
                buyer.name(),
                scenario.control() == Control.CENTRALIZED
                    ? "the chain's profit"
                    : "its own profit");
    boolean overGaps = comparison.rounds().size() > 1;
    List<Block> differences =
        labels.size() == 1
            ? List.of()
            : sides.stream().limit(overGaps ? 2 : sides.size()).map(this::differences).toList();
    return new Page("Comparison", scenario.name(), ComparisonWords.summary(comparison), basis)
        .notes(ComparisonWords.notes(comparison))
        .section(
            overGaps ? "Profit against the gap" : "Who earns what",
            sides.stream().map(this::profits).toList())
        .section("Profit less that under " + labels.get(0), differences)
        .section("Order variability", buyer.sources().stream().map(this::variability).toList())
        .section("The figures", List.of(table()))
        .inputs(ScenarioWriter.toJson(scenario));
  }

  private Block profits(Side side) {
    return chart("Profit of " + side.name(), Page.PROFIT, 0, side.profit(), side.turn());
  }

  private Block differences(Side side) {
    return chart(
        "Paired difference for " + side.name(),
        "Difference (money per period)",
        1,
        side.difference(),
        side.turn());
  }

  private Block variability(Source source) {
    return chart(
        "Orders to " + source.name(),
        ORDER_SD,
        0,
        entry -> entry.result().party(buyer.name()).ordersTo(source.name()).sd(),
        null);
  }

  /** Bars at one gap, lines over several; of all policies but the first {@code skipped}. */
  private Block chart(
      String title,
      String axis,
      int skipped,
      Function<Entry, Estimate> figure,
      @Nullable TurningPoint turn) {
    if (comparison.rounds().size() == 1) {
      List<Entry> entries = rows.stream().skip(skipped).map(Row::entry).toList();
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

  static String turnLabel(double gap, boolean tooClose) {
    return (tooClose ? "may turn at " : "turns at ") + Words.number(gap);
  }

  private Block table() {
    SortableTable<Row> table = new SortableTable<>("Per period, by policy", rows);
    if (comparison.rounds().size() > 1) {
      table.number("Gap", Row::gap);
    }
    table.text("Policy", row -> Words.policy(policy(row.entry())));
    for (Side side : sides) {
      table.estimate("Profit of " + side.name(), row -> side.profit().apply(row.entry()));
    }
    table.estimate(
        "Fill rate", row -> row.entry().result().party(buyer.name()).get(Figure.FILL_RATE));
    if (rows.stream().anyMatch(row -> row.entry().distance() != null)) {
      table.estimate("Profit lost against the optimum", row -> loss(row.entry()));
    }
    return table;
  }

  private PolicySpec policy(Entry entry) {
    return entry.result().scenario().party(buyer.name()).orderingPolicy();
  }

  private static Estimate loss(Entry entry) {
    return entry.distance() == null ? Estimate.UNDEFINED : entry.distance().loss();
  }
}
