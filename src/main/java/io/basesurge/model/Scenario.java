package io.basesurge.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A network of parties, and how to run it.
 *
 * @param parties in order of name, whatever order they were given in
 * @param periods measured, after the warm-up
 * @param warmup periods before those; always 0 over a finite horizon
 * @param period what lead times and costs count in
 */
public record Scenario(
    String name,
    List<Party> parties,
    Horizon horizon,
    Control control,
    int periods,
    int warmup,
    int replications,
    long seed,
    PeriodUnit period,
    Lengths lengths) {

  public Scenario {
    parties = parties.stream().sorted(Comparator.comparing(Party::name)).toList();
    Checks checks = new Checks();
    checks.between("periods", periods, 1, Limits.PERIODS);
    checks.between("warmup", warmup, 0, Limits.PERIODS);
    checks.between("replications", replications, 1, Limits.REPLICATIONS);
    warmup = horizon == Horizon.FINITE ? 0 : warmup;
    checks.require(
        parties.size() <= Limits.PARTIES,
        "parties",
        "has " + parties.size() + " entries, but may have at most " + Limits.PARTIES);
    checks.require(
        parties.stream().anyMatch(party -> party.demand() != null),
        "parties",
        "has no party with demand; give demand to the one that faces end customers");
    for (Party party : parties) {
      OptionalInt length = demandLength(party);
      if (length.isPresent() && length.getAsInt() < (long) warmup + periods) {
        checks.add(
            KeyPath.of("parties", party.name(), "demand"),
            "has %s periods, but the run needs %s; %s"
                .formatted(
                    length.getAsInt(),
                    (long) warmup + periods,
                    warmup > 0
                        ? "use horizon: finite, or lower warmup and periods"
                        : "lower periods"));
      }
    }
    Topology.check(parties, checks);
    checks.finish();
  }

  /** A scenario with the defaults of a scenario file. */
  public static Scenario of(String name, List<Party> parties) {
    return new Scenario(
        name,
        parties,
        defaultHorizon(parties),
        Control.DECENTRALIZED,
        defaultPeriods(parties),
        DEFAULT_WARMUP,
        defaultReplications(parties),
        DEFAULT_SEED,
        PeriodUnit.PERIOD,
        Lengths.OPEN);
  }

  public static final int DEFAULT_WARMUP = 1000;
  public static final long DEFAULT_SEED = 1;

  public static Horizon defaultHorizon(List<Party> parties) {
    return shortestDemand(parties).isPresent() ? Horizon.FINITE : Horizon.LONG_RUN;
  }

  public static int defaultPeriods(List<Party> parties) {
    return shortestDemand(parties).orElse(10_000);
  }

  public static int defaultReplications(List<Party> parties) {
    return isRandom(parties) ? 20 : 1;
  }

  private static OptionalInt shortestDemand(List<Party> parties) {
    return parties.stream().flatMapToInt(party -> demandLength(party).stream()).min();
  }

  private static OptionalInt demandLength(Party party) {
    return party.demand() == null ? OptionalInt.empty() : party.demand().baseline().length();
  }

  public boolean isRandom() {
    return isRandom(parties);
  }

  private static boolean isRandom(List<Party> parties) {
    return parties.stream()
        .anyMatch(
            party ->
                (party.demand() != null && party.demand().isRandom())
                    || (party.outages() instanceof Outages.Markov markov && !markov.isNone())
                    || party.sources().stream().anyMatch(source -> source.leadTime().isRandom()));
  }

  /** Periods count from 1, the warm-up included. */
  public int lastPeriod() {
    return warmup + periods;
  }

  /** The party's place in {@link #parties}, or -1. */
  public int indexOf(String party) {
    return Topology.indexOf(parties, party);
  }

  public Party party(String name) {
    int index = indexOf(name);
    if (index < 0) {
      throw new BadInputException("the scenario has no party named " + name);
    }
    return parties.get(index);
  }

  /** The parties that hold stock, in order of name. */
  public List<Party> holders() {
    return parties.stream().filter(Party::holdsStock).toList();
  }

  /** Those of all end customers. */
  public Stream<Demand> demands() {
    return parties.stream().flatMap(party -> Stream.ofNullable(party.demand()));
  }

  public boolean isLongRun() {
    return horizon == Horizon.LONG_RUN;
  }

  public boolean hasScheduledOutage() {
    return parties.stream().anyMatch(party -> !party.outages().spans().isEmpty());
  }

  /** Whether its end, its demand or an outage falls on stated periods. */
  public boolean isDated() {
    return !isLongRun()
        || hasScheduledOutage()
        || demands().anyMatch(d -> d.baseline().length().isPresent() || !d.steps().isEmpty());
  }

  /** Replaces the party of the same name. */
  public Scenario withParty(Party party) {
    List<Party> changed = new ArrayList<>(parties);
    changed.set(indexOf(party.name()), party);
    return withParties(changed);
  }

  public Scenario withPolicy(String party, PolicySpec policy) {
    return withParty(party(party).withPolicy(policy));
  }

  /** Whether all open parameters serve the chain's profit, as they do under one owner of all. */
  public boolean isCentralized() {
    String owner = parties.get(0).owner();
    return control == Control.CENTRALIZED
        || (owner != null && parties.stream().allMatch(party -> owner.equals(party.owner())));
  }

  public boolean hasPricing() {
    return parties.stream().anyMatch(party -> party.pricing() != null);
  }

  /** Whether a supplier of this party has a pricing rule. */
  public boolean getsQuotes(Party party) {
    return party.suppliers().stream().anyMatch(name -> party(name).pricing() != null);
  }

  /** The same chain with its prices fixed. */
  public Scenario withoutPricing() {
    return hasPricing() ? mapParties(party -> party.with(draft -> draft.pricing = null)) : this;
  }

  public Scenario mapParties(UnaryOperator<Party> change) {
    return withParties(parties.stream().map(change).toList());
  }

  public Scenario withParties(List<Party> value) {
    return new Scenario(
        name, value, horizon, control, periods, warmup, replications, seed, period, lengths);
  }

  public Scenario withControl(Control value) {
    return new Scenario(
        name, parties, horizon, value, periods, warmup, replications, seed, period, lengths);
  }

  public Scenario withHorizon(Horizon kind, int newWarmup, int newPeriods) {
    return new Scenario(
        name, parties, kind, control, newPeriods, newWarmup, replications, seed, period, lengths);
  }

  /** Exactly so many. */
  public Scenario withReplications(int value) {
    return new Scenario(
        name, parties, horizon, control, periods, warmup, value, seed, period, Lengths.FIXED);
  }

  public Scenario withSeed(long value) {
    return new Scenario(
        name, parties, horizon, control, periods, warmup, replications, value, period, lengths);
  }

  public Scenario withLengths(Lengths value) {
    return new Scenario(
        name, parties, horizon, control, periods, warmup, replications, seed, period, value);
  }
}
