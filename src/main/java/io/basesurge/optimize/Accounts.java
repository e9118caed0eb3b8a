package io.basesurge.optimize;

import io.basesurge.ledger.Summary;
import io.basesurge.model.Figure;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.stats.Estimate;
import io.basesurge.stats.Moments;
import io.basesurge.stats.RatioMoments;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Puts a chain's prices and costs on its flows. */
record Accounts(PaperChain chain, List<Flows> batches) {
  Sample sample(Scenario chosen, Object draws) {
    Map<String, PartyResult> parties = new TreeMap<>();
    Map<String, List<Double>> profits = new TreeMap<>();
    for (Party party : chosen.parties()) {
      List<Map<Figure, Double>> books = batches.stream().map(f -> book(party, f)).toList();
      Map<Figure, Estimate> figures = new EnumMap<>(Figure.class);
      for (Figure figure : books.get(0).keySet()) {
        figures.put(figure, mean(books, book -> book.getOrDefault(figure, 0.0)));
      }
      Map<String, PartyResult.OrderFigures> orders = new LinkedHashMap<>();
      boolean asked = figures.getOrDefault(Figure.DEMAND, Estimate.UNDEFINED).mean() > 0;
      figures.put(Figure.FILL_RATE, asked ? Estimate.exact(1) : Estimate.UNDEFINED);
      if (asked) {
        figures.put(Figure.SERVICE_LEVEL, mean(batches, f -> party.holdsStock() ? served(f) : 1));
      }
      if (party.holdsStock()) {
        figures.put(
            Figure.FILL_RATE, ratio(f -> f.demand() - f.inventory().unmet(), Flows::demand));
        figures.put(Figure.BULLWHIP, ratio(Flows::orderVariance, Flows::demandVariance));
        chain.buyer().sources().forEach(source -> orders.put(source.name(), orders(source)));
      }
      parties.put(party.name(), new PartyResult(figures, orders));
      profits.put(
          party.name(), books.stream().map(b -> b.getOrDefault(Figure.PROFIT, 0.0)).toList());
    }
    Function<Side, Estimate> profit =
        side -> mean(Sample.sums(profits, side.members(chosen)), each -> each);
    Map<String, Estimate> owners =
        Side.all(chosen).stream()
            .filter(side -> side.kind() == Side.Kind.OWNER)
            .collect(Collectors.toMap(Side::name, profit));
    List<Note> notes = Summary.openingStock(new Network(chosen));
    Result result =
        new Result(chosen, profit.apply(Side.CHAIN), parties, owners, null, null, notes);
    return new Sample(result, draws, profits);
  }

  private static double served(Flows flows) {
    return Math.min(1, Math.max(0, 1 - flows.inventory().stockouts()));
  }

  private Map<Figure, Double> book(Party party, Flows flows) {
    Map<Figure, Double> book = new EnumMap<>(Figure.class);
    Figure.SUMS.forEach(figure -> book.put(figure, 0.0));
    boolean buys = party.holdsStock();
    if (buys) {
      book.put(Figure.REVENUE, party.price() * flows.demand());
      book.put(Figure.DEMAND, flows.demand());
      book.put(Figure.STOCK, flows.inventory().stock());
      book.put(Figure.BACKLOG, flows.inventory().backlog());
      book.put(Figure.HOLDING_COST, party.holdingCost() * flows.inventory().stock());
      book.put(Figure.BACKORDER_COST, party.backorderCost() * flows.inventory().backlog());
    }
    for (Source source : chain.buyer().sources()) {
      Flows.Supply supply = supply(source, flows);
      double payment = source.price() * supply.delivered() + source.fixedFee();
      if (buys) {
        book.merge(Figure.PURCHASE_COST, payment, Double::sum);
        book.merge(Figure.ORDER_COST, source.orderCost() * supply.placed(), Double::sum);
        book.merge(
            Figure.TRANSIT_COST, source.transitCostPerUnit() * supply.ordered(), Double::sum);
      } else if (source.from().equals(party.name())) {
        book.merge(Figure.REVENUE, payment, Double::sum);
        book.merge(Figure.PRODUCTION_COST, party.unitCost() * supply.delivered(), Double::sum);
        book.merge(Figure.DEMAND, supply.ordered(), Double::sum);
      }
    }
    double costs = Figure.COSTS.stream().mapToDouble(cost -> book.getOrDefault(cost, 0.0)).sum();
    book.put(Figure.PROFIT, book.getOrDefault(Figure.REVENUE, 0.0) - costs);
    return book;
  }

  private Flows.Supply supply(Source source, Flows flows) {
    return source.equals(chain.buyer().expedited()) ? flows.expedited() : flows.regular();
  }

  private PartyResult.OrderFigures orders(Source source) {
    Estimate variance = mean(batches, flows -> Math.max(0, supply(source, flows).variance()));
    double sd = Math.sqrt(variance.mean());
    return new PartyResult.OrderFigures(
        mean(batches, flows -> supply(source, flows).ordered()),
        new Estimate(sd, sd > 0 ? variance.halfWidth() / (2 * sd) : 0));
  }

  private <T> Estimate mean(List<T> items, ToDoubleFunction<T> figure) {
    Moments moments = new Moments();
    items.forEach(item -> moments.add(figure.applyAsDouble(item)));
    return moments.estimate(batches.size() > 1);
  }

  private Estimate ratio(ToDoubleFunction<Flows> top, ToDoubleFunction<Flows> bottom) {
    RatioMoments moments = new RatioMoments();
    batches.forEach(flows -> moments.add(top.applyAsDouble(flows), bottom.applyAsDouble(flows)));
    return moments.estimate(batches.size() > 1);
  }
}
