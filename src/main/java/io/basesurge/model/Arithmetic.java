package io.basesurge.model;

/** Whose exponential and logarithm a distribution uses. They differ in the last bit at most. */
public enum Arithmetic {
  /** The same bits on every machine. */
  PORTABLE,
  /** This processor's. Only a log that was written with it, and so bears no mark, needs it. */
  PROCESSOR;

  /** The same scenario, with its demands and lead times computed in this way. */
  public Scenario applyTo(Scenario scenario) {
    return scenario.mapParties(party -> party.with(this::applyTo));
  }

  private void applyTo(Party.Draft party) {
    Demand demand = party.demand;
    if (demand != null && demand.baseline() instanceof Distribution given) {
      party.demand =
          new Demand(
              applyTo(given), demand.autocorrelation(), demand.seasonality(), demand.steps());
    }
    party.sources = party.sources.stream().map(s -> s.withLeadTime(applyTo(s.leadTime()))).toList();
  }

  /** It makes a difference to two families only. */
  private Distribution applyTo(Distribution given) {
    if (given instanceof Distribution.Normal normal) {
      return new Distribution.Normal(normal.mu(), normal.sigma(), this);
    }
    return given instanceof Distribution.LogNormal
        ? new Distribution.LogNormal(given.mean(), given.sd(), this)
        : given;
  }

  double exp(double x) {
    return this == PORTABLE ? StrictMath.exp(x) : Math.exp(x);
  }

  double log(double x) {
    return this == PORTABLE ? StrictMath.log(x) : Math.log(x);
  }
}
