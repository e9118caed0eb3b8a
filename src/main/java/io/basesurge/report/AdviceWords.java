package io.basesurge.report;

import io.basesurge.forecast.DemandFit;
import io.basesurge.model.Amounts;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.ItemAdvice;
import java.util.List;

/** The sentences that the table and the page of advice share. */
public record AdviceWords(Advice advice) {
  public String demand(ItemAdvice item, DemandFit fit) {
    return "%s a %s (sd %s) over %s, %s; %s model, %s"
        .formatted(
            Amounts.quantity(fit.distribution().mean()),
            unit().noun(),
            Amounts.quantity(fit.distribution().sd()),
            item.fittedPeriods() == item.periods()
                ? unit().count(item.periods())
                : "the last " + item.fittedPeriods() + " of " + unit().count(item.periods()),
            fit.pattern().key(),
            fit.model(),
            fit.quality() == DemandFit.Quality.UNTESTED
                ? "too few values to test the fit"
                : fit.quality().key()
                    + " fit ("
                    + (fit.pValue() < 0.01 ? "p<0.01" : "p=" + Numbers.fixed(fit.pValue(), 2))
                    + ")");
  }

  public static String fillRate(double share) {
    return Numbers.fixed(100 * share, share > 0.99 && share < 1 ? 1 : 0) + "%";
  }

  public String legend() {
    return ("Each %s, expedite first. \"Expedite up to N\" tops up to N the stock on hand, less backorders, plus all that"
            + " arrives no later than an expedited order would. Any other \"up to N\" counts all that is on order."
            + " Money is per %s; cost is purchases, stock and shortages. The backtest works the advice out again"
            + " without the last quarter of the history, then plays that quarter.")
        .formatted(unit().noun(), unit().noun());
  }

  public String read() {
    List<String> periods = advice.history().periods();
    return "Read %s: %s, from %s to %s. Lead times and costs count in %ss."
        .formatted(
            advice.history().origin(),
            unit().count(periods.size()),
            periods.get(0),
            periods.get(periods.size() - 1),
            unit().noun());
  }

  private PeriodUnit unit() {
    return advice.history().unit();
  }
}
