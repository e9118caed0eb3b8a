package io.basesurge.report;

import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.Flag;
import io.basesurge.model.Amounts;
import io.basesurge.model.Figure;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import io.basesurge.policy.Option;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.BacktestResult;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.Recommendation;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Advice for a terminal: a few lines per item, then what the words mean and what was read. */
final class AdviceTable {
  private final Advice advice;
  private final AdviceWords words;
  private final PeriodUnit unit;
  private final StringBuilder text = new StringBuilder();

  AdviceTable(Advice advice) {
    this.advice = advice;
    this.words = new AdviceWords(advice);
    this.unit = advice.history().unit();
    advice.items().forEach(this::item);
    if (advice.count(ItemAdvice.Status.NONE) < advice.items().size()) {
      text.append(Words.paragraph("", words.legend())).append('\n');
    }
    text.append(Words.paragraph("", words.read()));
    advice.notes().forEach(note -> text.append(Words.paragraph("  ", note)));
    flagCounts();
    text.append('\n').append(Words.paragraph("", advice.finding()));
  }

  private void item(ItemAdvice item) {
    text.append(Words.printable(item.name() + ": " + item.words())).append('\n');
    item.flags().forEach(flag -> line("Flag", flag.message()));
    DemandFit fit = item.fit();
    Recommendation best = item.recommendation();
    if (fit != null && best != null) {
      line("Demand", words.demand(item, fit));
      line(
          "Expect",
          "a cost of %s a %s, and a fill rate of %s"
              .formatted(
                  Amounts.quantity(best.cost()),
                  unit.noun(),
                  AdviceWords.fillRate(
                      best.result().party(advice.buyer()).get(Figure.FILL_RATE).mean())));
      advice.sources().stream()
          .filter(source -> !source.equals(best.policy().options().get(Option.SOURCE.key())))
          .forEach(source -> line("Saves", saving(best, source)));
      line("Backtest", backtest(item.backtest()));
      Notes.words(best.notes()).forEach(note -> line("Note", note));
    }
    text.append('\n');
  }

  private void line(String label, String sentence) {
    String indent = " ".repeat(12);
    text.append("  ")
        .append(label)
        .append(Words.paragraph(indent, sentence).substring(2 + label.length()));
  }

  private String saving(Recommendation best, String source) {
    Recommendation.Alone alone = best.against(source);
    return "%s (%s%%) against %s alone; in profit: %s"
        .formatted(
            Amounts.quantity(alone.saving().mean()),
            Numbers.fixed(100 * best.savingShare(source), 1),
            source,
            advice.parties().stream()
                .map(party -> party + " " + signed(alone.effectOn(party).mean()))
                .collect(Collectors.joining(", ")));
  }

  private String backtest(@Nullable BacktestResult backtest) {
    if (backtest == null) {
      return "none: there was no demand before the last quarter of the history";
    }
    return "last %s: cost %s, %s; %s"
        .formatted(
            unit.count(backtest.periods()),
            Amounts.quantity(backtest.advised().cost()),
            Double.isNaN(backtest.advised().fillRate())
                ? "no demand"
                : "fill rate " + AdviceWords.fillRate(backtest.advised().fillRate()),
            backtest.alone().entrySet().stream()
                .map(
                    alone -> alone.getKey() + " alone " + Amounts.quantity(alone.getValue().cost()))
                .collect(Collectors.joining(", ")));
  }

  private static String signed(double amount) {
    return (amount > 0 ? "+" : "") + Amounts.quantity(amount);
  }

  private void flagCounts() {
    Map<Flag.Kind, Long> counts =
        advice.items().stream()
            .flatMap(item -> item.flags().stream())
            .collect(Collectors.groupingBy(Flag::kind, TreeMap::new, Collectors.counting()));
    if (!counts.isEmpty()) {
      text.append(
          Words.paragraph(
              "  ",
              counts.entrySet().stream()
                  .map(
                      count ->
                          count.getKey().key() + " " + Words.number(count.getValue().doubleValue()))
                  .collect(Collectors.joining(", ", "Flags: ", "."))));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
