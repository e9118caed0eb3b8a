package io.basesurge.report.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.Flag;
import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Amounts;
import io.basesurge.model.Figure;
import io.basesurge.model.Numbers;
import io.basesurge.model.Outages;
import io.basesurge.model.Result;
import io.basesurge.report.AdviceWords;
import io.basesurge.report.BarChart;
import io.basesurge.report.Block;
import io.basesurge.report.Document;
import io.basesurge.report.LineChart;
import io.basesurge.report.Notes;
import io.basesurge.report.Table;
import io.basesurge.report.Trace;
import io.basesurge.report.Words;
import io.basesurge.stats.Estimate;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.Recommendation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The page of {@code advise}: a table of the items, each of which opens its history. */
public final class AdvicePage {
  private static final int MOST_IN_DETAIL = 4000;
  private static final int MOST_POINTS = 500_000;
  private static final int MOST_BARS = 12;

  private final Advice advice;
  private final AdviceWords words;
  private final String period;
  private final int points;

  private AdvicePage(Advice advice) {
    this.advice = advice;
    words = new AdviceWords(advice);
    period = advice.history().unit().noun();
    // The three backtests together are nearly as long as the history.
    points = Math.min(4000, MOST_POINTS / 2 / Math.min(MOST_IN_DETAIL, advice.items().size()));
  }

  public static Document of(Advice advice) {
    AdvicePage page = new AdvicePage(advice);
    ObjectNode inputs = ScenarioWriter.toJson(advice.scenario());
    // The history stands in for the one, and the advice for the other.
    inputs
        .withObjectProperty("parties")
        .withObjectProperty(advice.buyer())
        .remove(List.of("demand", "policy"));
    return new Document("Advice", advice.scenario().name(), advice.finding(), page.words.read())
        .notes(advice.notes())
        .section("Items", List.of(page.items()))
        .section("Savings and flags", page.overview())
        .section("What the words mean", List.of(Block.text(page.words.legend())))
        .inputs(() -> inputs);
  }

  private static ToDoubleFunction<ItemAdvice> ofBest(ToDoubleFunction<Recommendation> figure) {
    return item ->
        item.recommendation() == null ? Double.NaN : figure.applyAsDouble(item.recommendation());
  }

  private static <T> void amount(Table<T> table, String name, ToDoubleFunction<T> value) {
    table.number(name, value, row -> Amounts.quantity(value.applyAsDouble(row)));
  }

  private static <T> void share(Table<T> table, String name, ToDoubleFunction<T> value) {
    table.number(name, value, row -> AdviceWords.fillRate(value.applyAsDouble(row)));
  }

  private Block items() {
    Table<ItemAdvice> table =
        new Table<>("Advice by item", advice.items())
            .text("Item", ItemAdvice::name)
            .text("Status", item -> item.status().key())
            .text("Advice", ItemAdvice::words)
            .text(
                "Flags",
                item ->
                    item.flags().stream()
                        .map(flag -> flag.kind().key())
                        .collect(Collectors.joining(", ")));
    amount(table, "Mean demand a " + period, ItemAdvice::mean);
    amount(table, "Cost a " + period, ofBest(Recommendation::cost));
    for (String source : advice.sources()) {
      amount(
          table,
          "Saving against " + source + " alone",
          ofBest(best -> best.against(source).saving().mean()));
    }
    share(table, "Fill rate", ofBest(best -> fillRate(best.result())));
    table.caption("Click a heading to sort, and an item for its history, flags and backtest.");
    if (advice.items().size() > MOST_IN_DETAIL) {
      table.caption("Only the first " + Words.number(MOST_IN_DETAIL) + " items open.");
    }
    return table.details(MOST_IN_DETAIL, this::details, advice.history().periods());
  }

  private double fillRate(Result result) {
    return result.party(advice.buyer()).get(Figure.FILL_RATE).mean();
  }

  private List<Block> details(ItemAdvice item) {
    List<Block> blocks = new ArrayList<>(List.of(Block.heading(item.name() + ": " + item.words())));
    if (!item.remarks().isEmpty()) {
      blocks.add(Block.notes(Notes.words(item.remarks())));
    }
    if (item.periods() > 0) {
      blocks.add(history(item));
    }
    if (item.recommendation() != null) {
      blocks.add(savings(item.recommendation()));
    }
    if (item.backtest() != null) {
      blocks.addAll(backtest(item, item.backtest()));
    }
    return blocks;
  }

  private LineChart overTime(String title, String axis) {
    String x = period.substring(0, 1).toUpperCase(Locale.ROOT) + period.substring(1);
    return new LineChart(title, x, axis).overTime().withZero();
  }

