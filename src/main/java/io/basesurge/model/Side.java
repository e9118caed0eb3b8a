package io.basesurge.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Whose profit is meant: the whole chain's, a party's, or that of all parties of one owner. */
public record Side(Kind kind, String name) {
  public static final Side CHAIN = new Side(Kind.CHAIN, "the whole chain");

  public enum Kind {
    CHAIN,
    PARTY,
    OWNER
  }

  public static Side party(String name) {
    return new Side(Kind.PARTY, name);
  }

  public static Side owner(String name) {
    return new Side(Kind.OWNER, name);
  }

  /** A party without an owner is a firm by itself. */
  public static Side firmOf(Party party) {
    return party.owner() == null ? party(party.name()) : owner(party.owner());
  }

  /** The side for whose profit a party's parameters are chosen. */
  public static Side choosingFor(Party party, Scenario scenario) {
    return scenario.isCentralized() ? CHAIN : firmOf(party);
  }

  /** The chain, then the parties, then the owners, each in order of name. */
  public static List<Side> all(Scenario scenario) {
    List<Side> sides = new ArrayList<>(List.of(CHAIN));
    scenario.parties().forEach(party -> sides.add(party(party.name())));
    scenario.parties().stream()
        .map(Party::owner)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .forEach(owner -> sides.add(owner(owner)));
    return sides;
  }

  /** The names of the parties whose profits it adds up. */
  public List<String> members(Scenario scenario) {
    return kind == Kind.PARTY
        ? List.of(name)
        : scenario.parties().stream()
            .filter(party -> kind == Kind.CHAIN || name.equals(party.owner()))
            .map(Party::name)
            .toList();
  }

  /** Its place in the output. */
  public KeyPath path() {
    return switch (kind) {
      case CHAIN -> KeyPath.of("chain");
      case PARTY -> KeyPath.of("parties", name);
      case OWNER -> KeyPath.of("owners", name);
    };
  }
}
