package io.basesurge.input;

import io.basesurge.model.Input;
import io.basesurge.model.Outages;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of keys that are valid but change nothing, since the user expects them to. */
final class IdleKeys {
  private IdleKeys() {}

  static void warn(Section top, Scenario scenario) {
    if (!scenario.isLongRun() && top.whole("warmup", 0) > 0) {
      top.warn("warmup", "has no effect, since a finite horizon discards nothing");
    }
    Set<String> suppliers = Party.suppliersOf(scenario.parties());
    // Parts that wait to be assembled cost what their supplier's stock would.
    Set<String> parts =
        scenario.parties().stream()
            .flatMap(party -> party.sources().stream())
            .filter(Source::assembles)
            .flatMap(source -> source.inputs().stream())
            .map(Input::from)
            .collect(Collectors.toSet());
    Section all = top.section("parties");
    for (Party party : scenario.parties()) {
      Section section = all.section(party.name());
      if (party.demand() == null) {
        withoutDemand(section, party, suppliers.contains(party.name()));
      } else if (section.get("demand") instanceof Node.Mapping) {
        unmeasured(section.section("demand").sections("steps"), scenario);
      }
      if (!party.holdsStock() && party.holdingCost() != 0 && !parts.contains(party.name())) {
        section.warn("holding_cost", "has no effect, since a party without sources holds no stock");
      }
      if (!party.outages().isNone() && !suppliers.contains(party.name())) {
        section.warn("outages", "have no effect, since they stop only shipments to other parties");
      } else if (party.outages() instanceof Outages.Scheduled) {
        unmeasured(section.sections("outages"), scenario);
      }
    }
  }

  private static void withoutDemand(Section section, Party party, boolean supplies) {
    if (!supplies) {
      section.warn("takes no part, since it has no demand and no party buys from it");
    }
    if (party.price() != 0) {
      section.warn(
          "price",
          "has no effect without demand; what a buyer pays goes under that buyer's sources");
    }
    if (party.lostSaleCost() != null) {
      section.warn(
          "lost_sale_cost", "has no effect without demand, since other parties always wait");
    }
  }

  private static void unmeasured(List<Section> spans, Scenario scenario) {
    for (Section span : spans) {
      if (span.whole("from", 1) > scenario.lastPeriod()) {
        span.warn("has no effect, since the run ends with period " + scenario.lastPeriod());
      } else if (span.whole("to", Integer.MAX_VALUE) <= scenario.warmup()) {
        span.warn(
            "lies in the warm-up, periods 1 to %s, which is not measured; move it later, lower warmup, or use horizon: finite"
                .formatted(scenario.warmup()));
      }
    }
  }
}
