package io.basesurge.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A policy as a scenario states it. A parameter that is absent is open, to be optimised.
 *
 * @param type the policy's main name, such as {@code dual-index}
 * @param parameters numbers by key; {@link #NONE} switches a level or cap off
 * @param options words by key, such as {@code source} or {@code in_place}; and {@link #OPTIMIZE}
 *     for a parameter that is open although it has a default
 */
public record PolicySpec(String type, Map<String, Double> parameters, Map<String, String> options) {
  /** What scenarios and output call {@code none}. */
  public static final double NONE = Double.NEGATIVE_INFINITY;

  /** What a scenario says in place of a parameter's value to leave it open. */
  public static final String OPTIMIZE = "optimize";

  public PolicySpec {
    parameters = Collections.unmodifiableSortedMap(new TreeMap<>(parameters));
    options = Collections.unmodifiableSortedMap(new TreeMap<>(options));
  }

  public static PolicySpec of(String type) {
    return new PolicySpec(type, Map.of(), Map.of());
  }

  public boolean is(String name) {
    return type.equals(name);
  }

  /** The one source that the policy names, if it names any. */
  public @Nullable String source() {
    return options.get("source");
  }

  /** False if it names another. */
  public boolean mayUse(Source source) {
    return source() == null || source.name().equals(source());
  }

  public boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  public double get(String parameter) {
    Double value = parameters.get(parameter);
    if (value == null) {
      throw new IllegalStateException(parameter + " of " + type + " is open");
    }
    return value;
  }

  public PolicySpec with(String parameter, double value) {
    Map<String, Double> changed = new TreeMap<>(parameters);
    changed.put(parameter, value + 0.0);
    Map<String, String> words = new TreeMap<>(options);
    words.remove(parameter);
    return new PolicySpec(type, changed, words);
  }

  public PolicySpec without(String parameter) {
    Map<String, Double> changed = new TreeMap<>(parameters);
    changed.remove(parameter);
    return new PolicySpec(type, changed, options);
  }

  public PolicySpec withOption(String option, String value) {
    Map<String, String> changed = new TreeMap<>(options);
    changed.put(option, value);
    return new PolicySpec(type, parameters, changed);
  }
}
