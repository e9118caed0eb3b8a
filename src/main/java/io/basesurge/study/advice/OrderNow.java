package io.basesurge.study.advice;

import io.basesurge.input.history.Inventory;
import java.util.List;
import java.util.Map;

/**
 * What to order for an item in the first period after its history.
 *
 * @param quantities by source; one that is missing gets no order
 * @param outlook the net stock at the close of each coming period, with these orders and no later
 * @param runsOutIn the period, from 1, by which stock is likelier than not to have run out, if that
 *     is before any order can arrive; else 0
 * @param shortfall the demand that is expected to go unserved before any order can arrive
 */
public record OrderNow(
    Inventory.Position position,
    Map<String, Double> quantities,
    List<Band> outlook,
    int runsOutIn,
    double shortfall) {

  public double quantity(String source) {
    return quantities.getOrDefault(source, 0.0);
  }
}
