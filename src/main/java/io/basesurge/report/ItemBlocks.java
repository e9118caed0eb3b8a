package io.basesurge.report;

import static io.basesurge.report.AdviceDocument.share;
import static io.basesurge.report.Words.say;

import io.basesurge.forecast.DemandFit;
import io.basesurge.model.Numbers;
import io.basesurge.policy.Policies;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.Band;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.OrderNow;
import io.basesurge.study.advice.Recommendation;
import io.basesurge.study.advice.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One item's advice: as a few lines for a terminal, or as the charts that its row opens on a page.
 */
final class ItemBlocks {
  private static final int MOST_POINTS = 500_000;

  private final Advice advice;
  private final AdviceWords words;
  private final String period;
  private final int today;
  private final int points;

  /** For a page on which so many items open. */
  ItemBlocks(Advice advice, int items) {
    this.advice = advice;
    words = new AdviceWords(advice);
    period = words.unit().noun();
    today = advice.history().periods().size();
    // The backtests and the forecast together are about as long as the history.
    points = Math.min(4000, MOST_POINTS / 2 / items);
  }

  Block lines(ItemAdvice item) {
    StringBuilder text =
        new StringBuilder("\n" + Words.paragraph("    ", heading(item)).stripLeading());
    OrderNow order = item.order();
    if (order != null) {
      line(text, "Order", words.order(item, order));
      line(text, "Why", words.why(item));
    }
    item.flags().forEach(flag -> line(text, "Flag", Notes.words(flag.note())));
    ItemAdvice.Plan plan = item.plan();
    if (plan != null) {
      Recommendation best = plan.recommendation();
      DemandFit fit = plan.fit();
      if (best.looksAhead() || fit == null) {
        line(text, "Forecast", words.forecast(plan));
      } else {
        line(text, "Demand", words.demand(item, fit, plan.fittedPeriods()));
      }
      line(
          text,
          "Expect",
          say(
              "a cost of {0:amount} a {1}, and a fill rate of {2}",
              best.cost(), period, AdviceWords.fillRate(best.fillRate().mean())));
      advice.sources().stream()
          .filter(source -> !source.equals(best.policy().source()))
          .forEach(source -> line(text, "Saves", saving(best, source)));
      BacktestResult test = plan.backtest();
      line(
          text,
          "Backtest",
          test == null
              ? "none: there was no demand to go by before the last quarter"
              : backtest(test));
      Notes.words(best.notes()).forEach(note -> line(text, "Note", note));
    }
    return new Block.Prose(Block.of("text"), text.toString());
  }

  private String heading(ItemAdvice item) {
    return item.name() + ": " + words.policy(item);
  }

  private static void line(StringBuilder text, String label, String sentence) {
    text.append("  ")
        .append(label)
        .append(Words.paragraph(" ".repeat(12), sentence).substring(2 + label.length()));
  }

  private String saving(Recommendation best, String source) {
    Recommendation.Alone alone = best.against(source);
    return say(
        "{0:amount} ({1}%) against {2} alone; in profit: {3:commas}",
        alone.saving().mean(),
        Numbers.fixed(100 * best.savingShare(source), 1),
        source,
        advice.parties().stream()
            .map(party -> say("{0} {1?+|}{1:amount}", party, alone.change().of(party).mean()))
            .toList());
  }

  private String backtest(BacktestResult test) {
    double served = test.advised().fillRate();
    return say(
        "last {0}: cost {1:amount}, {2?no demand|fill rate {3}}{4?; {5?fixed levels on |}{4:commas}|}",
        words.unit().count(test.periods()),
        test.advised().cost(),
        Double.isNaN(served),
        AdviceWords.fillRate(served),
        test.alone().entrySet().stream()
            .filter(alone -> !alone.getValue().policy().equals(test.advised().policy()))
            .map(alone -> alone.getKey() + " alone " + Numbers.amount(alone.getValue().cost()))
            .toList(),
        test.advised().policy().is(Policies.PROJECTED));
  }

