package io.basesurge.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Every digit that the value needs, with no exponent: 3, 0.25, 1000000. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** At most {@code digits} significant digits, but all of those before the point. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    int kept = Math.max(digits, decimal.precision() - decimal.scale());
    return decimal.round(new MathContext(kept)).stripTrailingZeros().toPlainString();
  }

  /** The same as a number. */
  public static double round(double value, int digits) {
    return Double.parseDouble(rounded(value, digits));
  }

  /** As a planner would say it: to three digits, with commas between thousands. */
  public static String amount(double value) {
    return grouped(rounded(value, 3));
  }

  /** Exactly {@code decimals} digits after the point, and no sign on a zero. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** A plain number with commas between its thousands. */
  public static String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    int point = number.contains(".") ? number.indexOf('.') : number.length();
    for (int at = point - 3; at > 0 && Character.isDigit(text.charAt(at - 1)); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  public static String percent(double share) {
    return fixed(100 * share, 0) + "%";
  }

  /** "1 period", "10,000 periods". */
  public static String count(long count, String noun) {
    return grouped(Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "840000", "2.41 million" or "31200 billion". */
  public static String millions(double count) {
    if (Double.isInfinite(count)) {
      return "over a billion billion";
    }
    if (count < 1e6) {
      return fixed(count, 0);
    }
    double unit = count < 1e9 ? 1e6 : 1e9;
    double rounded = BigDecimal.valueOf(count / unit).round(new MathContext(3)).doubleValue();
    return exact(rounded) + (count < 1e9 ? " million" : " billion");
  }

  public static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  /** The value, or 0 if it is no larger than a rounding error. */
  public static double lessDust(double value, double dust) {
    return Math.abs(value) <= dust ? 0 : value;
  }
}
