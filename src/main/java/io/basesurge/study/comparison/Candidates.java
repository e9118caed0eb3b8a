package io.basesurge.study.comparison;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Demand;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Spelling;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Option;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.PolicyType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whose policy varies, and the policies that take part.
 *
 * @param lenient whether the product chose the policies, so that one which does not fit the
 *     scenario is left out and not refused
 */
record Candidates(String party, List<Entrant> entrants, boolean lenient, List<Note> notes) {
  /** One policy under the label that the output gives it. */
  record Entrant(String label, PolicySpec policy) {}

  /** For {@code compare}: each policy at its best, and the scenario's own as it was given. */
  static Candidates optimised(Scenario scenario, Question question, Policies policies) {
    Party party = party(scenario, question.party(), "--party");
    PolicySpec own = party.orderingPolicy();
    List<String> given = given(party, policies);
    PolicySpec freed = own;
    for (String key : given) {
      freed = freed.without(key);
    }
    boolean defaults = question.policies().isEmpty();
    List<Entrant> entrants = new ArrayList<>();
    for (String name : defaults ? defaults(scenario, party, question) : question.policies()) {
      entrants.addAll(entrants(policies.get(name), freed, party));
    }
    if (defaults && question.gaps().isEmpty()) {
      entrants.add(entrant(freed, party));
    }
    if (defaults && question.gaps().isEmpty() && wantsCap(party)) {
      PolicySpec capped =
          PolicySpec.of(Policies.BASE_STOCK).withOption(Keys.CAP.key(), PolicySpec.OPTIMIZE);
      entrants.add(new Entrant("capped base-stock", capped));
    }
    List<Note> notes = new ArrayList<>();
    if (!given.isEmpty() && entrants.stream().anyMatch(e -> e.policy().type().equals(own.type()))) {
      String label = entrant(own, party).label() + " as given";
      entrants.add(new Entrant(label, own));
      notes.add(ComparisonNote.AS_GIVEN.of(label, given, party.name()));
    } else if (!given.isEmpty()) {
      notes.add(ComparisonNote.GIVEN_UNUSED.of(own.type(), given));
    }
    notes.addAll(others(scenario, party, policies));
    return new Candidates(party.name(), entrants.stream().distinct().toList(), defaults, notes);
  }

  /** For a study, which may vary a parameter: those given stay fixed in their own policy. */
  static Candidates asGiven(Scenario scenario, Question question, Policies policies) {
    boolean varies = !question.policies().isEmpty() || !question.gaps().isEmpty();
    Party party =
        varies || question.party() != null
            ? party(scenario, question.party(), "the study's key party")
            : candidates(scenario).get(0);
    PolicySpec own = party.orderingPolicy();
    List<Entrant> entrants = new ArrayList<>();
    for (String name : question.policies().isEmpty() ? List.of(own.type()) : question.policies()) {
      PolicyType type = policies.get(name);
      boolean same = type.name().equals(own.type());
      entrants.addAll(same ? List.of(entrant(own, party)) : entrants(type, own, party));
    }
    List<String> given = given(party, policies);
    List<Note> notes = new ArrayList<>();
    if (varies && !given.isEmpty()) {
      notes.add(
          entrants.contains(entrant(own, party))
              ? ComparisonNote.GIVEN_AT_EVERY_GAP.of(own.type(), party.name(), given)
              : ComparisonNote.GIVEN_UNUSED.of(own.type(), given));
    }
    return new Candidates(party.name(), entrants.stream().distinct().toList(), false, notes);
  }

