package io.basesurge.model;

/** Whose exponential and logarithm a distribution uses. They differ in the last bit at most. */
public enum Arithmetic {
  /** The same bits on every machine. */
  PORTABLE,
  /** This processor's. Only a log that was written with it, and so bears no mark, needs it. */
  PROCESSOR;

  /** The same scenario, with its demands and lead times computed in this way. */
  public Scenario applyTo(Scenario scenario) {
    return scenario.withParties(scenario.parties().stream().map(this::applyTo).toList());
  }

  private Party applyTo(Party party) {
    Party.Builder changed = party.toBuilder();
    Demand demand = party.demand();
    if (demand != null && demand.baseline() instanceof Distribution given) {
      changed.demand(
          new Demand(
              given.with(this), demand.autocorrelation(), demand.seasonality(), demand.steps()));
    }
    return changed
        .sources(
            party.sources().stream().map(s -> s.withLeadTime(s.leadTime().with(this))).toList())
        .build();
  }

  double exp(double x) {
    return this == PORTABLE ? StrictMath.exp(x) : Math.exp(x);
  }

  double log(double x) {
    return this == PORTABLE ? StrictMath.log(x) : Math.log(x);
  }
}
