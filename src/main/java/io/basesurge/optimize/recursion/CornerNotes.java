package io.basesurge.optimize.recursion;

import static io.basesurge.optimize.IndexPolicy.isOpen;

import io.basesurge.model.Note;
import io.basesurge.model.Series;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.IndexPolicy;
import io.basesurge.optimize.PaperChain;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A solution's corners and limits. */
final class CornerNotes {
  private CornerNotes() {}

  static List<Note> on(IndexPolicy given, BestOfForm solution) {
    PaperChain chain = given.chain();
    String buyer = chain.buyer().name();
    List<Note> notes = new ArrayList<>();
    if (!given.is(Policies.BASE_STOCK)) {
      corner(given, solution).ifPresent(notes::add);
    }
    boolean levelIsOpen =
        isOpen(
            solution.form() == Form.REGULAR_ONLY ? given.regularLevel() : given.expeditedLevel());
    if (solution.isIdle(given) && levelIsOpen) {
      boolean alone =
          solution.form() == Form.REGULAR_ONLY || solution.form() == Form.EXPEDITED_ONLY;
      notes.add(ChoiceNote.IDLE.of(buyer, alone));
    }
    if (chain.demand().baseline() instanceof Series) {
      notes.add(ChoiceNote.HINDSIGHT.of());
    }
    if (SupplyLine.isShortened(given.chain())) {
      notes.add(ChoiceNote.SHORTENED.of(SupplyLine.periods(given.chain())));
    }
    return notes;
  }

  private static Optional<Note> corner(IndexPolicy given, BestOfForm solution) {
    PaperChain chain = given.chain();
    String buyer = chain.buyer().name();
    Objective objective = Objective.of(given.chain());
    boolean couldCap =
        given.is(Policies.CAPPED_DUAL_INDEX) && isOpen(given.cap()) && isOpen(given.regularLevel());
    Form form = solution.form();
    boolean buys = !solution.isIdle(given);
    if (form == Form.REGULAR_ONLY && buys && isOpen(given.expeditedLevel())) {
      return Optional.of(
          BestOfForm.neverPays(objective, chain)
              ? ChoiceNote.PREMIUM_NEVER_PAYS.of(
                  buyer, objective.premium(), objective.backorder() * chain.gap())
              : ChoiceNote.NEVER_EXPEDITES.of(buyer));
    }
    if (form == Form.EXPEDITED_ONLY && buys) {
      return Optional.of(
          ChoiceNote.EXPEDITES_ALL.of(
              buyer, chain.buyer().expedited().name(), objective.premium() <= 0));
    }
    if (couldCap && form == Form.TWO_LEVELS) {
      return Optional.of(ChoiceNote.CAP_IDLE.of(buyer));
    }
    if (couldCap && form == Form.STANDING_ORDER) {
      return Optional.of(ChoiceNote.REGULAR_LEVEL_IDLE.of(buyer));
    }
    return Optional.empty();
  }
}
