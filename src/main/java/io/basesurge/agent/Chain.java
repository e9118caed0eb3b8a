package io.basesurge.agent;

import io.basesurge.event.Event;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Forecasting;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Policy;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario compiled into stock points: what all of its replications share. Any thread may use it.
 */
public final class Chain {
  private final Network network;
  private final Policies policies;
  private final @Nullable Planner planner;
  private final Map<Integer, StockPoint> stockPoints = new HashMap<>();
  private final Map<Integer, List<Subscriber>> subscribers = new HashMap<>();

  /** How a party that holds stock begins. */
  record StockPoint(PolicySpec spec, Supplier<Policy> policy, Start start) {}

  /**
   * A party that forecasts from a retailer's end demand, of which a unit holds so many of its own.
   */
  record Subscriber(int party, double units) {}

  private Chain(Scenario scenario, Policies policies, @Nullable Planner planner) {
    this.network = new Network(scenario);
    this.policies = policies;
    this.planner = planner;
    policies.check(network);
    double[] orders = new double[network.size()];
    for (int party : network.downstreamFirst()) {
      if (network.party(party).holdsStock()) {
        Start start = settle(party, orders[party]);
        List<Network.Link> sources = network.sources(party);
        for (int i = 0; i < sources.size(); i++) {
          for (Network.Link input : network.inputs(sources.get(i))) {
            orders[input.supplier()] += input.quantity() * start.flows().get(i);
          }
        }
      }
    }
  }

  /** A chain whose prices stay as they are. No parameter may be open. */
  public static Chain of(Scenario scenario, Policies policies) {
    return new Chain(scenario, policies, null);
  }

  /** A chain in which pricing rules act. Only buyers that get quotes may have open parameters. */
  public static Chain of(Scenario scenario, Policies policies, Planner planner) {
    return new Chain(scenario, policies, planner);
  }

  /** The same chain under other lengths. */
  public Chain with(Scenario lengthened) {
    return new Chain(lengthened, policies, planner);
  }

  private Start settle(int index, double ordersOnIt) {
    Party party = network.party(index);
    boolean plans = getsQuotes(index);
    PolicySpec spec = plans ? planner().policy(scenario(), party.name()) : party.orderingPolicy();
    if (!policies.open(party, spec).isEmpty()) {
      throw new IllegalArgumentException(
          party.name() + " has open parameters; optimise them first");
    }
    Site site =
        new Site(plans ? new Network(scenario().withPolicy(party.name(), spec)) : network, index);
    try {
      Supplier<Policy> maker = prepare(site);
      Policy policy = maker.get();
      Start start = Start.of(site, policy, ordersOnIt);
      stockPoints.put(index, new StockPoint(spec, maker, start));
      if (policy.forecasting().filter(Forecasting::endDemand).isPresent()) {
        IntToDoubleFunction units = network.content(index);
        network.retailers(index).stream()
            .filter(retailer -> retailer != index)
            .forEach(
                retailer ->
                    subscribers
                        .computeIfAbsent(retailer, r -> new ArrayList<>())
                        .add(new Subscriber(index, units.applyAsDouble(retailer))));
      }
      return start;
    } catch (BadInputException | RunFailedException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new RunFailedException(
          "%s failed before period 1: its policy %s threw %s"
              .formatted(party.name(), spec.type(), e),
          e);
    }
  }

  Supplier<Policy> prepare(Site site) {
    return policies.get(site.spec().type()).prepare(site);
  }

  public Network network() {
    return network;
  }

  public Scenario scenario() {
    return network.scenario();
  }

  Planner planner() {
    return Objects.requireNonNull(planner, "prices are fixed in this chain");
  }

  StockPoint stockPoint(int party) {
    return Objects.requireNonNull(stockPoints.get(party));
  }

  /** The parties upstream of a retailer that forecast from its end demand. */
  List<Subscriber> subscribers(int retailer) {
    return subscribers.getOrDefault(retailer, List.of());
  }

  /** How a party that holds stock stands before period 1. */
  public Start start(int party) {
    return stockPoint(party).start();
  }

  /** The mean end demand downstream of a party, in units of its own goods. */
  double endDemand(int party) {
    IntToDoubleFunction units = network.content(party);
    return network.retailers(party).stream()
        .mapToDouble(r -> units.applyAsDouble(r) * start(r).customerDemand())
        .sum();
  }

  public boolean quotes(int party) {
    return planner != null && network.party(party).pricing() != null;
  }

  boolean getsQuotes(int party) {
    return network.sources(party).stream().anyMatch(link -> quotes(link.supplier()));
  }

  /** Whether the scenario has pricing rules that this chain leaves out. */
  public boolean ignoresPricing() {
    return planner == null && scenario().hasPricing();
  }

  /** Parties are agents 0 to size - 1, and the market comes after them. */
  public int market() {
    return network.size();
  }

  public String agentName(int agent) {
    return agent == market() ? "the market" : network.name(agent);
  }

  /** Fresh agents for one replication, by number. */
  public Agent[] agents(Draws draws) {
    return IntStream.rangeClosed(0, market()).mapToObj(i -> agent(i, draws)).toArray(Agent[]::new);
  }

  /** A fresh agent for one replication. */
  public Agent agent(int agent, Draws draws) {
    if (agent == market()) {
      return new Market(this, draws);
    }
    return network.party(agent).holdsStock()
        ? new Buyer(this, agent, draws)
        : new Maker(this, agent, draws);
  }

  /** Hands an event to each agent for which it is a message. */
  public void address(Event event, ObjIntConsumer<Event> mail) {
    if (event instanceof Event.Order order) {
      if (order.receiver() != order.sender()) {
        mail.accept(order, order.receiver());
      }
    } else if (event instanceof Event.Shipment shipment) {
      if (shipment.receiver() != shipment.sender()) {
        mail.accept(shipment, shipment.receiver());
      }
    } else if (event instanceof Event.CustomerDemand
        || event instanceof Event.DemandReport
        || event instanceof Event.Outage) {
      mail.accept(event, event.receiver());
    } else if (event instanceof Event.Quote quote) {
      mail.accept(quote, quote.receiver());
      network.sources(quote.receiver()).stream()
          .map(Network.Link::supplier)
          .filter(rival -> rival != quote.sender() && quotes(rival))
          .forEach(rival -> mail.accept(quote, rival));
    }
  }

  /** Blames an agent, by name and period, for what it threw. */
  public RunFailedException failure(int agent, int period, Throwable thrown) {
    return thrown instanceof RunFailedException explained
        ? explained
        : new RunFailedException(
            "%s failed in period %s: %s".formatted(agentName(agent), period, thrown), thrown);
  }
}
