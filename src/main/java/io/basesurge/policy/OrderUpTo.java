package io.basesurge.policy;

import io.basesurge.model.Checks;
import java.util.Optional;

/** Orders up to the forecast demand of the {@code cover} periods at risk, plus a safety stock. */
record OrderUpTo(int source, double cover, double safetyStock, Forecasting forecast)
    implements SinglePolicy {
  static final PolicyType TYPE =
      BuiltIn.single(
              Policies.FORECAST, OrderUpTo::at, Keys.SAFETY_STOCK, Keys.WINDOW, Keys.SMOOTHING)
          .with(Keys.FORECAST, Keys.SIGNAL)
          .checkedBy(OrderUpTo::check);

  private static Policy at(Site site) {
    return new OrderUpTo(
        site.source(),
        site.party().sources().get(site.source()).time() + 1,
        site.get(Keys.SAFETY_STOCK),
        Forecasting.at(site, smooths(site) ? 0 : (int) site.get(Keys.WINDOW)));
  }

  private static boolean smooths(Site site) {
    return Keys.FORECAST.at(site).equals("exponential-smoothing");
  }

  private static void check(Site site, Checks checks) {
    String unused = (smooths(site) ? Keys.WINDOW : Keys.SMOOTHING).key();
    checks.require(
        !site.spec().has(unused),
        unused,
        "has no part in this forecast; remove it, or set forecast: "
            + (smooths(site) ? "moving-average" : "exponential-smoothing"));
  }

  @Override
  public double order(View view) {
    return Math.max(0, steadyPosition(view.forecast()) - view.position());
  }

  @Override
  public String explain(View view) {
    return "%s periods x %s + %s - %s"
        .formatted(
            Terms.number(cover),
            Terms.of("forecast", view.forecast()),
            Terms.of("safety stock", safetyStock),
            Terms.of("position", view.position()));
  }

  @Override
  public double steadyPosition(double demand) {
    return cover * demand + safetyStock;
  }

  @Override
  public Optional<Forecasting> forecasting() {
    return Optional.of(forecast);
  }
}
