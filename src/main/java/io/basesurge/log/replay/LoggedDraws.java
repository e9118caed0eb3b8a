package io.basesurge.log.replay;

import io.basesurge.agent.Draws;
import io.basesurge.event.Event;
import io.basesurge.log.LogHeader;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What chance brought in a log, a period at a time. Where a changed scenario asks for other draws,
 * or the log shows none, the seed gives them.
 */
final class LoggedDraws {
  private static final int UNSEEN = -1;

  private final Network logged;
  private final long replication;
  private final double[] demand;
  private final boolean[] down;
  private final int[] leadTime;
  private final int[] shippedIn;
  private final Set<Note> notes = new LinkedHashSet<>();

  LoggedDraws(LogHeader header) {
    logged = header.network();
    replication = header.replication();
    demand = new double[logged.size()];
    down = new boolean[logged.size()];
    leadTime = new int[logged.links().size()];
    shippedIn = new int[leadTime.length];
    Arrays.fill(shippedIn, UNSEEN);
  }

  /** Takes the log's events of a period, before the agents run that period. */
  void read(Event event) {
    if (event instanceof Event.CustomerDemand customers) {
      demand[event.receiver()] = customers.quantity();
    } else if (event instanceof Event.Outage outage) {
      down[event.receiver()] = outage.starts();
    } else if (event instanceof Event.Shipment shipment && shipment.due() >= event.period()) {
      leadTime[shipment.link()] = shipment.due() - event.period();
      shippedIn[shipment.link()] = event.period();
    }
  }

  /** Which draws were not the log's. */
  List<Note> notes() {
    return List.copyOf(notes);
  }

  /** The draws for a network that may differ from the logged one. Parties go by name. */
  Draws in(Network network) {
    Draws seeded = Draws.seeded(network, replication);
    if (network.scenario().seed() != logged.scenario().seed()) {
      notes.add(ReplayNote.OTHER_SEED.of());
      return seeded;
    }
    List<Party> parties = network.scenario().parties();
    int[] demands =
        parties.stream()
            .mapToInt(party -> unchanged(party, Party::demand, ReplayNote.DEMAND_AT))
            .toArray();
    int[] outages =
        parties.stream()
            .mapToInt(party -> unchanged(party, Party::outages, ReplayNote.OUTAGES_AT))
            .toArray();
    return new Draws() {
      @Override
      public IntToDoubleFunction demand(int party) {
        int old = demands[party];
        return old < 0 ? seeded.demand(party) : period -> demand[old];
      }

      @Override
      public IntPredicate outage(int party) {
        int old = outages[party];
        return old < 0 ? seeded.outage(party) : period -> down[old];
      }

      @Override
      public IntUnaryOperator leadTime(int link) {
        IntUnaryOperator drawn = seeded.leadTime(link);
        int old = unchanged(network, network.link(link));
        return old < 0
            ? drawn
            : period -> shippedIn[old] == period ? leadTime[old] : drawn.applyAsInt(period);
      }
    };
  }

  /** The party's number in the log if this aspect of it is the same, else -1. */
  private int unchanged(Party party, Function<Party, @Nullable Object> aspect, ReplayNote what) {
    int old = logged.scenario().indexOf(party.name());
    if (old < 0) {
      notes.add(ReplayNote.NOT_LOGGED.of(party.name()));
      return -1;
    } else if (Objects.equals(aspect.apply(party), aspect.apply(logged.party(old)))) {
      return old;
    }
    notes.add(ReplayNote.REDRAWN.of(what.of(party.name())));
    return -1;
  }

  private int unchanged(Network network, Network.Link link) {
    String buyer = network.name(link.buyer());
    int old = logged.scenario().indexOf(buyer);
    for (Network.Link before : old < 0 ? List.<Network.Link>of() : logged.sources(old)) {
      if (before.source().name().equals(link.source().name())
          && before.source().leadTime().equals(link.source().leadTime())) {
        return before.index();
      }
    }
    notes.add(ReplayNote.REDRAWN.of(ReplayNote.LEAD_TIMES_OF.of(buyer, link.source().name())));
    return -1;
  }
}
