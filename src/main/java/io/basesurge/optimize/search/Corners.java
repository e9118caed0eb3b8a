package io.basesurge.optimize.search;

import static java.util.stream.Collectors.toMap;

import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.ServiceTargets;
import io.basesurge.optimize.descent.Margins;
import io.basesurge.optimize.descent.PathSlopes;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the answers that are degenerate. */
final class Corners {

  /** A source that gets less than this share of demand may be no use at all. */
  private static final double SELDOM = 0.002;

  /** In steps below 0. */
  private static final double FAR_DOWN = 3;

  private static final List<String> UNCAPPED =
      List.of(Policies.DUAL_INDEX, Policies.SINGLE_INDEX, Policies.DUAL_S_S, Policies.MULTI_INDEX);

  private final Space space;
  private final Network network;
  private final boolean thorough;
  private Point point;
  private Score score;

  /** A {@code thorough} sample is large enough to show that a source is never needed. */
  Corners(Trials trials, Point found, boolean thorough) {
    this.space = trials.space();
    this.network = space.network();
    this.thorough = thorough;
    point = found;
    score = trials.score(found);
    if (thorough && space.goals().isEmpty()) {
      sources().forEach(link -> tryWithout(trials, link));
    }
  }

  /** Of the parties with an open parameter. */
  private Stream<Network.Link> sources() {
    return space.parties().stream().flatMap(party -> network.sources(party).stream());
  }

  /** The slope towards never using a source fades with its orders themselves. */
  private void tryWithout(Trials trials, Network.Link link) {
    Exposure exposure = space.exposure(link.buyer());
    if (isUnused(link) || ordered(link) > SELDOM * exposure.mean()) {
      return;
    }
    Map<Variable, Double> move = switches(link).collect(toMap(v -> v, v -> exposure.reach()));
    Point without = space.moved(point, move, -1);
    if (trials.score(without).gainOver(score, space.firmOf(link.buyer())).mean() >= 0) {
      point = without;
      score = trials.score(without);
    }
  }

  /** The open levels that shut a source out, under a rule whose other sources can then keep up. */
  private Stream<Variable> switches(Network.Link link) {
    Site site = space.exposure(link.buyer()).site();
    List<String> keys =
        UNCAPPED.contains(site.spec().type()) ? PathSlopes.heights(site, link.source()) : List.of();
    return space.variablesOf(link.buyer()).stream().filter(v -> keys.contains(v.key()));
  }

  /** The variables of sources that are never needed. In a small sample they must lie far down. */
  private Stream<Variable> switchedOff(int party) {
    List<Network.Link> sources = network.sources(party);
    double farDown = -FAR_DOWN * space.exposure(party).stockStep();
    return sources.stream()
        .filter(link -> isUnused(link) && !sources.stream().allMatch(this::isUnused))
        .filter(link -> thorough || switches(link).allMatch(v -> point.get(v) < farDown))
        .flatMap(this::switches);
  }

  static boolean waitingIsFree(Party party) {
    return party.backorderCost() == 0
        && party.lostSaleCost() == null
        && !ServiceTargets.of(party).any();
  }

  /**
   * Whether a base-stock party sells as much, at no cost, however late it ships. Every level that
   * leaves it no stock is then as good to it as 0.
   */
  static boolean needsNoStock(Site site, Margins margins) {
    Network network = site.network();
    return network.scenario().isLongRun()
        && site.spec().is(Policies.BASE_STOCK)
        && waitingIsFree(site.party())
        && Network.reached(site.index(), network::buyersOf)
            .skip(1)
            .allMatch(
                buyer ->
                    margins.firm(buyer) != margins.firm(site.index())
                        && network.party(buyer).lostSaleCost() == null
                        && network.party(buyer).sources().size() == 1);
  }

  /** The scenario at the point, with {@code none} for the levels that are never reached. */
  Scenario scenario() {
    Scenario chosen = space.at(point);
    List<Party> parties = new ArrayList<>(chosen.parties());
    for (Variable variable : space.parties().stream().flatMap(this::switchedOff).toList()) {
      Party party = parties.get(variable.party());
      PolicySpec spec = party.orderingPolicy().with(variable.key(), PolicySpec.NONE);
      parties.set(variable.party(), party.withPolicy(spec));
    }
    return chosen.withParties(parties);
  }

  private double ordered(Network.Link link) {
    return score.mean(batch -> batch.ordered[link.index()]);
  }

  private boolean isUnused(Network.Link link) {
    return ordered(link) == 0;
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    notes.addAll(parties(this::wantsNoStock, SearchNote.WAITING_IS_FREE));
    notes.addAll(parties(p -> holdsNothing(p) && !wantsNoStock(p), SearchNote.NO_STOCK));
    notes.addAll(
        parties(
            p -> network.party(p).holdingCost() == 0 && !holdsNothing(p),
            SearchNote.HOLDING_IS_FREE));
    notes.addAll(SearchNote.UNUSED_SOURCES.about(unusedSources()));
    notes.addAll(variables(this::isAtLowerBound, SearchNote.NO_LOWER_BOUND));
    notes.addAll(variables(this::isAtUpperBound, SearchNote.AT_UPPER_LIMIT));
    return notes;
  }

  private boolean wantsNoStock(int party) {
    return waitingIsFree(network.party(party))
        && space.partners(party, network.buyersOf(party)).findAny().isEmpty()
        && (holdsNothing(party) || network.outlets(party).isEmpty());
  }

  private boolean holdsNothing(int party) {
    boolean uncertain = network.scenario().isRandom() || waitingIsFree(network.party(party));
    return uncertain
        && score.mean(batch -> batch.stock[party]) < 0.002 * space.exposure(party).stockStep();
  }

  private List<Note> parties(Predicate<Integer> test, SearchNote kind) {
    return kind.about(space.parties().stream().filter(test).map(p -> network.name(p)).toList());
  }

  private List<Note> unusedSources() {
    return sources()
        .filter(link -> network.party(link.buyer()).orderingPolicy().source() == null)
        .filter(this::isUnused)
        .map(link -> SearchNote.SOURCE_OF.of(network.name(link.buyer()), link.source().name()))
        .toList();
  }

  private List<Note> variables(Predicate<Variable> test, SearchNote kind) {
    return kind.about(
        space.variables().stream()
            .filter(test)
            .map(v -> SearchNote.PARAMETER_OF.of(v.key(), network.name(v.party())))
            .toList());
  }

  /** Here and below, at a bound that is the search's own, and not the parameter's. */
  private boolean isAtUpperBound(Variable variable) {
    return point.get(variable) >= variable.max()
        && variable.max() < variable.parameter().max()
        && variable.hasRoom()
        && space.exposure(variable.party()).sd() > 0
        && !network.party(variable.party()).orderingPolicy().has(Keys.LEVEL.key());
  }

  private boolean isAtLowerBound(Variable variable) {
    return point.get(variable) <= variable.min()
        && variable.min() > variable.parameter().min()
        && variable.min() < 0
        && switchedOff(variable.party()).noneMatch(variable::equals);
  }
}
