package io.basesurge.optimize.descent;

import io.basesurge.model.PolicySpec;
import io.basesurge.model.Source;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Policies;
import io.basesurge.policy.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in policy asks of one source, in a form that all of them share: a share of the gap
 * between a level and a position, once that position is down to a reorder point, and at most a cap.
 * Without a level the cap is a standing order. Each part is the key of a parameter, or null.
 *
 * @param batch the gap is filled in batches of this size, and the level is one above the reorder
 *     point
 * @param near whether the position leaves out what slower sources deliver later than this one would
 */
record Rule(
    @Nullable String level,
    @Nullable String cap,
    @Nullable String reorderPoint,
    @Nullable String batch,
    @Nullable String share,
    boolean near) {

  private static final Rule UNUSED = new Rule(null, null, null, null, null, false);

  /** Nothing for a policy that does not fit the form. */
  static Optional<Rule> of(Site site, Source source) {
    boolean regular = source.name().equals(site.party().regular().name());
    String side = (regular ? Keys.REGULAR_LEVEL : Keys.EXPEDITED_LEVEL).key();
    String level = Keys.LEVEL.key();
    String cap = Keys.CAP.key();
    String reorder = Keys.REORDER_POINT.key();
    Rule rule =
        switch (site.spec().type()) {
          case Policies.BASE_STOCK -> new Rule(level, cap, null, null, null, false);
          case Policies.S_S -> new Rule(level, null, reorder, null, null, false);
          case Policies.R_Q -> new Rule(null, null, reorder, Keys.QUANTITY.key(), null, false);
          case Policies.DUAL_INDEX, Policies.CAPPED_DUAL_INDEX ->
              new Rule(side, regular ? cap : null, null, null, null, true);
          case Policies.SINGLE_INDEX -> new Rule(side, null, null, null, null, false);
          case Policies.BASE_SURGE ->
              new Rule(side, regular ? Keys.STANDING_ORDER.key() : null, null, null, null, true);
          case Policies.DUAL_S_S ->
              new Rule(
                  side,
                  null,
                  (regular ? Keys.REGULAR_REORDER_POINT : Keys.EXPEDITED_REORDER_POINT).key(),
                  null,
                  null,
                  true);
          case Policies.MULTI_INDEX ->
              new Rule(Keys.LEVELS.of(source.name()).key(), null, null, null, null, true);
          case Policies.SPLIT ->
              new Rule(level, null, null, null, Keys.SHARES.of(source.name()).key(), false);
          default -> null;
        };
    return Optional.ofNullable(rule).map(used -> site.spec().mayUse(source) ? used : UNUSED);
  }

  /** The value of a part, or {@code none} if the policy has no such parameter. */
  static double value(PolicySpec spec, @Nullable String key) {
    return key == null ? PolicySpec.NONE : spec.parameters().getOrDefault(key, PolicySpec.NONE);
  }

  /** The parameters that rise as all stock does. */
  List<String> heights() {
    return Stream.concat(Stream.ofNullable(level), Stream.ofNullable(reorderPoint)).toList();
  }
}
