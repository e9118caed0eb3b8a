package io.basesurge.study.comparison;

import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Something as each side sees it, in the order of {@link Side#all}. */
public record Sides<T>(Map<Side, T> all) {
  public static <T> Sides<T> of(Scenario scenario, Function<Side, T> view) {
    Map<Side, T> all = new LinkedHashMap<>();
    Side.all(scenario).forEach(side -> all.put(side, view.apply(side)));
    return new Sides<>(Collections.unmodifiableMap(all));
  }

  public T of(Side side) {
    return Objects.requireNonNull(all.get(side), side.name());
  }

  public T chain() {
    return of(Side.CHAIN);
  }

  public T party(String name) {
    return of(Side.party(name));
  }
}
