package io.basesurge.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemandTest {
  private static final int DRAWS = 200_000;

  static Stream<Distribution> distributions() {
    return Stream.of(
        new Distribution.Gamma(10, 5),
        new Distribution.Gamma(10, 20),
        new Distribution.Normal(3, 4),
        new Distribution.TruncatedNormal(3, 4),
        new Distribution.LogNormal(10, 6),
        new Distribution.NegativeBinomial(2, 3),
        new Distribution.Poisson(0.7),
        new Distribution.Poisson(400),
        new Distribution.UniformInteger(2, 6),
        new Distribution.Discrete(List.of(7.5, 0.0, 1.0), List.of(0.2, 0.5, 0.3)));
  }

  private static double[] draw(Demand demand, int count) {
    return DoubleStream.generate(demand.draws(new Streams(1, 1), "shop")).limit(count).toArray();
  }

  private static void assertFollows(double[] draws, Distribution distribution, double inflation) {
    double error = 4 * inflation / Math.sqrt(draws.length);
    assertThat(StatUtils.mean(draws))
        .isCloseTo(distribution.mean(), within(error * distribution.sd()));
    assertThat(Math.sqrt(StatUtils.variance(draws)))
        .isCloseTo(distribution.sd(), within(3 * error * distribution.sd()));
    for (double p : new double[] {0.1, 0.45, 0.9}) {
      double x = distribution.quantile(p);
      assertThat(distribution.cdf(x)).isGreaterThanOrEqualTo(p);
      assertThat(distribution.cdf(x * (1 - 1e-6) - 1e-12)).isLessThan(p);
      assertThat(Arrays.stream(draws).filter(d -> d <= x).count() / (double) draws.length)
          .isCloseTo(distribution.cdf(x), within(error / 2));
    }
    assertThat(Arrays.stream(draws).allMatch(Numbers::isWhole))
        .isEqualTo(distribution.wholeUnits());
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void drawsFollowTheirDistribution(Distribution distribution) {
    assertFollows(draw(Demand.of(distribution), DRAWS), distribution, 1);
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void autocorrelatedDrawsKeepTheirDistributionAndHaveTheCorrelationAskedFor(
      Distribution distribution) {
    double[] draws = draw(new Demand(distribution, 0.6, List.of(), List.of()), DRAWS / 2);
    assertFollows(draws, distribution, Math.sqrt(1.7 / 0.3));
    assertThat(
            new PearsonsCorrelation()
                .correlation(
                    Arrays.copyOf(draws, draws.length - 1),
                    Arrays.copyOfRange(draws, 1, draws.length)))
        .isCloseTo(0.6, within(0.02));
  }

  @Test
  void aCorrelationThatTheDistributionCannotHaveIsRefused() {
    assertThatThrownBy(() -> new Demand(new Distribution.Gamma(10, 20), -0.9, List.of(), List.of()))
        .hasMessageContaining("autocorrelation: is -0.9, but must be at least");
  }

  @Test
  void seasonsRepeatFromPeriodOneAndStepsApplyOnTopOfThem() {
    Demand demand =
        new Demand(
            new Distribution.Constant(10),
            0,
            List.of(1.0, 0.5),
            List.of(new Demand.Shift(3, 4, 2, 1)));
    assertThat(draw(demand, 6)).containsExactly(10, 5, 21, 11, 10, 5);
  }

  @Test
  void aTruncatedNormalCentredOnZeroIsTheHalfNormal() {
    Distribution half = new Distribution.TruncatedNormal(0, 2);
    assertThat(half.mean()).isCloseTo(2 * Math.sqrt(2 / Math.PI), within(1e-12));
    assertThat(half.sd()).isCloseTo(2 * Math.sqrt(1 - 2 / Math.PI), within(1e-12));
    assertThat(half.quantile(0.95)).isCloseTo(2 * 1.959964, within(1e-5));
  }

  @Test
  void eachPeriodOfAScheduleFollowsItsOwnDistribution() {
    List<Distribution> periods =
        List.of(new Distribution.Gamma(10, 5), new Distribution.Gamma(200, 20));
    Demand demand = Demand.of(new Schedule(periods));
    double[][] draws = new double[2][20_000];
    for (int run = 0; run < draws[0].length; run++) {
      var next = demand.draws(new Streams(1, run), "shop");
      draws[0][run] = next.getAsDouble();
      draws[1][run] = next.getAsDouble();
    }
    assertFollows(draws[0], periods.get(0), 1);
    assertFollows(draws[1], periods.get(1), 1);
  }

  @Test
  void scaledWholeUnitsStayWholeAndKeepTheirMean() {
    double[] draws =
        draw(new Demand(new Distribution.Poisson(1), 0, List.of(0.3), List.of()), DRAWS);
    assertThat(Arrays.stream(draws).allMatch(Numbers::isWhole)).isTrue();
    assertThat(StatUtils.mean(draws)).isCloseTo(0.3, within(0.005));
  }
}
