package io.basesurge.log.replay;

import io.basesurge.agent.Planner;
import io.basesurge.event.Event;
import io.basesurge.log.DamagedLogException;
import io.basesurge.log.LogHeader;
import io.basesurge.log.LogReader;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.PriceGrid;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * The optimiser's answers as a log holds them, so that the log can be run again after the optimiser
 * has changed. Equal prices get equal answers, and an answer that the scenario rules out is not
 * taken. Where the log has no answer, today's planner gives it.
 */
final class LoggedPlanner implements Planner {
  /** What a buyer, or the supplier of one of its sources, was asked at the buyer's prices. */
  private record Question(String buyer, String source, List<Double> prices) {}

  private static final String THE_BUYER = "";

  private final LogHeader header;
  private final Network network;
  private final Planner today;
  private final Map<Question, PolicySpec> policies = new HashMap<>();
  private final Map<Question, Offer> offers = new HashMap<>();

  // The state of the reading. A supplier hears of a rival's quote a period late.
  private final double[] prices;
  private final double[] heard;
  private final Map<Integer, PolicySpec> inForce = new HashMap<>();
  private final Set<Integer> asked = new LinkedHashSet<>();
  private int period;

  private LoggedPlanner(LogHeader header, Planner today) {
    this.header = header;
    this.today = today;
    network = header.network();
    prices = network.links().stream().mapToDouble(link -> link.source().price()).toArray();
    heard = prices.clone();
  }

  static Planner of(Session session, Planner today) {
    LoggedPlanner planner = new LoggedPlanner(session.header(), today);
    if (session.network().scenario().hasPricing()) {
      session.events(0, session.lastPeriod()).forEach(planner::read);
    }
    return planner.closePeriod();
  }

  /** Reads the header's file as far as it is sound. A pipe cannot be read twice, and gives none. */
  static Planner of(LogHeader header, Planner today) {
    LoggedPlanner planner = new LoggedPlanner(header, today);
    if (header.network().scenario().hasPricing() && Files.isRegularFile(header.file())) {
      try (LogReader reader = LogReader.open(header.file(), header.policies())) {
        for (Event event = reader.next(); event != null; event = reader.next()) {
          planner.read(event);
        }
      } catch (DamagedLogException e) {
        // The caller's own reading comes to that line, and reports it.
      }
    }
    return planner.closePeriod();
  }

  private void read(Event event) {
    if (event.period() != period) {
      closePeriod();
      period = event.period();
    }
    if (event instanceof Event.PolicyChange change) {
      inForce.put(change.sender(), change.policy());
      asked.add(change.sender());
    } else if (event instanceof Event.Quote quote) {
      Network.Link link = network.link(quote.link());
      if (allows(link, quote.price())) {
        offers.putIfAbsent(
            question(link.buyer(), link.source().name(), index -> heard[index]),
            new Offer(quote.price(), quote.profit(), quote.previousProfit()));
      }
      prices[quote.link()] = quote.price();
      asked.add(link.buyer());
    }
  }

  /** A buyer that logs no change after a quote has answered with the policy that it had. */
  private LoggedPlanner closePeriod() {
    for (int buyer : asked) {
      PolicySpec policy = inForce.get(buyer);
      Question question = question(buyer, THE_BUYER, index -> prices[index]);
      if (policy != null && !policies.containsKey(question) && allows(buyer, policy)) {
        policies.put(question, policy);
      }
      network.sources(buyer).forEach(link -> heard[link.index()] = prices[link.index()]);
    }
    asked.clear();
    return this;
  }

  private boolean allows(Network.Link link, double price) {
    Party supplier = network.party(link.supplier());
    if (supplier.pricing() == null) {
      return false;
    }
    PriceGrid grid = PriceGrid.of(supplier, network.party(link.buyer()));
    return grid.price(grid.nearest(price)) == price;
  }

  private boolean allows(int buyer, PolicySpec policy) {
    Party party = network.party(buyer);
    if (!party.holdsStock()) {
      return false;
    }
    PolicySpec given = party.orderingPolicy();
    boolean keepsWhatIsGiven =
        policy.type().equals(given.type())
            ? policy.parameters().entrySet().containsAll(given.parameters().entrySet())
                && given.options().entrySet().stream()
                    .allMatch(
                        word ->
                            policy.has(word.getKey()) || policy.options().entrySet().contains(word))
            : party.switchesPolicy();
    Network following = new Network(network.scenario().withPolicy(party.name(), policy));
    return keepsWhatIsGiven
        && header.policies().mistakes(following).isEmpty()
        && header.policies().open(party, policy).isEmpty();
  }

  private Question question(int buyer, String source, IntToDoubleFunction price) {
    return new Question(
        network.name(buyer),
        source,
        network.sources(buyer).stream().map(link -> price.applyAsDouble(link.index())).toList());
  }

  private static Question question(Scenario scenario, String buyer, String source) {
    return new Question(
        buyer, source, scenario.party(buyer).sources().stream().map(Source::price).toList());
  }

  @Override
  public PolicySpec policy(Scenario scenario, String buyer) {
    PolicySpec logged = policies.get(question(scenario, buyer, THE_BUYER));
    return logged != null ? logged : today.policy(scenario, buyer);
  }

  @Override
  public Offer bestResponse(Scenario scenario, String buyer, String source) {
    Offer logged = offers.get(question(scenario, buyer, source));
    return logged != null ? logged : today.bestResponse(scenario, buyer, source);
  }
}
