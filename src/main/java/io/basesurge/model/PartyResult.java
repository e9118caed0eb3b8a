package io.basesurge.model;

import io.basesurge.stats.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One party's figures.
 *
 * @param orders by source, the regular one first
 */
public record PartyResult(Map<Figure, Estimate> figures, Map<String, OrderFigures> orders) {
  /** The mean and standard deviation of a period's order to one source, zeros included. */
  public record OrderFigures(Estimate mean, Estimate sd) {}

  /** A figure under the key that flat outputs give it; that of an order names its source. */
  public record Reading(@Nullable String source, String key, Estimate value) {}

  public PartyResult {
    figures = Collections.unmodifiableMap(new EnumMap<>(figures));
    orders = Collections.unmodifiableMap(new LinkedHashMap<>(orders));
  }

  /** The figure, or {@link Estimate#UNDEFINED} where it does not apply. */
  public Estimate get(Figure figure) {
    return figures.getOrDefault(figure, Estimate.UNDEFINED);
  }

  public Estimate profit() {
    return get(Figure.PROFIT);
  }

  /** Every figure, then those of the orders. */
  public List<Reading> readings() {
    List<Reading> all = new ArrayList<>();
    figures.forEach((figure, value) -> all.add(new Reading(null, figure.key(), value)));
    orders.forEach(
        (source, order) -> {
          all.add(new Reading(source, "order_mean", order.mean()));
          all.add(new Reading(source, "order_sd", order.sd()));
        });
    return all;
  }

  public OrderFigures ordersTo(String source) {
    return Objects.requireNonNull(orders.get(source), source);
  }
}
