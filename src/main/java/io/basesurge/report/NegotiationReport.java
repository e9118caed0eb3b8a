package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.model.Party;
import io.basesurge.model.Result;
import io.basesurge.model.Source;
import io.basesurge.policy.Policies;
import io.basesurge.study.negotiation.Negotiation;
import io.basesurge.study.negotiation.Negotiation.Deal;
import io.basesurge.study.negotiation.Negotiation.Discount;
import io.basesurge.study.negotiation.Negotiation.EqualMargins;
import io.basesurge.study.negotiation.Negotiation.Range;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import io.basesurge.study.negotiation.Negotiation.Stability;
import java.util.List;

/** What {@code negotiate} prints. */
public record NegotiationReport(Negotiation negotiation, Policies policies) implements Printable {

  private NegotiationWords words() {
    return new NegotiationWords(negotiation);
  }

  @Override
  public String table() {
    return NegotiationDocument.of(negotiation).text();
  }

  /** The first game stands at the top, as a result. */
  @Override
  public ObjectNode json() {
    Settlement first = negotiation.settlements().get(0);
    ObjectNode json =
        settlement(first)
            .putPOJO(
                "notes", Notes.words(first.deal().result().withNotes(negotiation.notes()).notes()))
            .putPOJO("price_grid", negotiation.grids())
            .putPOJO("games", negotiation.settlements().stream().map(this::settlement).toList())
            .putPOJO("scenario", deal(negotiation.listed()))
            .putPOJO("centralized", deal(negotiation.centralized()));
    ObjectNode contracts = json.putObject("contracts");
    EqualMargins margins = negotiation.equalMargins();
    contracts
        .putObject("equal_margins")
        .put("feasible", margins.feasible())
        .put("summary", words().equalMargins())
        .put("margin", margins.margin())
        .putPOJO("least_fees", margins.leastFees())
        .putPOJO("most_fees_together", margins.mostFees())
        .putPOJO("result", deal(margins.deal()));
    Discount discount = negotiation.discount();
    contracts
        .putObject("standing_order_discount")
        .put("feasible", !discount.feasible().isEmpty())
        .put("summary", words().discount())
        .putPOJO("discounts", discount.feasible())
        .putPOJO("acceptable", discount.acceptable())
        .putPOJO("result", discount.deal() == null ? null : deal(discount.deal()));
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
    return json.putPOJO("loss_against_centralized", deal.loss())
        .putPOJO("gain_over_scenario", Json.sides(deal.gain(), gain -> gain))
        .putPOJO("set", deal.settings());
  }

  private ObjectNode settlement(Settlement settlement) {
    ObjectNode json = deal(settlement.deal());
    json.put("game", settlement.game().key());
    json.put("equilibrium", settlement.equilibrium());
    json.put("summary", words().settlement(settlement));
    json.putPOJO("on_ceiling", settlement.onCeiling());
    Stability stability = settlement.stability();
    return stability == null
        ? json
        : json.put("stable_pairs", stability.stablePairs())
            .putPOJO("best_replies", stability.temptations())
            .putPOJO("cycle", stability.cycle());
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
