package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Pricing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A maker's pricing rule, and what it remembers for it. */
final class Quoter {
  private static final double DEFAULT_STEP_SHARE = 0.05;

  private final Chain chain;
  private final Party party;
  private final Pricing pricing;
  private final Network.Link link;
  private final PriceGrid grid;
  private final PriceList prices;
  private final Deque<Event.Quote> heard = new ArrayDeque<>();
  private long lastQuote = Event.UNCAUSED;
  private int direction = 1;
  private double earned;
  private int periodsSeen;
  private double previousProfit = Double.NaN;

  Quoter(Chain chain, int self, @Nullable Quoter before) {
    this.chain = chain;
    party = chain.network().party(self);
    pricing = Objects.requireNonNull(party.pricing());
    link = chain.network().outlets(self).get(0);
    grid = PriceGrid.of(party, chain.network().party(link.buyer()));
    prices = new PriceList(chain.network(), link.buyer(), before == null ? null : before.prices);
    if (before != null) {
      heard.addAll(before.heard);
      lastQuote = before.lastQuote;
      direction = before.direction;
      earned = before.earned;
      periodsSeen = before.periodsSeen;
      previousProfit = before.previousProfit;
    }
  }

  void hear(Event.Quote rival) {
    heard.add(rival);
  }

  /** A rival's quote reaches it a period late, so two that quote at once do so blind. */
  void act(int period, Port port) {
    while (!heard.isEmpty() && heard.getFirst().period() < period) {
      Event.Quote event = heard.removeFirst();
      prices.update(event);
      lastQuote = pricing.rule() == Pricing.Rule.BEST_RESPONSE ? event.number() : lastQuote;
    }
    if (!pricing.quotesIn(period)) {
      return;
    }
    Planner.Offer offer = pricing.rule() == Pricing.Rule.BEST_RESPONSE ? bestResponse() : trial();
    Event.Quote quote =
        new Event.Quote(
            port.nextEvent(),
            period,
            link.supplier(),
            link.buyer(),
            lastQuote,
            link.index(),
            offer.price(),
            prices.of(link),
            offer.profit(),
            offer.previousProfit());
    lastQuote = port.post(quote);
    prices.update(quote);
  }

  private Planner.Offer bestResponse() {
    String buyer = chain.network().name(link.buyer());
    return chain.planner().bestResponse(prices.scenario(), buyer, link.source().name());
  }

  /**
   * Keeps going while profit rises, turns back when it does not, and cuts while it earns nothing.
   */
  private Planner.Offer trial() {
    double profit = periodsSeen == 0 ? Double.NaN : earned / periodsSeen;
    int now = grid.nearest(prices.of(link));
    if (now == grid.lowest()) {
      direction = 1;
    } else if (now == grid.highest() || profit == 0) {
      direction = -1;
    } else if (profit <= previousProfit) {
      direction = -direction;
    }
    double step =
        pricing.step() != null
            ? pricing.step()
            : DEFAULT_STEP_SHARE * (grid.ceiling() - grid.floor());
    int next = grid.nearest(grid.price(now) + direction * Math.max(step, grid.tick()));
    Planner.Offer offer = new Planner.Offer(grid.price(next), profit, previousProfit);
    previousProfit = profit;
    earned = 0;
    periodsSeen = 0;
    return offer;
  }

  /** Counts a period's margin when it ships, so that a price is judged by its own orders. */
  void shipped(double quantity, double price, double overtime) {
    double overtimeCost = party.overtimeCost() == null ? 0 : party.overtimeCost();
    earned += (price - party.unitCost()) * quantity - overtimeCost * overtime;
  }

  void closed(double owed) {
    earned -= party.backorderCost() * owed;
    periodsSeen++;
  }
}
