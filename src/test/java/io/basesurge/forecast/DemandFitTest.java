package io.basesurge.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.model.Distribution;
import io.basesurge.model.Streams;
import io.basesurge.stats.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DemandFitTest {
  static double[] draws(Distribution distribution, int count, int seed) {
    return DoubleStream.generate(distribution.sampler(new Streams(seed, 1).open("item", "demand")))
        .limit(count)
        .toArray();
  }

  static Stream<Distribution> models() {
    return Stream.of(
        new Distribution.Poisson(2),
        new Distribution.NegativeBinomial(0.8, 1.8),
        new Distribution.Gamma(100, 60),
        new Distribution.LogNormal(100, 60),
        new Distribution.Normal(100, 25));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aLongHistoryGivesItsModelBack(Distribution truth) {
    Distribution fitted = DemandFit.of(draws(truth, 4000, 1)).distribution();
    assertThat(fitted).isInstanceOf(truth.getClass());
    assertThat(fitted.mean()).isCloseTo(truth.mean(), within(4 * truth.sd() / Math.sqrt(4000)));
    assertThat(fitted.sd()).isCloseTo(truth.sd(), withinPercentage(10));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aTrueModelIsSeldomCalledPoor(Distribution truth) {
    assertThat(
            IntStream.range(0, 100)
                .filter(
                    seed ->
                        DemandFit.of(draws(truth, 60, seed)).quality() == DemandFit.Quality.POOR)
                .count())
        .isLessThanOrEqualTo(4);
  }

  @Test
  void demandInPacksStaysInPacks() {
    assertThat(DemandFit.of(new double[] {0, 5, 0, 5, 10, 0, 5, 0, 0, 5}).distribution())
        .isEqualTo(new Distribution.Discrete(List.of(0.0, 5.0, 10.0), List.of(0.5, 0.4, 0.1)));
  }

  @Test
  void twoHumpsFitPoorly() {
    double[] demand =
        DoubleStream.concat(
                Arrays.stream(draws(new Distribution.Normal(100, 5), 50, 1)),
                Arrays.stream(draws(new Distribution.Normal(400, 5), 50, 2)))
            .toArray();
    assertThat(DemandFit.of(demand).quality()).isEqualTo(DemandFit.Quality.POOR);
  }

  @Test
  void largeOrdersWithGapsKeepTheirZerosTheirMeanAndTheirSpread() {
    double[] demand = Arrays.copyOf(draws(new Distribution.Gamma(500, 450), 200, 1), 500);
    DemandFit fit = DemandFit.of(demand);
    Moments sample = Moments.of(demand);
    assertThat(fit.model()).isEqualTo("intermittent-gamma");
    assertThat(fit.pattern()).isEqualTo(DemandFit.Pattern.LUMPY);
    assertThat(fit.distribution().cdf(0)).isCloseTo(0.6, within(1e-12));
    assertThat(fit.distribution().mean()).isCloseTo(sample.mean(), within(1e-6));
    assertThat(fit.distribution().sd())
        .isCloseTo(Math.sqrt(sample.variance()), withinPercentage(1));
  }

  @Test
  void theDistanceIsTheLargestGapOnEitherSideOfAStep() {
    assertThat(FitTests.distance(new double[] {0.6, 0.7, 0.8, 0.9}, x -> x))
        .isCloseTo(0.6, within(1e-12));
  }
}
