package io.basesurge.policy;

import io.basesurge.model.Demand;
import io.basesurge.model.Lots;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.Series;
import io.basesurge.policy.projected.DemandPaths;
import io.basesurge.policy.projected.Experience;
import io.basesurge.policy.projected.Outlook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a party can know of the demand to come. The scenario's distributions tell it, as long as
 * every buyer below it passes its demand on. A series is a record of draws, and orders that are
 * split or batched follow no stated distribution: of those the party knows only what it has seen.
 */
final class Foresight {
  /** How a party's demand reaches the one that looks ahead; see {@link Outlook.Flow}. */
  private record Way(double quantity, int lead) {
    Way beside(Way other) {
      return new Way(quantity + other.quantity, Math.max(lead, other.lead));
    }
  }

  private final int periods;
  private final boolean hasCustomers;
  private final @Nullable Outlook outlook;
  private final @Nullable IntFunction<DemandPaths> paths;

  /** Over so many periods. */
  Foresight(Site site, int periods) {
    this.periods = periods;
    hasCustomers = site.party().demand() != null;
    outlook = flows(site.network(), site.index()).map(Outlook::of).orElse(null);
    paths = outlook == null ? null : outlook.paths(periods);
  }

  private static Optional<List<Outlook.Flow>> flows(Network network, int self) {
    List<Outlook.Flow> flows = new ArrayList<>();
    Map<Integer, Way> ways = new HashMap<>(Map.of(self, new Way(1, 0)));
    for (int party : network.upstreamFirst()) {
      Way way = ways.get(party);
      if (way == null) {
        continue;
      }
      Demand demand = network.party(party).demand();
      boolean below = party != self;
      if ((below && !passesOn(network, party))
          || (demand != null && demand.baseline() instanceof Series)) {
        return Optional.empty();
      }
      if (demand != null) {
        // An order makes up for the last period's customers, or else looks past this period's.
        int lead = way.lead() + (below && looksAhead(network.party(party)) ? 1 : 0);
        flows.add(new Outlook.Flow(demand, way.quantity(), lead, below));
      }
      for (Network.Link link : network.outlets(party)) {
        int ahead = looksAhead(network.party(link.buyer())) ? link.source().wholeTime() : 0;
        int lead = way.lead() + ahead - link.source().orderDelay();
        ways.merge(link.buyer(), new Way(way.quantity() * link.quantity(), lead), Way::beside);
      }
    }
    return Optional.of(flows);
  }

  private static boolean looksAhead(Party party) {
    return party.orderingPolicy().is(Policies.PROJECTED);
  }

  private static boolean passesOn(Network network, int index) {
    Party party = network.party(index);
    Lots lots = party.regular().lots();
    return party.sources().size() == 1
        && (looksAhead(party) || party.orderingPolicy().is(Policies.BASE_STOCK))
        && lots.reviewPeriod() == 1
        && Math.max(lots.minOrder(), lots.multiple()) <= network.demandBound(index);
  }

  /** The paths from a period on, if they do not depend on what the party has seen. */
  Optional<DemandPaths> from(int period) {
    return paths == null ? Optional.empty() : Optional.of(paths.apply(period));
  }

  DemandPaths at(View view) {
    if (paths != null) {
      return paths.apply(view.period());
    }
    // Before period 1 no customer was seen; the view holds the scenario's mean in their place.
    double[] seen = new double[Math.min(View.MEMORY, view.period() - (hasCustomers ? 1 : 0))];
    Arrays.setAll(seen, view::pastDemand);
    return new Experience(seen, periods, !hasCustomers);
  }

  /** A number that is equal for periods from which the paths are the same; -1 if there is none. */
  long phase(int period) {
    return outlook == null ? -1 : outlook.phase(period);
  }
}
