package io.basesurge.model;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The features that one scenario uses. A maker that supplies nobody uses none. */
public final class Features {
  /** A capacity that demand exceeds less often than this does not bind. */
  private static final double NEVER = 1e-12;

  private final Scenario scenario;
  private final List<Party> holders;
  private final List<Party> parties;
  private final Map<Feature, KeyPath> firstUses = new EnumMap<>(Feature.class);

  private Features(Scenario scenario) {
    this.scenario = scenario;
    holders = scenario.holders();
    Set<String> suppliers = Party.suppliersOf(holders);
    parties =
        scenario.parties().stream()
            .filter(party -> party.holdsStock() || suppliers.contains(party.name()))
            .toList();
    for (Feature feature : Feature.values()) {
      feature.uses(this).findFirst().ifPresent(place -> firstUses.put(feature, place));
    }
  }

  public static Features of(Scenario scenario) {
    return new Features(scenario);
  }

  public Scenario scenario() {
    return scenario;
  }

  /**
   * The parties that hold stock, in order of name. Without {@link Feature#NETWORK} there is one.
   */
  public List<Party> holders() {
    return holders;
  }

  Stream<Party> parties() {
    return parties.stream();
  }

  public boolean uses(Feature feature) {
    return firstUses.containsKey(feature);
  }

  /** Whether the scenario uses no other features than these. */
  public boolean within(Set<Feature> supported) {
    return supported.containsAll(firstUses.keySet());
  }

  /**
   * The first feature in use that is not among these, with its place, for a refusal: "lost sales
   * (parties.shop.lost_sale_cost)".
   */
  public Optional<String> beyond(Set<Feature> supported) {
    return firstUses.entrySet().stream()
        .filter(use -> !supported.contains(use.getKey()))
        .map(use -> use.getKey().words() + " (" + use.getValue() + ")")
        .findFirst();
  }

  /** The parties that choose for the profit of others too, though not for the whole chain's. */
  Stream<Party> partners() {
    Set<String> owners = new HashSet<>();
    return scenario.isCentralized()
        ? Stream.empty()
        : parties.stream().filter(party -> party.owner() != null && !owners.add(party.owner()));
  }

  /** Whether a sole buyer's demand, ordered from each of its sources, stays within the capacity. */
  boolean isAmple(Party maker) {
    Party buyer = holders.get(0);
    Demand demand = buyer.demand();
    Double capacity = maker.capacity();
    return holders.size() == 1
        && scenario.isLongRun()
        && demand != null
        && capacity != null
        && demand
            .independent()
            .filter(each -> each.cdf(capacity / buyer.sources().size()) > 1 - NEVER)
            .isPresent();
  }
}
