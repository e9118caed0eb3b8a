package io.basesurge.optimize;

import io.basesurge.model.Demand;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;

/** What a reader may find odd in a chain's best parameters, whichever method chose them. */
final class Remarks {
  private Remarks() {}

  static Choice add(Choice choice, Scenario given, Policies policies) {
    List<Note> notes = new ArrayList<>(choice.notes());
    for (Party buyer : given.holders()) {
      PolicySpec chosen = choice.scenario().party(buyer.name()).orderingPolicy();
      for (Parameter parameter : policies.open(buyer)) {
        double value = chosen.get(parameter.key());
        if (value < 0 && value != PolicySpec.NONE) {
          notes.add(ChoiceNote.NEGATIVE_LEVEL.of(parameter.key(), buyer.name()));
        }
      }
      Demand demand = buyer.demand();
      if (demand != null && demand.neverVaries()) {
        notes.add(ChoiceNote.STEADY_DEMAND.of(buyer.name()));
      }
    }
    return new Choice(choice.scenario(), choice.method(), notes, choice.figures());
  }

  /** Names the parties that pay for each order under a rule for two sources that cannot batch. */
  static List<Note> onOrderCosts(Scenario scenario) {
    List<String> everyPeriod =
        List.of(
            Policies.DUAL_INDEX,
            Policies.BASE_SURGE,
            Policies.CAPPED_DUAL_INDEX,
            Policies.SINGLE_INDEX);
    return ChoiceNote.COULD_BATCH.about(
        scenario.parties().stream()
            .filter(
                party ->
                    party.sources().stream()
                        .anyMatch(source -> source.orderCost() > 0 && source.lots().isNone()))
            .filter(party -> everyPeriod.contains(party.orderingPolicy().type()))
            .map(Party::name)
            .toList());
  }
}
