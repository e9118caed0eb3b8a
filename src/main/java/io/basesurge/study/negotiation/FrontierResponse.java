package io.basesurge.study.negotiation;

import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.Frontier;
import java.util.List;
import java.util.Objects;

/** The response in the paper's chain, read off the optimiser's frontier. */
record FrontierResponse(Scenario scenario, Party buyer, Frontier frontier, Overtime overtime)
    implements Response {

  @Override
  public Purchases at(double premium) {
    double landed =
        premium + buyer.expedited().transitCostPerUnit() - buyer.regular().transitCostPerUnit();
    Frontier.Point point = frontier.best(landed);
    double demand = Objects.requireNonNull(buyer.demand()).mean();
    double expedited = Math.min(demand, point.expedited());
    double regular = demand - expedited;
    return new Purchases(
        point.policy(),
        buyer.price() * demand
            - point.inventoryCost()
            - outlay(buyer.regular(), regular)
            - outlay(buyer.expedited(), expedited),
        trade(buyer.regular(), regular, point),
        trade(buyer.expedited(), expedited, point));
  }

  private static double outlay(Source source, double units) {
    return source.fixedFee() + source.transitCostPerUnit() * units;
  }

  private Purchases.Trade trade(Source source, double units, Frontier.Point point) {
    double production = scenario.party(source.from()).unitCost() * units;
    return new Purchases.Trade(
        units, source.fixedFee() - production - overtime.cost(source, point));
  }

  @Override
  public List<Note> notes() {
    return overtime.notes();
  }
}
