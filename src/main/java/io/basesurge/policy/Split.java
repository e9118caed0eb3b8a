package io.basesurge.policy;

import io.basesurge.model.Checks;
import io.basesurge.model.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Base-stock, with a fixed share of each order for each source. */
final class Split implements Policy {
  static final PolicyType TYPE =
      BuiltIn.multiple(Policies.SPLIT, Split::new, Keys.LEVEL, Keys.SHARES).checkedBy(Split::check);

  /** Forgives 0.333 three times. */
  private static final double SLACK = 1.5e-3;

  private final BaseStock total;
  private final double[] shares;

  private Split(Site site) {
    total = new BaseStock(0, site.get(Keys.LEVEL));
    double[] given = site.bySource(Keys.SHARES);
    double sum = Arrays.stream(given).sum();
    shares = Arrays.stream(given).map(share -> share / sum).toArray();
  }

  private static void check(Site site, Checks checks) {
    List<Parameter> given =
        Keys.SHARES.at(site.party()).filter(share -> site.spec().has(share.key())).toList();
    double sum = given.stream().mapToDouble(site::get).sum();
    boolean someOpen = given.size() < site.party().sources().size();
    checks.require(
        sum <= 1 + SLACK && (someOpen || sum >= 1 - SLACK),
        Keys.SHARES.key(),
        "add up to " + Numbers.rounded(sum, 6) + ", but must add up to 1");
  }

  @Override
  public double order(View view, int source) {
    return shares[source] * total.order(view);
  }

  @Override
  public String explain(View view, int source) {
    return Terms.of("share", shares[source]) + " x (" + total.explain(view) + ")";
  }

  @Override
  public SteadyState steadyState(double demand) {
    return new SteadyState(
        total.steadyPosition(demand),
        IntStream.range(0, shares.length)
            .boxed()
            .collect(Collectors.toMap(source -> source, source -> shares[source] * demand)));
  }
}
