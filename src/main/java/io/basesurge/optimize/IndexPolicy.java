package io.basesurge.optimize;

import static io.basesurge.model.PolicySpec.NONE;

import io.basesurge.model.PolicySpec;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.PolicyType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A chain's policy as a member of the family that holds base-stock and the paper's rules for two
 * sources. Each parameter is a number, {@link #OPEN} or {@link PolicySpec#NONE}; one that the
 * policy lacks is none. Base-stock has only the level of the source that it uses.
 *
 * @param cap the cap or standing order
 */
public record IndexPolicy(
    PaperChain chain, String type, double expeditedLevel, double regularLevel, double cap) {
  /** Stands for a parameter that is to be found. */
  public static final double OPEN = Double.NaN;

  /** The parameters that are understood. A policy that uses any other is not of the family. */
  private static final Map<String, List<Parameter>> KEYS =
      Map.of(
          Policies.BASE_STOCK, List.of(Keys.LEVEL),
          Policies.DUAL_INDEX, List.of(Keys.EXPEDITED_LEVEL, Keys.REGULAR_LEVEL),
          Policies.SINGLE_INDEX, List.of(Keys.EXPEDITED_LEVEL, Keys.REGULAR_LEVEL),
          Policies.BASE_SURGE, List.of(Keys.EXPEDITED_LEVEL, Keys.STANDING_ORDER),
          Policies.CAPPED_DUAL_INDEX, List.of(Keys.EXPEDITED_LEVEL, Keys.REGULAR_LEVEL, Keys.CAP));

  /** Nothing if it lets the backlog grow without end, or has a fraction among whole units. */
  public static Optional<IndexPolicy> of(PaperChain chain) {
    return Policies.builtIn()
        .find(chain.policy().type())
        .map(PolicyType::name)
        .filter(KEYS::containsKey)
        .filter(type -> chain.usesOnly(keys(type)))
        .map(type -> of(chain, type))
        .filter(IndexPolicy::isRegular);
  }

  private static List<Parameter> keys(String type) {
    return KEYS.getOrDefault(type, List.of());
  }

  private static IndexPolicy of(PaperChain chain, String type) {
    double[] values = {NONE, NONE, NONE};
    for (Parameter key : keys(type)) {
      values[role(chain, key)] = chain.policy().parameters().getOrDefault(key.key(), OPEN);
    }
    return new IndexPolicy(chain, type, values[0], values[1], values[2]);
  }

  /** 0 for the expedited level, 1 for the regular level and 2 for the cap. */
  private static int role(PaperChain chain, Parameter key) {
    if (key.equals(Keys.LEVEL)) {
      return chain.soleSource().equals(chain.buyer().expedited()) ? 0 : 1;
    }
    return key.equals(Keys.EXPEDITED_LEVEL) ? 0 : key.equals(Keys.REGULAR_LEVEL) ? 1 : 2;
  }

  private boolean isRegular() {
    boolean fallsBehind = expeditedLevel == NONE && (regularLevel == NONE || Double.isFinite(cap));
    return !fallsBehind && chain.suitsUnits(expeditedLevel) && chain.suitsUnits(regularLevel);
  }

  public static boolean isOpen(double parameter) {
    return Double.isNaN(parameter);
  }

  public boolean hasOpen() {
    return isOpen(expeditedLevel) || isOpen(regularLevel) || isOpen(cap);
  }

  public boolean is(String other) {
    return type.equals(other);
  }

  /** The policy with these values for whichever of its parameters are open. */
  public PolicySpec filledIn(double expedited, double regular, double rate) {
    double[] values = {expedited, regular, is(Policies.BASE_SURGE) ? Math.max(0, rate) : rate};
    PolicySpec spec = chain.policy();
    for (Parameter key : keys(type)) {
      spec = spec.has(key.key()) ? spec : spec.with(key.key(), values[role(chain, key)]);
    }
    return spec;
  }
}
