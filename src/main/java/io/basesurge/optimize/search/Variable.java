package io.basesurge.optimize.search;

import io.basesurge.model.Demand;
import io.basesurge.model.Limits;
import io.basesurge.model.Network;
import io.basesurge.model.Numbers;
import io.basesurge.model.PolicySpec;
import io.basesurge.optimize.descent.Margins;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/**
 * An open parameter, as a search sees it.
 *
 * @param index its place in a {@link Point}
 * @param step a change that matters, which is the search's unit
 * @param decimals to which its values are rounded; 0 for whole numbers
 */
record Variable(
    int index, int party, Parameter parameter, double min, double max, double step, int decimals) {
  /** A standing order stays so many standard deviations below the mean, or stock never settles. */
  private static final double HEADROOM = 0.02;

  /** So many times the reach is as good as no bound. */
  private static final double FAR = 1000;

  /** By reorder point. */
  static final Map<Parameter, Parameter> LEVEL_ABOVE =
      Map.of(
          Keys.REORDER_POINT, Keys.LEVEL,
          Keys.EXPEDITED_REORDER_POINT, Keys.EXPEDITED_LEVEL,
          Keys.REGULAR_REORDER_POINT, Keys.REGULAR_LEVEL);

  /** The same, for a policy in which a reorder point and its level bound each other. */
  static Map<Parameter, Parameter> levelsAbove(PolicySpec spec) {
    boolean minMax = spec.is(Policies.S_S) || spec.is(Policies.DUAL_S_S);
    return minMax ? LEVEL_ABOVE : Map.of();
  }

  static Variable of(
      int index, Exposure exposure, Margins margins, Parameter parameter, double guess) {
    Site site = exposure.site();
    double min = parameter.min();
    double max = parameter.max();
    double step;
    switch (parameter.kind()) {
      case STOCK -> {
        boolean batch = parameter.equals(Keys.QUANTITY) || LEVEL_ABOVE.containsValue(parameter);
        step = Math.max(exposure.stockStep(), exposure.batch() / (batch ? 4 : 16));
        min = within(parameter, lowestStock(exposure, parameter, step));
        if (isEndless(site, parameter)) {
          max = within(parameter, Math.max(0, min) + exposure.reach());
        }
        if (Corners.needsNoStock(site, margins)) {
          min = 0;
          max = 0;
        }
      }
      case RATE -> {
        step = (exposure.sd() > 0 ? Math.min(exposure.sd(), exposure.unit()) : exposure.unit()) / 5;
        max = within(parameter, highestRate(exposure, parameter));
      }
      case QUANTILE -> step = guess * (1 - guess);
      default -> step = Math.min((max - min) / 4, Math.max(1, Math.abs(guess)));
    }
    PolicySpec spec = site.spec();
    for (Map.Entry<Parameter, Parameter> pair : levelsAbove(spec).entrySet()) {
      // A level that is given bounds the reorder point, and the other way round.
      if (parameter.equals(pair.getKey())) {
        double level = spec.parameters().getOrDefault(pair.getValue().key(), max);
        max = level == PolicySpec.NONE ? 0 : Math.min(max, level);
        min = level == PolicySpec.NONE ? 0 : Math.min(min, max);
      } else if (parameter.equals(pair.getValue())) {
        min = Math.max(min, spec.parameters().getOrDefault(pair.getKey().key(), min));
        max = Math.max(min, max);
      }
    }
    boolean whole =
        parameter.kind() == Parameter.Kind.COUNT
            || (parameter.kind() == Parameter.Kind.STOCK && site.wholeUnits());
    if (whole && Math.ceil(min) <= Math.floor(max)) {
      return new Variable(
          index, site.index(), parameter, Math.ceil(min), Math.floor(max), Math.max(1, step), 0);
    }
    step = step > 0 ? step : 1;
    int digits = site.network().scenario().isRandom() ? 3 : 5;
    int decimals = Math.max(1, digits - (int) Math.ceil(StrictMath.log10(step)));
    return new Variable(index, site.index(), parameter, min, max, step, decimals);
  }

  /** Whether batches may grow for ever at no cost. Any other stock has no limit but its own. */
  private static boolean isEndless(Site site, Parameter parameter) {
    boolean batches = !site.spec().is(Policies.BASE_STOCK);
    boolean free = site.party().holdingCost() == 0;
    return batches
        && (free || (Corners.waitingIsFree(site.party()) && parameter.equals(Keys.QUANTITY)));
  }

  private static double within(Parameter parameter, double value) {
    return Math.max(parameter.min(), Math.min(parameter.max(), value));
  }

  /** Ordering up to a level below zero saves no stock, and only adds to the backlog. */
  private static double lowestStock(Exposure exposure, Parameter parameter, double step) {
    if (parameter.equals(Keys.QUANTITY)) {
      return Numbers.round(step / 100, 1);
    }
    boolean upTo =
        parameter.equals(Keys.REGULAR_LEVEL)
            || (parameter.equals(Keys.LEVEL)
                && !exposure.site().spec().is(Policies.ANCHOR_AND_ADJUST));
    if (upTo) {
      return 0;
    }
    return Corners.waitingIsFree(exposure.party())
        ? -Math.ceil(exposure.reach())
        : -FAR * Math.ceil(exposure.reach());
  }

  private static double highestRate(Exposure exposure, Parameter parameter) {
    Site site = exposure.site();
    Network network = site.network();
    boolean standing =
        parameter.equals(Keys.STANDING_ORDER)
            || (parameter.equals(Keys.CAP) && Keys.REGULAR_LEVEL.isNoneIn(site.spec()))
            || (parameter.equals(Keys.OPTIONAL_CAP) && Keys.LEVEL.isNoneIn(site.spec()));
    if (!standing || !network.scenario().isLongRun()) {
      return exposure.reach();
    }
    double bound = network.demandBound(site.index());
    boolean steady = network.endDemands(site.index()).allMatch(Demand::neverVaries);
    double headroom = Math.max(1e-4 * bound, HEADROOM * Math.min(exposure.sd(), bound));
    return Math.min(
        steady ? bound : bound - headroom, capacity(network, network.sources(site.index()).get(0)));
  }

  /** The most that a source can deliver per period. */
  static double capacity(Network network, Network.Link source) {
    double most = Math.min(Limits.MAGNITUDE, source.source().limit());
    for (Network.Link input : network.inputs(source)) {
      most = Math.min(most, network.party(input.supplier()).limit() / input.quantity());
    }
    return most;
  }

  String key() {
    return parameter.key();
  }

  /** What a guess leaves out is 0. */
  double in(Map<String, Double> guess) {
    return guess.getOrDefault(key(), 0.0);
  }

  boolean hasRoom() {
    return min < max;
  }

  /** Whether it limits orders or their size, so that too low a value starves the party. */
  boolean isLimit() {
    return parameter.equals(Keys.QUANTITY) || parameter.kind() == Parameter.Kind.RATE;
  }

  /** The nearest value that it may take. */
  double snap(double value) {
    double rounded =
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Math.max(min, Math.min(max, rounded)) + 0.0;
  }

  /** A move of so many steps, but at least to the next whole number where it must be one. */
  double stride(double steps) {
    return decimals == 0 ? Math.max(1, Math.rint(steps * step)) : steps * step;
  }

  /** Whether rounding is too coarse for a method that expects a smooth objective. */
  boolean isGrainy() {
    return decimals == 0 && step < 30;
  }

  /** Whether it is a height of stock, so that a party's move together. */
  boolean isLevel() {
    return parameter.kind() == Parameter.Kind.STOCK && !parameter.equals(Keys.QUANTITY);
  }
}
