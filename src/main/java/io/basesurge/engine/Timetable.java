package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Step;
import io.basesurge.model.Network;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who acts in each step of a period, and in what order. */
final class Timetable {
  private final Map<Step, int[]> agents = new EnumMap<>(Step.class);

  Timetable(Chain chain) {
    this(chain, chain.scenario().parties().stream().anyMatch(party -> !party.outages().isNone()));
  }

  Timetable(Chain chain, boolean outages) {
    Network network = chain.network();
    IntPredicate holdsStock = party -> network.party(party).holdsStock();
    Comparator<Integer> byName = Comparator.naturalOrder();
    Comparator<Integer> downstreamFirst = Comparator.comparingInt(network::tier);
    int[] market = {chain.market()};
    agents.put(Step.OUTAGES, outages ? market : new int[0]);
    agents.put(Step.QUOTES, parties(network, chain::quotes, byName));
    agents.put(Step.ORDERS, parties(network, holdsStock, downstreamFirst));
    agents.put(Step.SHIPMENTS, parties(network, party -> true, downstreamFirst.reversed()));
    agents.put(Step.DEMAND, market);
    agents.put(Step.SALES, parties(network, network::countsLast, byName));
  }

  private static int[] parties(Network network, IntPredicate takesPart, Comparator<Integer> order) {
    return IntStream.range(0, network.size())
        .filter(takesPart)
        .boxed()
        .sorted(order)
        .mapToInt(i -> i)
        .toArray();
  }

  int[] agents(Step step) {
    return Objects.requireNonNull(agents.get(step));
  }

  /** Those of any period, or of period 0, which only sets up stock and what is under way. */
  Turn[] turns(boolean opening) {
    return opening ? turns(Step.ORDERS, Step.SHIPMENTS) : turns(Step.values());
  }

  Turn[] turns(Step... steps) {
    return Stream.of(steps)
        .flatMap(step -> IntStream.of(agents(step)).mapToObj(agent -> new Turn(agent, step)))
        .toArray(Turn[]::new);
  }
}
