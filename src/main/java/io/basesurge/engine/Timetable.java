package io.basesurge.engine;

import io.basesurge.agent.Chain;
import io.basesurge.agent.Step;
import io.basesurge.model.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who acts when in a period. */
final class Timetable {
  /** The turns of period 0, which only sets up stock and what is under way. */
  private final Turn[] opening;

  private final Turn[] turns;

  Timetable(Chain chain) {
    this(chain, chain.scenario().parties().stream().anyMatch(party -> !party.outages().isNone()));
  }

  Timetable(Chain chain, boolean outages) {
    Network network = chain.network();
    IntPredicate holdsStock = party -> network.party(party).holdsStock();
    Comparator<Turn> downstreamFirst = Comparator.comparingInt(turn -> network.tier(turn.agent()));
    opening =
        Stream.concat(
                turns(network, holdsStock, Step.ORDERS).sorted(downstreamFirst),
                turns(network, party -> true, Step.SHIPMENTS).sorted(downstreamFirst.reversed()))
            .toArray(Turn[]::new);
    List<Turn> all = new ArrayList<>();
    if (outages) {
      all.add(new Turn(chain.market(), Step.OUTAGES));
    }
    turns(network, chain::quotes, Step.QUOTES).forEach(all::add);
    all.addAll(List.of(opening));
    all.add(new Turn(chain.market(), Step.DEMAND));
    turns(network, holdsStock, Step.SALES).forEach(all::add);
    turns = all.toArray(Turn[]::new);
  }

  private static Stream<Turn> turns(Network network, IntPredicate takesPart, Step step) {
    return IntStream.range(0, network.size())
        .filter(takesPart)
        .mapToObj(party -> new Turn(party, step));
  }

  Turn[] in(int period) {
    return period == 0 ? opening : turns;
  }
}
