package io.basesurge.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Who is served first when a supplier is short.
 *
 * @param priority for {@link Rule#PRIORITY}, buyers from first to last; others come after them
 */
public record Allocation(Rule rule, List<String> priority) {
  public static final Allocation OLDEST_FIRST = new Allocation(Rule.OLDEST_FIRST, List.of());
  public static final Allocation PROPORTIONAL = new Allocation(Rule.PROPORTIONAL, List.of());

  /** The kinds of allocation. */
  public enum Rule implements Keyed {
    OLDEST_FIRST,
    PROPORTIONAL,
    PRIORITY
  }

  public Allocation {
    priority = List.copyOf(priority);
  }

  public static Allocation byPriority(List<String> buyers) {
    return new Allocation(Rule.PRIORITY, buyers);
  }

  /** The turn of each of these buyers, from 0. Those of one rank wait in one line. */
  int[] ranks(List<String> buyers) {
    Map<String, Integer> turns = new HashMap<>();
    (rule == Rule.PROPORTIONAL ? buyers : priority)
        .forEach(buyer -> turns.putIfAbsent(buyer, turns.size()));
    return buyers.stream().mapToInt(buyer -> turns.getOrDefault(buyer, turns.size())).toArray();
  }
}
