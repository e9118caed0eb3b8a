package io.basesurge.report;

import io.basesurge.model.Figure;
import io.basesurge.model.Horizon;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Result;
import io.basesurge.model.Scenario;
import io.basesurge.policy.Keys;
import io.basesurge.stats.Estimate;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figures, policies and runs in words, for tables and pages. */
public final class Words {
  private static final int LINE = 100;
  private static final int DIGITS = 5;

  private Words() {}

  /**
   * "92.80 ± 0.14": as many digits as the interval warrants, up to five. "-" if it has no value.
   */
  public static String estimate(Estimate estimate) {
    if (!estimate.isDefined()) {
      return "-";
    }
    if (!(estimate.halfWidth() > 1e-9 * Math.abs(estimate.mean()))) {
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

  /** "20 replications of 10,000 periods after a warm-up of 1,000, seed 1". */
  public static String runs(Scenario scenario) {
    return Numbers.count(scenario.replications(), "replication")
        + " of "
        + Numbers.count(scenario.periods(), "period")
        + (scenario.warmup() > 0 ? " after a warm-up of " + number(scenario.warmup()) : "")
        + (scenario.isRandom() ? ", seed " + scenario.seed() : "");
  }

  /** How far to trust a result's figures. {@code marks} names what shows intervals: "± gives". */
  public static String precision(Result result, String marks) {
    String start = "Figures are averages per period";
    double halfWidth = result.chainProfit().halfWidth();
    if (Double.isNaN(halfWidth)) {
      return start + ". Their precision is unknown: that takes two or more replications.";
    } else if (halfWidth > 0) {
      return start + "; " + marks + " the 95% interval, for the policy shown.";
    }
    boolean onGrid =
        result.fingerprint() == null
            && result.scenario().parties().stream()
                .map(Party::demand)
                .anyMatch(demand -> demand != null && demand.isRandom() && !demand.wholeUnits());
    return start + ", free of sampling error" + (onGrid ? " and good to about four digits." : ".");
  }

  /** "Long run", or "Finite horizon of 250 periods". */
  public static String horizon(Scenario scenario) {
    return scenario.horizon() == Horizon.LONG_RUN
        ? "Long run"
        : "Finite horizon of " + Numbers.count(scenario.periods(), "period");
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
