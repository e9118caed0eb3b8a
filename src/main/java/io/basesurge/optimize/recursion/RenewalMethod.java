package io.basesurge.optimize.recursion;

import static io.basesurge.optimize.IndexPolicy.OPEN;

import io.basesurge.model.Feature;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Scenario;
import io.basesurge.model.Source;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Method;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.Sample;
import io.basesurge.policy.Keys;
import io.basesurge.policy.Parameter;
import io.basesurge.policy.Policies;
import io.basesurge.policy.PolicyType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Optimises and evaluates {@code s-S} and {@code r-Q} for one stock point in the long run, by
 * renewal theory. Thread-safe.
 */
public final class RenewalMethod implements Method {
  private static final Set<Feature> SUPPORTED =
      Set.of(
          Feature.DECENTRALIZED,
          Feature.OWNERS,
          Feature.TWO_SOURCES,
          Feature.OPENING_STOCK,
          Feature.FILL_RATE_TARGET,
          Feature.SERVICE_LEVEL_TARGET,
          Feature.ORDER_DELAY,
          Feature.ORDER_COST,
          Feature.TRANSIT_COST);

  /** The finest first. A long cycle needs a coarser grid. */
  private final List<Resolution> resolutions;

  public RenewalMethod(Effort effort) {
    resolutions =
        effort == Effort.COARSE
            ? List.of(new Resolution(12, 20_000, 0, 0))
            : List.of(new Resolution(64, 1_000_000, 0, 0), new Resolution(12, 1_000_000, 0, 0));
  }

  @Override
  public Set<Feature> supported() {
    return SUPPORTED;
  }

  @Override
  public Optional<Choice> choose(Scenario scenario) {
    PaperChain chain = new PaperChain(scenario, scenario.holders().get(0));
    return given(chain)
        .flatMap(
            given ->
                resolutions.stream()
                    .flatMap(resolution -> choose(chain, given, resolution).stream())
                    .findFirst());
  }

  /** Nothing under another policy, or costs under which more stock, or less, is always better. */
  private static Optional<ReorderSearch.Given> given(PaperChain chain) {
    PolicySpec policy = chain.policy();
    Party buyer = chain.buyer();
    String type = Policies.builtIn().find(policy.type()).map(PolicyType::name).orElse("");
    boolean batches = type.equals(Policies.R_Q);
    Parameter size = batches ? Keys.QUANTITY : Keys.LEVEL;
    if (!(batches || type.equals(Policies.S_S))
        || !chain.usesOnly(List.of(Keys.REORDER_POINT, size))) {
      return Optional.empty();
    }
    ReorderSearch.Given given =
        new ReorderSearch.Given(
            batches,
            policy.parameters().getOrDefault(Keys.REORDER_POINT.key(), OPEN),
            policy.parameters().getOrDefault(size.key(), OPEN),
            batches ? Objects.requireNonNullElse(buyer.initialStock(), OPEN) : OPEN);
    boolean suits =
        chain.demand().mean() > 0
            && given.size() != PolicySpec.NONE
            && DoubleStream.of(given.reorderPoint(), given.size(), given.opening())
                .allMatch(chain::suitsUnits)
            && (chain.hasBestLevel() || !given.hasOpen());
    return suits ? Optional.of(given) : Optional.empty();
  }

  private static Optional<Choice> choose(
      PaperChain chain, ReorderSearch.Given given, Resolution resolution) {
    Source source = chain.soleSource();
    ReorderSearch search =
        new ReorderSearch(
            chain.demand().independent().orElseThrow(),
            source.wholeTime(),
            Objective.of(chain).withPrices(0, 0),
            source.orderCost(),
            given,
            resolution);
    CostedLevels best = search.best().orElse(null);
    if (best == null || (given.hasOpen() && best.miss() != 0)) {
      return Optional.empty();
    }
    Map<String, Double> values = new HashMap<>(search.parameters(best));
    values.putAll(chain.policy().parameters());
    PolicySpec policy = new PolicySpec(chain.policy().type(), values, chain.policy().options());
    Supplier<Sample> figures =
        () -> {
          Flows flows = search.flows(best);
          boolean fast = source.equals(chain.buyer().expedited());
          return chain.sample(policy, fast ? flows : flows.swapped());
        };
    Note method = given.hasOpen() ? ChoiceNote.BY_RENEWAL.of() : null;
    return Optional.of(
        new Choice(chain.with(policy), method, List.of(), search.isFaithful() ? figures : null));
  }
}
