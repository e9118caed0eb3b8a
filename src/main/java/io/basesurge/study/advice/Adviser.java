package io.basesurge.study.advice;

import io.basesurge.engine.InOrder;
import io.basesurge.forecast.Flag;
import io.basesurge.forecast.PathSampler;
import io.basesurge.forecast.RollingForecasts;
import io.basesurge.forecast.Screening;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.history.ItemHistory;
import io.basesurge.input.history.ItemTables;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Note;
import io.basesurge.model.Party;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Progress;
import io.basesurge.model.RunFailedException;
import io.basesurge.model.Streams;
import io.basesurge.optimize.Optimizer;
import io.basesurge.policy.Policies;
import io.basesurge.policy.PolicyType;
import io.basesurge.study.advice.Newsvendor.Shifts;
import io.basesurge.study.advice.RollingBacktest.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Advises on a file, in four steps. It forecasts every item from every origin. It tunes the
 * quantiles of {@code projected} on the periods before the last quarter. It scores that rule and
 * fixed levels on the last quarter. Then it gives each item the rule that won for its kind.
 */
public final class Adviser {
  private static final int BACKTEST_PATHS = 256;
  private static final int ORDER_PATHS = 2048;

  private final ScenarioFile terms;
  private final Party buyer;
  private final Policies policies;
  private final @Nullable List<String> fixedTypes;
  private final boolean mayLookAhead;

  /**
   * Checks that the scenario and the policies suit.
   *
   * @param types the policies to try beside each source alone, of which a later one must clearly
   *     beat the earlier ones; null for all usual ones that suit
   */
  public Adviser(ScenarioFile terms, Policies policies, @Nullable List<String> types) {
    this.terms = terms;
    this.policies = policies;
    buyer = SupplyTerms.of(terms.scenario()).buyer();
    mayLookAhead = types == null || types.stream().anyMatch(this::isProjected);
    fixedTypes =
        types == null
            ? null
            : types.stream()
                .filter(type -> !isProjected(type))
                .map(this::checked)
                .distinct()
                .toList();
  }

  private boolean isProjected(String type) {
    return policies.get(type).name().equals(Policies.PROJECTED);
  }

  private String checked(String typed) {
    PolicyType type = policies.get(typed);
    String name = type.name();
    int sources = buyer.sources().size();
    if (type.usesTwoSources() && sources != 2) {
      throw new BadInputException(
          "%s takes two sources, but %s has %s; leave it out of --policies"
              .formatted(name, buyer.name(), sources));
    } else if (!type.usesTwoSources()
        && !List.of(Policies.MULTI_INDEX, Policies.SPLIT).contains(name)) {
      throw new BadInputException(
          name
              + " uses one source, and each source alone is always tried; name policies that use two, such as dual-index");
    }
    return name;
  }

  /** The party that is advised. */
  public Party buyer() {
    return buyer;
  }

  public Advice advise(ItemTables tables, int threads, Progress progress) {
    return new Job(tables, threads, progress).advice();
  }

  /** One run through the steps. An item that fails in one is left out of the rest. */
  private final class Job {
    private final int threads;
    private final Progress progress;
    private final List<ItemHistory> all;
    private final ItemTables tables;
    private final int today;
    private final PeriodUnit unit;
    private final Streams streams = new Streams(terms.scenario().seed(), 0);
    private final PathSampler sampler = new PathSampler(BACKTEST_PATHS, streams);
    private final Map<String, ItemAdvice> advised = new ConcurrentHashMap<>();
    private final List<Item> items = new ArrayList<>();
    private final RollingForecasts forecasts;
    private final PolicySelection selection;

    Job(ItemTables tables, int threads, Progress progress) {
      this.tables = tables;
      all = tables.items();
      today = tables.history().periods().size();
      unit = tables.history().unit();
      selection = new PolicySelection(Optimizer.coarse(policies, 1), fixedTypes, all.size());
      this.threads = threads;
      this.progress = progress;
      each("Reading", all, i -> Optional.of(new Item(all.get(i), terms, tables)), items::add);
      forecasts =
          new RollingForecasts(
              items.stream().map(Item::toForecast).toList(), today, unit, progress);
    }

