package io.basesurge.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Who supplies whom, among parties listed in order of name. Nothing here recurses. */
final class Topology {
  private static final int MOST_HINTS = 50;

  private Topology() {}

  static int indexOf(List<Party> parties, String name) {
    int low = 0;
    int high = parties.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = parties.get(middle).name().compareTo(name);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** Parties' indices, each after all of its buyers. Those on or above a cycle are left out. */
  static int[] downstreamFirst(List<Party> parties) {
    int[] buyersLeft = new int[parties.size()];
    parties.forEach(party -> suppliers(parties, party).forEach(s -> buyersLeft[s]++));
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    IntStream.range(0, parties.size()).filter(i -> buyersLeft[i] == 0).forEach(ready::add);
    IntStream.Builder order = IntStream.builder();
    while (!ready.isEmpty()) {
      int next = ready.remove();
      order.add(next);
      for (int supplier : suppliers(parties, parties.get(next)).toArray()) {
        if (--buyersLeft[supplier] == 0) {
          ready.add(supplier);
        }
      }
    }
    return order.build().toArray();
  }

  private static IntStream suppliers(List<Party> parties, Party buyer) {
    return buyer.suppliers().stream().mapToInt(name -> indexOf(parties, name)).filter(i -> i >= 0);
  }

  static void check(List<Party> parties, Checks checks) {
    for (int i = 0; i < parties.size(); i++) {
      Party party = parties.get(i);
      KeyPath path = KeyPath.of("parties", party.name());
      if (i > 0 && parties.get(i - 1).name().equals(party.name())) {
        checks.add(path, "is there twice; give each party its own name");
      }
      for (Source source : party.sources()) {
        for (Input input : source.inputs()) {
          if (indexOf(parties, input.from()) < 0) {
            checks.add(
                placeOf(input, source, path.then("sources", source.name())),
                "no party is named %s; %s"
                    .formatted(input.from(), hint(input.from(), parties, party, checks)));
          }
        }
      }
      checkPriority(parties, party, checks);
      checkPricing(parties, party, checks);
    }
    checkCycles(parties, checks);
  }

  private static KeyPath placeOf(Input input, Source source, KeyPath path) {
    if (source.assembles()) {
      return path.then("inputs", input.from());
    }
    return input.from().equals(source.name()) ? path : path.then("from");
  }

  /** Looking for near names is slow among very many parties, so only the first mistakes get one. */
  private static String hint(String typed, List<Party> parties, Party party, Checks checks) {
    if (checks.count() >= MOST_HINTS) {
      return "name one of the parties";
    }
    return Spelling.hint(
        typed,
        parties.stream()
            .map(Party::name)
            .filter(n -> !n.equals(party.name()))
            .limit(1000)
            .toList());
  }

  private static void checkPriority(List<Party> parties, Party supplier, Checks checks) {
    KeyPath path = KeyPath.of("parties", supplier.name(), "allocation");
    Set<String> seen = new HashSet<>();
    for (String buyer : supplier.allocation().priority()) {
      int index = indexOf(parties, buyer);
      if (index < 0) {
        checks.add(
            path, "no party is named " + buyer + "; " + hint(buyer, parties, supplier, checks));
      } else if (!parties.get(index).suppliers().contains(supplier.name())) {
        checks.add(
            path, buyer + " does not buy from " + supplier.name() + "; list only its buyers");
      } else if (!seen.add(buyer)) {
        checks.add(path, "lists " + buyer + " twice; list each buyer once");
      }
    }
  }

  private static void checkPricing(List<Party> parties, Party supplier, Checks checks) {
    Pricing pricing = supplier.pricing();
    if (pricing == null) {
      return;
    }
    KeyPath path = KeyPath.of("parties", supplier.name(), "pricing");
    List<Party> buyers =
        parties.stream()
            .flatMap(p -> p.sources().stream().filter(s -> s.drawsOn(supplier.name())).map(s -> p))
            .toList();
    if (buyers.size() != 1) {
      checks.add(
          path,
          "sets one price, so the party must supply exactly one source, not " + buyers.size());
      return;
    }
    if (buyers.get(0).sources().stream()
        .anyMatch(s -> s.assembles() && s.drawsOn(supplier.name()))) {
      checks.add(
          path, "sets the price of a source that buys, not of an input to assembly; remove it");
      return;
    }
    try {
      PriceGrid.of(supplier, buyers.get(0));
    } catch (InvalidScenarioException e) {
      e.mistakes().forEach(mistake -> checks.add(path.then(mistake.path()), mistake.message()));
    }
  }

  /** Every party left out of the order has a buyer that is left out too, so the walk must loop. */
  private static void checkCycles(List<Party> parties, Checks checks) {
    int[] order = downstreamFirst(parties);
    if (order.length == parties.size()) {
      return;
    }
    boolean[] placed = new boolean[parties.size()];
    Arrays.stream(order).forEach(i -> placed[i] = true);
    int[] buyerOf = new int[parties.size()];
    int at = -1;
    for (int i = 0; i < parties.size(); i++) {
      if (!placed[i]) {
        at = i;
        for (int supplier : suppliers(parties, parties.get(i)).toArray()) {
          buyerOf[supplier] = i;
        }
      }
    }
    for (int i = 0; i < parties.size(); i++) {
      at = buyerOf[at];
    }
    Deque<String> cycle = new ArrayDeque<>(List.of(parties.get(at).name()));
    int next = at;
    do {
      next = buyerOf[next];
      cycle.addFirst(parties.get(next).name());
    } while (next != at);
    checks.add(
        KeyPath.of("parties", parties.get(at).name(), "sources"),
        "form a cycle (%s%s); goods must flow one way, so remove one of these sources"
            .formatted(
                cycle.stream().limit(12).collect(Collectors.joining(" buys from ")),
                cycle.size() > 12 ? ", and so on" : ""));
  }
}
