package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.KeyPath;
import io.basesurge.model.Limits;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number that a policy takes.
 *
 * @param fallback its value if a scenario leaves it out; null if it is then optimised
 * @param noneAllowed whether {@code none} may switch its rule off
 * @param bySource whether it stands for one number for each source, keyed as {@code levels.air}
 */
public record Parameter(
    String key,
    Kind kind,
    double min,
    double max,
    @Nullable Double fallback,
    boolean noneAllowed,
    boolean bySource) {

  public Parameter(
      String key,
      Kind kind,
      double min,
      double max,
      @Nullable Double fallback,
      boolean noneAllowed) {
    this(key, kind, min, max, fallback, noneAllowed, false);
  }

  /** What the number measures, which tells a search its scale. */
  public enum Kind {
    /** Units of stock; optimised in whole numbers where demand comes in whole units. */
    STOCK,
    /** Units per period, which may always be a fraction. */
    RATE,
    /** Any number in its range. */
    NUMBER,
    /** Any whole number in its range. */
    COUNT,
    /** A probability, whose effect grows without bound towards 0 and 1. */
    QUANTILE
  }

  static Parameter level(String key, boolean noneAllowed) {
    return new Parameter(key, Kind.STOCK, -Limits.MAGNITUDE, Limits.MAGNITUDE, null, noneAllowed);
  }

  static Parameter rate(String key, boolean noneAllowed) {
    return new Parameter(key, Kind.RATE, 0, Limits.MAGNITUDE, null, noneAllowed);
  }

  static Parameter quantile(String key) {
    return new Parameter(key, Kind.QUANTILE, 0, 1, null, false);
  }

  static Parameter share(String key, double fallback) {
    return new Parameter(key, Kind.NUMBER, 0, 1, fallback, false);
  }

  /** The numbers that it stands for at a party, the slowest source's first. */
  public Stream<Parameter> at(Party party) {
    return bySource ? party.sources().stream().map(source -> of(source.name())) : Stream.of(this);
  }

  /** One source's number, of a parameter that each has. */
  public Parameter of(String source) {
    return new Parameter(key + "." + source, kind, min, max, fallback, noneAllowed);
  }

  /** Where a key of a {@link PolicySpec} stands under {@code policy}. */
  public static KeyPath path(String key) {
    return KeyPath.of(key.split("\\.", 2));
  }

  /** Whether it is left to the optimiser. */
  public boolean isOpenIn(PolicySpec spec) {
    return !spec.has(key) && (fallback == null || spec.options().containsKey(key));
  }

  public boolean isNoneIn(PolicySpec spec) {
    return spec.has(key) && spec.get(key) == PolicySpec.NONE;
  }

  /** The value that the policy runs with. */
  public double in(PolicySpec spec) {
    return fallback == null || spec.has(key) ? spec.get(key) : fallback;
  }

  void check(double value, Checks checks) {
    if (value == PolicySpec.NONE) {
      checks.require(noneAllowed, key, "cannot be none; give a number, or leave it out");
      return;
    }
    checks.between(key, value, min, max);
    checks.require(
        kind != Kind.COUNT || Numbers.isWhole(value) || Double.isNaN(value),
        key,
        "is " + Numbers.exact(value) + ", but must be a whole number");
  }
}
