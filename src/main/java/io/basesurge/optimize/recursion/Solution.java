package io.basesurge.optimize.recursion;

import static io.basesurge.model.PolicySpec.NONE;

import io.basesurge.model.PolicySpec;
import io.basesurge.optimize.PaperChain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The best candidate of one form of policy. */
record Solution(Form form, Candidate candidate, Scale scale) {
  /** The best of all the forms that the problem's fixed parameters leave possible. */
  static Solution best(Problem problem, Objective objective, Models models) {
    Solution best = null;
    for (Form form : forms(problem, objective)) {
      Solution other = of(form, problem, objective, models);
      if (other.isPossible(problem) && (best == null || other.beats(best))) {
        best = other;
      }
    }
    return Objects.requireNonNull(best);
  }

  private static List<Form> forms(Problem problem, Objective objective) {
    PaperChain chain = problem.chain();
    double expedited = problem.expeditedLevel();
    double regular = problem.regularLevel();
    double cap = problem.cap();
    if (expedited == NONE) {
      return List.of(Form.REGULAR_ONLY);
    }
    if (regular == NONE && cap == NONE) {
      return List.of(Form.EXPEDITED_ONLY);
    }
    boolean mayLiftCap = !Double.isFinite(cap);
    boolean mayNeverExpedite = Search.isOpen(expedited) && regular != NONE && mayLiftCap;
    if (chain.isLongRun() && Search.isOpen(expedited) && objective.target() == 0) {
      if (objective.premium() <= 0 && (Search.isOpen(regular) || Search.isOpen(cap))) {
        return List.of(Form.EXPEDITED_ONLY);
      }
      if (mayNeverExpedite && Search.isOpen(regular) && neverPays(objective, chain)) {
        return List.of(Form.REGULAR_ONLY);
      }
    }
    List<Form> forms = new ArrayList<>();
    if (mayNeverExpedite && (chain.isLongRun() || problem.periods() > chain.regularTime())) {
      forms.add(Form.REGULAR_ONLY);
    }
    forms.add(Form.EXPEDITED_ONLY);
    if (regular != NONE && mayLiftCap) {
      forms.add(Form.TWO_LEVELS);
    }
    boolean pilesUp = chain.isLongRun() && cap >= chain.demand().mean();
    if (cap != NONE && (regular == NONE || (Search.isOpen(regular) && !pilesUp))) {
      forms.add(Form.STANDING_ORDER);
    }
    if (cap != NONE && regular != NONE) {
      forms.add(Form.CAPPED);
    }
    return forms;
  }

  /** An expedited unit arrives one gap sooner, so it can save no more than that much backorder. */
  static boolean neverPays(Objective objective, PaperChain chain) {
    return objective.target() == 0 && objective.premium() >= objective.backorder() * chain.gap();
  }

  private static Solution of(Form form, Problem problem, Objective objective, Models models) {
    double expedited = problem.expeditedLevel();
    double regular = problem.regularLevel();
    double off = Shape.UNLIMITED;
    Setting setting = problem.setting(form);
    Search search =
        switch (form) {
          case REGULAR_ONLY ->
              new Search(
                  models, setting, objective.withPrices(0, objective.regular()), regular, off, 0);
          case EXPEDITED_ONLY -> new Search(models, setting, objective, expedited, off, 0);
          case TWO_LEVELS -> new Search(models, setting, objective, expedited, regular, off);
          case STANDING_ORDER ->
              new Search(models, setting, objective, expedited, off, problem.cap());
          case CAPPED -> new Search(models, setting, objective, expedited, regular, problem.cap());
        };
    return new Solution(form, search.best(), search.scale());
  }

  /** To expedite everything, something open must be able to shut the regular source out. */
  private boolean isPossible(Problem problem) {
    double regular = problem.regularLevel();
    return form != Form.EXPEDITED_ONLY
        || Search.isOpen(regular)
        || Search.isOpen(problem.cap())
        || (regular == NONE ? problem.cap() == NONE : regular <= candidate.level());
  }

  /** A simpler form gives way only to a gain that sampling error cannot explain. */
  private boolean beats(Solution simpler) {
    boolean hardlyExpedites = candidate.expedited() < 1e-5 * scale.width();
    if (form == Form.TWO_LEVELS
        && simpler.form == Form.REGULAR_ONLY
        && hardlyExpedites
        && simpler.candidate.miss() == 0) {
      return false;
    }
    return candidate.beats(simpler.candidate, form == Form.CAPPED ? 3e-4 : 1e-6);
  }

  /** The mean delivery from the source that the buyer calls expedited. */
  double expedited() {
    return form == Form.REGULAR_ONLY ? 0 : candidate.expedited();
  }

  /** Whether a finite horizon ends without a delivery that the level has called for. */
  boolean isIdle(Problem problem) {
    return !problem.chain().isLongRun() && candidate.expedited() <= 1e-12 * scale.width();
  }

  /** The problem's policy at this solution, without digits that mean nothing. */
  PolicySpec policy(Problem problem) {
    boolean up = problem.objective().target() > 0;
    boolean random = problem.chain().demand().isRandom();
    double digits = Scale.decimal(scale.step() * (random ? 0.05 : 1e-11));
    double grain = scale.whole() ? 1 : digits;
    double level = isIdle(problem) ? NONE : rounded(candidate.level(), grain, up);
    double regular = rounded(candidate.level() + candidate.spread(), grain, up);
    double rateGrain = scale.whole() ? Scale.decimal(Math.min(1, scale.rateUnit())) : digits;
    double cap = rounded(candidate.cap(), rateGrain, up);
    return switch (form) {
      case REGULAR_ONLY -> problem.filledIn(NONE, level, NONE);
      case EXPEDITED_ONLY ->
          problem.filledIn(
              level,
              Search.isOpen(problem.expeditedLevel()) ? level : problem.expeditedLevel(),
              Search.isOpen(problem.regularLevel()) ? NONE : 0);
      case TWO_LEVELS -> problem.filledIn(level, regular, NONE);
      case STANDING_ORDER -> {
        boolean pilesUp = random && problem.chain().isLongRun() && cap >= scale.mean();
        yield problem.filledIn(level, NONE, pilesUp ? candidate.cap() : cap);
      }
      case CAPPED -> problem.filledIn(level, regular, cap);
    };
  }

  /** To a multiple of a power of ten; upwards where a fill rate must not fall short. */
  private static double rounded(double value, double grain, boolean up) {
    if (!Double.isFinite(value)) {
      return value;
    }
    double grains = up ? Math.ceil(value / grain - 1e-4) : Math.rint(value / grain);
    int exponent = (int) Math.round(StrictMath.log10(grain));
    return BigDecimal.valueOf(grains).scaleByPowerOfTen(exponent).doubleValue();
  }
}
