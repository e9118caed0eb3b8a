package io.basesurge.optimize.descent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * The nodes through which a firm's levers can change its own cost, which are all that its backward
 * pass visits. Under base-stock that is mostly the firm alone, so a game among thousands of firms
 * takes little longer than one pass over the whole network. Where many firms would each have to
 * follow all others, a firm takes the orders of those beside it as given.
 *
 * @param nodes places among the path's nodes, in their order
 * @param orders the places of those whose orders matter too
 */
record Reach(int firm, List<Integer> nodes, BitSet orders) {
  /** In passes over the whole network, for all firms together. */
  private static final long MOST_PASSES = 12;

  /**
   * One for each firm that has levers.
   *
   * @param moved the parties that have levers
   * @param reordering those of them whose levers change their orders
   */
  static List<Reach> all(
      Node[] nodes, Margins margins, Predicate<Node> moved, Predicate<Node> reordering) {
    Influence influence = new Influence(nodes);
    Map<Integer, BitSet> causes = new TreeMap<>();
    Map<Integer, BitSet> costs = new TreeMap<>();
    for (int i = 0; i < nodes.length; i++) {
      int firm = margins.firm(nodes[i].index);
      if (moved.test(nodes[i])) {
        BitSet own = causes.computeIfAbsent(firm, f -> new BitSet());
        own.set(stock(i));
        own.set(orders(i), reordering.test(nodes[i]));
      }
      BitSet paid = costs.computeIfAbsent(firm, f -> new BitSet());
      paid.set(stock(i));
      paid.set(orders(i));
      for (Lane lane : nodes[i].outlets) {
        if (margins.margin(lane.link) != 0) {
          int buyer = lane.route.place;
          paid.set(margins.countsOrders() ? orders(buyer) : stock(buyer));
        }
      }
    }
    List<Reach> reaches = new ArrayList<>();
    long visits = 0;
    for (int firm : causes.keySet()) {
      reaches.add(influence.between(firm, causes, costs, node -> true));
      visits += reaches.get(reaches.size() - 1).nodes.size();
      if (visits > MOST_PASSES * nodes.length) {
        return causes.entrySet().stream()
            .map(
                own ->
                    influence.between(
                        own.getKey(), causes, costs, influence.inLineWith(own.getValue())))
            .toList();
      }
    }
    return reaches;
  }

  private static int orders(int node) {
    return 2 * node;
  }

  private static int stock(int node) {
    return 2 * node + 1;
  }

  /** All that is reached along those edges that may be followed. */
  private static BitSet spread(
      BitSet from, List<List<Integer>> edges, BiPredicate<Integer, Integer> follows) {
    BitSet reached = (BitSet) from.clone();
    Deque<Integer> open = new ArrayDeque<>(from.stream().boxed().toList());
    while (!open.isEmpty()) {
      Integer vertex = open.remove();
      for (Integer next : edges.get(vertex)) {
        if (!reached.get(next) && follows.test(vertex, next)) {
          reached.set(next);
          open.add(next);
        }
      }
    }
    return reached;
  }

  /** What acts on what, among each node's orders and its stock. */
  private static final class Influence {
    final List<List<Integer>> effects = new ArrayList<>();
    final List<List<Integer>> causes = new ArrayList<>();

    Influence(Node[] nodes) {
      for (int vertex = 0; vertex < 2 * nodes.length; vertex++) {
        effects.add(new ArrayList<>());
        causes.add(new ArrayList<>());
      }
      for (int i = 0; i < nodes.length; i++) {
        if (nodes[i].watchesDeliveries) {
          add(stock(i), orders(i));
        }
        for (Lane lane : nodes[i].outlets) {
          add(orders(lane.route.place), orders(i));
          add(orders(lane.route.place), stock(i));
          add(stock(i), stock(lane.route.place));
        }
      }
    }

    /** Only the nodes that {@code react} change their orders on what they receive. */
    Reach between(
        int firm, Map<Integer, BitSet> levers, Map<Integer, BitSet> costs, IntPredicate react) {
      BiPredicate<Integer, Integer> follows = (a, b) -> a / 2 != b / 2 || react.test(a / 2);
      BitSet between = spread(levers.getOrDefault(firm, new BitSet()), effects, follows);
      between.and(spread(costs.getOrDefault(firm, between), causes, follows));
      BitSet orders = new BitSet();
      between.stream().filter(v -> v % 2 == 0).forEach(v -> orders.set(v / 2));
      return new Reach(firm, between.stream().map(v -> v / 2).distinct().boxed().toList(), orders);
    }

    /** The nodes upstream of these orders, and downstream of these stocks. */
    IntPredicate inLineWith(BitSet own) {
      BitSet line = spread(own, effects, (a, b) -> a % 2 == b % 2);
      return node -> line.get(orders(node)) || line.get(stock(node));
    }

    private void add(int cause, int effect) {
      effects.get(cause).add(effect);
      causes.get(effect).add(cause);
    }
  }
}
