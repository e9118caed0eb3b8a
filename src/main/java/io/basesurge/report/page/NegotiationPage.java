package io.basesurge.report.page;

import io.basesurge.input.ScenarioWriter;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.report.NegotiationWords;
import io.basesurge.report.Notes;
import io.basesurge.report.Words;
import io.basesurge.study.negotiation.Negotiation;
import io.basesurge.study.negotiation.Negotiation.Deal;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import io.basesurge.study.negotiation.Negotiation.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of {@code negotiate}. */
public final class NegotiationPage {
  private static final int MOST_POINTS = 1500;

  private final Negotiation negotiation;
  private final NegotiationWords words;
  private final Party buyer;
  private final List<Map.Entry<String, Deal>> deals;

  private NegotiationPage(Negotiation negotiation) {
    this.negotiation = negotiation;
    words = new NegotiationWords(negotiation);
    buyer = words.buyer(negotiation.listed());
    deals = List.copyOf(words.deals().entrySet());
  }

  public static Page of(Negotiation negotiation) {
    return new NegotiationPage(negotiation).page();
  }

  private Page page() {
    Scenario scenario = negotiation.listed().result().scenario();
    Settlement first = negotiation.settlements().get(0);
    String finding =
        "%s The chain then falls short of central control by %s a period."
            .formatted(words.settlement(first), Words.estimate(first.deal().loss()));
    List<Block> competition = new ArrayList<>();
    negotiation.settlements().forEach(each -> competition.add(Block.text(words.settlement(each))));
    competition.add(responses());
    negotiation.settlements().forEach(each -> competition.addAll(cycle(each.stability())));
    return new Page(
            "Negotiation",
            scenario.name(),
            finding,
            "Long run. Figures are averages per period; ± and whiskers give the 95% interval, for the policies shown.")
        .notes(Notes.words(negotiation.notes()))
        .section("Competition", competition)
        .section("Who earns what", outcomes())
        .section(
            "Equal margins with fixed fees",
            contract(
                words.equalMargins(),
                negotiation.equalMargins().feasible() ? negotiation.equalMargins().deal() : null))
        .section(
            "A discount for a standing order",
            contract(words.discount(), negotiation.discount().deal()))
        .inputs(ScenarioWriter.toJson(scenario));
  }

  private static String priceAxis(Source source) {
    return "Price of " + source.name() + " (money per unit)";
  }

  private LineChart responses() {
    LineChart chart =
        new LineChart("Best responses", priceAxis(buyer.regular()), priceAxis(buyer.expedited()))
            .scattered()
            .caption(
                "Each curve gives one supplier's best price against every price of the other. A pair of prices is stable only where both curves meet.");
    response(chart, buyer.regular(), buyer.expedited());
    response(chart, buyer.expedited(), buyer.regular());
    spot(chart, "scenario", negotiation.listed());
    negotiation.settlements().forEach(each -> spot(chart, label(each.game().key()), each.deal()));
    return chart;
  }

  private void response(LineChart chart, Source own, Source other) {
    List<Double> replies = Objects.requireNonNull(negotiation.replies().get(own.name()));
    PriceGrid grid = Objects.requireNonNull(negotiation.grids().get(other.name()));
    int stretch = Trace.stretch(replies.size(), MOST_POINTS);
    Trace trace = new Trace(stretch);
    IntStream.range(0, replies.size()).forEach(i -> trace.add(grid.lowest() + i, replies.get(i)));
    LineChart.Line line = chart.line("Best price of " + own.name()).dots();
    boolean onX = own.equals(buyer.regular());
    trace.forEach(
        (tick, reply) ->
            line.point(onX ? reply : grid.price(tick), onX ? grid.price(tick) : reply));
    if (stretch > 1) {
      chart.caption("For " + own.name() + ", " + Trace.thinning(stretch, "prices"));
    }
  }

  private void spot(LineChart chart, String name, Deal deal) {
    Party terms = words.buyer(deal);
    chart.line(name).spot().point(terms.regular().price(), terms.expedited().price());
  }

  private List<Block> cycle(@Nullable Stability stability) {
    if (stability == null || stability.cycle().isEmpty()) {
      return List.of();
    }
    int moves = stability.cycle().size();
    int stretch = Trace.stretch(moves, MOST_POINTS);
    LineChart chart =
        new LineChart("Taking turns at their best price", "Move", "Price (money per unit)")
            .overTime()
            .caption("They repeat these " + Numbers.count(moves, "move") + " for ever.");
    for (Source source : buyer.sources()) {
      Trace trace = new Trace(stretch);
      for (int i = 0; i < moves; i++) {
        trace.add(
            i + 1, Objects.requireNonNull(stability.cycle().get(i).prices().get(source.name())));
      }
      trace.forEach(chart.line(source.name()).steps()::point);
    }
    return List.of(stretch > 1 ? chart.caption("Here " + Trace.thinning(stretch, "moves")) : chart);
  }

  private String label(String name) {
    return negotiation.settlements().stream()
            .anyMatch(each -> each.game().key().equals(name) && !each.equilibrium())
        ? name + " (not stable)"
        : name;
  }

  private List<Block> outcomes() {
    Function<Map.Entry<String, Deal>, String> name = deal -> label(deal.getKey());
    BarChart<Map.Entry<String, Deal>> profits =
        new BarChart<>("Profit per party", Page.PROFIT, deals, name);
    SortableTable<Map.Entry<String, Deal>> table =
        new SortableTable<>("Terms, and profit per period", deals)
            .text("Terms", name)
            .text("Policy", deal -> words.buyer(deal.getValue()).orderingPolicy().type());
    for (int i = 0; i < 2; i++) {
      int role = i;
      Function<Map.Entry<String, Deal>, Source> source =
          deal -> words.buyer(deal.getValue()).sources().get(role);
      String whose = buyer.sources().get(role).name();
      table
          .number(
              "Price of " + whose,
              deal -> source.apply(deal).price(),
              deal -> Numbers.rounded(source.apply(deal).price(), 12))
          .number("Fee to " + whose, deal -> source.apply(deal).fixedFee());
    }
    for (String party : List.of(buyer.name(), buyer.regular().from(), buyer.expedited().from())) {
      profits.series(party, deal -> deal.getValue().result().party(party).profit());
      table.estimate(party, deal -> deal.getValue().result().party(party).profit());
    }
    return List.of(
        profits,
        new BarChart<>(
                "The chain's loss against central control", "Loss (money per period)", deals, name)
            .series("Loss", deal -> deal.getValue().loss()),
        table.estimate(Page.CHAIN, deal -> deal.getValue().result().chainProfit()));
  }

  private static List<Block> contract(String sentences, @Nullable Deal deal) {
    return deal == null || deal.settings().isEmpty()
        ? List.of(Block.text(sentences))
        : List.of(
            Block.text(sentences + " To simulate it, give run the same scenario and:"),
            Block.code(NegotiationWords.flags(deal)));
  }
}
