package io.basesurge.policy;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Checks;
import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Mistake;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The policy types that scenarios may name. */
public final class Policies {
  public static final String DUAL_INDEX = "dual-index";
  public static final String BASE_SURGE = "base-surge";
  public static final String CAPPED_DUAL_INDEX = "capped-dual-index";
  public static final String SINGLE_INDEX = "single-index";
  public static final String BASE_STOCK = "base-stock";
  public static final String S_S = "s-S";
  public static final String R_Q = "r-Q";
  public static final String FORECAST = "order-up-to";
  public static final String ANCHOR_AND_ADJUST = "anchor-and-adjust";

  private static final Policies BUILT_IN =
      new Policies(
          Stream.<PolicyType>concat(
                  Stream.of(TwoSourceType.values()), Stream.of(OneSourceType.values()))
              .toList());

  private final List<PolicyType> types;
  private final Map<String, PolicyType> byName = new HashMap<>();

  private Policies(List<PolicyType> types) {
    this.types = types;
    for (PolicyType type : types) {
      for (String name : Stream.concat(Stream.of(type.name()), type.aliases().stream()).toList()) {
        if (byName.put(normal(name), type) != null) {
          throw new BadInputException("two policies are named " + name + "; rename one");
        }
      }
    }
  }

  /** The rules that need no solver and no user's jar. */
  public static Policies builtIn() {
    return BUILT_IN;
  }

  public Policies with(PolicyType type) {
    return new Policies(Stream.concat(types.stream(), Stream.of(type)).toList());
  }

  public List<PolicyType> types() {
    return types;
  }

  /** Finds a type by its name or an alias, in any letter case. */
  public Optional<PolicyType> find(String name) {
    return Optional.ofNullable(byName.get(normal(name)));
  }

  /** As {@link #find}, but an unknown name is bad input. */
  public PolicyType get(String name) {
    return find(name).orElseThrow(() -> new BadInputException(unknown(name)));
  }

  private String unknown(String name) {
    return "no policy is named %s; %s"
        .formatted(name, Spelling.hint(name, types.stream().map(PolicyType::name).toList()));
  }

  private static String normal(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  /** The parameters that a policy leaves to the optimiser. */
  public List<Parameter> open(PolicySpec spec) {
    return get(spec.type()).parameters().stream()
        .filter(parameter -> parameter.fallback() == null && !spec.has(parameter.key()))
        .toList();
  }

  public boolean hasOpen(Scenario scenario) {
    return scenario.parties().stream()
        .anyMatch(party -> party.holdsStock() && !open(party.orderingPolicy()).isEmpty());
  }

  /** All that is wrong with the policies of a network. Open parameters are no mistake. */
  public List<Mistake> mistakes(Network network) {
    List<Mistake> mistakes = new ArrayList<>();
    for (int i = 0; i < network.size(); i++) {
      if (network.party(i).holdsStock()) {
        KeyPath path = KeyPath.of("parties", network.party(i).name(), "policy");
        mistakes(new Site(network, i)).forEach(mistake -> mistakes.add(mistake.under(path)));
      }
    }
    return mistakes;
  }

  private List<Mistake> mistakes(Site site) {
    PolicySpec spec = site.spec();
    PolicyType type = byName.get(normal(spec.type()));
    if (type == null) {
      return List.of(new Mistake(KeyPath.of("type"), unknown(spec.type())));
    }
    Checks checks = new Checks();
    checkKeys(
        type,
        spec.parameters().keySet(),
        type.parameters().stream().map(Parameter::key).toList(),
        checks);
    checkKeys(
        type, spec.options().keySet(), type.options().stream().map(Option::key).toList(), checks);
    type.parameters().stream()
        .filter(parameter -> spec.has(parameter.key()))
        .forEach(parameter -> parameter.check(spec.get(parameter.key()), checks));
    type.options().forEach(option -> option.check(site, checks));
    if (type.usesTwoSources()) {
      checkTwoSources(type, site.party(), checks);
    }
    type.check(site, checks);
    return checks.mistakes();
  }

  private static void checkKeys(
      PolicyType type, Set<String> given, List<String> known, Checks checks) {
    for (String key : given) {
      if (!known.contains(key)) {
        List<String> all =
            Stream.concat(
                    type.parameters().stream().map(Parameter::key),
                    type.options().stream().map(Option::key))
                .toList();
        checks.require(
            false, key, "is not a key of " + type.name() + "; " + Spelling.hint(key, all));
      }
    }
  }

  private static void checkTwoSources(PolicyType type, Party party, Checks checks) {
    if (party.sources().size() > 2) {
      checks.require(
          false,
          "type",
          "%s takes two sources, but there are %s; use multi-index or split"
              .formatted(type.name(), party.sources().size()));
    } else if (party.sources().size() < 2) {
      checks.require(
          false,
          "type",
          type.name() + " needs two sources, but there is one; add a source, or use base-stock");
    } else if (party.gap() == 0) {
      checks.require(
          false,
          "type",
          "%s needs a slower and a faster source, but %s and %s both take %s periods; change a lead_time, or use base-stock"
              .formatted(
                  type.name(),
                  party.regular().name(),
                  party.expedited().name(),
                  Numbers.exact(party.regular().time())));
    }
  }

  /** Throws {@link InvalidScenarioException} if there are {@link #mistakes}. */
  public void check(Network network) {
    List<Mistake> mistakes = mistakes(network);
    if (!mistakes.isEmpty()) {
      throw new InvalidScenarioException(mistakes);
    }
  }
}
