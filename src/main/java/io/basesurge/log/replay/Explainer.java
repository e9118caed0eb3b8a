package io.basesurge.log.replay;

import io.basesurge.event.Event;
import io.basesurge.ledger.Account;
import io.basesurge.ledger.Ledger;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Figure;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.Pricing;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Policy;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers "why?". It prepares a policy, which may mean solving for it, only to explain an order.
 */
public final class Explainer {
  /** Quotes answer quotes from the first to the last, so a chain of causes can be very long. */
  private static final int MOST_CAUSES = 12;

  private record Terms(int party, Scenario scenario) {}

  private final Session session;
  private final Network network;
  private final Map<Terms, Supplier<Policy>> prepared = new HashMap<>();

  public Explainer(Session session) {
    this.session = session;
    network = session.network();
  }

  public Explanation why(long number) {
    Event event = session.event(number);
    List<Event> causes = new ArrayList<>();
    for (Event at = event; at.cause() != Event.UNCAUSED && causes.size() < MOST_CAUSES; ) {
      at = session.event(at.cause());
      causes.add(at);
    }
    List<Note> notes = new ArrayList<>();
    if (event instanceof Event.Order order) {
      Scenario terms = termsAt(order);
      Note arithmetic = null;
      Network.Link link = network.link(order.link());
      if (order.period() == 0) {
        notes.add(ReplayNote.OPENING_ORDER.of());
      } else if (link.part() != null) {
        double units = ((Event.Order) session.event(order.cause())).quantity();
        arithmetic = ReplayNote.PARTS_NEEDED.of(link.quantity(), units, order.quantity());
      } else {
        arithmetic = arithmetic(order, terms, notes);
      }
      return new Explanation(
          event,
          causes,
          terms.parties().get(order.sender()).policy(),
          arithmetic,
          Fulfilment.of(session, order),
          List.of(),
          notes);
    }
    if (event instanceof Event.Closing
        && event.period() > 0
        && network.party(event.sender()).holdsStock()) {
      Moment moment = session.atEvent(number);
      List<OpenOrder> overdue =
          OpenOrder.of(session, moment, event.sender()).stream()
              .filter(open -> open.promised(network) <= event.period())
              .toList();
      return new Explanation(event, causes, null, balance(moment), null, overdue, notes);
    }
    return new Explanation(event, causes, null, null, null, List.of(), remarks(event));
  }

  /** The scenario with the policy that the buyer last took up, and the prices at which it did. */
  private Scenario termsAt(Event.Order order) {
    Scenario scenario = network.scenario();
    Party buyer = network.party(order.sender());
    boolean answersQuotes = scenario.getsQuotes(buyer);
    for (long number = order.number(); answersQuotes && number >= 1; number--) {
      if (session.event(number) instanceof Event.PolicyChange change
          && change.sender() == order.sender()) {
        Ledger then = session.atEvent(number).ledger();
        for (Network.Link link : network.sources(order.sender())) {
          if (!link.isLine()) {
            buyer = buyer.withSource(link.source().withPrice(then.lane(link.index()).price()));
          }
        }
        return scenario.withParty(buyer.withPolicy(change.policy()));
      }
    }
    return scenario;
  }

  private @Nullable Note arithmetic(Event.Order order, Scenario terms, List<Note> notes) {
    LoggedView view = new LoggedView(session, order);
    String sum;
    double wanted;
    try {
      Policy policy =
          prepared.computeIfAbsent(new Terms(order.sender(), terms), this::prepare).get();
      wanted = policy.order(view, view.source());
      sum = policy.explain(view, view.source());
    } catch (BadInputException e) {
      notes.add(ReplayNote.NO_ARITHMETIC.of(false, String.valueOf(e.getMessage())));
      return null;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      notes.add(ReplayNote.NO_ARITHMETIC.of(true, e.toString()));
      return null;
    }
    double slack = 1e-9 * order.quantity() + network.dust(order.sender());
    boolean exact = Math.abs(wanted - order.quantity()) <= slack;
    boolean rounded =
        network.wholeUnits(order.sender()) && Math.abs(wanted - order.quantity()) <= 0.5;
    Lots lots = network.link(order.link()).source().lots();
    double whole = network.wholeUnits(order.sender()) ? Math.floor(wanted + 0.5) : wanted;
    boolean fitted = Math.abs(lots.order(whole, order.period()) - order.quantity()) <= slack;
    if (!exact && !rounded && !fitted) {
      notes.add(ReplayNote.ORDERS_OTHERWISE.of(wanted, order.quantity()));
      return null;
    } else if (sum.isBlank()) {
      notes.add(ReplayNote.UNEXPLAINED.of());
      return null;
    }
    return ReplayNote.POLICY_ORDERS.of(sum, wanted, exact, rounded, order.quantity());
  }

  private Supplier<Policy> prepare(Terms terms) {
    Site site = new Site(new Network(terms.scenario()), terms.party());
    return session.header().policies().get(site.spec().type()).prepare(site);
  }

  private Note balance(Moment moment) {
    int party = moment.event().sender();
    Account account = moment.ledger().account(party);
    double before = session.atPeriod(moment.period() - 1).ledger().account(party).netStock();
    double received =
        network.sources(party).stream()
            .mapToDouble(link -> moment.ledger().lane(link.index()).delivered())
            .sum();
    return ReplayNote.STOCK_BALANCE.of(
        before,
        received,
        account.get(Figure.DEMAND),
        account.get(Figure.LOST_SALES),
        account.netStock());
  }

  private List<Note> remarks(Event event) {
    if (event instanceof Event.Quote quote) {
      Pricing pricing = network.party(quote.sender()).pricing();
      return pricing == null ? List.of() : List.of(reasoning(quote, pricing));
    } else if (event instanceof Event.PolicyChange) {
      return List.of(ReplayNote.REOPTIMISED.of(event.period() > 0));
    }
    return event.sender() == Network.OUTSIDE ? List.of(ReplayNote.FROM_OUTSIDE.of()) : List.of();
  }

  private static Note reasoning(Event.Quote quote, Pricing pricing) {
    double now = quote.profit();
    double before = quote.previousProfit();
    return pricing.rule() == Pricing.Rule.BEST_RESPONSE
        ? ReplayNote.BEST_RESPONSE.of(now, quote.price(), before, quote.previousPrice())
        : ReplayNote.TRIAL_AND_ERROR.of(
            !Double.isNaN(now), quote.previousPrice(), now, !Double.isNaN(before), before);
  }
}
