package io.basesurge.study.advice;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Control;
import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.model.Figure;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PartyResult;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.policy.Option;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.stream.Collectors;

/** A scenario as advice needs it: one buyer, and two sources whose suppliers make to order. */
record SupplyTerms(Scenario scenario, Party buyer) {
  static SupplyTerms of(Scenario scenario) {
    List<Party> holders = scenario.parties().stream().filter(Party::holdsStock).toList();
    if (holders.size() != 1 || holders.get(0).sources().size() != 2) {
      throw new BadInputException(
          "advice needs a scenario with one buyer that has two sources, and no other party with sources, but here "
              + holders.stream()
                  .limit(3)
                  .map(
                      party ->
                          party.name() + " has " + Numbers.count(party.sources().size(), "source"))
                  .collect(Collectors.joining(", "))
              + "; start from scenarios/advise.yaml");
    }
    return new SupplyTerms(scenario, holders.get(0));
  }

  /** The long run under this demand, with each choice of the scenario's own policy forgotten. */
  SupplyTerms facing(Distribution demand) {
    Party facing = buyer.toBuilder().demand(Demand.of(demand)).initialStock(null).build();
    List<Party> parties =
        scenario.parties().stream().map(p -> p.holdsStock() ? facing : p).toList();
    return new SupplyTerms(
        Scenario.of(scenario.name(), parties)
            .withControl(scenario.control())
            .withSeed(scenario.seed()),
        facing);
  }

  Scenario under(PolicySpec policy) {
    return scenario.withPolicy(buyer.name(), policy);
  }

  /** The best kind of policy for one source: a cost per order calls for a reorder point. */
  static PolicySpec alone(Source source) {
    return PolicySpec.of(source.orderCost() > 0 ? Policies.S_S : Policies.BASE_STOCK)
        .withOption(Option.SOURCE.key(), source.name());
  }

  boolean isCentralized() {
    return scenario.control() == Control.CENTRALIZED;
  }

  /** What a unit from this source costs whoever is in control. */
  double unitCost(Source source) {
    return isCentralized() ? scenario.party(source.from()).unitCost() : source.price();
  }

  /** What is left of the revenue of all demand, had it been met, is profit; the rest is cost. */
  double cost(Result result) {
    PartyResult figures = result.party(buyer.name());
    return buyer.price() * figures.get(Figure.DEMAND).mean()
        - (isCentralized() ? result.chainProfit() : figures.profit()).mean();
  }
}
