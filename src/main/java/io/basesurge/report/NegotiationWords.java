package io.basesurge.report;

import io.basesurge.model.Figure;
import io.basesurge.model.Numbers;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A negotiation in sentences. */
public record NegotiationWords(Negotiation negotiation) {
  /** Every deal under its name in the output: the scenario's, the games', the contracts'. */
  public Map<String, Deal> deals() {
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
  public Party buyer(Deal deal) {
    return deal.result().scenario().party(negotiation.buyer());
  }

  public String settlement(Settlement settlement) {
    Party buyer = buyer(settlement.deal());
    Stability stability = settlement.stability();
    String text =
        stability != null
            ? atOnce(stability, buyer)
            : settlement.game() == Game.REGULAR_LEADS
                ? inTurn(buyer.regular(), buyer.expedited())
                : inTurn(buyer.expedited(), buyer.regular());
    for (Source source : buyer.sources()) {
      if (settlement.onCeiling().contains(source.name())) {
        PriceGrid grid = Objects.requireNonNull(negotiation.grids().get(source.name()));
        text +=
            " The price of %s sits %s its ceiling of %s: the ceiling decides it, not competition."
                .formatted(
                    source.name(),
                    grid.nearest(source.price()) == grid.highest() ? "on" : "just under",
                    price(grid.ceiling()));
      }
    }
    return settlement.deal().result().party(buyer.name()).profit().mean() < 0 && buyer.price() > 0
        ? text
            + " At these prices "
            + buyer.name()
            + " loses money; the model does not let it leave."
        : text;
  }

  private static String inTurn(Source leader, Source follower) {
    return "When %s leads, it asks %s, and %s answers with %s."
        .formatted(leader.name(), price(leader.price()), follower.name(), price(follower.price()));
  }

  private static String atOnce(Stability stability, Party buyer) {
    String pair =
        ComparisonWords.list(
            buyer.sources().stream().map(s -> price(s.price()) + " for " + s.name()).toList());
    if (stability.stablePairs() == 1) {
      return "When both move at once, one pair of prices is stable: " + pair + ".";
    }
    if (stability.stablePairs() > 1) {
      return "When both move at once, %s pairs of prices are stable. The suppliers together earn most at %s."
          .formatted(Words.number(stability.stablePairs()), pair);
    }
    List<String> moves = new ArrayList<>();
    stability
        .temptations()
        .forEach(
            (source, move) ->
                moves.add(
                    move.gain() == 0
                        ? source + " would stay"
                        : "%s would gain %s a period by moving to %s"
                            .formatted(
                                source, Numbers.rounded(move.gain(), 3), price(move.price()))));
    return "When both move at once, no pair of prices is stable. The closest is %s, where %s."
        .formatted(pair, String.join(", and ", moves));
  }

  public String equalMargins() {
    EqualMargins contract = negotiation.equalMargins();
    Deal deal = contract.deal();
    Estimate gain = deal.gain().chain();
    String text =
        "Each supplier gets a margin of %s a unit, and a fixed fee per period."
            .formatted(price(contract.margin()));
    if (hasOtherCosts(deal)) {
      text +=
          " Unit prices do not carry a supplier's cost of overtime or of delay, so the chain still earns %s less than under centralized control."
              .formatted(Words.estimate(deal.loss()));
    } else {
      text += " The buyer's own choice is then the chain's best.";
    }
    String doubt =
        gain.halfWidth() == 0 || gain.excludesZero() ? "" : " That is too close to call.";
    if (!contract.feasible()) {
      return text
          + " No fees leave every party as well off as at the scenario's prices, since the chain's profit changes by %s.%s"
              .formatted(Words.estimate(gain), doubt);
    }
    List<String> least = new ArrayList<>();
    contract
        .leastFees()
        .forEach((source, fee) -> least.add(Words.estimate(fee) + " for " + source));
    return text
        + " The chain gains %s.%s No party is worse off if the fees are at least %s, and together at most %s.%s The table shares the gain in thirds."
            .formatted(
                Words.estimate(gain),
                doubt,
                ComparisonWords.list(least),
                Words.estimate(contract.mostFees()),
                contract.leastFees().values().stream().anyMatch(fee -> fee.mean() < 0)
                    ? " A negative fee is paid to the buyer."
                    : "");
  }

  private boolean hasOtherCosts(Deal deal) {
    return Stream.of(deal, negotiation.centralized())
        .flatMap(each -> buyer(each).sources().stream().map(s -> each.result().party(s.from())))
        .anyMatch(
            maker ->
                maker.get(Figure.OVERTIME_COST).mean() > 0
                    || maker.get(Figure.BACKORDER_COST).mean() > 0);
  }

  public String discount() {
    Discount discount = negotiation.discount();
    Party buyer = buyer(negotiation.listed());
    List<String> views = new ArrayList<>();
    discount
        .acceptable()
        .forEach((party, ranges) -> views.add(party + " accepts " + ranges(ranges)));
    String opening =
        buyer.orderingPolicy().type().equals(Policies.BASE_SURGE)
            ? "%s uses a standing order already, and %s lowers its price."
            : "%s takes up base-surge, and %s lowers its price.";
    return opening.formatted(buyer.name(), buyer.regular().from())
        + " Of the discounts per unit, "
        + String.join("; ", views)
        + (discount.feasible().isEmpty()
            ? ". So no discount above 0 leaves every party as well off as at the scenario's prices."
            : ". So no party is worse off at a discount of "
                + ranges(discount.feasible())
                + ". The table takes the middle.");
  }

  private static String ranges(List<Range> ranges) {
    return ranges.isEmpty()
        ? "none"
        : ComparisonWords.list(
            ranges.stream()
                .map(
                    r ->
                        r.from() == r.to()
                            ? price(r.from())
                            : price(r.from()) + " to " + price(r.to()))
                .toList());
  }

  /** With every digit, since a tick may decide who gets the business. */
  static String price(double price) {
    return Numbers.rounded(price, 12);
  }

  /** The flags that make {@code run} simulate a deal, quoted for a POSIX shell where need be. */
  public static String flags(Deal deal) {
    return deal.settings().stream()
        .map(Shell::word)
        .map(setting -> "--set " + setting)
        .collect(Collectors.joining(" "));
  }
}