  /** Draws the values from the item's period {@code first} on, and returns the stretch. */
  private int draw(LineChart.Line line, ItemAdvice item, int first, List<Double> values) {
    int stretch = Trace.stretch(item.periods(), points);
    Trace trace = new Trace(stretch);
    for (int i = 0; i < values.size(); i++) {
      trace.add(item.history().first() + first + i, values.get(i));
    }
    trace.forEach(line::point);
    return stretch;
  }

  private LineChart history(ItemAdvice item) {
    LineChart chart = overTime("Demand for " + item.name(), "Units a " + period);
    int stretch = draw(chart.line("Demand"), item, 0, item.history().demand());
    int last = item.history().first() + item.periods() - 1;
    DemandFit fit = item.fit();
    if (fit != null) {
      double mean = fit.distribution().mean();
      chart.line("Fitted mean").point(last - item.fittedPeriods() + 1, mean).point(last, mean);
      chart.caption(words.demand(item, fit) + ".");
    }
    BacktestResult test = item.backtest();
    if (test != null) {
      chart.shade(
          "Held out in the backtest",
          List.of(new Outages.Span(last - test.periods() + 1, last)),
          true);
    }
    return stretch == 1
        ? chart
        : chart.caption("Here and in the backtest, " + Trace.thinning(stretch, period + "s"));
  }

  private Block savings(Recommendation best) {
    Table<Recommendation.Alone> table =
        new Table<>("What the advice is expected to change, a " + period, best.alone())
            .text("Against", alone -> alone.source() + " alone");
    amount(table, "Saving", alone -> alone.saving().mean());
    for (String party : advice.parties()) {
      amount(table, "Profit of " + party, alone -> alone.effectOn(party).mean());
    }
    return table;
  }

  private List<Block> backtest(ItemAdvice item, BacktestResult test) {
    List<Map.Entry<String, BacktestResult.Run>> runs =
        new ArrayList<>(List.of(Map.entry("Advice without these " + period + "s", test.advised())));
    test.alone().forEach((source, run) -> runs.add(Map.entry(source + " alone", run)));
    LineChart chart =
        overTime("Backtest of " + item.name(), "Net stock (units)")
            .caption("The earlier " + period + "s alone gave: " + test.words() + ".");
    for (Map.Entry<String, BacktestResult.Run> run : runs) {
      draw(
          chart.line(run.getKey()),
          item,
          item.periods() - test.periods(),
          run.getValue().netStock());
    }
    Table<Map.Entry<String, BacktestResult.Run>> table =
        new Table<>("On the demand that really came", runs).text("Policy", Map.Entry::getKey);
    amount(table, "Cost a " + period, run -> run.getValue().cost());
    share(table, "Fill rate", run -> run.getValue().fillRate());
    return List.of(chart, table);
  }

  private List<Block> overview() {
    List<Block> blocks = new ArrayList<>();
    List<ItemAdvice> firm =
        advice.items().stream().filter(item -> item.status() == ItemAdvice.Status.FIRM).toList();
    if (!firm.isEmpty()) {
      ToDoubleFunction<ItemAdvice> least =
          ofBest(best -> best.alone().stream().mapToDouble(a -> a.saving().mean()).min().orElse(0));
      BarChart<ItemAdvice> chart =
          new BarChart<>(
                  "Expected savings of the firm advice",
                  "Saving (money a " + period + ")",
                  firm.stream()
                      .sorted(Comparator.comparingDouble(least).reversed())
                      .limit(MOST_BARS)
                      .toList(),
                  ItemAdvice::name)
              .caption(
                  "These take the fitted demand as true."
                      + (firm.size() > MOST_BARS
                          ? " Shown are the %s of %s that save most against the better source."
                              .formatted(MOST_BARS, Numbers.count(firm.size(), "item"))
                          : ""));
      for (String source : advice.sources()) {
        ToDoubleFunction<ItemAdvice> saving = ofBest(best -> best.against(source).saving().mean());
        chart.series(
            "Against " + source + " alone",
            item ->
                Estimate.exact(Double.parseDouble(Numbers.rounded(saving.applyAsDouble(item), 3))));
      }
      blocks.add(chart);
    }
    Map<Flag.Kind, Long> flags =
        advice.items().stream()
            .flatMap(item -> item.flags().stream().map(Flag::kind).distinct())
            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    if (!flags.isEmpty()) {
      blocks.add(
          new BarChart<>("Flags", "Items", List.copyOf(flags.entrySet()), f -> f.getKey().key())
              .series("Items", flag -> Estimate.exact(flag.getValue().doubleValue()))
              .caption("A flagged item gets provisional advice, or none."));
    }
    return blocks;
  }
}
