package io.basesurge.optimize.recursion;

import static io.basesurge.model.PolicySpec.NONE;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Feature;
import io.basesurge.model.InvalidScenarioException;
import io.basesurge.model.Note;
import io.basesurge.model.Numbers;
import io.basesurge.model.Party;
import io.basesurge.model.PolicySpec;
import io.basesurge.model.Precision;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.Choice;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.Effort;
import io.basesurge.optimize.Flows;
import io.basesurge.optimize.Frontier;
import io.basesurge.optimize.IndexPolicy;
import io.basesurge.optimize.Method;
import io.basesurge.optimize.PaperChain;
import io.basesurge.optimize.Sample;
import io.basesurge.optimize.ServiceTargets;
import io.basesurge.policy.Policies;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Optimises and evaluates base-stock and the two-source policies on a {@link PaperChain}: in the
 * long run under independent demand, and over a finite horizon under any. Thread-safe.
 */
public final class RecursionMethod implements Method {
  private static final int LONGEST_PATH = 1_000_000;

  /** The batches behind a reported interval. */
  private static final int BATCHES = 8;

  private static final int MOST_BATCHES = 2000;

  private final Models models;

  public RecursionMethod(Effort effort, int threads) {
    models = new Models(effort, threads);
  }

  @Override
  public Set<Feature> supported() {
    return PaperChain.FEATURES;
  }

  @Override
  public Optional<Choice> choose(Scenario scenario) {
    return PaperChain.of(scenario).flatMap(RecursionMethod::covered).flatMap(this::choose);
  }

  /** The response to every premium, in the long run and with two sources. */
  public Optional<Frontier> frontier(Scenario scenario) {
    return PaperChain.of(scenario)
        .filter(PaperChain::isLongRun)
        .flatMap(RecursionMethod::covered)
        .filter(given -> given.hasOpen() && !given.is(Policies.BASE_STOCK))
        .map(given -> new PremiumLadder(checked(given), models));
  }

  private static Optional<IndexPolicy> covered(PaperChain chain) {
    int periods = SupplyLine.periods(chain);
    Optional<IndexPolicy> policy = IndexPolicy.of(chain);
    if (chain.isLongRun()) {
      return policy.filter(given -> chain.demand().independent().isPresent());
    }
    return policy
        .filter(
            given -> periods <= LONGEST_PATH && chain.suitsUnits(SupplyLine.initialStock(chain)))
        .filter(
            given ->
                periods
                    > (given.expeditedLevel() == NONE
                        ? chain.regularTime()
                        : chain.expeditedTime()));
  }

  private Optional<Choice> choose(IndexPolicy given) {
    PaperChain chain = given.chain();
    if (!given.hasOpen()) {
      return Optional.of(new Choice(chain.scenario(), null, List.of(), figures(chain)));
    }
    BestOfForm best = BestOfForm.best(checked(given), Objective.of(chain), models);
    if (best.candidate().miss() > 0) {
      if (chain.targets().fillRate() > 0 && chain.targets().serviceLevel() > 0) {
        // A search tells which of the two is missed.
        return Optional.empty();
      }
      throw unreachable(given, best.candidate());
    }
    PolicySpec policy = best.policy(given);
    Scenario chosen = chain.with(policy);
    return Optional.of(
        new Choice(
            chosen,
            method(given),
            CornerNotes.on(given, best),
            figures(new PaperChain(chosen, chain.buyer().withPolicy(policy)))));
  }

  private static Note method(IndexPolicy given) {
    PaperChain chain = given.chain();
    if (chain.isLongRun()) {
      return ChoiceNote.BY_FRACTILE.of();
    }
    return chain.demand().isRandom()
        ? ChoiceNote.BY_OVERSHOOT.of()
        : ChoiceNote.BY_GIVEN_DEMAND.of();
  }

