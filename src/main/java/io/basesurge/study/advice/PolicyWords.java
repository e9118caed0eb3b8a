package io.basesurge.study.advice;

import io.basesurge.model.Amounts;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.PolicySpec;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Option;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A policy as an instruction to a planner. */
final class PolicyWords {
  private static final int LONGEST_CYCLE = 24;

  private PolicyWords() {}

  static String of(PolicySpec policy, Party buyer, PeriodUnit unit) {
    String source = policy.options().get(Option.SOURCE.key());
    if (source != null) {
      return alone(policy, source);
    }
    if (policy.parameters().isEmpty()) {
      return "follow the policy " + policy.type();
    }
    List<String> steps = new ArrayList<>();
    String regular = buyer.regular().name();
    double standing = PolicySelection.standingOrder(policy);
    double level = value(policy, Keys.REGULAR_LEVEL);
    double cap = value(policy, Keys.CAP);
    if (standing > 0) {
      steps.add("standing order " + rate(standing, buyer, unit) + " from " + regular);
    } else if (level != PolicySpec.NONE) {
      steps.add(
          "order from "
              + regular
              + " up to "
              + Amounts.quantity(level)
              + (cap == PolicySpec.NONE ? "" : ", at most " + rate(cap, buyer, unit)));
    }
    steps.add(
        expedite(value(policy, Keys.EXPEDITED_LEVEL), policy.type(), buyer.expedited().name()));
    return String.join("; ", steps);
  }

  private static String alone(PolicySpec policy, String source) {
    double level = value(policy, Keys.LEVEL);
    if (level == PolicySpec.NONE) {
      return "do not order";
    }
    if (policy.has(Keys.REORDER_POINT.key())) {
      return "buy only from %s: at %s or below, order up to %s"
          .formatted(
              source, Amounts.quantity(value(policy, Keys.REORDER_POINT)), Amounts.quantity(level));
    }
    return level == 0
        ? "hold no stock; buy from " + source + " what customers have ordered"
        : "buy only from " + source + ", up to " + Amounts.quantity(level);
  }

  private static String expedite(double level, String type, String source) {
    if (level == PolicySpec.NONE) {
      return "never expedite";
    }
    String ending =
        " from "
            + source
            + (type.equals(Policies.SINGLE_INDEX) ? ", counting all that is on order" : "");
    if (level > 0) {
      return "expedite up to " + Amounts.quantity(level) + ending;
    }
    return (level == 0
            ? "expedite only backorders"
            : "expedite only backorders beyond " + Amounts.quantity(-level))
        + ending;
  }

  /** In whole units, 0.4 a month is better said as 2 every 5 months. */
  private static String rate(double rate, Party buyer, PeriodUnit unit) {
    String plain = Amounts.quantity(rate) + " a " + unit.noun();
    if (!Objects.requireNonNull(buyer.demand()).wholeUnits() || Numbers.isWhole(rate)) {
      return plain;
    }
    return IntStream.rangeClosed(2, LONGEST_CYCLE)
        .filter(periods -> Math.abs(rate * periods - Math.rint(rate * periods)) < 1e-6)
        .mapToObj(
            periods ->
                "%s (%s every %s)"
                    .formatted(plain, Math.round(rate * periods), unit.count(periods)))
        .findFirst()
        .orElse(plain + " on average");
  }

  private static double value(PolicySpec policy, Parameter parameter) {
    return policy.parameters().getOrDefault(parameter.key(), PolicySpec.NONE);
  }
}
