package io.basesurge.policy;

import io.basesurge.model.Numbers;

/** The words in which rules explain their orders. */
final class Terms {
  private Terms() {}

  static String number(double value) {
    return Numbers.rounded(value, 5);
  }

  /** "level 11.6", or "position (-4.2)". */
  static String of(String name, double value) {
    return name + " " + (value < 0 ? "(" + number(value) + ")" : number(value));
  }

  /** "level 11.6 - position 4.2". */
  static String topUp(double level, String name, double position) {
    return of("level", level) + " - " + of(name, position);
  }

  /** The same for a regular order, which allows for the expedited one. */
  static String topUp(double level, double position, double expedited) {
    return topUp(level, "position", position) + " - " + of("expedited order", expedited);
  }

  static String reorder(double point, String order) {
    return "at or below " + of("reorder point", point) + ", so " + order;
  }
}
