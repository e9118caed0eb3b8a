package io.basesurge.study.advice;

import io.basesurge.model.Note;
import io.basesurge.model.PeriodUnit;
import io.basesurge.study.advice.RollingBacktest.Score;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * What the backtest says for one kind of item, steady or flagged: whether to order by forecast, and
 * how far each rule's expectations held. One item's backtest is mostly luck, so all are judged
 * together.
 */
final class Verdict {
  /** In standard errors across the items: what it takes to move steady items off fixed levels. */
  private static final double CLEAR = 2;

  private final boolean steady;
  private final int contested;
  private final boolean looksAhead;
  private final Calibration ofFixed;
  private final Calibration ofProjected;
  private double fixedCost;
  private double projectedCost;

  /**
   * Judges by the items that were of this kind at the cut, and by those that have become so since.
   * These were picked for their surprises, so they say nothing about expectations.
   */
  Verdict(Collection<Score> all, boolean steady, boolean mayLookAhead) {
    List<Score> scores = all.stream().filter(steady ? Score::steady : Score::flagged).toList();
    this.steady = steady;
    List<Score> alike = scores.stream().filter(score -> score.steady() == steady).toList();
    List<Score> both = scores.stream().filter(score -> score.fixed() != null).toList();
    contested = mayLookAhead ? both.size() : 0;
    double saving = 0;
    double squares = 0;
    for (Score score : both) {
      Run fixed = score.of(false).run();
      Run projected = score.projected().run();
      double difference = Run.sum(fixed.scores()) - Run.sum(projected.scores());
      saving += difference / fixed.periods();
      squares += difference * difference / fixed.periods() / fixed.periods();
      fixedCost += Run.sum(fixed.avoidable) / fixed.periods();
      projectedCost += Run.sum(projected.avoidable) / fixed.periods();
    }
    double needed =
        steady ? PolicySelection.WORTHWHILE * fixedCost + CLEAR * Math.sqrt(squares) : 0;
    looksAhead = mayLookAhead && saving > Math.max(needed, 1e-9);
    ofFixed =
        new Calibration(
            alike.stream().map(Score::fixed).filter(Objects::nonNull).toList(), steady ? CLEAR : 1);
    ofProjected = new Calibration(alike.stream().map(Score::projected).toList(), 1);
  }

  boolean looksAhead() {
    return looksAhead;
  }

  Calibration of(boolean projected) {
    return projected ? ofProjected : ofFixed;
  }

  List<Note> notes(PeriodUnit unit) {
    List<Note> notes = new ArrayList<>();
    if (contested > 0) {
      notes.add(
          AdviceNote.VERDICT.of(
              contested,
              steady,
              projectedCost,
              unit.noun(),
              fixedCost,
              looksAhead,
              projectedCost < fixedCost));
    }
    notes.addAll(of(looksAhead).notes(steady));
    return notes;
  }
}
