package io.basesurge.policy;

import io.basesurge.model.Checks;
import java.util.Optional;

/** Sterman (1989): forecast + alpha (level - net stock - beta * supply line). */
record AnchorAndAdjust(
    int source, double level, double alpha, double beta, double time, Forecasting forecast)
    implements SinglePolicy {
  static final PolicyType TYPE =
      BuiltIn.single(
              Policies.ANCHOR_AND_ADJUST,
              AnchorAndAdjust::at,
              Keys.LEVEL,
              Keys.STOCK_ADJUSTMENT,
              Keys.SUPPLY_LINE_WEIGHT,
              Keys.SMOOTHING)
          .alias("sterman")
          .with(Keys.SIGNAL)
          .checkedBy(AnchorAndAdjust::check);

  private static Policy at(Site site) {
    return new AnchorAndAdjust(
        site.source(),
        site.get(Keys.LEVEL),
        site.get(Keys.STOCK_ADJUSTMENT),
        site.get(Keys.SUPPLY_LINE_WEIGHT),
        site.party().sources().get(site.source()).time(),
        Forecasting.at(site, 0));
  }

  private static void check(Site site, Checks checks) {
    checks.require(
        !Keys.LEVEL.isNoneIn(site.spec()),
        Keys.LEVEL.key(),
        "cannot be none; to order the forecast alone, set stock_adjustment: 0");
  }

  @Override
  public double order(View view) {
    return Math.max(
        0, view.forecast() + alpha * (level - view.netStock() - beta * supplyLine(view)));
  }

  private static double supplyLine(View view) {
    return view.position() - view.netStock();
  }

  @Override
  public String explain(View view) {
    return "%s + %s x (%s - %s - %s x %s)"
        .formatted(
            Terms.of("forecast", view.forecast()),
            Terms.number(alpha),
            Terms.of("level", level),
            Terms.of("net stock", view.netStock()),
            Terms.number(beta),
            Terms.of("on order", supplyLine(view)));
  }

  @Override
  public double steadyPosition(double demand) {
    return level + ((1 - beta) * time + 1) * demand;
  }

  @Override
  public Optional<Forecasting> forecasting() {
    return Optional.of(forecast);
  }
}
