package io.basesurge.report;

import static io.basesurge.report.Words.say;

import io.basesurge.forecast.DemandFit;
import io.basesurge.forecast.DemandForecast;
import io.basesurge.input.history.Inventory;
import io.basesurge.model.Lots;
import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Source;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.Expectation;
import io.basesurge.study.advice.ItemAdvice;
import io.basesurge.study.advice.ItemAdvice.Status;
import io.basesurge.study.advice.OrderNow;
import io.basesurge.study.advice.Recommendation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The sentences that all forms of advice share. */
record AdviceWords(Advice advice) {
  /** What to do, then what to expect. */
  String finding() {
    return (headline() + " " + outlook()).strip();
  }

  String headline() {
    return (today() + " " + counts()).strip();
  }

  String outlook() {
    return (expected() + " " + savings()).strip() + say("{0? {0}|}", advice.drift());
  }

  private String today() {
    if (!advice.hasOrders()) {
      return "";
    }
    List<OrderNow> orders =
        advice.items().stream().flatMap(item -> Stream.ofNullable(item.order())).toList();
    return say(
        "{0?Order {0:#item} today{1?, and spend {1:amount}|}.|Order nothing today.}{2? {2:#item} will probably run out before anything can arrive.|}{3? {3:#item} could not be given an order.|}",
        advice.orders().stream().map(line -> line.item().name()).distinct().count(),
        advice.orders().stream().mapToDouble(Advice.Line::spend).sum(),
        orders.stream().filter(order -> order.runsOutIn() > 0).count(),
        advice.items().size() - orders.size());
  }

  private String counts() {
    List<String> counts = new ArrayList<>();
    for (Status status : Status.values()) {
      long count = advice.count(status);
      String kind = status == Status.NONE ? "no" : status.key();
      counts.add(say("{0?{0:,} {1?has|have} {2} advice|}", count, count == 1, kind));
    }
    counts.removeIf(String::isEmpty);
    return say("Of {0:#item}, {1:list}.", advice.items().size(), counts);
  }

  private String expected() {
    Expectation expected = advice.expected();
    if (expected == null) {
      return "";
    }
    Expectation.Range cost = expected.cost();
    Expectation.Range served = expected.fillRate();
    return say(
        "Over the next {0}, expect a cost of {1:amount} a {2}{3? ({4:amount} to {5:amount})|} and a fill rate of {6}{7? ({8} to {9})|}.",
        unit().count(expected.periods()),
        cost.mean(),
        unit().noun(),
        cost.high() > cost.low(),
        cost.low(),
        cost.high(),
        fillRate(served.mean()),
        served.high() > served.low(),
        fillRate(served.low()),
        fillRate(served.high()));
  }

  private String savings() {
    List<String> sources = advice.sources();
    if (advice.count(Status.FIRM) == 0 || sources.size() == 1) {
      return "";
    }
    List<Double> tested = sources.stream().map(advice::backtestSaving).toList();
    return say(
        "If demand stays as it was, the firm advice saves {0} {1:amount} a {2} against buying only from {3}, and {4:list}.{5? In the backtest it saved {6:list}.|}",
        advice.scenario().isCentralized() ? "the chain" : advice.buyer(),
        advice.saving(sources.get(0)),
        unit().noun(),
        sources.get(0),
        sources.stream()
            .skip(1)
            .map(s -> say("{0:amount} against only from {1}", advice.saving(s), s))
            .toList(),
        !tested.get(0).isNaN(),
        tested.stream().map(saving -> say("{0:amount}", saving)).toList());
  }

  /** The policy, marked if it is provisional; or that there is none. */
  String policy(ItemAdvice item) {
    return (item.status() == Status.PROVISIONAL ? "provisional: " : "") + rule(item);
  }

  String rule(ItemAdvice item) {
    Recommendation best = item.recommendation();
    return best == null
        ? "no advice"
        : PolicyWords.of(best.policy(), item.buyer(), item.isCounted(), unit());
  }

  /** Such as "120 from overseas and 30 from local". */
  String order(ItemAdvice item, OrderNow order) {
    List<String> parts =
        item.buyer().sources().stream()
            .filter(source -> order.quantity(source.name()) > 0)
            .map(source -> Words.number(order.quantity(source.name())) + " from " + source.name())
            .toList();
    return say("{0?{0:list}|nothing}", parts);
  }

