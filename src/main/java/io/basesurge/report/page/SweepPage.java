package io.basesurge.report.page;

import io.basesurge.input.Study;
import io.basesurge.model.Numbers;
import io.basesurge.report.Words;
import io.basesurge.report.page.SweepCases.Case;
import io.basesurge.report.page.SweepCases.Turn;
import io.basesurge.stats.Estimate;
import io.basesurge.study.sweep.FinishedSweep;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The page of {@code sweep}. What the study varies decides the charts. */
public final class SweepPage {
  private record Profit(Case where, String policy, Estimate value) {}

  private final SweepCases sweep;

  private SweepPage(SweepCases sweep) {
    this.sweep = sweep;
  }

  public static Page of(FinishedSweep folder) {
    SweepCases sweep = new SweepCases(folder);
    SweepPage page = new SweepPage(sweep);
    GapCharts byGap = new GapCharts(sweep, folder);
    KeyCharts byKey = new KeyCharts(sweep);
    List<LineChart> profits = byGap.profits();
    return new Page("Sweep", sweep.study.name(), page.finding(), page.basis())
        .notes(sweep.notes())
        .notes(byKey.notes())
        .section("Profit against the gap", profits)
        .section("Order variability against the gap", byGap.variability())
        .section(
            "Turning points", sweep.cases.size() > 2 ? byKey.turningPoints() : List.<Block>of())
        .section(
            "Profit", sweep.hasTurns() || !profits.isEmpty() ? List.<Block>of() : byKey.profits())
        .section("The cases", sweep.cases.isEmpty() ? List.of() : List.of(page.table()))
        .inputs(sweep.study.toJson());
  }

  private String basis() {
    List<Integer> gaps = sweep.study.gaps();
    return "%s, %s%s. Profits are averages per period; ± and whiskers give the 95%% interval unless a chart says otherwise.%s"
        .formatted(
            Numbers.count(sweep.study.size(), "case"),
            sweep.study.method() == Study.Method.RUN ? "simulated" : "optimised",
            gaps.size() < 2
                ? ""
                : " at %s gaps from %s to %s"
                    .formatted(gaps.size(), gaps.get(0), gaps.get(gaps.size() - 1)),
            sweep.hasTurns()
                ? " The turning point of the chain, or of %s, is the smallest gap at which base-surge earns it at least as much as dual-index."
                    .formatted(sweep.buyer.name())
                : "");
  }

  private String finding() {
    if (sweep.cases.isEmpty()) {
      return "Every case failed.";
    }
    if (!sweep.hasTurns()) {
      return range();
    }
    return sweep.cases.size() > 2
        ? tally()
        : sweep.cases.stream().map(this::turns).collect(Collectors.joining(" "));
  }

  private String turns(Case which) {
    return "%s turning point is %s for the chain and %s for %s."
        .formatted(
            sweep.cases.size() == 1 ? "The" : "With " + sweep.name(which) + ", the",
            which.turns().get(0).words(),
            which.turns().get(1).words(),
            sweep.buyer.name());
  }

  private String tally() {
    int[] counts = new int[3];
    int never = 0;
    int close = 0;
    for (Case each : sweep.cases) {
      double chain = each.turns().get(0).gap();
      double buyer = each.turns().get(1).gap();
      if (Double.isNaN(chain) && Double.isNaN(buyer)) {
        never++;
      } else {
        // No turn is NaN, which compares as the latest.
        counts[Integer.signum(Double.compare(chain, buyer)) + 1]++;
      }
      close += each.turns().stream().anyMatch(Turn::tooClose) ? 1 : 0;
    }
    return "The chain turns to base-surge before %s does in %s of %s, at the same gap in %s, and after it in %s%s.%s"
        .formatted(
            sweep.buyer.name(),
            Words.number(counts[0]),
            Numbers.count(sweep.cases.size(), "case"),
            Words.number(counts[1]),
            Words.number(counts[2]),
            never == 0 ? "" : "; in " + Words.number(never) + ", neither turns",
            close == 0
                ? ""
                : " In "
                    + Numbers.count(close, "case")
                    + ", a turning point is too close to call.");
  }

  private String range() {
    List<Profit> profits =
        sweep.cases.stream()
            .flatMap(
                each ->
                    sweep.policies.stream()
                        .map(policy -> new Profit(each, policy, each.profit(policy, 0))))
            .filter(profit -> profit.value().isDefined())
            .sorted(Comparator.comparingDouble(profit -> profit.value().mean()))
            .toList();
    String subject =
        "The chain's profit per period"
            + (sweep.study.gaps().size() > 1 ? ", as a mean over the gaps," : "");
    return profits.size() == 1
        ? subject + " is " + words(profits.get(0)) + "."
        : "%s ranges from %s to %s."
            .formatted(subject, words(profits.get(0)), words(profits.get(profits.size() - 1)));
  }

  private String words(Profit profit) {
    return "%s (%s, %s)"
        .formatted(Words.estimate(profit.value()), profit.policy(), sweep.name(profit.where()));
  }

  private Block table() {
    SortableTable<Case> table =
        new SortableTable<>(sweep.hasTurns() ? "Turning points" : "Profit per period", sweep.cases)
            .number("Case", each -> each.index() + 1);
    for (int key : sweep.varied()) {
      Function<Case, String> value = each -> SweepCases.value(each.values().get(key));
      ToDoubleFunction<Case> number = each -> Levels.number(value.apply(each));
      // A zero-width space lets a long key break at its dots.
      String heading = sweep.key(key).replace(".", ".\u200B");
      if (sweep.cases.stream().mapToDouble(number).anyMatch(Double::isNaN)) {
        table.text(heading, value);
      } else {
        table.number(heading, number, value);
      }
    }
    for (int i = 0; i < sweep.sides.size(); i++) {
      int side = i;
      String name = sweep.sides.get(side).name();
      if (sweep.hasTurns()) {
        Function<Case, Turn> turn = each -> each.turns().get(side);
        table.number(
            "Turning point of " + name,
            each ->
                Double.isNaN(turn.apply(each).gap()) ? Double.MAX_VALUE : turn.apply(each).gap(),
            turn.andThen(Turn::words));
      } else {
        sweep.policies.forEach(
            policy -> table.estimate(policy + ": " + name, each -> each.profit(policy, side)));
      }
    }
    return sweep.hasTurns() || sweep.study.gaps().size() < 2
        ? table
        : table.caption("Profits are means over the gaps.");
  }
}
