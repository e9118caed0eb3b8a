package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Source;
import io.basesurge.model.Spelling;
import java.util.List;

/**
 * A word that a policy takes. Options are never optimised.
 *
 * @param choices the allowed words, the default first; empty for the name of one of the sources
 */
public record Option(String key, List<String> choices) {
  /** Which of several sources a one-source rule uses. */
  public static final Option SOURCE = new Option("source", List.of());

  public Option {
    choices = List.copyOf(choices);
  }

  /** The word that the policy runs with. */
  public String at(Site site) {
    return site.spec()
        .options()
        .getOrDefault(key, choices.isEmpty() ? site.party().regular().name() : choices.get(0));
  }

  void check(Site site, Checks checks) {
    List<String> allowed =
        choices.isEmpty() ? site.party().sources().stream().map(Source::name).toList() : choices;
    String given = site.spec().options().get(key);
    if (given == null) {
      checks.require(
          !choices.isEmpty() || allowed.size() == 1,
          key,
          "is missing; %s uses one source, so name %s"
              .formatted(site.spec().type(), String.join(" or ", allowed)));
    } else if (!allowed.contains(given)) {
      checks.require(false, key, "cannot be " + given + "; " + Spelling.hint(given, allowed));
    }
  }
}
