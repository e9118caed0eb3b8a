package io.basesurge.input.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The two ways to read a number as typed: 1,234 is 1234 with a decimal point and 1.234 with a
 * decimal comma. A way that does not fit is NaN.
 */
record Numeral(double withPoint, double withComma) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
  private static final int LONGEST = 60;
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<open>\\()?(?<sign>[-+])? ?(?:\\p{Sc}|usd|eur|gbp|chf)? ?(?<late>-)?"
              + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?\\.?)(?<exponent>e[-+]?\\d{1,3})? ?"
              + "(?:(?<percent>%)|\\p{Sc}|usd|eur|gbp|chf|pcs?\\.?|pieces?|ea|each|units?|stk\\.?)?"
              + "(?<after>-)?(?<close>\\))?");
  private static final Pattern CURRENCY = Pattern.compile("(?i)\\p{Sc}|usd|eur|gbp|chf");
  private static final Pattern POINT =
      Pattern.compile(
          "(\\d*|[1-9]\\d{0,2}([,' ])\\d{3}(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?");
  private static final Pattern COMMA =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([.' ])\\d{3}(\\2\\d{3})*)(,\\d+)?");

  static Numeral of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return NONE;
    }
    int point = cell.indexOf('.');
    if (point < 0 && areDigits(cell, 0, cell.length())) {
      return exactly(Double.parseDouble(cell));
    }
    if (point > 0
        && cell.length() - point != ".234".length()
        && areDigits(cell, 0, point)
        && areDigits(cell, point + 1, cell.length())) {
      return new Numeral(Double.parseDouble(cell), Double.NaN);
    }
    String text = Cells.folded(cell).replace('−', '-').replace('–', '-').replace('’', '\'');
    Matcher parts = DRESSED.matcher(text);
    if (!parts.matches() || (parts.group("open") == null) != (parts.group("close") == null)) {
      return NONE;
    }
    String digits = parts.group("digits");
    return new Numeral(
        POINT.matcher(digits).matches() ? value(parts, digits, '.') : Double.NaN,
        COMMA.matcher(digits).matches() ? value(parts, digits, ',') : Double.NaN);
  }

  private static boolean areDigits(String cell, int from, int to) {
    int end = from;
    while (end < to && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
      end++;
    }
    return end == to;
  }

  /** Whether the text has a currency's sign or code in it. */
  static boolean showsCurrency(String text) {
    return CURRENCY.matcher(text).find();
  }

  static Numeral exactly(double value) {
    return new Numeral(value, value);
  }

  private static double value(Matcher parts, String digits, char mark) {
    String bare = digits.replaceAll("[^\\d" + mark + "]", "").replace(mark, '.');
    double value =
        new BigDecimal(bare + Objects.requireNonNullElse(parts.group("exponent"), ""))
            .movePointLeft(parts.group("percent") == null ? 0 : 2)
            .doubleValue();
    boolean negative =
        "-".equals(parts.group("sign"))
            || Stream.of("open", "late", "after").anyMatch(group -> parts.group(group) != null);
    return Double.isInfinite(value) ? Double.NaN : (negative ? -value : value) + 0.0;
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  boolean isAmbiguous() {
    return withPoint < withComma || withPoint > withComma;
  }

  /** The only decimal mark under which this is a number, if there is just one. */
  Notation.@Nullable Decimal proves() {
    if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
      return null;
    }
    return Double.isNaN(withComma) ? Notation.Decimal.POINT : Notation.Decimal.COMMA;
  }

  double with(Notation.Decimal mark) {
    return mark == Notation.Decimal.POINT ? withPoint : withComma;
  }

  /** The value of a numeral that is not ambiguous; NaN if it is no number. */
  double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }
}
