package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Party;
import io.basesurge.model.Result;
import io.basesurge.model.Source;
import io.basesurge.policy.Policies;
import io.basesurge.study.negotiation.Negotiation;
import io.basesurge.study.negotiation.Negotiation.Deal;
import io.basesurge.study.negotiation.Negotiation.Discount;
import io.basesurge.study.negotiation.Negotiation.EqualMargins;
import io.basesurge.study.negotiation.Negotiation.Move;
import io.basesurge.study.negotiation.Negotiation.Range;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import io.basesurge.study.negotiation.Negotiation.Stability;
import java.util.List;

/** What {@code negotiate} prints. */
public record NegotiationReport(Negotiation negotiation, Policies policies) implements Printable {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private NegotiationWords words() {
    return new NegotiationWords(negotiation);
  }

  @Override
  public String table() {
    return NegotiationTable.of(negotiation);
  }

  /** The first game stands at the top, as a result. */
  @Override
  public ObjectNode json() {
    ObjectNode json = settlement(negotiation.settlements().get(0));
    Notes.words(negotiation.notes()).forEach(json.withArrayProperty("notes")::add);
    ObjectNode grids = json.putObject("price_grid");
    negotiation
        .grids()
        .forEach(
            (source, grid) ->
                grids
                    .putObject(source)
                    .put("floor", grid.floor())
                    .put("ceiling", grid.ceiling())
                    .put("tick", grid.tick()));
    ArrayNode games = json.putArray("games");
    negotiation.settlements().forEach(each -> games.add(settlement(each)));
    json.set("scenario", deal(negotiation.listed()));
    json.set("centralized", deal(negotiation.centralized()));
    ObjectNode contracts = json.putObject("contracts");
    contracts.set("equal_margins", equalMargins(negotiation.equalMargins()));
    contracts.set("standing_order_discount", discount(negotiation.discount()));
    return json;
  }

  private ObjectNode deal(Deal deal) {
    ObjectNode json = new ResultReport(deal.result(), policies).json();
    ObjectNode prices = json.putObject("prices");
    ObjectNode fees = json.putObject("fixed_fees");
    for (Source source : words().buyer(deal).sources()) {
      prices.put(source.name(), source.price());
      fees.put(source.name(), source.fixedFee());
    }
    json.set("loss_against_centralized", Json.estimate(deal.loss()));
    json.set("gain_over_scenario", ComparisonReport.sides(deal.gain(), Json::estimate));
    deal.settings().forEach(json.putArray("set")::add);
    return json;
  }

  private ObjectNode settlement(Settlement settlement) {
    ObjectNode json = deal(settlement.deal());
    json.put("game", settlement.game().key());
    json.put("equilibrium", settlement.equilibrium());
    json.put("summary", words().settlement(settlement));
    settlement.onCeiling().forEach(json.putArray("on_ceiling")::add);
    Stability stability = settlement.stability();
    if (stability != null) {
      json.put("stable_pairs", stability.stablePairs());
      ObjectNode replies = json.putObject("best_replies");
      stability
          .temptations()
          .forEach(
              (source, move) ->
                  replies.putObject(source).put("price", move.price()).put("gain", move.gain()));
      ArrayNode cycle = json.putArray("cycle");
      for (Move move : stability.cycle()) {
        ObjectNode node = cycle.addObject().put("source", move.source());
        move.prices().forEach(node.putObject("prices")::put);
        move.profits().forEach(node.putObject("profits")::put);
      }
    }
    return json;
  }

  private ObjectNode equalMargins(EqualMargins contract) {
    ObjectNode json = NODES.objectNode().put("feasible", contract.feasible());
    json.put("summary", words().equalMargins()).put("margin", contract.margin());
    ObjectNode least = json.putObject("least_fees");
    contract.leastFees().forEach((source, fee) -> least.set(source, Json.estimate(fee)));
    json.set("most_fees_together", Json.estimate(contract.mostFees()));
    return json.set("result", deal(contract.deal()));
  }

  private ObjectNode discount(Discount discount) {
    ObjectNode json = NODES.objectNode().put("feasible", !discount.feasible().isEmpty());
    json.put("summary", words().discount()).set("discounts", ranges(discount.feasible()));
    ObjectNode acceptable = json.putObject("acceptable");
    discount.acceptable().forEach((party, ranges) -> acceptable.set(party, ranges(ranges)));
    Deal deal = discount.deal();
    return json.set("result", deal == null ? NODES.nullNode() : deal(deal));
  }

  private static ArrayNode ranges(List<Range> ranges) {
    ArrayNode json = NODES.arrayNode();
    ranges.forEach(range -> json.addObject().put("from", range.from()).put("to", range.to()));
    return json;
  }

  /** A row per figure. A term has no interval; whether it is stable or feasible is 1 or 0. */
  @Override
  public String csv() {
    Csv csv = new Csv().row("terms", "party", "source", "figure", "mean", "half_width");
    words().deals().forEach((name, deal) -> rows(csv, name, deal));
    for (Settlement settlement : negotiation.settlements()) {
      String game = settlement.game().key();
      csv.row(game, null, null, "equilibrium", settlement.equilibrium() ? 1 : 0, null);
      settlement.onCeiling().forEach(source -> csv.row(game, null, source, "on_ceiling", 1, null));
      Stability stability = settlement.stability();
      if (stability != null) {
        stability
            .temptations()
            .forEach(
                (source, move) -> csv.row(game, null, source, "gain_by_moving", move.gain(), null));
      }
    }
    EqualMargins margins = negotiation.equalMargins();
    csv.row("equal-margins", null, null, "feasible", margins.feasible() ? 1 : 0, null);
    margins
        .leastFees()
        .forEach((source, fee) -> csv.row("equal-margins", null, source, "least_fee", fee));
    csv.row("equal-margins", null, null, "most_fees_together", margins.mostFees());
    List<Range> discounts = negotiation.discount().feasible();
    csv.row("standing-order-discount", null, null, "feasible", discounts.isEmpty() ? 0 : 1, null);
    for (Range range : discounts) {
      csv.row("standing-order-discount", null, null, "discount_from", range.from(), null);
      csv.row("standing-order-discount", null, null, "discount_to", range.to(), null);
    }
    return csv.toString();
  }

  private void rows(Csv csv, String name, Deal deal) {
    Result result = deal.result();
    Party buyer = words().buyer(deal);
    for (Source source : buyer.sources()) {
      csv.row(name, source.from(), source.name(), "price", source.price(), null);
      csv.row(name, source.from(), source.name(), "fixed_fee", source.fixedFee(), null);
      csv.row(
          name,
          buyer.name(),
          source.name(),
          "order_mean",
          result.party(buyer.name()).ordersTo(source.name()).mean());
    }
    result.parties().forEach((party, own) -> csv.row(name, party, null, "profit", own.profit()));
    csv.row(name, null, null, "chain_profit", result.chainProfit());
    csv.row(name, null, null, "loss_against_centralized", deal.loss());
  }
}
