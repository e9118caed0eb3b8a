package io.basesurge.input;

import io.basesurge.model.Allocation;
import io.basesurge.model.Control;
import io.basesurge.model.Horizon;
import io.basesurge.model.Input;
import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Lengths;
import io.basesurge.model.Limits;
import io.basesurge.model.Mistake;
import io.basesurge.model.Network;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Scenario;
import io.basesurge.model.Spelling;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the top of a scenario, and has the model check the parties together. */
final class NetworkReader {
  static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "parties",
          "period",
          "horizon",
          "control",
          "periods",
          "warmup",
          "replications",
          "seed");

  private final Section top;
  private final Policies policies;
  private final Attachments attachments;
  private final Set<String> suppliersOfFaulty = new HashSet<>();
  private boolean demandWritten;

  NetworkReader(Section top, Policies policies, Attachments attachments) {
    this.top = top;
    this.policies = policies;
    this.attachments = attachments;
  }

  /** Returns a scenario only if nothing was wrong. {@code original} is the tree before settings. */
  Scenario read(Node original) {
    top.checkFormat();
    if (top.has("scenario") && !top.has("parties")) {
      throw top.place()
          .refusal("is a study, not a scenario; run it with sweep, or name its scenario");
    }
    top.allow(KEYS).require("parties", "{buyer: {...}, supplier: {...}}");
    PeriodUnit period = top.word("period", PeriodUnit.STATED, PeriodUnit.PERIOD);
    List<Party> parties = parties(original, period);
    String name = top.text("name", "");
    Horizon horizon = top.word("horizon", Scenario.defaultHorizon(parties));
    Control control = top.word("control", Control.DECENTRALIZED);
    int periods = top.whole("periods", Scenario.defaultPeriods(parties));
    int warmup = top.whole("warmup", Scenario.DEFAULT_WARMUP);
    int replications = top.whole("replications", Scenario.defaultReplications(parties));
    long seed = top.whole("seed", Scenario.DEFAULT_SEED, Long.MAX_VALUE);
    // A finite horizon's periods are part of the question, not a measure of effort.
    boolean fixed =
        top.has("replications")
            || (horizon == Horizon.LONG_RUN && (top.has("periods") || top.has("warmup")));
    Lengths lengths = fixed ? Lengths.FIXED : Lengths.OPEN;
    Scenario scenario = null;
    try {
      scenario =
          new Scenario(
              name,
              parties,
              horizon,
              control,
              periods,
              warmup,
              replications,
              seed,
              period,
              lengths);
    } catch (InvalidScenarioException e) {
      e.mistakes().stream().filter(m -> !isDueToStandIn(m, parties)).forEach(top::report);
    }
    Optional.ofNullable(scenario)
        .or(() -> untangled(parties, top.isUnread("horizon") ? Horizon.FINITE : horizon))
        .ifPresent(checked -> policies.mistakes(new Network(checked)).forEach(top::report));
    if (scenario == null || top.findings().count() > 0) {
      throw top.findings().refusal();
    }
    return scenario;
  }

  private List<Party> parties(Node original, PeriodUnit period) {
    Section all = top.section("parties");
    PartyReader reader = new PartyReader(policies, new DemandReader(attachments, period));
    List<Party> parties = new ArrayList<>();
    for (String name : all.keys()) {
      Section section = all.section(name);
      if (name.isBlank()) {
        all.refuse(name, "has no name; give the party one");
      }
      int mistakes = all.findings().count();
      Party party = reader.read(name, section);
      parties.add(party);
      if (all.findings().count() > mistakes) {
        suppliersOfFaulty.addAll(party.suppliers());
      }
      demandWritten |= section.has("demand") || section.isUnread("demand");
    }
    if (original.child("parties") instanceof Node.Mapping written) {
      refuseStrays(all, parties, written.entries().keySet());
    }
    return parties;
  }

  /** A misspelt name in a setting would make a new party, and silently change nothing. */
  private static void refuseStrays(Section all, List<Party> parties, Set<String> written) {
    Set<String> suppliers = Party.suppliersOf(parties);
    for (Party party : parties) {
      String name = party.name();
      if (!written.contains(name) && !party.holdsStock() && !suppliers.contains(name)) {
        all.findings().forget(KeyPath.of("parties", name));
        all.refuse(name, "no party is named " + name + "; " + Spelling.hint(name, written));
      }
    }
  }

  private boolean isDueToStandIn(Mistake mistake, List<Party> parties) {
    List<String> keys = mistake.path().keys();
    if (keys.size() > 3 && keys.get(2).equals("pricing")) {
      // The default ceiling is the buyer's price, which its stand-in lacks.
      return suppliersOfFaulty.contains(keys.get(1));
    }
    return mistake.path().equals(KeyPath.of("parties"))
        && demandWritten
        && parties.size() <= Limits.PARTIES;
  }

  /**
   * Policies can be checked only in a valid network. In this one, every party that holds stock buys
   * from one maker, on its own terms.
   */
  private static Optional<Scenario> untangled(List<Party> parties, Horizon horizon) {
    Set<String> suppliers = Party.suppliersOf(parties);
    String maker =
        parties.stream().map(Party::name).max(Comparator.naturalOrder()).orElse("") + "+";
    List<Input> goods = List.of(Input.bought(maker, 0));
    List<Party> apart = new ArrayList<>(List.of(Party.named(maker)));
    for (Party party : parties) {
      if (party.holdsStock()) {
        boolean known = party.demand() != null && !suppliers.contains(party.name());
        apart.add(
            party.with(
                p -> {
                  p.demand = known ? party.demand() : DemandReader.STAND_IN;
                  p.allocation = Allocation.OLDEST_FIRST;
                  p.sources = party.sources().stream().map(s -> s.withInputs(goods, null)).toList();
                }));
      }
    }
    return apart.size() == 1 || apart.size() > Limits.PARTIES
        ? Optional.empty()
        : Optional.of(Scenario.of("", apart).withHorizon(horizon, 0, 1));
  }
}
