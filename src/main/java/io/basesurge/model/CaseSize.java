package io.basesurge.model;

import java.math.BigDecimal;

/** The largest quantity of which others are all whole multiples. 0 stands for a divisible good. */
public final class CaseSize {
  private CaseSize() {}

  /** Of every period's demand: 12 where customers take dozens. */
  public static double of(Demand demand) {
    Distribution each = demand.independent().orElse(null);
    if (each instanceof Distribution.Discrete listed) {
      return listed.values().stream().reduce(0.0, CaseSize::common);
    }
    return demand.neverVaries() ? demand.mean() : demand.wholeUnits() ? 1 : 0;
  }

  /** The greatest common divisor of two numbers as they are written: 0.5 for 1.5 and 4. */
  public static double common(double one, double other) {
    BigDecimal a = BigDecimal.valueOf(one).abs();
    BigDecimal b = BigDecimal.valueOf(other).abs();
    int scale = Math.max(a.scale(), b.scale());
    return new BigDecimal(
            a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue()), scale)
        .doubleValue();
  }
}
