package io.basesurge.policy.projected;

import io.basesurge.model.Demand;
import io.basesurge.model.Distribution;
import io.basesurge.stats.Cache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The demand to come at a party, as far as the scenario's distributions, seasons and lists tell it.
 * It holds no draw. A step is a surprise: those that were in force in the last period are taken to
 * last, and no others are expected. Any thread may use it.
 */
public final class Outlook {
  /**
   * One party's end demand, as it reaches this one.
   *
   * @param demand with a distribution for every period, so no series
   * @param quantity units here for each unit there
   * @param lead by how many periods it is felt here before it arises there
   * @param passedOn whether it comes as other parties' orders. Those of a period are known before
   *     this party orders, so a level covers one period less of them.
   */
  public record Flow(Demand demand, double quantity, int lead, boolean passedOn) {}

  /**
   * Coming periods that look alike whenever they are met.
   *
   * @param first the first of them, moved back by whole cycles of seasons
   * @param steps the earliest period with the same steps in force as the last one had
   */
  private record Stretch(int first, int periods, int steps) {}

  private record Key(Outlook outlook, Stretch stretch) {}

  private record Level(Stretch stretch, double probability) {}

  /** In numbers: a year of days at a gap of 150, but no more than an eighth of the heap. */
  private static final long ROOM = Math.min(32_000_000, Runtime.getRuntime().maxMemory() / 64);

  /** Shared by all policies, since a search asks for the same paths under each candidate. */
  private static final Cache<List<Flow>, Outlook> OUTLOOKS = new Cache<>(1024);

  private static final Cache<Key, double[][]> ROWS =
      new Cache<>(ROOM, rows -> (long) rows.length * rows[0].length);
  private static final Cache<Key, Total> TOTALS =
      new Cache<>(ROOM / 4, total -> total.above().max() + 20L);
  private static final Cache<Distribution, double[]> QUANTILES = new Cache<>(256);

  /** Its multiples spread evenly over the unit interval, whatever their number. */
  private static final double GOLDEN = 0.6180339887498949;

  private final List<Flow> flows;
  private final long cycle;
  private final int[] stepChanges;

  private Outlook(List<Flow> flows) {
    this.flows = flows;
    cycle = flows.stream().mapToLong(Outlook::cycle).reduce(1, Outlook::commonCycle);
    stepChanges =
        IntStream.concat(
                IntStream.of(0),
                flows.stream()
                    .flatMap(flow -> flow.demand().steps().stream())
                    .flatMapToInt(step -> IntStream.of(step.from(), step.to() + 1)))
            .filter(period -> period >= 0)
            .sorted()
            .distinct()
            .toArray();
  }

  public static Outlook of(List<Flow> flows) {
    return OUTLOOKS.get(flows, () -> new Outlook(flows));
  }

  private static long cycle(Flow flow) {
    return flow.demand().baseline().length().isPresent()
        ? Integer.MAX_VALUE
        : Math.max(1, flow.demand().seasonality().size());
  }

  private static long commonCycle(long one, long other) {
    return Math.min(Integer.MAX_VALUE, ArithmeticUtils.lcm(one, other));
  }

  /** Paths over so many periods, by the period in which they start. It remembers its quantiles. */
  public IntFunction<DemandPaths> paths(int periods) {
    Map<Level, Double> levels = new ConcurrentHashMap<>();
    return period ->
        new DemandPaths() {
          private double[][] rows = {};

          @Override
          public double[] in(int ahead) {
            if (rows.length == 0) {
              Stretch stretch = stretch(period, 0, periods);
              rows = ROWS.get(new Key(Outlook.this, stretch), () -> rows(stretch));
            }
            return rows[ahead];
          }

          @Override
          public double quantile(int ahead, int covered, double probability) {
            Level key = new Level(stretch(period, ahead, covered), probability);
            Double known = levels.get(key);
            return known != null ? known : levels.computeIfAbsent(key, Outlook.this::level);
          }
        };
  }

  /** A number that is equal for periods from which all paths are the same. */
  public long phase(int period) {
    return epoch(period) * cycle + (period - 1) % cycle;
  }

  /** How often the steps in force had changed by the period before this one. */
  private int epoch(int period) {
    int found = Arrays.binarySearch(stepChanges, period - 1);
    return found < 0 ? -found - 2 : found;
  }

  private Stretch stretch(int now, int ahead, int periods) {
    return new Stretch((int) ((now + ahead - 1L) % cycle) + 1, periods, stepChanges[epoch(now)]);
  }

  private double level(Level level) {
    Stretch stretch = level.stretch();
    return TOTALS.get(new Key(this, stretch), () -> total(stretch)).quantile(level.probability());
  }

  /** Periods that depend on each other are added up path by path, and then count as one part. */
  private Total total(Stretch stretch) {
    List<Total> parts = new ArrayList<>();
    for (Flow flow : flows) {
      Walk walk = new Walk(flow, Ranks.FINE, 0);
      double[] part = new double[Ranks.FINE.paths()];
      int periods = stretch.periods() - (flow.passedOn() ? 1 : 0);
      for (int k = 0; k < periods; k++) {
        walk.add(stretch.first() + k, stretch.steps(), part);
        if (k == periods - 1 || flow.demand().autocorrelation() == 0) {
          parts.add(Total.of(part));
          Arrays.fill(part, 0);
        }
      }
    }
    return Total.sum(parts);
  }

  private double[][] rows(Stretch stretch) {
    double[][] rows = new double[stretch.periods()][Ranks.COARSE.paths()];
    for (int stream = 0; stream < flows.size(); stream++) {
      Walk walk = new Walk(flows.get(stream), Ranks.COARSE, stream);
      for (int k = 0; k < rows.length; k++) {
        walk.add(stretch.first() + k, stretch.steps(), rows[k]);
      }
    }
    return rows;
  }

  /** One flow along all paths, a period at a time, by the rules by which demand is drawn. */
  private static final class Walk {
    private final Flow flow;
    private final Ranks ranks;
    private final double persistence;
    private final double[] scores;
    private boolean begun;

    Walk(Flow flow, Ranks.Size size, int stream) {
      this.flow = flow;
      ranks = new Ranks(size, stream);
      persistence = flow.demand().latentCorrelation();
      scores = new double[size.paths()];
    }

    void add(int felt, int stepsOf, double[] row) {
      int period = felt + flow.lead();
      Demand demand = flow.demand();
      Distribution baseline = demand.baselineIn(period);
      double[] values = QUANTILES.get(baseline, () -> Quantiles.of(baseline));
      boolean rounded = demand.isRoundedAtRandom();
      double novelty = begun ? Math.sqrt(1 - persistence * persistence) : 1;
      begun = true;
      int[] own = ranks.next();
      for (int i = 0; i < row.length; i++) {
        int rank = (2 * own[i] + 1) * values.length / (2 * row.length);
        if (persistence != 0) {
          scores[i] = persistence * scores[i] + novelty * Quantiles.score(rank);
          rank = Quantiles.rank(scores[i]);
        }
        double units = demand.shape(values[rank], period, stepsOf);
        double chance = own[i] * GOLDEN - Math.floor(own[i] * GOLDEN);
        row[i] += flow.quantity() * (rounded ? Math.floor(units + chance) : units);
      }
    }
  }
}
