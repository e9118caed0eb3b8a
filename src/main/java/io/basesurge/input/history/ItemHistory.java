package io.basesurge.input.history;

import io.basesurge.model.Numbers;
import io.basesurge.model.PeriodUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item's demand over its life, which {@link Lives} sets.
 *
 * @param first the place of its first period among the history's
 * @param demand by period, never negative; empty if there is a problem
 * @param problem why the item could not be read, with the cell
 */
public record ItemHistory(
    String name, int first, List<Double> demand, Counts counts, @Nullable String problem) {

  /** Stands between the cells of an item that several columns name. */
  public static final String JOINT = " / ";

  static final Comparator<ItemHistory> BY_NAME =
      Comparator.comparing(ItemHistory::name, String.CASE_INSENSITIVE_ORDER);

  /**
   * What reading had to decide.
   *
   * @param filled periods within the life with no row or a blank cell, taken as zero demand
   * @param outside periods of the history before or after the life, left out
   * @param added rows that were added to another of the same period
   * @param returns negative quantities, each taken off its period's demand
   * @param returnedUnits their sum, as a positive number
   * @param belowZero periods whose returns exceeded their demand, which count as zero
   */
  public record Counts(
      long filled, long outside, long added, long returns, double returnedUnits, long belowZero) {
    static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0);

    Counts plus(Counts other) {
      return new Counts(
          filled + other.filled,
          outside + other.outside,
          added + other.added,
          returns + other.returns,
          returnedUnits + other.returnedUnits,
          belowZero + other.belowZero);
    }

    /** A sentence for each count that is not zero. */
    public List<String> sentences(PeriodUnit unit) {
      List<String> sentences = new ArrayList<>();
      if (filled > 0) {
        sentences.add(
            "Took as zero demand %s with no row or a blank cell within an item's life."
                .formatted(unit.count(filled)));
      }
      if (outside > 0) {
        sentences.add(
            "Left out %s before an item's first number or after its last."
                .formatted(unit.count(outside)));
      }
      if (added > 0) {
        sentences.add(
            "Added %s to another of the same item and %s."
                .formatted(Numbers.count(added, "row"), unit.noun()));
      }
      if (returns > 0) {
        sentences.add(
            "Took %s (negative quantities, %s units) off the demand of the same %s; %s fell below zero and count as zero."
                .formatted(
                    Numbers.count(returns, "return"),
                    Numbers.amount(returnedUnits),
                    unit.noun(),
                    unit.count(belowZero)));
      }
      return sentences;
    }
  }

  public double[] values() {
    return demand.stream().mapToDouble(value -> value).toArray();
  }
}