  List<Block> details(ItemAdvice item) {
    List<Block> blocks = new ArrayList<>(List.of(Block.heading(heading(item))));
    OrderNow order = item.order();
    if (order != null) {
      blocks.add(Block.text(say("Order {0}: {1}", words.order(item, order), words.why(item))));
    }
    if (!item.remarks().isEmpty()) {
      blocks.add(Block.notes(Notes.words(item.remarks())));
    }
    ItemAdvice.Plan plan = item.plan();
    if (item.periods() > 0 || plan != null) {
      blocks.add(demand(item));
    }
    if (order != null && plan != null) {
      blocks.add(stock(item, order));
    }
    if (plan != null && advice.sources().size() > 1) {
      blocks.add(savings(plan.recommendation()));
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

  /** Draws the values from the file's period {@code first} on, and returns the stretch. */
  private int draw(LineChart.Line line, ItemAdvice item, int first, List<Double> values) {
    int stretch = Trace.stretch(Math.max(1, item.periods()), points);
    Trace trace = new Trace(stretch);
    for (int i = 0; i < values.size(); i++) {
      trace.add(first + i, values.get(i));
    }
    trace.forEach(line::point);
    return stretch;
  }

  private void draw(LineChart.Line line, List<Band> bands) {
    for (int h = 0; h < bands.size(); h++) {
      Band band = bands.get(h);
      line.point(today + h, Numbers.round(band.mean(), 3)).band(today + h, band.low(), band.high());
    }
  }

  private LineChart demand(ItemAdvice item) {
    LineChart chart = overTime("Demand for " + item.name(), "Units a " + period);
    int stretch = draw(chart.line("Demand"), item, item.history().first(), item.history().demand());
    ItemAdvice.Plan plan = item.plan();
    if (plan != null) {
      draw(chart.line("Forecast"), plan.outlook());
      chart.caption(
          "Forecast: " + words.forecast(plan) + ". The band holds demand four times in five.");
      DemandFit fit = plan.fit();
      if (fit != null && !plan.recommendation().looksAhead()) {
        int last = item.history().first() + item.periods() - 1;
        double mean = fit.distribution().mean();
        chart.line("Fitted mean").point(last - plan.fittedPeriods() + 1, mean).point(last, mean);
        chart.caption("The levels rest on " + words.demand(item, fit, plan.fittedPeriods()) + ".");
      }
    }
    BacktestResult test = item.backtest();
    if (test != null) {
      chart.shadeAt(
          "Held out in the backtest",
          IntStream.range(today - test.periods(), today).boxed().toList(),
          true);
    }
    if (!item.withoutStock().isEmpty()) {
      chart.shadeAt("Out of stock", item.withoutStock(), false);
    }
    return stretch == 1
        ? chart
        : chart.caption("Here and in the backtest, " + Trace.thinning(stretch, period + "s"));
  }

  private LineChart stock(ItemAdvice item, OrderNow order) {
    LineChart chart = overTime("Projected stock of " + item.name(), "Net stock (units)");
    double now = order.position().netStock();
    draw(
        chart.line("Projected stock").point(today - 1, now).band(today - 1, now, now),
        order.outlook());
    return chart.caption(
        "At the close of each "
            + period
            + ", with the open orders and today's, but no later ones.");
  }

  private Block savings(Recommendation best) {
    Table<Recommendation.Alone> table =
        new Table<>("What the advice is expected to change, a " + period, best.alone())
            .text("Against", alone -> alone.source() + " alone")
            .amount("Saving", alone -> alone.saving().mean());
    for (String party : advice.parties()) {
      table.amount("Profit of " + party, alone -> alone.change().of(party).mean());
    }
    return table;
  }

  private List<Block> backtest(ItemAdvice item, BacktestResult test) {
    List<Map.Entry<String, Run>> runs =
        new ArrayList<>(List.of(Map.entry("The advice", test.advised())));
    test.alone().forEach((source, run) -> runs.add(Map.entry(source + " alone, fixed level", run)));
    LineChart chart =
        overTime("Backtest of " + item.name(), "Net stock (units)")
            .caption(
                say(
                    "The earlier {0}s alone gave: {1}.",
                    period,
                    PolicyWords.of(
                        test.advised().policy(), item.buyer(), item.isCounted(), words.unit())));
    runs.forEach(
        run ->
            draw(
                chart.line(run.getKey()), item, today - test.periods(), run.getValue().netStock()));
    Table<Map.Entry<String, Run>> table =
        new Table<>("On the demand that really came", runs)
            .text("Policy", Map.Entry::getKey)
            .amount("Cost a " + period, run -> run.getValue().cost());
    return List.of(chart, share(table, "Fill rate", run -> run.getValue().fillRate()));
  }
}
