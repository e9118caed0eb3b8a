package io.basesurge.optimize.descent;

import static io.basesurge.model.PolicySpec.NONE;

import io.basesurge.agent.Draws;
import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Network;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Exact slopes along sample paths. Of a rule that batches only the height has one: its level and
 * reorder point share it, so that they move together.
 */
public final class PathSlopes implements Slopes {
  /** A party takes about as long as so many links, and so does a draw of its demand. */
  private static final int LINKS_PER_PARTY = 4;

  /** What paths take into account. Under any other feature their answer is only a start. */
  private static final Set<Feature> FOLLOWED =
      EnumSet.of(
          Feature.BASICS,
          Feature.FINITE_HORIZON,
          Feature.DECENTRALIZED,
          Feature.OWNERS,
          Feature.NETWORK,
          Feature.SEVERAL_MARKETS,
          Feature.TWO_SOURCES,
          Feature.MORE_SOURCES,
          Feature.ASSEMBLY,
          Feature.MOVING_DEMAND,
          Feature.OPENING_STOCK,
          Feature.OPENING_ORDERS,
          Feature.LOST_SALES,
          Feature.FILL_RATE_TARGET,
          Feature.SERVICE_LEVEL_TARGET,
          Feature.RANDOM_LEAD_TIME,
          Feature.ORDER_DELAY,
          Feature.ORDER_COST,
          Feature.LOTS,
          Feature.REVIEW_PERIOD,
          Feature.TRANSIT_COST,
          Feature.OUTAGES,
          Feature.AMPLE_CAPACITY,
          Feature.TIGHT_CAPACITY,
          Feature.PRICING);

  private final Network network;
  private final List<Goal> goals;
  private final Margins margins;
  private final List<Map<String, Integer>> leversByParty = new ArrayList<>();
  private final List<Reach> reaches;
  private final Queue<Path> idle = new ConcurrentLinkedQueue<>();
  private final boolean complete;
  private final double work;

  /** Every policy {@link #fits}. The scenario gives the length of a path, and all other values. */
  public PathSlopes(Scenario scenario, List<Lever> levers, List<Goal> goals) {
    network = new Network(scenario);
    this.goals = goals;
    margins = new Margins(network);
    scenario.parties().forEach(party -> leversByParty.add(new HashMap<>()));
    for (int i = 0; i < levers.size(); i++) {
      leversByParty.get(levers.get(i).party()).put(levers.get(i).key(), i);
    }
    Path path = new Path(network, goals);
    idle.add(path);
    Predicate<Node> moved = node -> !leversByParty.get(node.index).isEmpty();
    reaches = Reach.all(path.nodes, margins, moved, node -> !onlyShifts(node));
    complete =
        Features.of(scenario).within(FOLLOWED)
            && Arrays.stream(path.nodes).allMatch(this::hasAllSlopes)
            && reaches.stream()
                .flatMapToInt(reach -> reach.orders().stream())
                .noneMatch(i -> Arrays.stream(path.nodes[i].routes).anyMatch(PathSlopes::jumps));
    double passes = Arrays.stream(path.nodes).mapToDouble(node -> size(node, true)).sum();
    for (Reach reach : reaches) {
      passes += reach.nodes().stream().mapToDouble(i -> size(path.nodes[i], false)).sum();
    }
    work = passes * scenario.lastPeriod() / 2;
  }

  /** Whether paths can follow this party's policy. */
  public static boolean fits(Site site) {
    return Rule.of(site, site.party().regular()).isPresent();
  }

  /** The parameters that set how high a party's stock is when it turns to a source. */
  public static List<String> heights(Site site, Source source) {
    return Rule.of(site, source).map(Rule::heights).orElse(List.of());
  }

  /**
   * The levels of a party that must not cross, from its slowest source's to its fastest's. A level
   * below that of a faster source has no slope that would lead back.
   */
  public static List<String> ladder(Site site) {
    List<Rule> rules =
        site.party().sources().stream().flatMap(s -> Rule.of(site, s).stream()).toList();
    Map<String, Double> given = site.spec().parameters();
    Predicate<Rule> capped = r -> r.cap() != null && given.getOrDefault(r.cap(), 0.0) != NONE;
    return rules.stream().anyMatch(capped.or(rule -> rule.reorderPoint() != null))
        ? List.of()
        : rules.stream().flatMap(rule -> Stream.ofNullable(rule.level())).distinct().toList();
  }

  private static double size(Node node, boolean drawn) {
    return node.outlets.length
        + LINKS_PER_PARTY * (node.routes.length + (drawn && node.party.demand() != null ? 2 : 0));
  }

  /** Whether its levers only raise and lower its stock, and leave its orders as they are. */
  private boolean onlyShifts(Node node) {
    return node.steady
        && node.routes.length == 1
        && !node.losesSales
        && node.routes[0].rule.heights().containsAll(leversByParty.get(node.index).keySet());
  }

  private boolean hasAllSlopes(Node node) {
    Map<String, Integer> own = leversByParty.get(node.index);
    return Arrays.stream(node.routes)
        .map(route -> route.rule)
        .filter(rule -> rule.reorderPoint() != null)
        .flatMap(rule -> rule.batch() == null ? rule.heights().stream() : Stream.of(rule.batch()))
        .noneMatch(own::containsKey);
  }

  /** Whether its orders, or what they cost, are not continuous in its position. */
  private static boolean jumps(Route route) {

    return route.rule.reorderPoint() != null
        || route.link.source().lots().haveSizes()
        || route.link.source().orderCost() > 0;
  }

  /** Whether the slopes tell all: no lever sizes a batch, or changes an order that jumps. */
  public boolean isComplete() {
    return complete;
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public void read(double[] values, long replication, Reading sum) {
    Path path = idle.poll();
    path = path == null ? new Path(network, goals) : path;
    for (Node node : path.nodes) {
      node.set(leversByParty.get(node.index), values);
    }
    int periods = network.scenario().periods();
    double cost = path.forward(Draws.seeded(network, replication), sum);
    sum.cost += cost / periods;
    for (Reach reach : reaches) {
      path.backward(margins, reach);
      for (int place : reach.nodes()) {
        Node node = path.nodes[place];
        if (margins.firm(node.index) == reach.firm()) {
          addSlopes(node, sum.slopes, 1.0 / periods);
        }
      }
    }
    idle.add(path);
  }

  private void addSlopes(Node node, double[] slopes, double factor) {
    Map<String, Integer> own = leversByParty.get(node.index);
    ObjDoubleConsumer<@Nullable String> add =
        (key, slope) -> {
          Integer lever = own.get(key);
          if (lever != null) {
            slopes[lever] += factor * slope;
          }
        };
    for (Route route : node.routes) {
      Rule rule = route.rule;
      // A level cannot move without its reorder point.
      if (rule.heights().stream().allMatch(own::containsKey)) {
        rule.heights().forEach(key -> add.accept(key, route.levelSlope));
      }
      add.accept(rule.cap(), route.capSlope);
      if (own.containsKey(rule.share())) {
        // A weight takes its share from all that are open, in proportion.
        add.accept(rule.share(), node.openShare * route.shareSlope / node.weights);
        for (Route other : node.routes) {
          add.accept(other.rule.share(), -route.share * route.shareSlope / node.weights);
        }
      }
    }
  }
}
