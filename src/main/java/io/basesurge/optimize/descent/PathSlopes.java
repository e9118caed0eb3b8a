package io.basesurge.optimize.descent;

import io.basesurge.agent.Draws;
import io.basesurge.model.Feature;
import io.basesurge.model.Features;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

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
    Path path = new Path(network);
    idle.add(path);
    BitSet moved = new BitSet();
    BitSet reordering = new BitSet();
    for (Node node : path.nodes) {
      moved.set(node.index, !leversByParty.get(node.index).isEmpty());
      reordering.set(node.index, moved.get(node.index) && !onlyShifts(node));
    }
    reaches = Reach.all(path.nodes, margins, moved, reordering);
    complete =
        Features.of(scenario).within(FOLLOWED)
            && Arrays.stream(path.nodes).allMatch(this::hasAllSlopes)
            && reaches.stream()
                .flatMapToInt(reach -> reach.orders().stream())
                .noneMatch(place -> jumps(path.nodes[place]))
            && reordering.stream().noneMatch(this::paysPerOrder);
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

  /**
   * The levels of a party that must not cross, from its slowest source's to its fastest's. A level
   * below that of a faster source has no slope that would lead back.
   */
  public static List<String> ladder(Site site) {
    List<Rule> rules =
        site.party().sources().stream().flatMap(s -> Rule.of(site, s).stream()).toList();
    boolean capped =
        rules.stream().anyMatch(rule -> Rule.value(site.spec(), rule.cap()) != PolicySpec.NONE);
    return capped || rules.stream().anyMatch(rule -> rule.reorderPoint() != null)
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
        && leversByParty.get(node.index).keySet().stream().allMatch(node.routes[0].rule::isHeight);
  }

  private boolean hasAllSlopes(Node node) {
    Map<String, Integer> own = leversByParty.get(node.index);
    return Arrays.stream(node.routes)
        .map(route -> route.rule)
        .filter(rule -> rule.reorderPoint() != null)
        .allMatch(
            rule ->
                rule.batch() == null
                    ? !own.containsKey(rule.level()) && !own.containsKey(rule.reorderPoint())
                    : !own.containsKey(rule.batch()));
  }

  private boolean jumps(Node node) {
    for (Route route : node.routes) {
      Lots lots = route.link.source().lots();
      if (route.rule.reorderPoint() != null || lots.minOrder() > 0 || lots.multiple() > 0) {
        return true;
      }
    }
    return paysPerOrder(node.index);
  }

  private boolean paysPerOrder(int party) {
    return network.party(party).sources().stream().anyMatch(source -> source.orderCost() > 0);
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
  public void read(double[] values, double[] prices, long replication, Reading sum) {
    Path path = idle.poll();
    path = path == null ? new Path(network) : path;
    Node[] byParty = new Node[network.size()];
    for (Node node : path.nodes) {
      byParty[node.index] = node;
      node.promises = new Promise[0];
      set(node, values);
    }
    Promise[] promises = new Promise[goals.size()];
    for (int i = 0; i < promises.length; i++) {
      promises[i] = new Promise(goals.get(i), prices[i]);
      Node node = byParty[goals.get(i).party()];
      node.promises = Arrays.copyOf(node.promises, node.promises.length + 1);
      node.promises[node.promises.length - 1] = promises[i];
    }
    int periods = network.scenario().periods();
    sum.cost += path.forward(Draws.seeded(network, replication)) / periods;
    for (int i = 0; i < promises.length; i++) {
      sum.missed[i] += promises[i].missed;
      sum.chances[i] += promises[i].chances;
    }
    for (Reach reach : reaches) {
      path.backward(margins, reach);
      for (int place : reach.nodes()) {
        Node node = path.nodes[place];
        if (margins.firm(node.index) == reach.firm()) {
          leversByParty
              .get(node.index)
              .forEach((key, lever) -> sum.slopes[lever] += slope(node, key, values) / periods);
        }
      }
    }
    idle.add(path);
  }

  private void set(Node node, double[] values) {
    Map<String, Integer> own = leversByParty.get(node.index);
    for (Route route : node.routes) {
      PolicySpec spec = node.party.orderingPolicy();
      route.set(
          key -> {
            Integer lever = own.get(key);
            return lever == null ? Rule.value(spec, key) : values[lever];
          });
    }
    if (node.routes.length > 1) {
      List<Route> sharing = openShares(node);
      double weights = sharing.stream().mapToDouble(route -> route.share).sum();
      double rest = rest(node, sharing);
      sharing.forEach(route -> route.share *= rest / weights);
    }
  }

  /** The routes whose shares are levers. These are weights, by which they divide the rest. */
  private List<Route> openShares(Node node) {
    Map<String, Integer> own = leversByParty.get(node.index);
    return Arrays.stream(node.routes).filter(route -> own.containsKey(route.rule.share())).toList();
  }

  private static double rest(Node node, List<Route> sharing) {
    return Math.max(
        0,
        1
            - Arrays.stream(node.routes)
                .filter(r -> !sharing.contains(r))
                .mapToDouble(r -> r.share)
                .sum());
  }

  private double slope(Node node, String key, double[] values) {
    Map<String, Integer> own = leversByParty.get(node.index);
    double slope = 0;
    for (Route route : node.routes) {
      Rule rule = route.rule;
      boolean tied =
          rule.level() != null
              && rule.reorderPoint() != null
              && own.containsKey(rule.level()) != own.containsKey(rule.reorderPoint());
      slope += rule.isHeight(key) && !tied ? route.levelSlope : 0;
      slope += key.equals(rule.cap()) ? route.capSlope : 0;
      if (key.equals(rule.share())) {
        List<Route> sharing = openShares(node);
        double weights =
            sharing.stream().mapToDouble(r -> values[own.getOrDefault(r.rule.share(), 0)]).sum();
        double mean = sharing.stream().mapToDouble(r -> r.share * r.shareSlope).sum();
        slope += (rest(node, sharing) * route.shareSlope - mean) / weights;
      }
    }
    return slope;
  }
}
