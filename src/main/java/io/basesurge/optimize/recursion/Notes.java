package io.basesurge.optimize.recursion;

import io.basesurge.model.Note;
import io.basesurge.model.Series;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.PaperChain;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A solution's corners and limits. */
final class Notes {
  private Notes() {}

  static List<Note> on(Problem problem, Solution solution) {
    PaperChain chain = problem.chain();
    String buyer = chain.buyer().name();
    List<Note> notes = new ArrayList<>();
    if (!problem.type().equals(Policies.BASE_STOCK)) {
      corner(problem, solution).ifPresent(notes::add);
    }
    boolean levelIsOpen =
        Search.isOpen(
            solution.form() == Form.REGULAR_ONLY
                ? problem.regularLevel()
                : problem.expeditedLevel());
    if (solution.isIdle(problem) && levelIsOpen) {
      boolean alone =
          solution.form() == Form.REGULAR_ONLY || solution.form() == Form.EXPEDITED_ONLY;
      notes.add(ChoiceNote.IDLE.of(buyer, alone));
    }
    if (chain.demand().baseline() instanceof Series) {
      notes.add(ChoiceNote.HINDSIGHT.of());
    }
    if (problem.isShortened()) {
      notes.add(ChoiceNote.SHORTENED.of(problem.periods()));
    }
    return notes;
  }

  private static Optional<Note> corner(Problem problem, Solution solution) {
    PaperChain chain = problem.chain();
    String buyer = chain.buyer().name();
    Objective objective = problem.objective();
    boolean couldCap =
        problem.type().equals(Policies.CAPPED_DUAL_INDEX)
            && Search.isOpen(problem.cap())
            && Search.isOpen(problem.regularLevel());
    Form form = solution.form();
    boolean buys = !solution.isIdle(problem);
    if (form == Form.REGULAR_ONLY && buys && Search.isOpen(problem.expeditedLevel())) {
      return Optional.of(
          Solution.neverPays(objective, chain)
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
