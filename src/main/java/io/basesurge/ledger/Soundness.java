package io.basesurge.ledger;

import io.basesurge.model.Horizon;
import io.basesurge.model.Limits;
import io.basesurge.model.Network;
import io.basesurge.model.Note;
import io.basesurge.model.Scenario;
import io.basesurge.stats.BatchMeans;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether Student's intervals over some replications can be trusted, and what it would take. They
 * fail in two ways.
 *
 * <ul>
 *   <li>The warm-up W is too short. A stock that starts one standard deviation off and has a memory
 *       of m periods biases the mean of R replications of T periods by sqrt(m R / 2T) exp(-W / m)
 *       standard errors. An opening stock that has not drained shows in the first batch instead.
 *   <li>Rare stretches make much of the cost. A run that holds too few of them finds both a low
 *       cost and a low variance.
 * </ul>
 */
public final class Soundness {
  /** In standard errors. A 95% interval with this bias still covers 92 times in 100. */
  private static final double MOST_BIAS = 0.5;

  /**
   * As estimated. The runs that miss the truth are those that show the least skewness: with this
   * limit, queues at 80% to 97% of capacity are covered or doubted at least 93 times in 100.
   */
  private static final double MOST_SKEWNESS = 0.3;

  /**
   * A memory counts as so many times what the correlations show. The rare highs of a queue build up
   * more slowly than its mean, and a run that has missed them shows the least.
   */
  private static final double CAUTION = 3;

  /**
   * Where more replications aim, and where they stop. Stopping at the limit would favour lucky
   * runs.
   */
  private static final double AIMED_SKEWNESS = 0.11;

  private static final double SOUND_SKEWNESS = 0.14;

  /** A sound warm-up, and sound measured periods, in units of the memory. */
  private static final int WARMUP_MEMORIES = 10;

  private static final int MEASURED_MEMORIES = 20;

  private final Network network;
  private final Scenario scenario;
  private final BatchMeans profit;
  private final BatchMeans[] held;
  private final boolean dated;
  private long count;

  Soundness(Network network) {
    this.network = network;
    scenario = network.scenario();
    dated = isDated(scenario);
    int batches = Outcome.batches(scenario.periods());
    profit = new BatchMeans(batches);
    held =
        Stream.generate(() -> new BatchMeans(batches))
            .limit(network.size())
            .toArray(BatchMeans[]::new);
  }

  void add(Outcome outcome) {
    if (outcome.isWhole()) {
      count++;
      profit.add(outcome::batchProfit);
      for (int i = 0; i < held.length; i++) {
        int party = i;
        held[i].add(batch -> outcome.batchHeld(party, batch));
      }
    }
  }

  /**
   * Whether steps, outages or quotes fall on stated periods, so that another warm-up is another
   * question.
   */
  public static boolean isDated(Scenario scenario) {
    return scenario.isDated()
        || scenario.hasPricing()
        || scenario.demands().anyMatch(d -> d.seasonality().size() > scenario.periods() / 4);
  }

  /**
   * The replications that the skewness calls for; those so far if they are enough.
   *
   * @param strict for a run that has been found skewed before
   */
  public long replications(boolean strict) {
    double skewness = Math.abs(profit.skewness());
    double times = skewness * skewness / (AIMED_SKEWNESS * AIMED_SKEWNESS);
    return skewness <= (strict ? SOUND_SKEWNESS : MOST_SKEWNESS)
        ? count
        : roundedUp((double) count * times);
  }

  /** Whether every stock forgets so fast that a few replications show the warm-up to be enough. */
  public boolean isBrisk() {
    return slowParties(count).isEmpty()
        && Stream.of(held).allMatch(party -> party.correlation() < 0.3);
  }

  /**
   * The scenario with the warm-up and periods that so many replications need, if its own will not
   * do.
   */
  public Optional<Scenario> longer(long replications) {
    return slowParties(replications).stream()
        .map(this::memory)
        .max(Double::compare)
        .map(this::longer);
  }

  private Scenario longer(double memory) {
    // An opening stock that lasts into the first batch is gone well before the last.
    double warmup =
        Math.max(
            WARMUP_MEMORIES * memory, memory > 0 ? 2.0 * scenario.warmup() : scenario.lastPeriod());
    double periods = Math.max(scenario.periods(), (double) roundedUp(MEASURED_MEMORIES * memory));
    return scenario.withHorizon(
        Horizon.LONG_RUN,
        (int) Math.min(Limits.PERIODS, roundedUp(warmup)),
        (int) Math.min(Limits.PERIODS, periods));
  }

  /** In periods. Among many parties some seem slow by chance, so more doubt goes to each. */
  private double memory(int party) {
    double errors = Math.sqrt(2 * StrictMath.log(held.length));
    // The wake of a scheduled event adds to the correlations, and tells nothing of the start.
    return (dated ? CAUTION / 2 : CAUTION)
        * held[party].memory(errors)
        * scenario.periods()
        / Outcome.batches(scenario.periods());
  }

  private List<Integer> slowParties(long replications) {
    // Prices that move have no steady state to warm up to, and given demand has no longer run.
    if (!scenario.isLongRun()
        || scenario.hasPricing()
        || Scenario.defaultHorizon(scenario.parties()) == Horizon.FINITE) {
      return List.of();
    }
    boolean showsStart = !dated && (count > 1 || !scenario.isRandom());
    return IntStream.range(0, held.length)
        .filter(
            party ->
                bias(memory(party), replications) > MOST_BIAS
                    || (showsStart && held[party].startsOutOfLine(network.dust(party))))
        .boxed()
        .toList();
  }

  private double bias(double memory, long replications) {
    return memory == 0
        ? 0
        : Math.sqrt(memory * (double) replications / (2.0 * scenario.periods()))
            * StrictMath.exp(-scenario.warmup() / memory);
  }

  /** Why the intervals cannot be trusted, if they cannot. */
  List<Note> notes() {
    boolean fixed = !scenario.lengths().open();
    List<Note> notes = new ArrayList<>();
    List<String> slow = slowParties(count).stream().map(party -> network.name(party)).toList();
    longer(count)
        .ifPresent(
            enough ->
                notes.add(
                    RunNote.WARMUP_SHORT.of(
                        slow, enough.warmup(), enough.periods(), fixed && !dated)));
    if (replications(false) > count) {
      notes.add(RunNote.SKEWED.of(replications(false), fixed));
    }
    return notes;
  }

  /** To two digits. */
  private static long roundedUp(double value) {
    return BigDecimal.valueOf(Math.ceil(value))
        .round(new MathContext(2, RoundingMode.UP))
        .longValue();
  }
}
