package io.basesurge.study.negotiation;

import io.basesurge.model.KeyPath;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.Optimizer;
import io.basesurge.optimize.PairedResults;
import io.basesurge.stats.Estimate;
import io.basesurge.study.comparison.Sides;
import io.basesurge.study.negotiation.Negotiation.Deal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Measures terms against the scenario's prices and the chain's best, on common random numbers. */
record Deals(Scenario given, String buyer, Optimizer optimizer, Choice listed, Choice centralized) {
  Deal of(Choice choice) {
    PairedResults paired = optimizer.evaluate(List.of(choice, listed, centralized));
    Result result = paired.results().get(0);
    double dust = 1e-9 * Math.abs(result.chainProfit().mean());
    return new Deal(
        result,
        swept(paired.difference(Side.CHAIN, 2, 0), dust),
        Sides.of(given, side -> swept(paired.difference(side, 0, 1), dust)),
        settings(choice.scenario()));
  }

  /** A difference that rounding explains is none. */
  private static Estimate swept(Estimate difference, double dust) {
    return Math.abs(difference.mean()) <= dust ? Estimate.exact(0) : difference;
  }

  private List<String> settings(Scenario terms) {
    List<String> settings = new ArrayList<>();
    if (terms.control() != given.control()) {
      settings.add("control=" + terms.control().key());
    }
    Party before = given.party(buyer);
    Party after = terms.party(buyer);
    KeyPath path = KeyPath.of("parties", buyer);
    if (!after.orderingPolicy().type().equals(before.orderingPolicy().type())) {
      settings.add(path.then("policy") + "=" + after.orderingPolicy().type());
      for (Map.Entry<String, Double> kept : before.orderingPolicy().parameters().entrySet()) {
        double value = kept.getValue();
        if (after.orderingPolicy().parameters().entrySet().contains(kept)) {
          String written = value == PolicySpec.NONE ? "none" : Numbers.exact(value);
          settings.add(path.then("policy", kept.getKey()) + "=" + written);
        }
      }
    }
    for (int i = 0; i < after.sources().size(); i++) {
      Source source = after.sources().get(i);
      KeyPath key = path.then("sources", source.name());
      if (source.price() != before.sources().get(i).price()) {
        settings.add(key.then("price") + "=" + Numbers.exact(source.price()));
      }
      if (source.fixedFee() != before.sources().get(i).fixedFee()) {
        settings.add(key.then("fixed_fee") + "=" + Numbers.exact(source.fixedFee()));
      }
      if (given.party(source.from()).pricing() != null) {
        settings.add(KeyPath.of("parties", source.from(), "pricing") + "=null");
      }
    }
    return settings;
  }
}