  private static List<String> defaults(Scenario scenario, Party party, Question question) {
    int sources = party.sources().size();
    boolean overGaps = !question.gaps().isEmpty();
    boolean batches = party.sources().stream().anyMatch(source -> source.orderCost() > 0);
    List<String> types = new ArrayList<>();
    if (sources > 2 && !overGaps) {
      types.addAll(List.of(Policies.MULTI_INDEX, Policies.SPLIT));
    } else if (sources == 2 && party.gap() == 0 && !overGaps) {
      types.add(Policies.SPLIT);
    } else if (sources == 2 || overGaps) {
      types.addAll(List.of(Policies.DUAL_INDEX, Policies.BASE_SURGE));
      types.addAll(overGaps ? List.of() : List.of(Policies.CAPPED_DUAL_INDEX));
      types.addAll(batches ? List.of(Policies.DUAL_S_S) : List.of());
    }
    if (!overGaps) {
      types.add(Policies.BASE_STOCK);
      types.addAll(batches || sources == 1 ? List.of(Policies.S_S) : List.of());
    }
    if ((sources == 1 || types.contains(Policies.DUAL_INDEX)) && demandMoves(scenario, party)) {
      types.add(Policies.PROJECTED);
    }
    return types;
  }

  private static boolean demandMoves(Scenario scenario, Party party) {
    return new Network(scenario).endDemands(scenario.indexOf(party.name())).anyMatch(Demand::moves);
  }

  /** Under lost sales a cap is what makes base-stock a strong rival. */
  private static boolean wantsCap(Party party) {
    return party.sources().size() == 1
        && party.lostSaleCost() != null
        && party.regular().time() > 0
        && !party.orderingPolicy().options().containsKey(Keys.CAP.key());
  }

  /** A rule for one source enters once for each. */
  private static List<Entrant> entrants(PolicyType type, PolicySpec own, Party party) {
    PolicySpec policy = type.name().equals(own.type()) ? own : PolicySpec.of(type.name());
    if (party.sources().size() == 1 || !type.options().contains(Option.SOURCE)) {
      return List.of(entrant(policy, party));
    }
    return party.sources().stream()
        .map(source -> entrant(policy.withOption(Option.SOURCE.key(), source.name()), party))
        .toList();
  }

  private static Entrant entrant(PolicySpec policy, Party party) {
    String source = policy.source();
    if (source == null || party.sources().size() == 1) {
      return new Entrant(policy.type(), policy);
    }
    boolean plain = policy.is(Policies.BASE_STOCK);
    return new Entrant(plain ? source + " alone" : policy.type() + " from " + source, policy);
  }

  /** The keys that would be optimised had the scenario left them out. */
  private static List<String> given(Party party, Policies policies) {
    PolicySpec policy = party.orderingPolicy();
    return policies.open(party, PolicySpec.of(policy.type())).stream()
        .map(Parameter::key)
        .filter(policy::has)
        .toList();
  }

  private static List<Note> others(Scenario scenario, Party party, Policies policies) {
    List<Party> others = scenario.holders().stream().filter(other -> !other.equals(party)).toList();
    boolean anyOpen = others.stream().anyMatch(other -> !policies.open(other).isEmpty());
    return others.isEmpty()
        ? List.of()
        : List.of(ComparisonNote.OTHERS_KEEP.of(party.name(), anyOpen));
  }

  private static Party party(Scenario scenario, @Nullable String name, String how) {
    if (name == null) {
      List<Party> candidates = candidates(scenario);
      if (candidates.size() > 1) {
        throw new BadInputException(
            "%s parties %s (%s%s); name the one whose policies to compare with %s"
                .formatted(
                    candidates.size(),
                    candidates.get(0).sources().size() > 1
                        ? "have two sources or more"
                        : "face end customers",
                    candidates.stream().limit(8).map(Party::name).collect(Collectors.joining(", ")),
                    candidates.size() > 8 ? " and more" : "",
                    how));
      }
      return candidates.get(0);
    }

    String why =
        scenario.indexOf(name) < 0
            ? "no party is named " + name
            : name + " makes to order and has no policy";
    return Spelling.pick(name, scenario.holders(), Party::name, how + ": " + why);
  }

  private static List<Party> candidates(Scenario scenario) {
    List<Party> dual = scenario.parties().stream().filter(p -> p.sources().size() > 1).toList();
    return dual.isEmpty()
        ? scenario.parties().stream().filter(party -> party.demand() != null).toList()
        : dual;
  }
}
