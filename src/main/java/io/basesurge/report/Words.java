package io.basesurge.report;

import io.basesurge.model.Figure;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Side;
import io.basesurge.policy.Keys;
import io.basesurge.stats.Estimate;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Figures, policies and runs in words, for tables and pages. */
public final class Words {
  private static final int LINE = 100;
  private static final int DIGITS = 5;
  private static final int NAMES_SHOWN = 5;

  private Words() {}

  /**
   * Puts values into a sentence, where braces stand for them.
   *
   * <ul>
   *   <li>{@code {0}}: the first value, as this class words its type. A list names its first five.
   *   <li>{@code {0:3}}: a number to three digits; {@code {0:,}}: "1,000"; {@code {0:millions}}:
   *       "2.41 million"; {@code {0:#period}}: "1 period", "1,000 periods".
   *   <li>{@code {0:amount}}: three digits, with commas between thousands; {@code {0:percent}}.
   *   <li>{@code {0:list}}: "a, b and c"; {@code {0:commas}}, {@code {0:and}}: joined by these.
   *   <li>{@code {0?yes|no}}: "no" if the value is false, null, empty or not above 0. Both parts
   *       may hold further braces.
   * </ul>
   */
  public static String say(String sentence, @Nullable Object... values) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < sentence.length(); at++) {
      if (sentence.charAt(at) != '{' || !Character.isDigit(sentence.charAt(at + 1))) {
        text.append(sentence.charAt(at));
        continue;
      }
      Object value = values[sentence.charAt(at + 1) - '0'];
      int end = next('}', sentence, at + 2);
      if (sentence.charAt(at + 2) == '?') {
        int bar = next('|', sentence, at + 3);
        text.append(
            say(
                holds(value) ? sentence.substring(at + 3, bar) : sentence.substring(bar + 1, end),
                values));
      } else {
        text.append(words(value, sentence.substring(Math.min(at + 3, end), end)));
      }
      at = end;
    }
    return text.toString();
  }

  /** Where the mark next stands outside of inner braces. */
  private static int next(char mark, String sentence, int from) {
    int at = from;
    while (sentence.charAt(at) != mark) {
      at = 1 + (sentence.charAt(at) == '{' ? next('}', sentence, at + 1) : at);
    }
    return at;
  }

  private static boolean holds(@Nullable Object value) {
    return value instanceof Number number
        ? number.doubleValue() > 0
        : value != null && !List.of(false, "", List.of()).contains(value);
  }

  private static String words(@Nullable Object value, String style) {
    if (value instanceof List<?> list) {
      return list(list.stream().map(item -> words(item, "")).toList(), style);
    } else if (value instanceof Note note) {
      return Notes.words(note);
    } else if (value instanceof Estimate estimate) {
      return estimate(estimate);
    } else if (value instanceof PolicySpec policy) {
      return policy(policy);
    } else if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    } else if (!(value instanceof Number number)
        || (style.isEmpty() && !(value instanceof Double))) {
      return String.valueOf(value);
    } else if (style.startsWith("#")) {
      return Numbers.count(number.longValue(), style.substring(1));
    } else {
      return switch (style) {
        case "", "," -> number(number.doubleValue());
        case "amount" -> Numbers.amount(number.doubleValue());
        case "percent" -> Numbers.percent(number.doubleValue());
        case "millions" -> Numbers.millions(number.doubleValue());
        default -> Numbers.rounded(number.doubleValue(), Integer.parseInt(style));
      };
    }
  }

  private static String list(List<String> items, String style) {
    int last = items.size() - 1;
    if (style.isEmpty() && items.size() > NAMES_SHOWN) {
      return String.join(", ", items.subList(0, NAMES_SHOWN)) + " and others";
    }
    return style.equals("list") && last > 0
        ? String.join(", ", items.subList(0, last)) + " and " + items.get(last)
        : String.join(style.equals("and") ? " and " : ", ", items);
  }

  /**
   * "92.80 ± 0.14": as many digits as the interval warrants, up to five. "-" if it has no value.
   */
  public static String estimate(Estimate estimate) {
    if (!estimate.isDefined()) {
      return "-";
    }
    if (!(estimate.halfWidth() > Math.max(1e-12, 1e-9 * Math.abs(estimate.mean())))) {
      return number(estimate.mean());
    }
    int warranted = 1 - (int) Math.floor(Math.log10(estimate.halfWidth()));
    double size = Math.max(Math.abs(estimate.mean()), estimate.halfWidth());
    int decimals =
        Math.max(
            0, Math.min(9, Math.min(warranted, DIGITS - 1 - (int) Math.floor(Math.log10(size)))));
    double shown = Math.max(estimate.halfWidth(), Math.pow(10, -decimals));
    return Numbers.grouped(Numbers.fixed(estimate.mean(), decimals))
        + " ± "
        + Numbers.grouped(Numbers.fixed(shown, decimals));
  }

  /** Five significant digits, with commas between thousands. */
  public static String number(double value) {
    return value == PolicySpec.NONE
        ? "none"
        : Numbers.grouped(Numbers.rounded(Math.abs(value) < 1e-12 ? 0 : value, DIGITS));
  }

  /** "dual-index with expedited_level 11.633, regular_level 49.128". */
  public static String policy(PolicySpec spec) {
    String settings =
        Stream.concat(
                spec.parameters().entrySet().stream()
                    .sorted(Comparator.comparing(entry -> entry.getKey().equals(Keys.CAP.key())))
                    .map(entry -> entry.getKey() + " " + number(entry.getValue()).replace(",", "")),
                spec.options().entrySet().stream()
                    .map(entry -> entry.getKey() + " " + entry.getValue()))
            .collect(Collectors.joining(", "));
    return settings.isEmpty() ? spec.type() : spec.type() + " with " + settings;
  }

  /** What a side is called in a table. An owner may share its name with a party. */
  public static String label(Side side) {
    return switch (side.kind()) {
      case CHAIN -> Document.CHAIN;
      case PARTY -> side.name();
      case OWNER -> side.name() + " (firm)";
    };
  }

  /** What a figure is called in a table. */
  public static String label(Figure figure) {
    return switch (figure) {
      case PROFIT -> "Profit";
      case REVENUE -> "Revenue";
      case PURCHASE_COST -> "Paid to suppliers";
      case PRODUCTION_COST -> "Production cost";
      case OVERTIME_COST -> "Overtime cost";
      case HOLDING_COST -> "Holding cost";
      case BACKORDER_COST -> "Backorder cost";
      case LOST_SALE_COST -> "Lost-sale cost";
      case ORDER_COST -> "Ordering cost";
      case TRANSIT_COST -> "Transit cost";
      case DEMAND -> "Demand (units)";
      case STOCK -> "Stock on hand (units)";
      case BACKLOG -> "Backlog (units)";
      case LOST_SALES -> "Lost sales (units)";
      case FILL_RATE -> "Fill rate";
      case BULLWHIP -> "Bullwhip";
      case SERVICE_LEVEL -> "Service level";
    };
  }

  /** "Long run", or "Finite horizon of 250 periods". */
  public static String horizon(Scenario scenario) {
    return scenario.isLongRun()
        ? "Long run"
        : "Finite horizon of " + Numbers.count(scenario.periods(), "period");
  }

  /** Arguments that a user can paste, quoted for a POSIX shell where need be. */
  public static String command(Stream<String> arguments) {
    return arguments
        .map(word -> word.matches("[\\w.,:/=-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** Users' text without the control characters that would steer a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.chars().forEach(c -> safe.append(Character.isISOControl(c) ? ' ' : (char) c));
    return safe.toString();
  }

  /**
   * Wraps text at 100 columns, starting each line with {@code indent} and ending it with a break.
   */
  public static String paragraph(String indent, String text) {
    StringBuilder wrapped = new StringBuilder(indent);
    int lineStart = 0;
    for (String word : printable(text).split(" +", -1)) {
      int used = wrapped.length() - lineStart;
      if (used > indent.length() && used + 1 + word.length() > LINE) {
        lineStart = wrapped.append('\n').length();
        wrapped.append(indent);
      } else if (used > indent.length()) {
        wrapped.append(' ');
      }
      wrapped.append(word);
    }
    return wrapped.append('\n').toString();
  }
}
