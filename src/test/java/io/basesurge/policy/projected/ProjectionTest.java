package io.basesurge.policy.projected;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks each order against its definition, by playing every path with every whole order. */
class ProjectionTest {
  private static final int PATHS = 40;
  private final Random random = new Random(1);

  private double[] wholes(int count, int bound) {
    return random.ints(count, 0, bound).asDoubleStream().toArray();
  }

  private DemandPaths paths(int periods) {
    double[][] demand = new double[periods][];
    Arrays.setAll(demand, k -> wholes(PATHS, 9));
    return ahead -> demand[ahead];
  }

  private static boolean onShare(double share, IntPredicate path) {
    return IntStream.range(0, PATHS).filter(path).count() >= share * PATHS - 1e-9;
  }

  private static int least(IntPredicate enough) {
    return IntStream.range(0, 1000).filter(enough).findFirst().orElseThrow();
  }

  @Test
  void aQuantileIsTheSortedSamplesValue() {
    for (int size = 1; size < 200; size++) {
      double[] sample = size % 2 == 0 ? wholes(size, 5) : random.doubles(size).toArray();
      double[] sorted = Arrays.stream(sample).sorted().toArray();
      for (int rank = 0; rank <= size; rank++) {
        assertThat(Selection.quantile(sample.clone(), new double[size], rank / (double) size))
            .isEqualTo(sorted[Math.max(0, rank - 1)]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOnlySourceGetsTheLeastOrderThatLeavesNothingShort(boolean lost) {
    Projection projection = new Projection(lost);
    for (int trial = 0; trial < 300; trial++) {
      Timing source = new Timing(random.nextInt(5), 1 + random.nextInt(3));
      DemandPaths demand = paths(source.cover());
      double[] arrivals = wholes(source.leadTime(), 7);
      double stock = random.nextInt(12) - (lost ? 0 : 4);
      double share = random.nextDouble();
      int expected =
          least(
              order ->
                  onShare(
                      share,
                      path -> {
                        double net = stock;
                        for (int k = 0; k < source.cover(); k++) {
                          net += k < arrivals.length ? arrivals[k] : 0;
                          net += (k == source.leadTime() ? order : 0) - demand.in(k)[path];
                          if (net < 0 && k >= source.leadTime()) {
                            return false;
                          }
                          net = lost ? Math.max(0, net) : net;
                        }
                        return true;
                      }));
      assertThat(projection.order(demand, stock, arrivals, source, share)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRegularOrderIsTheLeastWithWhichNothingIsExpedited(boolean lost) {
    Projection projection = new Projection(lost);
    for (int trial = 0; trial < 300; trial++) {
      Timing fast = new Timing(random.nextInt(3), 1 + random.nextInt(2));
      int gap = 1 + random.nextInt(4);
      Timing slow = new Timing(fast.leadTime() + gap, lost ? 1 : 1 + random.nextInt(3));
      DemandPaths demand = paths(Projection.horizon(fast, slow));
      double[] levels = Projection.expeditedLevels(demand, 1 + trial, fast, slow, 0.7);
      double[] arrivals = wholes(slow.leadTime(), 7);
      double stock = random.nextInt(8);
      arrivals[fast.leadTime()] += Projection.expeditedOrder(levels, stock, arrivals, fast);
      double share = random.nextDouble();
      int expected =
          least(
              order ->
                  onShare(
                      share,
                      path -> {
                        double[] due = Arrays.copyOf(arrivals, 20);
                        due[slow.leadTime()] += order;
                        double net = stock;
                        for (int k = 0; k < levels.length; k++) {
                          double near = net + Arrays.stream(due, k, k + fast.leadTime() + 1).sum();
                          if (near < levels[k] && k >= gap) {
                            return false;
                          }
                          due[k + fast.leadTime()] += Math.max(0, levels[k] - near);
                          net += due[k] - demand.in(k)[path];
                          net = lost ? Math.max(0, net) : net;
                        }
                        return true;
                      }));
      assertThat(projection.regularOrder(demand, stock, arrivals, levels, fast, slow, share))
          .isEqualTo(expected);
    }
  }
}
