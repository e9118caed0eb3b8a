package io.basesurge.study.advice;

import io.basesurge.forecast.Screening;
import io.basesurge.input.history.History;
import io.basesurge.model.Note;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The advice for all items of a history.
 *
 * @param scenario the costs and lead times, before any item's overrides; its demand plays no part
 * @param buyer the party that is advised
 * @param items in order of name
 * @param hasOrders whether the stock was given
 * @param expected null if no item has advice
 * @param notes what was found, left out or assumed in reading, and what the backtest decided
 */
public record Advice(
    Scenario scenario,
    String buyer,
    History history,
    List<ItemAdvice> items,
    boolean hasOrders,
    @Nullable Expectation expected,
    List<Note> notes) {

  /** One line of today's orders, at the item's own price and with the cost of its order. */
  public record Line(ItemAdvice item, Source source, double quantity) {
    public double spend() {
      return quantity * source.price() + source.orderCost();
    }
  }

  /** Today's orders from one source. */
  public record Total(Source source, int items, double units, double spend) {}

  public Advice {
    items = List.copyOf(items);
    notes = List.copyOf(notes);
  }

  /** The names of the buyer's sources, the slowest first. */
  public List<String> sources() {
    return scenario.party(buyer).sources().stream().map(Source::name).toList();
  }

  /** The buyer, then the suppliers of its sources. */
  public List<String> parties() {
    return Stream.concat(Stream.of(buyer), scenario.party(buyer).suppliers().stream()).toList();
  }

  public long count(ItemAdvice.Status status) {
    return items.stream().filter(item -> item.status() == status).count();
  }

  /** What to order today, in order of the items' names. */
  public List<Line> orders() {
    List<Line> lines = new ArrayList<>();
    for (ItemAdvice item : items) {
      OrderNow order = item.order();
      for (Source source : item.buyer().sources()) {
        if (order != null && order.quantity(source.name()) > 0) {
          lines.add(new Line(item, source, order.quantity(source.name())));
        }
      }
    }
    return lines;
  }

  /** The same, added up for each source. */
  public List<Total> totals() {
    List<Line> all = orders();
    List<Total> totals = new ArrayList<>();
    for (Source source : scenario.party(buyer).sources()) {
      List<Line> lines = all.stream().filter(l -> l.source().name().equals(source.name())).toList();
      double units = lines.stream().mapToDouble(Line::quantity).sum();
      totals.add(
          new Total(source, lines.size(), units, lines.stream().mapToDouble(Line::spend).sum()));
    }
    return totals;
  }

  /** Per period, against buying all from this source, over the items whose advice is firm. */
  public double saving(String source) {
    return firm().mapToDouble(plan -> plan.recommendation().against(source).saving().mean()).sum();
  }

  /** The same in their backtests; NaN if they have none. */
  public double backtestSaving(String source) {
    return firm()
        .flatMap(plan -> Stream.ofNullable(plan.backtest()))
        .mapToDouble(test -> test.saving(source))
        .filter(saving -> !Double.isNaN(saving))
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  private Stream<ItemAdvice.Plan> firm() {
    return items.stream()
        .filter(item -> item.status() == ItemAdvice.Status.FIRM)
        .flatMap(item -> Stream.ofNullable(item.plan()));
  }

  /**
   * Slow movers on firm fixed levels can all fade together, each too little for its own tests. The
   * sum of their changes is tested against the root of the sum of squares, its standard error if
   * each is as likely to rise.
   */
  public List<Note> drift() {
    double before = 0;
    double change = 0;
    double squares = 0;
    for (ItemAdvice item : items) {
      Recommendation best = item.recommendation();
      if (item.status() == ItemAdvice.Status.FIRM && best != null && !best.looksAhead()) {
        double[] demand = item.demand();
        int seen = demand.length - Screening.heldOut(demand.length);
        double early = Arrays.stream(demand, 0, seen).average().orElse(0);
        double step = Arrays.stream(demand, seen, demand.length).average().orElse(early) - early;
        before += early;
        change += step;
        squares += step * step;
      }
    }
    return Math.abs(change) > Math.max(Screening.CLEAR * Math.sqrt(squares), 0.1 * before)
        ? List.of(AdviceNote.DRIFT.of(change > 0, Math.abs(change) / before))
        : List.of();
  }
}
