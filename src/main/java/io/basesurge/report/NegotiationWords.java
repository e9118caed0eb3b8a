package io.basesurge.report;

import io.basesurge.model.Figure;
import io.basesurge.model.Party;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Source;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import io.basesurge.study.negotiation.Game;
import io.basesurge.study.negotiation.Negotiation;
import io.basesurge.study.negotiation.Negotiation.Deal;
import io.basesurge.study.negotiation.Negotiation.Discount;
import io.basesurge.study.negotiation.Negotiation.EqualMargins;
import io.basesurge.study.negotiation.Negotiation.Range;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import io.basesurge.study.negotiation.Negotiation.Stability;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A negotiation in sentences. Prices have every digit, since a tick may decide who gets the
 * business.
 */
record NegotiationWords(Negotiation negotiation) {
  /** Every deal under its name in the output: the scenario's, the games', the contracts'. */
  Map<String, Deal> deals() {
    Map<String, Deal> deals = new LinkedHashMap<>();
    deals.put("scenario", negotiation.listed());
    negotiation.settlements().forEach(each -> deals.put(each.game().key(), each.deal()));
    deals.put("centralized", negotiation.centralized());
    deals.put("equal-margins", negotiation.equalMargins().deal());
    Deal discount = negotiation.discount().deal();
    if (discount != null) {
      deals.put("standing-order-discount", discount);
    }
    return deals;
  }

  /** The buyer with the prices, fees and policy of this deal. */
  Party buyer(Deal deal) {
    return deal.result().scenario().party(negotiation.buyer());
  }

  String settlement(Settlement settlement) {
    Party buyer = buyer(settlement.deal());
    Stability stability = settlement.stability();
    boolean regularLeads = settlement.game() == Game.REGULAR_LEADS;
    Source leader = regularLeads ? buyer.regular() : buyer.expedited();
    Source follower = regularLeads ? buyer.expedited() : buyer.regular();
    String text =
        stability != null
            ? atOnce(stability, buyer)
            : Words.say(
                "When {0} leads, it asks {1:12}, and {2} answers with {3:12}.",
                leader.name(), leader.price(), follower.name(), follower.price());
    for (Source source : buyer.sources()) {
      if (settlement.onCeiling().contains(source.name())) {
        PriceGrid grid = Objects.requireNonNull(negotiation.grids().get(source.name()));
        text +=
            Words.say(
                " The price of {0} sits {1?on|just under} its ceiling of {2:12}: the ceiling decides it, not competition.",
                source.name(), grid.nearest(source.price()) == grid.highest(), grid.ceiling());
      }
    }
    boolean loses =
        settlement.deal().result().party(buyer.name()).profit().mean() < 0 && buyer.price() > 0;
    return text
        + Words.say(
            "{0? At these prices {1} loses money; the model does not let it leave.|}",
            loses, buyer.name());
  }

  private static String atOnce(Stability stability, Party buyer) {
    List<String> pair =
        buyer.sources().stream()
            .map(s -> Words.say("{0:12} for {1}", s.price(), s.name()))
            .toList();
    List<String> moves =
        each(
            stability.temptations(),
            (source, move) ->
                Words.say(
                    "{0} would {1?gain {2:3} a period by moving to {3:12}|stay}",
                    source, move.gain() != 0, move.gain(), move.price()));
    String sentence =
        switch (stability.stablePairs()) {
          case 0 -> "no pair of prices is stable. The closest is {1:list}, where {2}.";
          case 1 -> "one pair of prices is stable: {1:list}.";
          default ->
              "{0:,} pairs of prices are stable. The suppliers together earn most at {1:list}.";
        };
    return "When both move at once, "
        + Words.say(sentence, stability.stablePairs(), pair, String.join(", and ", moves));
  }

  String equalMargins() {
    EqualMargins contract = negotiation.equalMargins();
    Estimate gain = contract.deal().gain().chain();
    String terms =
        Words.say(
            "Each supplier gets a margin of {0:12} a unit, and a fixed fee per period. {1?Unit prices do not carry a supplier's cost of overtime or of delay, so the chain still earns {2} less than under centralized control.|The buyer's own choice is then the chain's best.} ",
            contract.margin(), hasOtherCosts(contract.deal()), contract.deal().loss());
    return terms
        + Words.say(
            contract.feasible()
                ? "The chain gains {0}.{1} No party is worse off if the fees are at least {2:list}, and together at most {3}.{4? A negative fee is paid to the buyer.|} The table shares the gain in thirds."
                : "No fees leave every party as well off as at the scenario's prices, since the chain's profit changes by {0}.{1}",
            gain,
            gain.halfWidth() == 0 || gain.excludesZero() ? "" : " That is too close to call.",
            each(contract.leastFees(), (source, fee) -> Words.estimate(fee) + " for " + source),
            contract.mostFees(),
            contract.leastFees().values().stream().anyMatch(fee -> fee.mean() < 0));
  }

  private boolean hasOtherCosts(Deal deal) {
    return Stream.of(deal, negotiation.centralized())
        .flatMap(each -> buyer(each).sources().stream().map(s -> each.result().party(s.from())))
        .anyMatch(
            maker ->
                maker.get(Figure.OVERTIME_COST).mean() > 0
                    || maker.get(Figure.BACKORDER_COST).mean() > 0);
  }

  String discount() {
    Discount discount = negotiation.discount();
    Party buyer = buyer(negotiation.listed());
    return Words.say(
        "{0} {1?uses a standing order already|takes up base-surge}, and {2} lowers its price. Of the discounts per unit, {3}. {4?So no party is worse off at a discount of {4:list}. The table takes the middle.|So no discount above 0 leaves every party as well off as at the scenario's prices.}",
        buyer.name(),
        buyer.orderingPolicy().is(Policies.BASE_SURGE),
        buyer.regular().from(),
        String.join(
            "; ",
            each(
                discount.acceptable(),
                (party, ranges) ->
                    Words.say("{0} accepts {1?{1:list}|none}", party, ranges(ranges)))),
        ranges(discount.feasible()));
  }

  private static List<String> ranges(List<Range> ranges) {
    return ranges.stream()
        .map(r -> Words.say(r.from() == r.to() ? "{0:12}" : "{0:12} to {1:12}", r.from(), r.to()))
        .toList();
  }

  private static <T> List<String> each(Map<String, T> map, BiFunction<String, T, String> words) {
    return map.entrySet().stream().map(at -> words.apply(at.getKey(), at.getValue())).toList();
  }
}
