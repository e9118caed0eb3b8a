package io.basesurge.study.advice;

import io.basesurge.forecast.Screening;
import io.basesurge.input.history.History;
import io.basesurge.model.Amounts;
import io.basesurge.model.Control;
import io.basesurge.model.Numbers;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The advice for all items of a history.
 *
 * @param scenario the costs and lead times, before any item's overrides; its demand plays no part
 * @param buyer the party that is advised
 * @param items in order of name
 * @param notes what was found, left out or assumed in reading, a sentence each
 */
public record Advice(
    Scenario scenario, String buyer, History history, List<ItemAdvice> items, List<String> notes) {

  public Advice {
    items = List.copyOf(items);
    notes = List.copyOf(notes);
  }

  /** The names of the buyer's two sources, the regular one first. */
  public List<String> sources() {
    return scenario.party(buyer).sources().stream().map(Source::name).toList();
  }

  /** The buyer, then the suppliers of its sources. */
  public List<String> parties() {
    return Stream.concat(
            Stream.of(buyer), scenario.party(buyer).sources().stream().map(Source::from))
        .distinct()
        .toList();
  }

  public long count(ItemAdvice.Status status) {
    return items.stream().filter(item -> item.status() == status).count();
  }

  /** Per period, against buying all from this source, over the items whose advice is firm. */
  public double saving(String source) {
    return firm().mapToDouble(advice -> advice.against(source).saving().mean()).sum();
  }

  private Stream<Recommendation> firm() {
    return items.stream()
        .filter(item -> item.status() == ItemAdvice.Status.FIRM)
        .flatMap(item -> Stream.ofNullable(item.recommendation()));
  }

  /** The finding, in a sentence or two. */
  public String finding() {
    long firm = count(ItemAdvice.Status.FIRM);
    String counts =
        "Of %s, %s firm advice, %s provisional advice and %s none."
            .formatted(
                Numbers.count(items.size(), "item"),
                Amounts.quantity((double) firm) + (firm == 1 ? " has" : " have"),
                Amounts.quantity((double) count(ItemAdvice.Status.PROVISIONAL)),
                Amounts.quantity((double) count(ItemAdvice.Status.NONE)));
    if (firm == 0) {
      return counts;
    }
    return "%s If demand stays as it was, the firm advice saves %s %s a %s against buying only from %s, and %s against only from %s.%s%s"
        .formatted(
            counts,
            scenario.control() == Control.CENTRALIZED ? "the chain" : buyer,
            Amounts.quantity(saving(sources().get(0))),
            history.unit().noun(),
            sources().get(0),
            Amounts.quantity(saving(sources().get(1))),
            sources().get(1),
            backtested(),
            drift());
  }

  /**
   * Slow movers can all fade together, each too little for its own tests. The sum of their changes
   * is tested against the root of the sum of squares, its standard error if each is as likely to
   * rise.
   */
  private String drift() {
    double before = 0;
    double change = 0;
    double squares = 0;
    for (ItemAdvice item : items) {
      if (item.status() == ItemAdvice.Status.FIRM) {
        double[] demand = item.history().values();
        int seen = demand.length - Screening.heldOut(demand.length);
        double early = Arrays.stream(demand, 0, seen).average().orElse(0);
        double step = Arrays.stream(demand, seen, demand.length).average().orElse(early) - early;
        before += early;
        change += step;
        squares += step * step;
      }
    }
    return Math.abs(change) > Math.max(Screening.CLEAR * Math.sqrt(squares), 0.1 * before)
        ? " But together these items' demand is %s: it was %s %s in the last quarter of their histories than before. So their levels are likely too %s, and the backtest is the better guide to the savings."
            .formatted(
                change < 0 ? "falling" : "rising",
                Amounts.percent(Math.abs(change) / before),
                change < 0 ? "lower" : "higher",
                change < 0 ? "high" : "low")
        : "";
  }

  /** Over many items luck evens out, and the backtest shows how far the models can be trusted. */
  private String backtested() {
    List<BacktestResult> tests =
        items.stream()
            .filter(item -> item.status() == ItemAdvice.Status.FIRM)
            .flatMap(item -> Stream.ofNullable(item.backtest()))
            .toList();
    return tests.isEmpty()
        ? ""
        : sources().stream()
            .map(
                source ->
                    Amounts.quantity(tests.stream().mapToDouble(test -> test.saving(source)).sum()))
            .collect(Collectors.joining(" and ", " In the backtest it saved ", "."));
  }
}
