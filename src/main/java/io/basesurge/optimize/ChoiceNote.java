package io.basesurge.optimize;

import io.basesurge.model.Note;

/** How the solvers chose a policy, and its corners and limits. */
public enum ChoiceNote implements Note.Kind {
  BY_FRACTILE,
  BY_OVERSHOOT,
  BY_GIVEN_DEMAND,
  BY_EXACT_COSTS,
  BY_EXACT_DISTRIBUTION,
  BY_DYNAMIC_PROGRAM,
  BY_NEWSVENDOR,
  BY_RENEWAL,
  NEGATIVE_LEVEL,
  STEADY_DEMAND,
  IDLE,
  NEVER_EXPEDITES,
  PREMIUM_NEVER_PAYS,
  EXPEDITES_ALL,
  CAP_IDLE,
  REGULAR_LEVEL_IDLE,
  SOLE_SOURCE,
  COULD_BATCH,
  HINDSIGHT,
  SHORTENED,
  CAPS_UNTRIED,
  GIVEN_MISS_TARGET,
  OPTIMAL_IN_LONG_RUN,
  BOUNDS,
  TRUNCATION,
}
