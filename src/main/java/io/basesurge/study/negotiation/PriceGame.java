package io.basesurge.study.negotiation;

import io.basesurge.model.Control;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Progress;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import io.basesurge.stats.Estimate;
import io.basesurge.study.negotiation.Negotiation.Deal;
import io.basesurge.study.negotiation.Negotiation.Discount;
import io.basesurge.study.negotiation.Negotiation.EqualMargins;
import io.basesurge.study.negotiation.Negotiation.Move;
import io.basesurge.study.negotiation.Negotiation.Settlement;
import io.basesurge.study.negotiation.Negotiation.Stability;
import io.basesurge.study.negotiation.Negotiation.Temptation;
import io.basesurge.study.negotiation.Payoffs.Pair;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The work of one negotiation. Prices and terms are searched on the buyer's response; the figures
 * shown for them come from optimising the buyer in full at those terms.
 */
final class PriceGame {
  private final Scenario scenario;
  private final Party party;
  private final List<PriceGrid> grids;
  private final Policies policies;
  private final Optimizer optimizer;
  private final BuyerResponse buyer;
  private final Deals deals;
  private final Set<Note> notes = new LinkedHashSet<>();

  PriceGame(
      Scenario given, String name, List<PriceGrid> grids, Policies policies, Optimizer optimizer) {
    this.grids = grids;
    this.policies = policies;
    this.optimizer = optimizer;
    scenario = given.withoutPricing().withControl(Control.DECENTRALIZED);
    party = scenario.party(name);
    buyer = new BuyerResponse(scenario, name, policies, optimizer);
    deals =
        new Deals(
            given,
            name,
            optimizer,
            buyer.choose(scenario),
            buyer.choose(scenario.withControl(Control.CENTRALIZED)));
    if (given.isCentralized()) {
      notes.add(PriceNote.DECENTRALIZED.of());
    }
    if (!buyer.reacts()) {
      notes.add(PriceNote.UNMOVED.of(name));
    }
    notes.addAll(buyer.notes());
  }

  Negotiation hold(List<Game> games, Progress progress) {
    Payoffs payoffs = new Payoffs(buyer, grids, progress);
    List<Settlement> settlements = games.stream().map(game -> play(game, payoffs)).toList();
    EqualMargins margins = equalMargins();
    Discount discount = discount();
    return new Negotiation(
        party.name(),
        deals.of(deals.listed()),
        deals.of(deals.centralized()),
        bySource(grids::get),
        bySource(payoffs::replies),
        settlements,
        margins,
        discount,
        List.copyOf(notes));
  }

  private Settlement play(Game game, Payoffs payoffs) {
    Payoffs.Closest closest = game == Game.SIMULTANEOUS ? payoffs.simultaneous() : null;
    Pair pair =
        closest != null ? closest.pair() : payoffs.ledBy(game == Game.REGULAR_LEADS ? 0 : 1);
    Deal deal = deals.of(buyer.choose(priced(price(pair, 0), price(pair, 1))));
    List<String> onCeiling = new ArrayList<>();
    for (int i = 0; i < grids.size(); i++) {
      Source source = party.sources().get(i);
      if (isOnCeiling(pair.of(i), grids.get(i))) {
        onCeiling.add(source.name());
      }
      confirm(game, source.from(), payoffs.profit(i, pair.of(i), pair.of(1 - i)), deal);
    }
    return new Settlement(
        game, deal, onCeiling, closest == null ? null : stability(closest, payoffs));
  }

  private double price(Pair pair, int supplier) {
    return grids.get(supplier).price(pair.of(supplier));
  }

  /**
   * A leader that the ceiling holds back stops just short of it if that saves a follower's tick.
   */
  private static boolean isOnCeiling(int price, PriceGrid grid) {
    return grid.highest() - price <= 0.01 * (grid.highest() - grid.lowest());
  }

  /** A price on the edge of a jump in the buyer's answer may not earn what the search foresaw. */
  private void confirm(Game game, String supplier, double foreseen, Deal deal) {
    Estimate found = deal.result().party(supplier).profit();
    if (Math.abs(found.mean() - foreseen)
        > 0.03 * Math.abs(foreseen) + 2 * found.halfWidth() + 1e-9) {
      notes.add(PriceNote.ROUGH_PRICES.of(game.key(), supplier, foreseen, found.mean()));
    }
  }

