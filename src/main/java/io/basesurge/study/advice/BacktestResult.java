package io.basesurge.study.advice;

import io.basesurge.model.PolicySpec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How the advice would have done in the last periods, had it been worked out without them.
 *
 * @param periods how many were held out
 * @param words the policy that the earlier periods gave
 * @param alone by source, the regular one first
 */
public record BacktestResult(int periods, String words, Run advised, Map<String, Run> alone) {

  /**
   * One policy on the demand that really came.
   *
   * @param cost per period, as {@link Recommendation#cost}, but paying for just the units sold
   * @param fillRate NaN if there was no demand
   * @param netStock on hand less owed, at the close of each period held out
   */
  public record Run(PolicySpec policy, double cost, double fillRate, List<Double> netStock) {
    public Run {
      netStock = List.copyOf(netStock);
    }
  }

  public BacktestResult {
    alone = Collections.unmodifiableMap(new LinkedHashMap<>(alone));
  }

  /** Per period, against that source alone. */
  public double saving(String source) {
    return Objects.requireNonNull(alone.get(source)).cost() - advised.cost();
  }
}
