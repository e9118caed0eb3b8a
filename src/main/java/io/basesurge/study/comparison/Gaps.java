package io.basesurge.study.comparison;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Distribution;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.PaperChain;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Sets a party's gap by moving its regular lead time. Order delays stay as they are. */
final class Gaps {
  private Gaps() {}

  static Scenario at(Scenario scenario, String name, int gap) {
    Party party = scenario.party(name);
    if (party.sources().size() < 2) {
      throw new BadInputException(
          "gaps lie between two sources, but " + name + " has one; add a source, or give no gaps");
    }
    if (party.sources().size() > 2) {
      throw new BadInputException(
          "gaps lie between two sources, but %s has three or more (%s); give no gaps, and vary a lead_time with sweep"
              .formatted(name, KeyPath.of("parties", name, "sources")));
    }
    Source regular = party.regular();
    try {
      Party moved =
          party.withSource(regular.withLeadTime(shifted(regular.leadTime(), gap - party.gap())));
      if (moved.gap() > 0 && moved.regular().name().equals(regular.name())) {
        return scenario.withParty(moved);
      }
      throw new BadInputException("it would not be the slower source");
    } catch (BadInputException e) {
      throw new BadInputException(
          "a gap of %s needs a mean lead time of %s from %s to %s%s, which its lead_time cannot have (%s); choose other gaps"
              .formatted(
                  gap,
                  Numbers.rounded(regular.leadTime().mean() + gap - party.gap(), 6),
                  regular.name(),
                  name,
                  regular.orderDelay() > 0
                      ? " after its order_delay of " + regular.orderDelay()
                      : "",
                  String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }

  /** Keeps the standard deviation. Listed and fixed values move by whole periods, rounded up. */
  private static Distribution shifted(Distribution lead, double shift) {
    int whole = (int) Math.ceil(shift - 1e-9);
    if (lead instanceof Distribution.Gamma gamma) {
      return new Distribution.Gamma(gamma.mean() + shift, gamma.sd());
    } else if (lead instanceof Distribution.Normal normal) {
      return new Distribution.Normal(normal.mu() + shift, normal.sigma());
    } else if (lead instanceof Distribution.TruncatedNormal normal) {
      return new Distribution.TruncatedNormal(normal.mu() + shift, normal.sigma());
    } else if (lead instanceof Distribution.LogNormal log) {
      return new Distribution.LogNormal(log.mean() + shift, log.sd());
    } else if (lead instanceof Distribution.NegativeBinomial count) {
      return new Distribution.NegativeBinomial(count.mean() + shift, count.sd());
    } else if (lead instanceof Distribution.Poisson poisson) {
      return new Distribution.Poisson(poisson.mean() + shift);
    } else if (lead instanceof Distribution.UniformInteger range) {
      return new Distribution.UniformInteger(range.min() + whole, range.max() + whole);
    } else if (lead instanceof Distribution.Discrete listed) {
      return new Distribution.Discrete(
          listed.values().stream().map(value -> value + whole).toList(), listed.probabilities());
    }
    return new Distribution.Constant(lead.mean() + whole);
  }

  /** What a reader would not guess about how these gaps were set. */
  static List<Note> notes(Scenario scenario, String name, List<Integer> gaps) {
    List<Note> notes = new ArrayList<>();
    Source regular = scenario.party(name).regular();
    if (!gaps.isEmpty() && regular.leadTime().isRandom()) {
      notes.add(
          ComparisonNote.RANDOM_GAPS.of(
              regular.name(), regular.leadTime() instanceof Distribution.Poisson));
    }
    for (int gap : gaps) {
      double actual = at(scenario, name, gap).party(name).gap();
      if (Math.abs(actual - gap) > 0.005) {
        notes.add(ComparisonNote.INEXACT_GAP.of(gap, actual));
        break;
      }
    }
    return notes;
  }

  /**
   * Whether the regular lead time leaves no trace in the figures: in the paper's chain, a standing
   * order arrives in every period however long it travels, and an unused source does not matter.
   */
  static boolean isBlindToGap(Scenario scenario, String name) {
    Party party = scenario.party(name);
    PolicySpec policy = party.orderingPolicy();
    if (PaperChain.of(scenario).isEmpty()
        || party.regular().transitCost() > 0
        || party.sources().stream().anyMatch(s -> !s.lots().isNone() || s.onOrder() != null)) {
      return false;
    }
    if (policy.is(Policies.BASE_SURGE)) {
      // A fractional order of whole units is a pattern, and the lead time sets where it starts.
      boolean patterned = Objects.requireNonNull(party.demand()).wholeUnits();
      return !"false".equals(policy.options().get(Keys.IN_PLACE.key()))
          && (scenario.isLongRun() || !patterned);
    }
    return policy.is(Policies.BASE_STOCK) && party.expedited().name().equals(policy.source());
  }
}