  private Stability stability(Payoffs.Closest closest, Payoffs payoffs) {
    Pair pair = closest.pair();
    if (closest.stablePairs() > 0) {
      return new Stability(
          closest.stablePairs(), bySource(i -> new Temptation(price(pair, i), 0)), List.of());
    }
    List<Move> cycle = new ArrayList<>();
    for (Pair move : payoffs.cycle(grids.get(1).nearest(party.expedited().price()))) {
      cycle.add(
          new Move(
              party.sources().get(cycle.size() % 2).name(),
              bySource(i -> price(move, i)),
              bySource(i -> payoffs.profit(i, move.of(i), move.of(1 - i)))));
    }
    return new Stability(
        0,
        bySource(
            i ->
                new Temptation(
                    grids.get(i).price(payoffs.reply(i, pair.of(1 - i))),
                    payoffs.gain(i, pair.of(i), pair.of(1 - i)))),
        cycle);
  }

  /**
   * With equal margins the prices differ by what the unit costs do, so the buyer's problem is the
   * chain's. Any margin would do; the regular supplier's present one changes only one price.
   */
  private EqualMargins equalMargins() {
    BigDecimal regularCost = BigDecimal.valueOf(grids.get(0).floor());
    BigDecimal margin =
        BigDecimal.valueOf(party.regular().price()).subtract(regularCost).max(BigDecimal.ZERO);
    Scenario terms =
        priced(
            regularCost.add(margin).doubleValue(),
            BigDecimal.valueOf(grids.get(1).floor()).add(margin).doubleValue());
    Deal unpaid = deals.of(buyer.choose(withFees(terms, 0, 0)));
    Estimate regular = unpaid.gain().party(party.regular().from()).times(-1);
    Estimate expedited = unpaid.gain().party(party.expedited().from()).times(-1);
    double surplus = unpaid.gain().chain().mean();
    boolean feasible = surplus >= 0;
    Deal deal =
        feasible
            ? deals.of(
                buyer.choose(withFees(terms, fee(regular, surplus), fee(expedited, surplus))))
            : unpaid;
    return new EqualMargins(
        margin.doubleValue(),
        bySource(List.of(regular, expedited)::get),
        unpaid.gain().party(party.name()),
        feasible,
        deal);
  }

  private static double fee(Estimate least, double surplus) {
    return Numbers.round(least.mean() + surplus / 3, 5);
  }

  private Scenario withFees(Scenario terms, double regular, double expedited) {
    Party own = terms.party(party.name());
    return terms.withParty(
        own.withSource(own.regular().withFixedFee(regular))
            .withSource(own.expedited().withFixedFee(expedited)));
  }

  private Discount discount() {
    Party loyal = party.with(draft -> draft.switchesPolicy = false);
    boolean surges = party.orderingPolicy().is(Policies.BASE_SURGE);
    Scenario bound =
        scenario.withParty(surges ? loyal : loyal.withPolicy(PolicySpec.of(Policies.BASE_SURGE)));
    BuyerResponse committed =
        bound.equals(scenario)
            ? buyer
            : new BuyerResponse(bound, party.name(), policies, optimizer);
    notes.addAll(committed.notes());
    Discounts discounts = new Discounts(party, grids.get(0), buyer, committed);
    Optional<Deal> deal =
        discounts
            .middle()
            .map(discounts::price)
            .map(
                price ->
                    BuyerResponse.priced(bound, party.name(), price, party.expedited().price()))
            .map(terms -> deals.of(committed.choose(terms)));
    return new Discount(discounts.acceptable(), discounts.feasible(), deal.orElse(null));
  }

  private Scenario priced(double regular, double expedited) {
    return BuyerResponse.priced(scenario, party.name(), regular, expedited);
  }

  private <T> Map<String, T> bySource(IntFunction<T> ofSupplier) {
    Map<String, T> map = new LinkedHashMap<>();
    party.sources().forEach(source -> map.put(source.name(), ofSupplier.apply(map.size())));
    return Collections.unmodifiableMap(map);
  }
}