  /** Why today's order is what it is; empty if there is none. */
  String why(ItemAdvice item) {
    OrderNow order = item.order();
    if (order == null) {
      return "";
    }
    double net = order.position().netStock();
    String state =
        say(
            "{0?{1:,} owed|{1:,} in stock} and {2?{2:,}|nothing} on order",
            net < 0,
            Math.abs(net),
            order.position().onOrder());
    ItemAdvice.Plan plan = item.plan();
    if (plan == null) {
      return state
          + "; with no demand to plan for, only what is still owed is ordered"
          + lots(item, order)
          + ".";
    }
    Recommendation best = plan.recommendation();

    List<Source> used = item.buyer().sources().stream().filter(best.policy()::mayUse).toList();
    int cover = used.get(0).cover();
    Source fastest = used.get(used.size() - 1);
    return say(
        "{0}{5? ({6:,} due within {7})|}, against {1:amount} expected in the next {2}; {3}{4}.",
        state,
        best.looksAhead() ? plan.forecast().total(cover) : cover * best.demand(),
        unit().count(cover),
        rule(item),
        lots(item, order),
        used.size() > 1 && order.position().onOrder() > 0,
        order.position().orders().stream()
            .filter(open -> open.arrivesIn() <= fastest.wholeTime() + 1)
            .mapToDouble(Inventory.OpenOrder::quantity)
            .sum(),
        unit().count(fastest.wholeTime() + 1L));
  }

  private static String lots(ItemAdvice item, OrderNow order) {
    StringBuilder text = new StringBuilder();
    for (Source source : item.buyer().sources()) {
      Lots lots = source.lots();
      if (order.quantity(source.name()) > 0 && lots.haveSizes()) {
        text.append(
            say(
                "; {0} takes {1?at least {1:,}{2? and |}|}{2?multiples of {2:,}|}",
                source.name(), lots.minOrder(), lots.multiple()));
      }
    }
    return text.toString();
  }

  String demand(ItemAdvice item, DemandFit fit, int fitted) {
    return say(
        "{0:amount} a {1} (sd {2:amount}) over {3?the last {4} of |}{5}, {6}; {7} model, {8}",
        fit.distribution().mean(),
        unit().noun(),
        fit.distribution().sd(),
        fitted < item.periods() - item.withoutStock().size(),
        fitted,
        unit().count((long) item.periods() - item.withoutStock().size())
            + (item.withoutStock().isEmpty() ? "" : " with stock"),
        fit.pattern().key(),
        fit.model(),
        fit.quality() == DemandFit.Quality.UNTESTED
            ? "too few values to test the fit"
            : fit.quality().key()
                + " fit ("
                + (fit.pValue() < 0.01 ? "p<0.01" : "p=" + Numbers.fixed(fit.pValue(), 2))
                + ")");
  }

  String forecast(ItemAdvice.Plan plan) {
    DemandForecast forecast = plan.forecast();
    int periods = plan.outlook().size();
    return say(
        "{0:amount} next {1} (80%: {2:amount} to {3:amount}), and {4:amount} a {1} over {5}; from {6}{7? and a season|}",
        forecast.mean(0),
        unit().noun(),
        plan.outlook().get(0).low(),
        plan.outlook().get(0).high(),
        forecast.total(periods) / periods,
        unit().count(periods),
        switch (forecast.basis()) {
          case LEVEL -> "its level";
          case INTERMITTENT -> "its rate of demands";
          case TREND -> "a damped trend";
          case PLANNER -> "your forecast";
        },
        forecast.isSeasonal());
  }

  static String fillRate(double share) {
    return Numbers.fixed(100 * share, share > 0.99 && share < 1 ? 1 : 0) + "%";
  }

  String legend() {
    return say(
        "{1?Each {0}, expedite first. \"Expedite up to N\" tops up to N the stock on hand, less backorders, plus all that"
            + " arrives no later than an expedited order would. Any other \"up|\"Up} to N\" counts all that is on order."
            + "{2? An order by forecast is worked out anew in each {0}: run advise with --stock and --open-orders.|}"
            + " Money is per {0}; cost is purchases, stock and shortages. The backtest plays the last quarter of the"
            + " history, and each order in it knows only what came before.",
        unit().noun(),
        advice.sources().size() > 1,
        advice.items().stream()
            .map(ItemAdvice::recommendation)
            .anyMatch(best -> best != null && best.looksAhead()));
  }

  String read() {
    List<String> periods = advice.history().periods();
    return say(
        "Read {0}: {1}, from {2} to {3}. Lead times and costs count in {4}s.",
        advice.history().origin(),
        unit().count(periods.size()),
        periods.get(0),
        periods.get(periods.size() - 1),
        unit().noun());
  }

  PeriodUnit unit() {
    return advice.history().unit();
  }
}
