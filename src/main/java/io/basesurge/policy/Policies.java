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
import io.basesurge.model.Source;
import io.basesurge.model.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The policy types that scenarios may name. */
public final class Policies {
  public static final String DUAL_INDEX = "dual-index";
  public static final String BASE_SURGE = "base-surge";
  public static final String CAPPED_DUAL_INDEX = "capped-dual-index";
  public static final String SINGLE_INDEX = "single-index";
  public static final String DUAL_S_S = "dual-s-S";
  public static final String MULTI_INDEX = "multi-index";
  public static final String SPLIT = "split";
  public static final String BASE_STOCK = "base-stock";
  public static final String S_S = "s-S";
  public static final String R_Q = "r-Q";
  public static final String PROJECTED = "projected";
  public static final String FORECAST = "order-up-to";
  public static final String ANCHOR_AND_ADJUST = "anchor-and-adjust";

  private static final Policies BUILT_IN =
      new Policies(
          List.of(
              DualIndex.TYPE,
              BaseSurge.TYPE,
              CappedDualIndex.TYPE,
              SingleIndex.TYPE,
              BaseStock.TYPE,
              MinMax.TYPE,
              Batches.TYPE,
              OrderUpTo.TYPE,
              AnchorAndAdjust.TYPE,
              DualMinMax.TYPE,
              MultiIndex.TYPE,
              Split.TYPE,
              Projected.TYPE));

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

  /** With a rule for any number of sources that takes no parameters and has no memory. */
  public Policies with(String name, Policy rule) {
    return with(BuiltIn.multiple(name, site -> rule));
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

  /** The parameters that a party would leave to the optimiser under this policy. */
  public List<Parameter> open(Party party, PolicySpec spec) {
    return get(spec.type()).parameters(party).stream()
        .filter(parameter -> parameter.isOpenIn(spec))
        .toList();
  }

  /** Those that it leaves open under its own. */
  public List<Parameter> open(Party party) {
    return party.holdsStock() ? open(party, party.orderingPolicy()) : List.of();
  }

  public boolean hasOpen(Scenario scenario) {
    return scenario.parties().stream().anyMatch(party -> !open(party).isEmpty());
  }

  /** All that is wrong with the policies of a network. Open parameters are no mistake. */
  public List<Mistake> mistakes(Network network) {
    List<Mistake> mistakes = new ArrayList<>();
    for (int i = 0; i < network.size(); i++) {
      if (network.party(i).holdsStock()) {
        KeyPath path = KeyPath.of("parties", network.name(i), "policy");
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
    List<Parameter> parameters = type.parameters(site.party());
    List<String> known =
        Stream.concat(
                parameters.stream().map(Parameter::key), type.options().stream().map(Option::key))
            .toList();
    Stream.concat(spec.parameters().keySet().stream(), spec.options().keySet().stream())
        .filter(key -> !known.contains(key))
        .forEach(key -> checks.require(false, key, unknownKey(key, known, site)));
    parameters.stream()
        .filter(parameter -> spec.has(parameter.key()))
        .forEach(parameter -> parameter.check(spec.get(parameter.key()), checks));
    type.options().forEach(option -> option.check(site, checks));
    if (type.usesTwoSources()) {
      checkTwoSources(site, checks);
    }
    type.check(site, checks);
    return checks.mistakes().stream()
        .map(
            mistake ->
                new Mistake(
                    Parameter.path(String.join(".", mistake.path().keys())), mistake.message()))
        .toList();
  }

  private static String unknownKey(String key, List<String> known, Site site) {
    List<String> path = Parameter.path(key).keys();
    return path.size() > 1
        ? "is not one of the party's sources; "
            + Spelling.hint(path.get(1), site.party().sources().stream().map(Source::name).toList())
        : "is not a key of " + site.spec().type() + " here; " + Spelling.hint(key, known);
  }

  private static void checkTwoSources(Site site, Checks checks) {
    int sources = site.party().sources().size();
    if (sources == 2) {
      checkSpeeds(site, BASE_STOCK + " or " + SPLIT, checks);
    } else {
      checks.require(
          false,
          "type",
          site.spec().type()
              + (sources == 1
                  ? " needs two sources, but there is one; add a source, or use base-stock"
                  : " takes two sources, but there are " + sources + "; use multi-index or split"));
    }
  }

  /** For a policy that tells its sources apart by their speed. */
  public static void checkSpeeds(Site site, String otherwise, Checks checks) {
    List<Source> sources = site.party().sources();
    for (int i = 1; i < sources.size(); i++) {
      if (sources.get(i - 1).time() == sources.get(i).time()) {
        checks.require(
            false,
            "type",
            "%s needs a slower and a faster source, but %s and %s both take %s periods; change a lead_time, or use %s"
                .formatted(
                    site.spec().type(),
                    sources.get(i - 1).name(),
                    sources.get(i).name(),
                    Numbers.exact(sources.get(i).time()),
                    otherwise));
      }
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
