package io.basesurge.model;

import java.util.List;

/** Counts and quantities as a planner would say them. */
public final class Amounts {
  private Amounts() {}

  /** Three significant digits, all of those before the point, and commas between thousands. */
  public static String quantity(double value) {
    return Numbers.grouped(Numbers.rounded(value, 3));
  }

  public static String choices(List<String> names) {
    return "choose from "
        + String.join(", ", names.subList(0, Math.min(names.size(), 12)))
        + (names.size() > 12 ? " and more" : "");
  }

  public static String percent(double share) {
    return Numbers.fixed(100 * share, 0) + "%";
  }
}
