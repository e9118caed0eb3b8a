package io.basesurge.log.shortage;

import static java.util.stream.Collectors.joining;

import io.basesurge.Runs;
import io.basesurge.log.shortage.Origin.Kind;
import io.basesurge.model.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A random network that buys and assembles, whose levels cover the most that can be asked of each
 * party, but for one planted cause of shortage.
 */
final class PlantedNetwork {
  private static final class Node {
    final String name;
    final List<String> keys = new ArrayList<>();
    final List<String> sourceKeys = new ArrayList<>();

    /** With the units of each in one of its own. */
    final Map<Node, Integer> inputs = new LinkedHashMap<>();

    boolean retails;
    boolean assembles;
    int leadTime;
    int delay;
    double mean;
    double most;
    double level;
    double opening = Double.NaN;
    String demand = "";
    String leadTimes = "";

    Node(String name) {
      this.name = name;
    }
  }

  private final Random random;
  private final long seed;
  private final List<Node> nodes = new ArrayList<>();
  private final Node culprit;

  PlantedNetwork(long seed, Kind kind) {
    this.seed = seed;
    random = new Random(seed * 7919);
    int retailers = 1 + random.nextInt(3);
    int stocked = retailers + 1 + random.nextInt(5);
    int all = stocked + 1 + random.nextInt(3);
    for (int i = 0; i < all; i++) {
      nodes.add(new Node("p" + i));
    }
    for (int i = 0; i < stocked; i++) {
      Node node = nodes.get(i);
      if (i < retailers) {
        retail(node);
      }
      if (node.most > 0) {
        connect(node, nodes.subList(Math.max(i + 1, retailers), all));
      }
    }
    nodes.removeIf(node -> node.most == 0);
    culprit = plant(kind);
  }

  private void retail(Node node) {
    int low = 8 + random.nextInt(10);
    node.retails = true;
    node.demand = "distribution: 'uniform-integer', min: %s, max: %s".formatted(low, low + 2);
    node.mean = low + 1;
    node.most = low + 2;
    if (random.nextInt(4) == 0) {
      node.keys.add("lost_sale_cost: 1");
    }
  }

  private void connect(Node node, List<Node> upstream) {
    node.assembles = random.nextInt(3) == 0;
    node.leadTime = 1 + random.nextInt(3);
    node.leadTimes = Integer.toString(node.leadTime);
    node.delay = random.nextInt(4) == 0 ? 1 : 0;
    for (int count = node.assembles ? 3 : 1; count > 0; count--) {
      Node input = upstream.get(random.nextInt(Math.min(3, upstream.size())));
      node.inputs.put(input, node.assembles ? 1 + random.nextInt(3) : 1);
    }
    node.inputs.forEach(
        (input, units) -> {
          input.mean += units * node.mean;
          input.most += units * node.most;
        });
    node.level = node.most * (node.leadTime + node.delay + (node.retails ? 1 : 0));
    if (random.nextInt(3) == 0) {
      node.keys.add("allocation: 'proportional'");
    }
  }

  private Node plant(Kind kind) {
    List<Node> fit =
        nodes.stream()
            .filter(
                node ->
                    switch (kind) {
                      case OUTAGE -> !node.retails;
                      case CAPACITY -> node.inputs.isEmpty() || node.assembles;
                      case DEMAND, OPENING_STOCK -> node.retails;
                      case LEAD_TIME, LEVEL -> !node.inputs.isEmpty();
                    })
            .toList();
    Node node = fit.get(random.nextInt(fit.size()));
    switch (kind) {
      case OUTAGE ->
          node.keys.add("outages: [{from: 20, to: %s}]".formatted(22 + random.nextInt(8)));
      case CAPACITY ->
          (node.assembles ? node.sourceKeys : node.keys)
              .add("capacity: " + Math.floor(0.8 * node.mean));
      case DEMAND ->
          node.demand +=
              ", steps: [{from: 20, to: %s, factor: 4}]".formatted(20 + random.nextInt(4));
      case LEAD_TIME -> {
        node.leadTimes =
            "{distribution: 'discrete', values: [%s, 25], probabilities: [0.96, 0.04]}"
                .formatted(node.leadTime - 1);
      }
      case LEVEL -> node.level = node.retails ? Math.floor(node.level / 3) : 0;
      case OPENING_STOCK -> node.opening = 0;
    }
    if (kind == Kind.OPENING_STOCK) {
      nodes.stream()
          .filter(other -> other != node && !other.inputs.isEmpty())
          .forEach(other -> other.opening = 20 * other.level);
    }
    return node;
  }

  String culprit() {
    return culprit.name;
  }

  Scenario scenario() {
    return Runs.scenario(yaml());
  }

  String yaml() {
    return "{periods: 60, warmup: 0, replications: 1, seed: %s, parties: {%s}}"
        .formatted(seed, nodes.stream().map(PlantedNetwork::yaml).collect(joining(",\n")));
  }

  private static String yaml(Node node) {
    List<String> keys = new ArrayList<>(node.keys);
    if (node.retails) {
      keys.add("demand: {" + node.demand + "}");
    }
    if (!Double.isNaN(node.opening)) {
      keys.add("initial_stock: " + node.opening);
    }
    if (!node.inputs.isEmpty()) {
      List<String> source = new ArrayList<>(node.sourceKeys);
      source.add("lead_time: %s, order_delay: %s".formatted(node.leadTimes, node.delay));
      source.add(
          node.assembles
              ? node.inputs.entrySet().stream()
                  .map(input -> input.getKey().name + ": " + input.getValue())
                  .collect(joining(", ", "inputs: {", "}"))
              : "from: '" + node.inputs.keySet().iterator().next().name + "'");
      keys.add("sources: {main: {" + String.join(", ", source) + "}}");
      keys.add("policy: {type: 'base-stock', level: " + node.level + "}");
    }
    return node.name + ": {" + String.join(", ", keys) + "}";
  }
}