    Advice advice() {
      List<ItemHistory> read = items.stream().map(item -> item.history).toList();
      Tuning early = new Tuning(today - Screening.heldOut(today));
      Tuning whole = new Tuning(today);
      each(
          "Tuning",
          read,
          i -> backtest(i).flatMap(RollingBacktest::tune),
          trial -> {
            early.add(trial);
            whole.add(trial);
          });
      Shifts then = early.best();
      Map<Integer, Score> scores = new TreeMap<>();
      each(
          "Backtesting",
          read,
          i -> backtest(i).map(test -> Map.entry(i, test.score(then, flags(i, today), policies))),
          score -> scores.put(score.getKey(), score.getValue()));
      Verdict steady = new Verdict(scores.values(), true, mayLookAhead);
      Verdict flagged = new Verdict(scores.values(), false, mayLookAhead);
      ItemAdviser adviser =
          new ItemAdviser(
              selection,
              policies,
              whole.best(),
              steady,
              flagged,
              sampler,
              new PathSampler(ORDER_PATHS, streams));
      each(
          "Advising",
          read,
          i ->
              Optional.of(
                  adviser.advise(
                      items.get(i), flags(i, today), forecasts.at(i, today), scores.get(i))),
          advice -> advised.put(advice.name(), advice));
      List<RollingBacktest.Trial> trials = new ArrayList<>();
      scores.forEach(
          (i, score) -> {
            Recommendation best = adviceFor(read.get(i)).recommendation();
            trials.add(score.of(best == null ? flagged.looksAhead() : best.looksAhead()));
          });
      return summary(trials, steady, flagged);
    }

    private boolean anyIs(ItemAdvice.Status status) {
      return advised.values().stream().anyMatch(advice -> advice.status() == status);
    }

    private ItemAdvice adviceFor(ItemHistory item) {
      return Objects.requireNonNull(advised.get(item.name()));
    }

    private Advice summary(List<RollingBacktest.Trial> trials, Verdict steady, Verdict flagged) {
      List<ItemAdvice> inOrder = all.stream().map(this::adviceFor).toList();
      List<Note> notes = new ArrayList<>(Note.verbatim(tables.notes()));
      if (buyer.initialStock() != null
          || buyer.sources().stream().anyMatch(s -> s.onOrder() != null)) {
        notes.add(AdviceNote.OPENING_STATE_UNUSED.of());
      }
      notes.addAll(anyIs(ItemAdvice.Status.FIRM) ? steady.notes(unit) : List.of());
      notes.addAll(anyIs(ItemAdvice.Status.PROVISIONAL) ? flagged.notes(unit) : List.of());
      return new Advice(
          terms.scenario(),
          buyer.name(),
          tables.history(),
          inOrder,
          tables.inventory() != null,
          Expectation.of(inOrder, trials, Item.outlook(today)),
          notes);
    }

    /** A season is shared or not for the file as a whole, as it looks from today. */
    private List<Flag> flags(int i, int period) {
      return items.get(i).flags(period, forecasts.at(i, today), forecasts.sharedCycle());
    }

    /** None if there would have been no advice at the cut. */
    private Optional<RollingBacktest> backtest(int i) {
      Item item = items.get(i);
      boolean scorable = IntStream.range(item.cut, today).anyMatch(t -> item.demand[t] >= 0);
      List<Flag> then = scorable ? flags(i, item.cut) : List.of();
      return !scorable || Flag.any(then, Flag.Effect.WITHHOLDS)
          ? Optional.empty()
          : Optional.of(
              new RollingBacktest(
                  item,
                  origin -> forecasts.at(i, origin),
                  then,
                  sampler.of(item.history.name()),
                  selection));
    }

    /** Does a step for each item that has not failed, and hands the results over in order. */
    private <T> void each(
        String step, List<ItemHistory> among, IntFunction<Optional<T>> work, Consumer<T> sink) {
      progress.begin(step, among.size());
      InOrder.run(
          among.size(),
          threads,
          i -> {
            ItemHistory item = among.get((int) i);
            try {
              return advised.containsKey(item.name()) ? Optional.<T>empty() : work.apply((int) i);
            } catch (BadInputException | RunFailedException e) {
              advised.put(
                  item.name(), ItemAdvice.badInput(item, buyer, String.valueOf(e.getMessage())));
              return Optional.<T>empty();
            }
          },
          (Optional<T> result) -> {
            result.ifPresent(sink);
            progress.advance(1);
          });
    }
  }
}
