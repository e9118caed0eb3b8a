package io.basesurge.report;

import static io.basesurge.report.Words.say;

import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Option;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.study.advice.Recommendation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A policy as an instruction to a planner. */
final class PolicyWords {
  private static final int LONGEST_CYCLE = 24;

  private PolicyWords() {}

  static String of(PolicySpec policy, Party buyer, boolean counted, PeriodUnit unit) {
    String source = policy.source();
    if (policy.is(Policies.PROJECTED)) {
      return byForecast(policy, buyer);
    } else if (source != null) {
      return alone(policy, source);
    } else if (List.of(Policies.MULTI_INDEX, Policies.SPLIT, Policies.DUAL_S_S)
        .contains(policy.type())) {
      return bySource(policy, buyer);
    }
    if (policy.parameters().isEmpty()) {
      return "follow the policy " + policy.type();
    }
    List<String> steps = new ArrayList<>();
    String regular = buyer.regular().name();
    double standing = Recommendation.standingOrder(policy);
    double level = value(policy, Keys.REGULAR_LEVEL);
    double cap = value(policy, Keys.CAP);
    if (standing > 0) {
      steps.add("standing order " + rate(standing, counted, unit) + " from " + regular);
    } else if (level != PolicySpec.NONE) {
      String most = cap == PolicySpec.NONE ? "" : rate(cap, counted, unit);
      steps.add(say("order from {0} up to {1:amount}{2?, at most {2}|}", regular, level, most));
    }
    steps.add(
        expedite(value(policy, Keys.EXPEDITED_LEVEL), policy.type(), buyer.expedited().name()));
    return String.join("; ", steps);
  }

  private static String byForecast(PolicySpec policy, Party buyer) {
    Map<String, String> named = policy.options();
    if (policy.has(Keys.QUANTILE.key())) {
      return say(
          "order by forecast from {0}, to have enough {1} of the time",
          named.get(Option.SOURCE.key()), AdviceWords.fillRate(policy.get(Keys.QUANTILE.key())));
    }
    return say(
        "order by forecast from {0}, to need no expediting {1} of the time; expedite from {2}, to have enough {3} of the time",
        named.getOrDefault("regular", buyer.regular().name()),
        AdviceWords.fillRate(policy.get(Keys.REGULAR_QUANTILE.key())),
        named.getOrDefault("expedited", buyer.expedited().name()),
        AdviceWords.fillRate(policy.get(Keys.EXPEDITED_QUANTILE.key())));
  }

  /** A step for each source that is used, the slowest first. */
  private static String bySource(PolicySpec policy, Party buyer) {
    List<String> steps = new ArrayList<>();
    for (Source source : buyer.sources()) {
      String name = source.name();
      boolean slowest = steps.isEmpty();
      if (policy.is(Policies.SPLIT)) {
        steps.add(
            say(
                "{1?order up to {2:amount}: |}{0:percent} from {3}",
                value(policy, Keys.SHARES.of(name)), slowest, value(policy, Keys.LEVEL), name));
        continue;
      }
      boolean regular = source.equals(buyer.regular());
      boolean dual = policy.is(Policies.DUAL_S_S);
      double level =
          value(
              policy,
              !dual ? Keys.LEVELS.of(name) : regular ? Keys.REGULAR_LEVEL : Keys.EXPEDITED_LEVEL);
      double point =
          dual
              ? value(policy, regular ? Keys.REGULAR_REORDER_POINT : Keys.EXPEDITED_REORDER_POINT)
              : level;
      if (level != PolicySpec.NONE && point != PolicySpec.NONE) {
        steps.add(
            say(
                "{0?at {1:amount} or below, |}{2?order from {3} up to {4:amount}|expedite up to {4:amount} from {3}}",
                dual, point, slowest, name, level));
      }
    }
    return steps.isEmpty() ? "do not order" : String.join("; ", steps);
  }

  private static String alone(PolicySpec policy, String source) {
    double level = value(policy, Keys.LEVEL);
    if (level == PolicySpec.NONE) {
      return "do not order";
    }
    if (policy.has(Keys.REORDER_POINT.key())) {
      return say(
          "buy only from {0}: at {1:amount} or below, order up to {2:amount}",
          source, value(policy, Keys.REORDER_POINT), level);
    }
    return level == 0
        ? "hold no stock; buy from " + source + " what customers have ordered"
        : "buy only from " + source + ", up to " + Numbers.amount(level);
  }

  private static String expedite(double level, String type, String source) {
    if (level == PolicySpec.NONE) {
      return "never expedite";
    }
    return say(
        "expedite {0?up to {0:amount}|only backorders{1? beyond {1:amount}|}} from {2}{3?, counting all that is on order|}",
        level, -level, source, type.equals(Policies.SINGLE_INDEX));
  }

  /** In whole units, 0.4 a month is better said as 2 every 5 months. */
  private static String rate(double rate, boolean counted, PeriodUnit unit) {
    String plain = Numbers.amount(rate) + " a " + unit.noun();
    if (!counted || Numbers.isWhole(rate)) {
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
