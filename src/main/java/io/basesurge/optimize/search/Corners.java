package io.basesurge.optimize.search;

import io.basesurge.model.Control;
import io.basesurge.model.Horizon;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the answers that are degenerate, and says so in words. */
final class Corners {

  private final Space space;
  private final Network network;
  private final Point point;
  private final Score score;

  Corners(Space space, Point point, Score score) {
    this.space = space;
    this.network = space.network();
    this.point = point;
    this.score = score;
  }

  private static boolean waitingIsFree(Party party) {
    return party.backorderCost() == 0
        && party.lostSaleCost() == null
        && party.fillRateTarget() == null;
  }

  /**
   * Whether a base-stock party sells as much, at no cost, however late it ships. Every level that
   * leaves it no stock is then as good to it as 0.
   */
  static boolean needsNoStock(Site site) {
    Network network = site.network();
    Scenario scenario = network.scenario();
    if (scenario.control() != Control.DECENTRALIZED
        || scenario.horizon() != Horizon.LONG_RUN
        || !site.spec().type().equals(Policies.BASE_STOCK)
        || !waitingIsFree(site.party())) {
      return false;
    }
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(site.index()));
    while (!open.isEmpty()) {
      for (Network.Link outlet : network.outlets(open.remove())) {
        Party buyer = network.party(outlet.buyer());
        if (buyer.lostSaleCost() != null || buyer.sources().size() > 1) {
          return false;
        }
        if (reached.add(outlet.buyer())) {
          open.add(outlet.buyer());
        }
      }
    }
    return true;
  }

  /** The scenario at the point, with {@code none} for an expedited level that is never reached. */
  Scenario scenario() {
    Scenario chosen = space.at(point);
    List<Party> parties = new ArrayList<>(chosen.parties());
    for (int index : space.parties()) {
      PolicySpec spec = parties.get(index).orderingPolicy();
      if (neverExpedites(index)) {
        spec = spec.with(Keys.EXPEDITED_LEVEL.key(), PolicySpec.NONE);
        parties.set(index, parties.get(index).withPolicy(spec));
      }
    }
    return chosen.withParties(parties);
  }

  /** Only where the regular order can always keep up on its own. */
  private boolean neverExpedites(int party) {
    PolicySpec spec = network.party(party).orderingPolicy();
    return List.of(Policies.DUAL_INDEX, Policies.SINGLE_INDEX).contains(spec.type())
        && !spec.has(Keys.EXPEDITED_LEVEL.key())
        && isUnused(network.sources(party).get(1))
        && !isUnused(network.sources(party).get(0));
  }

  private boolean isUnused(Network.Link link) {
    return score.mean(batch -> batch.ordered(link.index())) == 0;
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    notes.addAll(
        parties(
            p -> holdsNothing(p) && waitingIsFree(network.party(p)) && decidesAlone(p),
            SearchNote.WAITING_IS_FREE));
    notes.addAll(
        parties(
            p -> holdsNothing(p) && !(waitingIsFree(network.party(p)) && decidesAlone(p)),
            SearchNote.NO_STOCK));
    notes.addAll(
        parties(
            p -> network.party(p).holdingCost() == 0 && !holdsNothing(p),
            SearchNote.HOLDING_IS_FREE));
    notes.addAll(SearchNote.UNUSED_SOURCES.about(unusedSources()));
    notes.addAll(SearchNote.NO_LOWER_BOUND.about(atBound(false)));
    notes.addAll(SearchNote.AT_UPPER_LIMIT.about(atBound(true)));
    return notes;
  }

  private boolean decidesAlone(int party) {
    return network.scenario().control() == Control.DECENTRALIZED
        || network.outlets(party).isEmpty();
  }

  private boolean holdsNothing(int party) {
    boolean uncertain = network.scenario().isRandom() || waitingIsFree(network.party(party));
    return uncertain
        && score.mean(batch -> batch.stock(party)) < 0.002 * space.exposure(party).stockStep();
  }

  private List<Note> parties(Predicate<Integer> test, SearchNote kind) {
    return kind.about(
        space.parties().stream().filter(test).map(p -> network.party(p).name()).toList());
  }

  private List<Note> unusedSources() {
    return space.parties().stream()
        .flatMap(party -> network.sources(party).stream())
        .filter(
            link -> !network.party(link.buyer()).orderingPolicy().options().containsKey("source"))
        .filter(this::isUnused)
        .map(
            link ->
                SearchNote.SOURCE_OF.of(network.party(link.buyer()).name(), link.source().name()))
        .toList();
  }

  /** The variables at a bound that is the search's own, and not the parameter's. */
  private List<Note> atBound(boolean upper) {
    List<Note> names = new ArrayList<>();
    for (int i = 0; i < space.size(); i++) {
      Variable variable = space.variable(i);
      Parameter parameter = variable.parameter();
      Party party = network.party(variable.party());
      boolean stopped =
          upper
              ? point.get(i) >= variable.max()
                  && variable.max() < parameter.max()
                  && variable.min() < variable.max()
                  && space.exposure(variable.party()).sd() > 0
                  && !party.orderingPolicy().has(Keys.LEVEL.key())
              : point.get(i) <= variable.min()
                  && variable.min() > parameter.min()
                  && variable.min() < 0
                  && !neverExpedites(variable.party());
      if (stopped) {
        names.add(SearchNote.PARAMETER_OF.of(parameter.key(), party.name()));
      }
    }
    return names;
  }
}
