package io.basesurge.model;

import org.jspecify.annotations.Nullable;

/**
 * How a supplier sets its own price during a run.
 *
 * @param every periods between quotes
 * @param first the period of the first quote
 * @param ceiling the highest price; null for the buyer's selling price
 * @param tick prices are multiples of it; null for a power of ten that suits the ceiling
 * @param step how far trial and error moves the price at a time; null for a default
 */
public record Pricing(
    Rule rule,
    int every,
    int first,
    @Nullable Double ceiling,
    @Nullable Double tick,
    @Nullable Double step) {

  /** How the next price is found. */
  public enum Rule implements Keyed {
    BEST_RESPONSE,
    TRIAL_AND_ERROR
  }

  public Pricing {
    Checks checks = new Checks();
    checks.between("every", every, 1, Limits.PERIODS);
    checks.between("first", first, 1, Integer.MAX_VALUE);
    checks.positive("ceiling", ceiling, Limits.MAGNITUDE);
    checks.positive("tick", tick, Limits.MAGNITUDE);
    checks.positive("step", step, Limits.MAGNITUDE);
    checks.finish();
  }

  public boolean quotesIn(int period) {
    return period >= first && (period - first) % every == 0;
  }
}
