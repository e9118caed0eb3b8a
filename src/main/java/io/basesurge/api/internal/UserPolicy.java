package io.basesurge.api.internal;

import io.basesurge.api.MultiSourcePolicy;
import io.basesurge.api.OrderingPolicy;
import io.basesurge.api.Situation;
import io.basesurge.api.SourceState;
import io.basesurge.model.Party;
import io.basesurge.model.Spelling;
import io.basesurge.policy.DualPolicy;
import io.basesurge.policy.Policy;
import io.basesurge.policy.Site;
import io.basesurge.policy.SteadyState;
import io.basesurge.policy.View;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One instance of a user's rule at one party, and the situation that it is shown. */
final class UserPolicy implements Policy, Situation {
  private final OrderingPolicy rule;
  private final Map<String, Double> parameters;
  private final Party party;
  private final boolean twoSources;

  /** The source that {@code regularOrder} goes to. */
  private final int regular;

  /** The fastest first. */
  private final List<SourceState> sources;

  private @Nullable View current;

  UserPolicy(OrderingPolicy rule, Map<String, Double> parameters, Site site, boolean twoSources) {
    this.rule = rule;
    this.parameters = parameters;
    this.twoSources = twoSources;
    party = site.party();
    regular = site.source();
    sources =
        IntStream.iterate(party.sources().size() - 1, i -> i >= 0, i -> i - 1)
            .<SourceState>mapToObj(State::new)
            .toList();
  }

  private View view() {
    return Objects.requireNonNull(current);
  }

  @Override
  public double order(View view, int source) {
    current = view;
    if (rule instanceof MultiSourcePolicy multiple) {
      return multiple.order(this, state(source), sources);
    } else if (source == regular) {
      return rule.regularOrder(this, expedited());
    }
    return twoSources ? rule.expeditedOrder(this) : 0;
  }

  private SourceState state(int source) {
    return sources.get(sources.size() - 1 - source);
  }

  private double expedited() {
    return twoSources ? view().justOrdered(DualPolicy.EXPEDITED) : 0;
  }

  /** A fault in an explanation must not stop the replay of a run that went well. */
  @Override
  public String explain(View view, int source) {
    current = view;
    try {
      return Objects.requireNonNullElse(
          rule instanceof MultiSourcePolicy multiple
              ? multiple.explain(this, state(source), sources)
              : source == regular
                  ? rule.explainRegular(this, expedited())
                  : rule.explainExpedited(this),
          "");
    } catch (RuntimeException e) {
      return "the policy's explanation threw " + e;
    }
  }

  /** The rule's own steady state is unknown, so it starts with a full pipeline and no stock. */
  @Override
  public SteadyState steadyState(double demand) {
    return new SteadyState((Math.ceil(regularLeadTime()) + 1) * demand, Map.of(regular, demand));
  }

  @Override
  public double parameter(String name) {
    Double value = parameters.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "the policy declares no parameter "
              + name
              + "; "
              + Spelling.hint(name, parameters.keySet()));
    }
    return value;
  }

  @Override
  public int period() {
    return view().period();
  }

  @Override
  public double netStock() {
    return view().netStock();
  }

  @Override
  public double position() {
    return view().position();
  }

  @Override
  public double nearPosition() {
    return view().nearPosition();
  }

  @Override
  public double latestDemand() {
    return view().latestDemand();
  }

  @Override
  public double regularArrivingIn(int periods) {
    return view().arriving(DualPolicy.REGULAR, periods, periods);
  }

  @Override
  public double regularLeadTime() {
    return party.sources().get(regular).time();
  }

  @Override
  public double expeditedLeadTime() {
    return party.expedited().time();
  }

  private final class State implements SourceState {
    private final int source;

    State(int source) {
      this.source = source;
    }

    @Override
    public String name() {
      return party.sources().get(source).name();
    }

    @Override
    public double leadTime() {
      return party.sources().get(source).time();
    }

    @Override
    public double onOrder() {
      return view().onOrder(source);
    }

    @Override
    public double arrivingIn(int periods) {
      return view().arriving(source, periods, periods);
    }

    @Override
    public double justOrdered() {
      return view().justOrdered(source);
    }
  }
}
