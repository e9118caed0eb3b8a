package io.basesurge.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.basesurge.forecast.DemandForecast.Basis;
import io.basesurge.forecast.DemandForecast.Uncertainty;
import io.basesurge.model.Distribution;
import io.basesurge.model.PeriodUnit;
import io.basesurge.model.Progress;
import io.basesurge.model.Streams;
import io.basesurge.stats.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollingForecastsTest {
  private static final int COVER = 4;
  private static final PathSampler SAMPLER = new PathSampler(1024, new Streams(1, 0));

  /** Gamma demand around these means. */
  private static double[][] file(int items, int periods, double cv, IntToDoubleFunction mean) {
    UniformRandomProvider random = new Streams(7, 1).open("file", "demand");
    var noise = new Distribution.Gamma(1, cv).sampler(random);
    double[][] demand = new double[items][periods];
    for (double[] item : demand) {
      Arrays.setAll(item, t -> mean.applyAsDouble(t) * noise.getAsDouble());
    }
    return demand;
  }

  private static RollingForecasts forecasts(double[]... demand) {
    List<RollingForecasts.Item> items =
        Arrays.stream(demand)
            .map(item -> new RollingForecasts.Item(item, List.of(), COVER, at -> 12))
            .toList();
    return new RollingForecasts(items, demand[0].length, PeriodUnit.MONTH, Progress.NONE);
  }

  private static double mean(RollingForecasts forecasts, int items, int origin, int ahead) {
    return IntStream.range(0, items).mapToDouble(i -> forecasts.at(i, origin).mean(ahead)).sum()
        / items;
  }

  @Test
  void itemsLendEachOtherASeasonThatNoneShowsAlone() {
    IntToDoubleFunction season = t -> 100 * (1 + 0.5 * Math.sin(2 * Math.PI * t / 12));
    RollingForecasts forecasts = forecasts(file(40, 30, 0.6, season));
    assertThat(forecasts.sharedCycle()).isEqualTo(12);
    for (int ahead = 0; ahead < 12; ahead++) {
      assertThat(mean(forecasts, 40, 30, ahead))
          .isCloseTo(season.applyAsDouble(30 + ahead), withinPercentage(20));
    }
    assertThat(forecasts(file(40, 30, 0.6, t -> 100)).sharedCycle()).isZero();
  }

  @Test
  void itemsLendEachOtherTheirDrift() {
    IntToDoubleFunction fading = t -> 100 * Math.pow(0.98, t);
    assertThat(mean(forecasts(file(200, 48, 1, fading)), 200, 48, 0))
        .isCloseTo(fading.applyAsDouble(48), withinPercentage(12));
  }

  /** Each product is on offer in all its stores for five periods at a time, at twice the demand. */
  @Test
  void aProductsStoresTellEachOtherOfItsOffers() {
    double[][] demand = file(400, 60, 0.8, t -> 10);
    UniformRandomProvider random = new Streams(7, 1).open("file", "offers");
    for (int run = 0; run < 40 * 12; run++) {
      double factor = random.nextInt(3) == 0 ? 2 : 1;
      for (int cell = 0; cell < 10 * 5; cell++) {
        demand[run / 12 * 10 + cell / 5][run % 12 * 5 + cell % 5] *= factor;
      }
    }
    double[] squares = new double[2];
    for (int named = 0; named < 2; named++) {
      List<RollingForecasts.Item> items = new ArrayList<>();
      for (int i = 0; i < demand.length; i++) {
        items.add(
            new RollingForecasts.Item(
                demand[i], List.of("" + (named == 1 ? i / 10 : i)), 1, at -> 1));
      }
      RollingForecasts forecasts = new RollingForecasts(items, 60, PeriodUnit.WEEK, Progress.NONE);
      for (int i = 0; i < demand.length; i++) {
        for (int t = 30; t < 60; t++) {
          squares[named] += Math.pow(forecasts.at(i, t).mean(0) - demand[i][t], 2);
        }
      }
    }
    assertThat(squares[1]).isLessThan(0.98 * squares[0]);
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void theFirstPeriodsGiveTheirMean(int periods) {
    assertThat(forecasts(file(1, periods, 1e-3, t -> 20)).at(0, periods).mean(0))
        .isCloseTo(20, withinPercentage(1));
  }

  @Test
  void aTrendIsFollowedAndDamped() {
    DemandForecast forecast = forecasts(file(1, 60, 0.03, t -> 100 + 10 * t)).at(0, 60);
    assertThat(forecast.basis()).isEqualTo(Basis.TREND);
    assertThat(forecast.mean(0)).isCloseTo(700, withinPercentage(3));
    assertThat(forecast.mean(11)).isBetween(740.0, 810.0);
  }

  @Test
  void noForecastSeesItsOwnFuture() {
    double[][] one = file(8, 40, 0.4, t -> 50 + t % 12 * 10);
    double[][] other = file(8, 40, 0.4, t -> t < 30 ? 50 + t % 12 * 10 : 900);
    DemandForecast first = forecasts(one).at(3, 30);
    DemandForecast second = forecasts(other).at(3, 30);
    assertThat(second.total(12)).isEqualTo(first.total(12));
    assertThat(second.uncertainty()).isEqualTo(first.uncertainty());
  }

  @Test
  void periodsWhoseDemandIsUnknownAreNotZeros() {
    double[][] demand = file(1, 40, 0.1, t -> t < 32 ? 20 : Double.NaN);
    assertThat(forecasts(demand).at(0, 40).mean(0)).isCloseTo(20, withinPercentage(8));
  }

  @ParameterizedTest
  @CsvSource({"0", "0.08"})
  void theNinetiethPercentileOverTheCoverHoldsNineTimesInTen(double wander) {
    double[][] demand = file(100, 60, 0.3, t -> 100);
    var step = new Distribution.Gamma(1, wander + 1e-3).sampler(new Streams(2, 1).open("", ""));
    for (double[] item : demand) {
      double level = 1;
      for (int t = 0; t < item.length; t++) {
        level *= step.getAsDouble();
        item[t] *= level;
      }
    }
    RollingForecasts forecasts = forecasts(demand);
    Moments held = new Moments();
    for (int i = 0; i < demand.length; i++) {
      for (int origin = 24; origin < 60; origin += COVER) {
        double[] totals = totals(SAMPLER.draw(forecasts.at(i, origin), 0, COVER));
        double came = Arrays.stream(demand[i], origin, origin + COVER).sum();
        held.add(came <= totals[totals.length * 9 / 10] ? 1 : 0);
      }
    }
    assertThat(held.mean()).isCloseTo(0.9, within(0.035));
  }

  @ParameterizedTest
  @CsvSource({"0.4, 2, true", "8, 1, true", "300, 3, true", "2.5, 0.4, false"})
  void pathsHaveTheForecastsMeanAndVariance(double mean, double dispersion, boolean counted) {
    Uncertainty spread = new Uncertainty(dispersion, 0.2, COVER, counted);
    DemandForecast forecast = new DemandForecast(new double[] {mean}, spread, Basis.LEVEL, false);
    Moments total = Moments.of(totals(SAMPLER.draw(forecast, 0, COVER)));
    double shared = 0.2 * 0.2 * mean * mean * COVER * (COVER - 1);
    assertThat(total.mean()).isCloseTo(COVER * mean, withinPercentage(4));
    assertThat(total.variance())
        .isCloseTo(COVER * spread.variance(mean) + shared, withinPercentage(15));
  }

  private static double[] totals(double[][] paths) {
    return IntStream.range(0, paths[0].length)
        .mapToDouble(i -> Arrays.stream(paths).mapToDouble(period -> period[i]).sum())
        .sorted()
        .toArray();
  }
}