  /** Refuses costs under which more stock, or less, is always better. */
  private static IndexPolicy checked(IndexPolicy given) {
    PaperChain chain = given.chain();
    Party buyer = chain.buyer();
    if (chain.isLongRun() && chain.demand().neverVaries()) {
      return given;
    }
    if (buyer.holdingCost() == 0) {
      throw new InvalidScenarioException(
          buyer.name(),
          "holding_cost",
          "is 0, so more stock is never worse and no level is best; give it a value above 0, or give every parameter of the policy");
    }
    if (buyer.backorderCost() == 0 && !chain.targets().any()) {
      throw new InvalidScenarioException(
          buyer.name(),
          "backorder_cost",
          "is 0, so customers may wait for ever and no level is best; give it a value above 0, or a fill_rate_target such as 0.95");
    }
    return given;
  }

  private static BadInputException unreachable(IndexPolicy given, CostedLevels best) {
    ServiceTargets targets = given.chain().targets();
    double target = targets.fillRate() + targets.serviceLevel();
    return new InvalidScenarioException(
        given.chain().buyer().name(),
        targets.fillRate() > 0 ? "fill_rate_target" : "service_level_target",
        "is %s, but at most %s can be reached; lower it, %s"
            .formatted(
                Numbers.exact(target),
                Numbers.rounded(Math.floor(1e4 * Math.max(0, target - best.miss())) / 1e4, 4),
                given.chain().isLongRun()
                    ? "or leave more of the policy's parameters open"
                    : "raise initial_stock, or leave more of the policy's parameters open"));
  }

  /** Null where a simulation is as good or better. No parameter is open. */
  private @Nullable Supplier<Sample> figures(PaperChain chain) {
    IndexPolicy given =
        covered(chain).filter(found -> !SupplyLine.isShortened(found.chain())).orElse(null);
    // A maker never sees the last orders of a finite horizon if they are delayed.
    boolean delayed = chain.buyer().sources().stream().anyMatch(source -> source.orderDelay() > 0);
    if (given == null || (delayed && !chain.isLongRun())) {
      return null;
    }
    double expedited = given.expeditedLevel();
    double regular = given.regularLevel();
    double cap = given.cap() == NONE ? Shape.UNLIMITED : given.cap();
    Form form;
    if (expedited == NONE) {
      form = Form.REGULAR_ONLY;
    } else if (cap == 0 || (regular == NONE ? given.cap() == NONE : regular <= expedited)) {
      form = Form.EXPEDITED_ONLY;
    } else if (regular == NONE) {
      form = Form.STANDING_ORDER;
    } else {
      form = cap == Shape.UNLIMITED ? Form.TWO_LEVELS : Form.CAPPED;
    }
    SupplyLine setting = SupplyLine.of(given, form);
    if (!models.reports(setting)) {
      return null;
    }
    boolean alone = form == Form.REGULAR_ONLY || form == Form.EXPEDITED_ONLY;
    double level = form == Form.REGULAR_ONLY ? regular : expedited;
    double head = chain.isLongRun() ? 0 : setting.openingPosition(cap, chain.wholeUnits()) - level;
    Shape shape =
        new Shape(
            alone || regular == NONE ? Shape.UNLIMITED : regular - level, alone ? 0 : cap, head);
    IntFunction<Sample> sample =
        count -> {
          List<Flows> batches = models.flows(setting, shape, level, count);
          return chain.sample(
              chain.policy(),
              form == Form.REGULAR_ONLY ? batches.stream().map(Flows::swapped).toList() : batches,
              setting.seed());
        };
    return () -> precise(sample, chain.scenario().lengths().precision());
  }

  /**
   * On the usual batches, or on as many more as it takes to reach a precision that was asked for.
   */
  private static Sample precise(IntFunction<Sample> onBatches, double precision) {
    int count = BATCHES;
    Sample sample = onBatches.apply(count);
    while (precision > 0 && count < MOST_BATCHES && Precision.of(sample.result()) > precision) {
      double excess = Precision.of(sample.result()) / precision;
      count = (int) Math.min(MOST_BATCHES, count * Math.max(1.5, excess * excess));
      sample = onBatches.apply(count);
    }
    return sample;
  }
}
