package io.basesurge.study.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.stats.Estimate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class TurningPointTest {
  private static final String TBS = "base-surge";
  private static final String DIP = "dual-index";

  /** What base-surge earns more than dual-index at gaps 1, 2 and so on. */
  private static NavigableMap<Integer, Lead> leads(double halfWidth, double... means) {
    NavigableMap<Integer, Lead> leads = new TreeMap<>();
    for (double mean : means) {
      leads.put(leads.size() + 1, new Lead(new Estimate(mean, halfWidth), 1e-6, 0));
    }
    return leads;
  }

  @Test
  void theBuyerTurnsWhereBaseSurgeFirstEarnsMore() {
    TurningPoint point = TurningPoint.toBaseSurge(leads(0.1, -2, -1, 1, 2));
    assertThat(point).isEqualTo(new TurningPoint(3, TBS, 3, 3, null));
    assertThat(point.tooCloseToCall()).isFalse();
  }

  @Test
  void earningAsMuchCountsAsTurningButNotAsAPreference() {
    assertThat(TurningPoint.toBaseSurge(leads(0, -1, -1e-9, 1)))
        .isEqualTo(new TurningPoint(2, null, 2, 2, null));
  }

  @Test
  void anIntervalThatHoldsZeroOnEitherSideOfTheTurnMakesItTooCloseToCall() {
    TurningPoint point = TurningPoint.toBaseSurge(leads(0.1, -1, -0.05, 0.05, 1));
    assertThat(point).isEqualTo(new TurningPoint(3, TBS, 2, 4, null));
    assertThat(point.tooCloseToCall()).isTrue();
  }

  @Test
  void aTurnBeyondTheRangeIsSureOnlyIfTheLastGapIs() {
    assertThat(TurningPoint.toBaseSurge(leads(0.1, -2, -1)))
        .isEqualTo(new TurningPoint(null, DIP, null, null, null));
    assertThat(TurningPoint.toBaseSurge(leads(0.1, -2, -0.05)).tooCloseToCall()).isTrue();
  }

  @Test
  void unknownPrecisionSettlesNothing() {
    assertThat(TurningPoint.toBaseSurge(leads(Double.NaN, -5, 5)).tooCloseToCall()).isTrue();
  }

  @Test
  void aSupplierMayTurnEitherWay() {
    assertThat(TurningPoint.eitherWay(leads(0.1, 2, 1, -1)))
        .isEqualTo(new TurningPoint(3, DIP, 3, 3, null));
    assertThat(TurningPoint.eitherWay(leads(0.1, -1, 1)))
        .isEqualTo(new TurningPoint(2, TBS, 2, 2, null));
    assertThat(TurningPoint.eitherWay(leads(0.1, 1, 1)))
        .isEqualTo(new TurningPoint(null, TBS, null, null, null));
  }

  @Test
  void aSupplierThatEarnsTheSameHasNoPreferenceToChange() {
    assertThat(TurningPoint.eitherWay(leads(0, 0, 0)).prefers()).isNull();
    assertThat(TurningPoint.eitherWay(leads(0, 0, 1, 1)).gap()).isNull();
  }

  @Test
  void aSecondTurnIsReported() {
    assertThat(TurningPoint.toBaseSurge(leads(0.1, -1, 1, -1)).turnsBack()).isEqualTo(3);
  }
}
